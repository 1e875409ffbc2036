using System.Runtime.InteropServices;
using System.Text.Json;
using Microsoft.Data.Sqlite;
using SQLitePCL;
using static SQLitePCL.raw;

namespace OptiBench.Studies;

/// <summary>Writes and reads the evaluations table. It uses SQLite's own interface, which is several times quicker for each row than ADO.NET.</summary>
internal static class EvaluationRows
{
    public static void Insert(SqliteConnection connection, List<Evaluation> evaluations)
    {
        using var statement = Prepare(connection, "INSERT INTO evaluations VALUES (?, ?, ?, ?, ?, ?, ?)");
        var wasPlain = true;
        foreach (var evaluation in evaluations)
        {
            if (!wasPlain)
                sqlite3_clear_bindings(statement);
            sqlite3_bind_int64(statement, 1, evaluation.Id);
            sqlite3_bind_int(statement, 2, evaluation.Candidate);
            sqlite3_bind_blob(statement, 4, MemoryMarshal.AsBytes(evaluation.Inputs.AsSpan()));
            if (evaluation.Outputs is null)
            {
                sqlite3_bind_null(statement, 3);
                sqlite3_bind_null(statement, 5);
                sqlite3_bind_text(statement, 7, evaluation.Error);
            }
            else
            {
                sqlite3_bind_double(statement, 3, evaluation.Violation);
                sqlite3_bind_blob(statement, 5, MemoryMarshal.AsBytes(evaluation.Outputs.AsSpan()));
            }

            if (evaluation.Findings.Count > 0)
                sqlite3_bind_text(statement, 6, JsonSerializer.SerializeToUtf8Bytes(evaluation.Findings, StoreJson.Default.IReadOnlyListFinding));
            wasPlain = evaluation is { Error: null, Findings.Count: 0 };
            SqliteException.ThrowExceptionForRC(sqlite3_step(statement), connection.Handle);
            sqlite3_reset(statement);
        }
    }

    public static IEnumerable<Evaluation> Select(SqliteConnection connection, string path, IReadOnlyList<Candidate> candidates, long firstId, long lastId)
    {
        using var statement = Prepare(connection, "SELECT id, candidate, violation, inputs, outputs, findings, error FROM evaluations WHERE id BETWEEN ? AND ? ORDER BY id");
        sqlite3_bind_int64(statement, 1, firstId);
        sqlite3_bind_int64(statement, 2, lastId);
        int status;
        while ((status = sqlite3_step(statement)) == SQLITE_ROW)
        {
            var evaluation = Row(statement, path);
            yield return (uint)evaluation.Candidate < candidates.Count && candidates[evaluation.Candidate] is var candidate
                && evaluation.Inputs.Length == candidate.Varying.Count && (evaluation.Outputs?.Length ?? candidate.Outputs.Count) == candidate.Outputs.Count
                    ? evaluation
                    : throw Schema.Damaged(path, $"evaluation {evaluation.Id} does not fit its candidate");
        }

        if (status != SQLITE_DONE)
            throw Schema.Damaged(path, sqlite3_errmsg(connection.Handle).utf8_to_string());
    }

    private static Evaluation Row(sqlite3_stmt row, string path)
    {
        var (id, candidate, inputs) = (sqlite3_column_int64(row, 0), sqlite3_column_int(row, 1), Numbers(row, 3));
        if (Numbers(row, 4) is not { Length: > 0 } outputs)
            return new Evaluation(id, candidate, inputs, null, double.PositiveInfinity, [], sqlite3_column_text(row, 6).utf8_to_string() ?? "");
        try
        {
            var findings = sqlite3_column_type(row, 5) == SQLITE_NULL ? [] : JsonSerializer.Deserialize(sqlite3_column_blob(row, 5), StoreJson.Default.IReadOnlyListFinding)!;
            return new Evaluation(id, candidate, inputs, outputs, sqlite3_column_double(row, 2), findings);
        }
        catch (JsonException)
        {
            throw Schema.Damaged(path, $"the findings of evaluation {id} cannot be read");
        }
    }

    private static double[] Numbers(sqlite3_stmt row, int column) => MemoryMarshal.Cast<byte, double>(sqlite3_column_blob(row, column)).ToArray();

    private static sqlite3_stmt Prepare(SqliteConnection connection, string sql)
    {
        SqliteException.ThrowExceptionForRC(sqlite3_prepare_v2(connection.Handle, sql, out var statement), connection.Handle);
        return statement;
    }
}

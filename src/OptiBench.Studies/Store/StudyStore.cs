using System.Text.Json;
using Microsoft.Data.Sqlite;

namespace OptiBench.Studies;

/// <summary>A stored study, open for reading. It needs no plugin, and works while a run is writing.</summary>
public sealed class StudyStore : IDisposable
{
    // Checking every page of a larger file would be felt; its damage shows when the page is read.
    private const long CheckedInFull = 64 << 20;

    private readonly SqliteConnection connection;
    private readonly string path;

    private StudyStore(SqliteConnection connection, string path)
    {
        (this.connection, this.path) = (connection, path);
        (StudyPath, Text, Definition, ProductVersion, OptimizerFingerprint, Created) = connection.Query(
            "SELECT path, text, definition, product_version, optimizer_fingerprint, created FROM study",
            row => (row.GetString(0), row.GetString(1), JsonSerializer.Deserialize(row.GetString(2), StoreJson.Default.StudyDefinition)!, row.GetString(3), row.GetString(4), row.GetString(5))).Single();
        Budgets = connection.Query("SELECT evaluations FROM budgets ORDER BY stage", row => row.GetInt32(0));
        Outcomes = connection.Query("SELECT outcome FROM candidates ORDER BY id", row => row.IsDBNull(0) ? null : JsonSerializer.Deserialize(row.GetString(0), StoreJson.Default.Outcome));
        if (Budgets.Count == 0 || Outcomes.Count != Definition.Candidates.Count)
            throw Schema.Damaged(path, "rows are missing");
    }

    public string Folder => Path.GetDirectoryName(path) is { Length: > 0 } folder ? folder : ".";

    public string StudyPath { get; }

    public string Text { get; }

    public StudyDefinition Definition { get; }

    public string ProductVersion { get; }

    public string OptimizerFingerprint { get; }

    public string Created { get; }

    public IReadOnlyList<int> Budgets { get; }

    /// <summary>Null for a candidate whose run is going on, or was killed.</summary>
    public IReadOnlyList<Outcome?> Outcomes { get; }

    public bool IsFinished => Outcomes.All(outcome => outcome is { Stop: not StopReason.Unfinished });

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, Schema.FileName));

    /// <param name="folder">The study's folder, or its study.db.</param>
    /// <param name="check">Whether to check every page first. By default a small file is checked.</param>
    public static StudyStore Open(string folder, bool? check = null)
    {
        var path = File.Exists(folder) && Path.GetFileName(folder) == Schema.FileName ? folder : Path.Combine(folder, Schema.FileName);
        if (!File.Exists(path))
            throw new Place(folder).Error($"There is no stored study here (no {Schema.FileName}). Name a folder that `run` wrote; `optibench list` shows them.");

        Schema.RequireOurs(path);
        SqliteConnection? connection = null;
        try
        {
            connection = Sql.Open(path, SqliteOpenMode.ReadOnly);
            var version = connection.Query("PRAGMA user_version", row => row.GetInt32(0))[0];
            Schema.RequireKnown(version, path);
            if ((check ?? new FileInfo(path).Length < CheckedInFull) && connection.Query("PRAGMA quick_check(1)", row => row.GetString(0))[0] is not "ok" and var detail)
                throw Schema.Damaged(path, detail);
            if (version < Schema.Version)
                connection = MigratedCopy(connection, version);
            return new StudyStore(connection, path);
        }
        catch (Exception error)
        {
            connection?.Dispose();
            if (error is SqliteException { SqliteErrorCode: 5 or 8 or 10 or 13 or 14 })
                throw new RunFailedException($"{path} cannot be opened: {error.Message} Check that its disk has room and that its folder can be written.");
            if (error is SqliteException or JsonException or InvalidOperationException or NullReferenceException or ArgumentException or KeyNotFoundException)
                throw Schema.Damaged(path, error.Message);
            throw;
        }
    }

    /// <summary>In id order, read as they are needed.</summary>
    public IEnumerable<Evaluation> Evaluations(long firstId = 0, long lastId = long.MaxValue) => EvaluationRows.Select(connection, path, Definition.Candidates, firstId, lastId);

    public Evaluation? Find(long id) => Evaluations(id, id).FirstOrDefault();

    /// <summary>The last comparison, if one has been run since the study last grew.</summary>
    public Comparison? Comparison() => connection.Query(
        "SELECT result FROM analyses WHERE name = 'comparison'", row => JsonSerializer.Deserialize(row.GetString(0), StoreJson.Default.Comparison)).FirstOrDefault();

    /// <summary>Each candidate's outcome with its designs. Where no outcome is stored, it is worked out from the evaluations so far.</summary>
    public StudyResults Results()
    {
        var outcomes = Outcomes.ToArray();
        if (outcomes.Contains(null))
        {
            var tallies = Definition.Candidates.Select(candidate => new Tally(Definition, candidate)).ToArray();
            foreach (var evaluation in Evaluations())
                tallies[evaluation.Candidate].Add(evaluation);
            outcomes = Array.ConvertAll(tallies, tally => tally.Finish(StopReason.Unfinished));
        }

        return new StudyResults(Definition, [.. outcomes.Select((outcome, i) => new CandidateResults(Definition.Candidates[i], outcome!, Designs(outcome!.Front), Designs(outcome.Nearest)))]);
    }

    public void Dispose() => connection.Dispose();

    // Reading never changes the file: an older format is migrated in a temporary copy.
    private static SqliteConnection MigratedCopy(SqliteConnection original, int version)
    {
        var copy = new SqliteConnection("Data Source=");
        copy.Open();
        original.BackupDatabase(copy);
        original.Dispose();
        Schema.Migrate(copy, version);
        return copy;
    }

    private List<Evaluation> Designs(IReadOnlyList<long> ids) => [.. ids.Select(id => Find(id) ?? throw Schema.Damaged(path, $"evaluation {id} is missing"))];
}

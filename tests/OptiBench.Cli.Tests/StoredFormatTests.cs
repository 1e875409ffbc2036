using System.Runtime.InteropServices;
using System.Text.Json;
using Microsoft.Data.Sqlite;

namespace OptiBench.Cli.Tests;

/// <summary>A study stored by a released version. The expected values are read from its tables as docs/store.md describes them.</summary>
public class StoredFormatTests : Sandbox
{
    private static readonly string Fixture = Path.Combine(Repository, "tests", "Fixtures", "StoredStudy-1", "study.db");

    public StoredFormatTests()
    {
        Directory.CreateDirectory(In("old"));
        File.Copy(Fixture, In("old", "study.db"));
    }

    [Fact]
    public void Every_evaluation_of_format_1_comes_back()
    {
        var candidates = Json("SELECT definition FROM study").Single().GetProperty("candidates");
        var rows = Rows("SELECT id, candidate, violation, inputs, outputs, findings, error FROM evaluations ORDER BY id");
        var exported = Run("export", "old", "--all", "--format", "json").Ends(0).Json.EnumerateArray().ToList();
        Assert.Equal(300, exported.Count);
        Assert.Contains(rows, row => row[5] is string);
        Assert.Contains(rows, row => row[6] is string);
        foreach (var (row, design) in rows.Zip(exported))
        {
            var candidate = candidates[(int)(long)row[1]];
            Assert.Equal(row[0], design.GetProperty("id").GetInt64());
            Assert.Equal(candidate.GetProperty("name").GetString(), design.GetProperty("candidate").GetString());
            Assert.Equal(row[2] is 0.0, design.GetProperty("feasible").GetBoolean());
            Assert.Equal(row[6] as string, design.TryGetProperty("error", out var error) ? error.GetString() : null);

            var inputs = design.GetProperty("inputs");
            foreach (var setting in candidate.GetProperty("inputs").EnumerateArray().Where(setting => !setting.GetProperty("is_auxiliary").GetBoolean()))
            {
                if (setting.GetProperty("value") is { ValueKind: JsonValueKind.Number or JsonValueKind.String } value)
                    Assert.True(JsonElement.DeepEquals(value, inputs.GetProperty(setting.GetProperty("info").GetProperty("name").GetString()!)), setting.ToString());
            }

            Assert.Equal(975, inputs.GetProperty("cold.fluid").GetProperty("density").GetDouble());
            Assert.Contains(inputs.GetProperty("length").GetDouble(), Numbers(row[3]));
            if (row[6] is string)
                continue;

            var names = candidate.GetProperty("outputs").EnumerateArray().Select(output => output.GetProperty("name").GetString()!);
            Assert.Equal(Numbers(row[4]), names.Select(name => design.GetProperty("outputs").GetProperty(name).GetDouble()));
            Assert.Equal(row[5] is string findings ? JsonDocument.Parse(findings).RootElement.GetArrayLength() : 0, design.GetProperty("warnings").GetArrayLength());
        }
    }

    [Fact]
    public void Its_fronts_and_comparison_come_back_and_the_file_is_unchanged()
    {
        var fronts = Json("SELECT outcome FROM candidates").SelectMany(outcome => outcome.GetProperty("front").EnumerateArray()).Select(id => id.GetInt64()).Order().ToList();
        Assert.Equal(fronts, Run("export", "old", "--format", "json").Ends(0).Json.EnumerateArray().Select(design => design.GetProperty("id").GetInt64()));

        var summary = Run("show", "old").Ends(0).Output;
        Assert.Contains("Format 1: підстанція", summary);
        Assert.Contains("Of 20 samples", summary);
        Run("show", "old", $"{fronts[0]}").Ends(0);
        Run("report", "old").Ends(0);
        Assert.All(["pareto.svg", "convergence.svg", "tornado.svg", "report.html"], name => Assert.True(File.Exists(In("old", name)), name));
        Assert.Equal(File.ReadAllBytes(Fixture), File.ReadAllBytes(In("old", "study.db")));
    }

    private static double[] Numbers(object blob) => MemoryMarshal.Cast<byte, double>((byte[])blob).ToArray();

    private static IEnumerable<JsonElement> Json(string query) => Rows(query).Select(row => JsonDocument.Parse((string)row[0]).RootElement);

    private static List<object[]> Rows(string query)
    {
        using var connection = new SqliteConnection($"Data Source={new Uri(Fixture).AbsoluteUri}?immutable=1;Mode=ReadOnly;Pooling=False");
        connection.Open();
        using var command = new SqliteCommand(query, connection);
        using var reader = command.ExecuteReader();
        var rows = new List<object[]>();
        while (reader.Read())
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
        return rows;
    }
}

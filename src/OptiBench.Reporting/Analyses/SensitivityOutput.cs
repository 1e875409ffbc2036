using System.Globalization;
using System.Text.Json;

namespace OptiBench.Reporting;

/// <summary>Sobol indices for the terminal, and as JSON.</summary>
public static class SensitivityOutput
{
    public static string Treatment(SobolIndices result) => result.Candidate.Free.Count == 0
        ? $"{result.Candidate.Name} has no free input."
        : $"{result.Candidate.Name}: {result.Blocks} blocks of {result.Candidate.Free.Count + 2} designs were used. "
            + (result.Dropped == 0 ? "No design failed. "
                : $"{result.Dropped} more were left out whole, because a design in them failed: the indices describe only where the model works{(result.Indices.Count == 0 ? ", and too few are left to give any" : "")}. ")
            + "Designs that break a constraint or leave a correlation's range count like any other.";

    public static string Text(StudyDefinition study, IReadOnlyList<SobolIndices> results)
    {
        static string Share(double value) => (Math.Round(value, 3) + 0.0).ToString("0.000", CultureInfo.InvariantCulture);
        var table = new TextTable("candidate", "output", "input", "first", "±", "total", "±");
        foreach (var result in results)
        {
            foreach (var index in study.Plotted().SelectMany(output => result.Indices.Where(index => index.Output.Name == output.Name).OrderByDescending(index => index.Total.Value)))
                table.Add(result.Candidate.Name, index.Output.Name, index.Input, Share(index.First.Value), Share(index.First.Margin), Share(index.Total.Value), Share(index.Total.Margin));
        }

        return $"{TextTable.Safe(study.Name)}\n\n{table}\nShares of each output's variance, with 95 % intervals: from the input alone (first), and with its interactions (total).\n"
            + string.Concat(results.Select(result => TextTable.Safe(Treatment(result)) + "\n"));
    }

    public static void WriteJson(Utf8JsonWriter json, IReadOnlyList<SobolIndices> results) => json.Object(() =>
    {
        foreach (var result in results)
        {
            json.WriteStartObject(result.Candidate.Name);
            foreach (var output in result.Indices.GroupBy(index => index.Output.Name))
                json.Object(output.Key, () => output.ToList().ForEach(index => WriteIndex(json, result, index)));
            json.WriteEndObject();
        }
    });

    private static void WriteIndex(Utf8JsonWriter json, SobolIndices result, SobolIndex index) => json.Object(index.Input, () =>
    {
        json.Number("first", index.First.Value);
        json.Number("total", index.Total.Value);
        json.Numbers("first_interval", [index.First.Value - index.First.Margin, index.First.Value + index.First.Margin]);
        json.Numbers("total_interval", [index.Total.Value - index.Total.Margin, index.Total.Value + index.Total.Margin]);
        json.WriteNumber("blocks", result.Blocks);
        json.WriteNumber("blocks_dropped", result.Dropped);
    });
}

using System.Text.Json;

namespace OptiBench.Reporting;

/// <summary>A comparison for the terminal, and as JSON.</summary>
public static class ComparisonOutput
{
    public const int InfluencesShown = 8;

    public static IEnumerable<(string Label, Evaluation Design)> Designs(ComparisonView view)
    {
        foreach (var design in view.Comparison.Standings.Select(standing => standing.Best).OfType<Evaluation>())
            yield return ($"best {view.Candidates[design.Candidate].Name}", design);
        if (view.Comparison.Reliability is { Chance: < 0.95, Robust: { } robust })
            yield return ($"{view.Candidates[robust.Candidate].Name} that meets the constraints in 95 %", robust);
    }

    public static string Text(ComparisonView view)
    {
        static string Table(List<string[]> rows) => rows.Count < 2 ? "" : rows.Skip(1).Aggregate(new TextTable(rows[0]), (table, row) => table.Add(row)).ToString();
        static string Lines(IEnumerable<string> lines) => string.Concat(lines.Select(line => TextTable.Safe(line) + "\n"));
        string[] parts =
        [
            Table(view.Standings()),
            Lines(Designs(view).Where(item => view.Geometry(item.Design).Length > 0).Select(item => $"{item.Label}: {string.Join("; ", item.Design.Warnings.Prepend(view.Geometry(item.Design)))}")),
            Lines(view.Leads()),
            Table(view.Influences(InfluencesShown)),
            Lines(Conclusion.Of(view)),
        ];
        return string.Join('\n', parts.Where(part => part.Length > 0));
    }

    public static void WriteJson(Utf8JsonWriter json, ComparisonView view) => json.Object(() =>
    {
        var comparison = view.Comparison;
        json.WriteString("by", view.By.Name);
        json.WriteString("direction", comparison.By.IsMaximised ? "max" : "min");
        json.WriteString("winner", comparison.Winner is { } winner ? view.Candidates[winner].Name : null);
        json.WriteBoolean("decisive", comparison.IsDecisive());
        json.WriteNumber("samples", comparison.Samples);
        json.WriteNumber("seed", comparison.Seed);
        json.Object("candidates", () =>
        {
            foreach (var (i, standing) in comparison.Standings.Index())
                json.Object(view.Candidates[i].Name, () => WriteStanding(json, view, i, standing));
        });
        json.Number("lead", view.HasRivals ? comparison.Lead : null);
        json.Objects("influences", comparison.Influences, influence =>
        {
            json.WriteString("input", influence.Input);
            json.Strings("candidates", influence.Candidates.Select(i => view.Candidates[i].Name));
            json.Number("nominal", influence.Nominal);
            json.Interval("range", influence.Range);
            json.Numbers(view.HasRivals ? "lead" : "best", [influence.LeadAtLow, influence.LeadAtHigh]);
            json.Number("break_even", influence.BreakEven);
            json.WriteString("overtaken_by", influence.Overtaker is { } other ? view.Candidates[other].Name : null);
        });
        if (comparison.Reliability is { } reliability)
        {
            json.Object("reliability", () =>
            {
                json.Number("chance_of_meeting_constraints", reliability.Chance);
                json.Number("robust_chance", reliability.RobustChance);
                json.Number("robust_best", view.Value(reliability.Robust, view.By.Name));
                WriteDesign(json, view, "robust_design", reliability.Robust);
            });
        }

        json.WriteString("verdict", string.Join(' ', Conclusion.Of(view)));
    });

    private static void WriteStanding(Utf8JsonWriter json, ComparisonView view, int candidate, Standing standing)
    {
        json.Number("best", view.Value(standing.Best, view.By.Name));
        json.Number("win_probability", standing.WinChance);
        json.Number("standard_error", standing.StandardError);
        json.Number("feasible_probability", standing.FeasibleChance);
        json.Interval("range_5_95", standing.Range);
        json.Number("payback_years", view.Payback(candidate));
        var leading = view.SharedFront()[candidate].ToList();
        json.WriteNumber("designs_on_shared_front", leading.Count);
        json.Object("leads_within", () =>
        {
            foreach (var (measure, range) in leading.Count > 0 ? view.Extent(leading) : [])
                json.Interval(measure.Name, range);
        });
        WriteDesign(json, view, "design", standing.Best);
    }

    private static void WriteDesign(Utf8JsonWriter json, ComparisonView view, string name, Evaluation? design)
    {
        json.WritePropertyName(name);
        if (design is null)
            json.WriteNullValue();
        else
            DesignJson.Rated(json, view.Candidates[design.Candidate], design);
    }
}

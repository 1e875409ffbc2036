using OptiBench.Optimization;

namespace OptiBench.Reporting;

/// <summary>A comparison with the names, units and sentences that people read it by.</summary>
public sealed class ComparisonView(StudyResults results, Comparison comparison)
{
    private static readonly string[] SideBySide = ["capital_cost", Economics.OperatingCost, "mass", "area", "overall_coefficient", "duty", "pumping_power"];

    public Comparison Comparison => comparison;

    public IReadOnlyList<Candidate> Candidates => results.Definition.Candidates;

    public Measure By { get; } = results.Definition.MeasureOf(comparison.By.Name);

    public bool HasRivals => Candidates.Count > 1;

    /// <summary>The outputs to set side by side.</summary>
    public IEnumerable<Measure> Shown => SideBySide.Prepend(By.Name).Distinct().Where(name => Candidates.Any(candidate => candidate.Find(name) is not null)).Select(results.Definition.MeasureOf);

    public double Value(Evaluation? design, string name) => design is null ? double.NaN : results.Value(design, name);

    public Measure MeasureOf(Influence influence) =>
        Candidates[influence.Candidates[0]].Find(influence.Input)?.Measure ?? new Measure(Economics.Price, Units.Currency, currency: $"{results.Definition.Currency}/kWh");

    public string NameOf(Influence influence) =>
        HasRivals ? $"{influence.Input} of {(influence.Candidates.Count == Candidates.Count ? "all" : string.Join(" and ", influence.Candidates.Select(i => Candidates[i].Name)))}" : influence.Input;

    /// <summary>The years in which a candidate's lower running cost repays its higher price, against the cheapest to buy. Infinite for never; null for the cheapest itself.</summary>
    public double? Payback(int candidate)
    {
        var (own, cheapest) = (comparison.Standings[candidate].Best, comparison.Standings.Select(standing => standing.Best).OfType<Evaluation>().MinBy(design => Value(design, "capital_cost")));
        double extra = Value(own, "capital_cost") - Value(cheapest, "capital_cost"), saving = Value(cheapest, Economics.OperatingCost) - Value(own, Economics.OperatingCost);
        return !(extra > 0) || double.IsNaN(saving) ? null : saving > 0 ? extra / saving : double.PositiveInfinity;
    }

    /// <summary>The designs that no other candidate's front beats.</summary>
    public ILookup<int, Evaluation> SharedFront()
    {
        var designs = results.Fronts.ToList();
        return Dominance.Front(designs.ConvertAll(results.Point)).Select(i => designs[i]).ToLookup(design => design.Candidate);
    }

    public IEnumerable<(Measure Measure, Interval Range)> Extent(IEnumerable<Evaluation> designs) => results.Definition.Objectives.Select(objective =>
        (results.Definition.MeasureOf(objective.Name), new Interval(designs.Min(design => Value(design, objective.Name)), designs.Max(design => Value(design, objective.Name)))));

    public IEnumerable<string> Leads()
    {
        var shared = SharedFront();
        return results.Definition.Objectives.Count < 2 || !HasRivals ? [] : Candidates.Select((candidate, i) => !shared[i].Any()
            ? $"{candidate.Name} leads nowhere on the shared front."
            : $"{candidate.Name} holds {shared[i].Count()} of the {shared.Sum(group => group.Count())} designs on the shared front: "
                + string.Join(", ", Extent(shared[i]).Select(item => $"{item.Measure.Name} {Figures.Round(item.Measure.ToShown(item.Range.Min))} to {item.Measure.Format(item.Range.Max)}")) + ".");
    }

    public string Geometry(Evaluation design) => Candidates[design.Candidate].Describe(design);

    /// <summary>The side-by-side table, with its heading first.</summary>
    public List<string[]> Standings()
    {
        string[] Row(string label, string unit, Func<Standing, int, double> value) =>
            [label, unit, .. comparison.Standings.Select((standing, i) => value(standing, i) is var number && double.IsNaN(number) ? "" : double.IsInfinity(number) ? "never" : Figures.Round(number))];
        List<string[]> rows =
        [
            ["", "", .. Candidates.Select(candidate => candidate.Name)],
            .. Shown.Select(measure => Row(measure.Name, measure.ShownUnit + (measure.Name == Economics.OperatingCost ? " a year" : ""), (standing, _) => measure.ToShown(Value(standing.Best, measure.Name)))),
            Row("payback of its extra price", "years", (_, i) => Payback(i) is { } years ? Math.Round(years, 1) : double.NaN),
        ];
        if (comparison.Samples > 0)
        {
            rows.AddRange(
                Row("chance of winning", "%", (standing, _) => Math.Round(100 * standing.WinChance, 1)),
                Row("its sampling error", "± %", (standing, _) => Math.Round(100 * standing.StandardError, 1)),
                Row($"{By.Name}, 5 %", By.ShownUnit, (standing, _) => By.ToShown(standing.Range?.Min ?? double.NaN)),
                Row($"{By.Name}, 95 %", By.ShownUnit, (standing, _) => By.ToShown(standing.Range?.Max ?? double.NaN)),
                Row("chance of any feasible design", "%", (standing, _) => standing.FeasibleChance < 1 ? Math.Round(100 * standing.FeasibleChance, 1) : double.NaN));
        }

        return rows.FindAll(row => row.Skip(2).Any(cell => cell.Length > 0));
    }

    /// <summary>The table of the most influential inputs, with its heading first.</summary>
    public List<string[]> Influences(int count)
    {
        var difference = HasRivals ? By.AsDifference() : By;
        string Lead(double lead) => double.IsFinite(lead) ? Figures.Round(difference.ToShown(lead)) : HasRivals && lead > 0 ? "no rival" : "infeasible";
        var what = $"{(HasRivals ? "lead" : By.Name)} at";
        return
        [
            ["input", "range", $"{what} low {Unit(difference)}".Trim(), $"{what} high {Unit(difference)}".Trim(), HasRivals ? "break-even" : ""],
            .. comparison.Influences.Take(count).Select(influence => new[]
            {
                NameOf(influence), $"{Figures.Round(MeasureOf(influence).ToShown(influence.Range.Min))} to {MeasureOf(influence).Format(influence.Range.Max)}",
                Lead(influence.LeadAtLow), Lead(influence.LeadAtHigh), HasRivals ? BreakEven(influence) : "",
            }),
        ];

        static string Unit(Measure measure) => measure.ShownUnit.Length > 0 ? $"({measure.ShownUnit})" : "";
    }

    public string BreakEven(Influence influence)
    {
        var rival = influence.Overtaker is { } other ? $"{Candidates[other].Name} wins" : "nothing is feasible";
        return influence.BreakEven is { } value ? $"{rival} {(influence.LeadAtHigh < 0 ? "above" : "below")} {MeasureOf(influence).Format(value)}"
            : influence.LeadAtLow < 0 ? $"{rival} at both ends"
            : "none in range";
    }
}

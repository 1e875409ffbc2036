using OptiBench.Optimization;

namespace OptiBench.Reporting;

/// <summary>A design worth naming, and why.</summary>
public sealed record Notable(string Role, Evaluation Design)
{
    public const string Balanced = "balanced";

    /// <summary>The cheapest, the least-pumping and the balanced design of a front; for other models, the best in each objective.</summary>
    public static List<Notable> Of(StudyResults results, IReadOnlyList<Evaluation> front)
    {
        if (front.Count == 0)
            return [];

        var objectives = results.Definition.Objectives;
        var named = objectives.Where(objective => !objective.IsMaximised && objective.Name is "capital_cost" or "pumping_power").ToList();
        var notable = (named.Count == 2 ? named : objectives.Take(4))
            .Select(objective => new Notable(RoleOf(objective), front.MinBy(design => objective.Sign * results.Value(design, objective.Name))!)).ToList();
        if (objectives.Count > 1)
            notable.Add(new Notable(Balanced, Rank(results, front, [.. objectives.Select(_ => 1.0)])[0]));
        return notable;
    }

    /// <summary>
    /// Designs by their weighted distance from the ideal point, nearest first. With equal weights the first is the knee.
    /// Each objective is scaled from 0 to 1 over these designs, on the axis, linear or logarithmic, that its plot has.
    /// </summary>
    public static List<Evaluation> Rank(StudyResults results, IReadOnlyList<Evaluation> designs, IReadOnlyList<double> weights)
    {
        if (designs.Count == 0)
            return [];

        var objectives = results.Definition.Objectives;
        var isLogarithmic = objectives.Select(objective => NeedsLogScale(designs.Select(design => results.Value(design, objective.Name)))).ToArray();
        var points = designs.Select(design => results.Point(design).Select((value, i) => isLogarithmic[i] ? Math.Sign(value) * Math.Log(Math.Abs(value)) : value).ToArray()).ToList();
        var scaled = Scale.Of(points).Apply(points);
        return [.. designs.Index().OrderBy(item => scaled[item.Index].Select((value, i) => weights[i] * value * value).Sum()).Select(item => item.Item)];
    }

    /// <summary>True for positive values that spread over more than a factor of 8, and mostly lie low in that range.</summary>
    public static bool NeedsLogScale(IEnumerable<double> values)
    {
        var sorted = values.Where(double.IsFinite).Order().ToList();
        return sorted.Count > 1 && sorted[0] > 0 && sorted[^1] > 8 * sorted[0] && sorted[^1] < 1e8 * sorted[0] && sorted[(sorted.Count - 1) / 2] < 0.35 * sorted[^1]
            && sorted[0] > 1e-3 * sorted[sorted.Count / 4];
    }

    private static string RoleOf(Objective objective) => objective switch
    {
        { IsMaximised: false, Name: "capital_cost" } => "cheapest",
        { IsMaximised: false, Name: "pumping_power" } => "least pumping",
        _ => $"{(objective.IsMaximised ? "most" : "least")} {objective.Name.Replace('_', ' ')}",
    };
}

using OptiBench.Optimization;
using ScottPlot;

namespace OptiBench.Reporting;

/// <summary>Every candidate's front on shared axes: one panel for each pair of objectives.</summary>
internal static class ParetoPlot
{
    private const int MostObjectivesDrawn = 4;

    private static readonly MarkerShape[] RoleShapes =
        [MarkerShape.OpenSquare, MarkerShape.OpenDiamond, MarkerShape.OpenTriangleDown, MarkerShape.OpenTriangleUp];

    public static void Save(StudyResults results, string path)
    {
        using var figure = new Figure(results.Definition.Name + (!results.HasFeasible ? ": no feasible design" : results.IsFinished ? "" : " (not finished)"));
        var objectives = results.Definition.Objectives.Take(MostObjectivesDrawn).ToList();
        if (objectives.Count == 1)
        {
            Best(figure.AddPanel(), results, objectives[0]);
            figure.Save(path);
            return;
        }

        var notable = results.Candidates.SelectMany(candidate => Notable.Of(results, candidate.Front)).ToList();
        var roles = notable.Select(item => item.Role).Distinct().ToList();
        for (var x = 0; x < objectives.Count; x++)
        {
            for (var y = x + 1; y < objectives.Count; y++)
                Pair(figure.AddPanel(), results, objectives[x], objectives[y], notable, roles);
        }

        foreach (var (i, candidate) in results.Candidates.Index())
            figure.AddLegend(candidate.Candidate.Name + (candidate.Front.Count == 0 ? " (none feasible)" : ""), Palette.Color(i), Palette.Shape(i));
        roles.ForEach(role => figure.AddLegend(role, Colors.Black, ShapeOf(role, roles), 14));
        if (results.Fronts.Any(design => design.Findings.Count > 0))
            figure.AddLegend("outside a correlation's range", Colors.Black, MarkerShape.Eks);
        figure.Save(path);
    }

    private static MarkerShape ShapeOf(string role, List<string> roles) => role == Notable.Balanced ? MarkerShape.OpenCircle : RoleShapes[roles.IndexOf(role)];

    private static void Pair(Plot plot, StudyResults results, Objective across, Objective up, List<Notable> notable, List<string> roles)
    {
        AxisScale ScaleOf(Objective objective) => new(results.Definition.MeasureOf(objective.Name), results.Fronts.Select(design => results.Value(design, objective.Name)));
        AxisScale xs = ScaleOf(across), ys = ScaleOf(up);
        Coordinates At(Evaluation design) => new(xs.At(results.Value(design, across.Name)), ys.At(results.Value(design, up.Name)));

        foreach (var (i, candidate) in results.Candidates.Index().Where(item => item.Item.Front.Count > 0))
        {
            Coordinates[] points = [.. candidate.Front.Select(At)];

            // With more objectives the points are a projection, and a line shows the trade-off of these two alone.
            if (results.Definition.Objectives.Count > 2)
            {
                var edge = Dominance.Front([.. points.Select(point => new[] { across.Sign * point.X, up.Sign * point.Y })]);
                plot.Add.ScatterLine(edge.ConvertAll(index => points[index]), Palette.Color(i).WithAlpha(0.55)).LineWidth = 1.3f;
            }

            plot.Add.Markers(points, Palette.Shape(i), 6.5f, Palette.Color(i).WithAlpha(0.85));
        }

        Coordinates[] extrapolated = [.. results.Fronts.Where(design => design.Findings.Count > 0).Select(At)];
        if (extrapolated.Length > 0)
            plot.Add.Markers(extrapolated, MarkerShape.Eks, 6, Colors.Black).MarkerLineWidth = 0.8f;
        foreach (var (role, design) in notable)
            plot.Add.Marker(At(design), ShapeOf(role, roles), 15, Colors.Black).MarkerLineWidth = 1.4f;
        xs.Apply(plot.Axes.Bottom);
        ys.Apply(plot.Axes.Left);
    }

    private static void Best(Plot plot, StudyResults results, Objective objective)
    {
        var measure = results.Definition.MeasureOf(objective.Name);
        var best = results.Candidates.Select(candidate => candidate.Front.Count > 0 ? results.Value(candidate.Front[0], objective.Name) : double.NaN).ToList();
        foreach (var (i, value) in best.Index().Where(item => double.IsFinite(item.Item)))
            plot.Add.Bar(new Bar { Position = i, Value = measure.ToShown(value), FillColor = Palette.Color(i), LineWidth = 0, Size = 0.6, Label = Figure.Label(measure.Format(value)) });
        new AxisScale(measure, [.. best.Select(value => 1.05 * value), .. best, measure.Read($"0 {(measure.IsBare ? "" : measure.TypedUnit)}")], isLogarithmic: false)
            .Apply(plot.Axes.Left, $"{(objective.IsMaximised ? "Greatest" : "Least")}: {measure.AxisLabel}");
        plot.Axes.Bottom.SetTicks(
            [.. best.Select((_, i) => (double)i)],
            [.. results.Candidates.Select(candidate => Figure.Label(candidate.Candidate.Name, 24) + (candidate.Front.Count == 0 ? "\n(none feasible)" : ""))]);
        plot.Axes.SetLimitsX(-0.8, best.Count - 0.2);
    }
}

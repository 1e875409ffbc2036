using ScottPlot;

namespace OptiBench.Reporting;

/// <summary>The tornado of a comparison, and the bars of a sensitivity analysis.</summary>
internal static class BarPlots
{
    private const int MostBars = 12;

    public static void SaveTornado(ComparisonView view, string path)
    {
        var (comparison, measure) = (view.Comparison, view.HasRivals ? view.By.AsDifference() : view.By);
        var influences = comparison.Influences.Take(MostBars).Reverse().ToList();
        var winner = view.Candidates[comparison.Winner!.Value].Name;
        List<double> finite = [.. influences.SelectMany(item => new[] { item.LeadAtLow, item.LeadAtHigh }).Append(comparison.Lead).Append(view.HasRivals ? 0 : comparison.Lead).Where(double.IsFinite)];
        var scale = new AxisScale(measure, finite, isLogarithmic: false);

        // Where one side has no feasible design the bar runs off the edge.
        double At(double lead) => scale.At(Math.Clamp(lead, 2 * finite.Min() - finite.Max() - 1, 2 * finite.Max() - finite.Min() + 1));
        using var figure = new Figure(view.HasRivals ? $"What would change it: the lead of {winner} over its best rival" : $"What moves the best {view.By.Name}") { PanelSize = new(960, 90 + 32 * influences.Count) };
        var plot = figure.AddPanel();
        foreach (var (i, influence) in influences.Index())
        {
            plot.Add.Bar(Horizontal(i + 0.18, At(comparison.Lead), At(influence.LeadAtLow), 0));
            plot.Add.Bar(Horizontal(i - 0.18, At(comparison.Lead), At(influence.LeadAtHigh), 1));
        }

        plot.Add.VerticalLine(At(comparison.Lead), 1, Colors.Black);
        if (view.HasRivals)
            plot.Add.VerticalLine(0, 1.5f, Colors.Black, LinePattern.Dashed);
        scale.Apply(plot.Axes.Bottom, view.HasRivals ? $"Lead in {char.ToLowerInvariant(measure.AxisLabel[0])}{measure.AxisLabel[1..]}; a rival wins below 0" : null);
        Name(plot, influences.ConvertAll(item => $"{Figure.Label(view.NameOf(item), 40)}, {Figures.Round(view.MeasureOf(item).ToShown(item.Range.Min), 3)} to {Figures.Round(view.MeasureOf(item).ToShown(item.Range.Max), 3)}"));
        figure.AddLegend("at the low end of its range", Palette.Color(0), MarkerShape.FilledSquare, 12);
        figure.AddLegend("at the high end", Palette.Color(1), MarkerShape.FilledSquare, 12);
        figure.Save(path);
    }

    public static bool SaveSensitivity(StudyDefinition study, IReadOnlyList<SobolIndices> results, string path)
    {
        var panels = results.SelectMany(result => study.Plotted().Select(output => (result.Candidate, Output: output,
                Indices: result.Indices.Where(index => index.Output.Name == output.Name).OrderByDescending(index => index.Total.Value).Take(MostBars).Reverse().ToList())))
            .Where(panel => panel.Indices.Count > 0).Take(12).ToList();
        if (panels.Count == 0)
            return false;

        using var figure = new Figure($"{study.Name}: Sobol indices, with 95 % intervals") { PanelSize = new(520, 130 + 28 * panels.Max(panel => panel.Indices.Count)) };
        foreach (var (candidate, output, indices) in panels)
        {
            var plot = figure.AddPanel();
            foreach (var (i, index) in indices.Index())
            {
                plot.Add.Bar(Horizontal(i + 0.18, 0, index.First.Value, 0, index.First.Margin));
                plot.Add.Bar(Horizontal(i - 0.18, 0, index.Total.Value, 1, index.Total.Margin));
            }

            plot.Title(Figure.Label($"{candidate.Name}: {output.Name}", 40));
            new AxisScale(new Measure("share", Units.None), [0, 1], isLogarithmic: false).Apply(plot.Axes.Bottom, "Share of the variance");
            Name(plot, indices.ConvertAll(index => Figure.Label(index.Input, 26)));
        }

        figure.AddLegend("first order", Palette.Color(0), MarkerShape.FilledSquare, 12);
        figure.AddLegend("total", Palette.Color(1), MarkerShape.FilledSquare, 12);
        figure.Save(path);
        return true;
    }

    private static Bar Horizontal(double position, double from, double to, int series, double error = 0) => new()
    {
        Orientation = Orientation.Horizontal,
        Position = position,
        ValueBase = from,
        Value = to,
        Size = 0.34,
        FillColor = Palette.Color(series),
        LineWidth = error > 0 ? 0.7f : 0,
        Error = error,
        ErrorSize = 0.06,
    };

    private static void Name(Plot plot, List<string> names)
    {
        plot.Axes.Left.SetTicks([.. names.Select((_, i) => (double)i)], [.. names]);
        plot.Axes.SetLimitsY(-0.7, names.Count - 0.3);
        plot.Grid.YAxisStyle.IsVisible = false;
    }
}

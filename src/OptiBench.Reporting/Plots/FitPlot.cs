using ScottPlot;

namespace OptiBench.Reporting;

/// <summary>Measured against fitted, and for a Wilson fit the straight line whose intercept is the other resistances.</summary>
public static class FitPlot
{
    private const int MostPoints = 3000;

    public static void Save(PowerLawFit fit, string path)
    {
        using var figure = new Figure(FitOutput.Law(fit)) { PanelSize = new(560, 500) };
        var rows = Enumerable.Range(0, fit.Predicted.Length).Where(row => row % (1 + fit.Predicted.Length / MostPoints) == 0).ToList();
        var plot = figure.AddPanel();
        var scale = new AxisScale(new Measure("value", Units.None), [.. fit.Data.Values, .. fit.Predicted]);
        double least = fit.Predicted.Min(), most = fit.Predicted.Max();

        // Skia cannot write a dashed path to SVG.
        foreach (var factor in (double[])[1, 1 + 2 * fit.Scatter, Math.Max(0.01, 1 - 2 * fit.Scatter)])
            plot.Add.ScatterLine([scale.At(least), scale.At(most)], (double[])[scale.At(factor * least), scale.At(factor * most)], factor == 1 ? Colors.Black : Colors.Silver);
        plot.Add.Markers(rows.ConvertAll(row => new Coordinates(scale.At(fit.Predicted[row]), scale.At(fit.Data.Values[row]))), Palette.Shape(0), 7, Palette.Color(0));
        plot.Title($"Grey lines: twice the scatter, ±{Figures.Percent(2 * fit.Scatter)}");
        scale.Apply(plot.Axes.Bottom, $"{fit.Data.Response}, fitted");
        scale.Apply(plot.Axes.Left, $"{fit.Data.Response}, measured");
        if (fit.Resistance is { } rest)
            Wilson(figure.AddPanel(), fit, rows, rest.Value);
        figure.Save(path);
    }

    private static void Wilson(Plot plot, PowerLawFit fit, List<int> rows, double resistance)
    {
        Coordinates[] points = [.. rows.Select(row => new Coordinates(1 / fit.Product(row), 1 / fit.Data.Values[row]))];
        var end = points.Max(point => point.X);
        plot.Add.ScatterLine([0, end], (double[])[resistance, resistance + end / fit.Coefficient], Colors.Gray);
        plot.Add.Markers(points, Palette.Shape(0), 7, Palette.Color(0));
        plot.Title("Wilson plot");
        new AxisScale(new Measure("x", Units.None), [0, end], isLogarithmic: false)
            .Apply(plot.Axes.Bottom, $"1/({string.Join(" · ", fit.Data.Terms.Select((term, i) => $"{term}^{Figures.Round(fit.Exponents[i].Value, 3)}"))})");
        new AxisScale(new Measure("y", Units.None), [0, .. points.Select(point => point.Y)], isLogarithmic: false).Apply(plot.Axes.Left, $"1/{fit.Data.Response}");
    }
}

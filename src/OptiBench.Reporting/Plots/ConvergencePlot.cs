using ScottPlot;

namespace OptiBench.Reporting;

/// <summary>How each candidate's front grew as the evaluations were spent.</summary>
internal static class ConvergencePlot
{
    public static void Save(StudyResults results, string path)
    {
        var study = results.Definition;
        var all = results.Candidates.SelectMany(candidate => candidate.Outcome.Convergence).ToList();
        var xs = new AxisScale(new Measure("evaluations", Units.None), [0, .. all.Select(point => (double)point.Evaluations)], isLogarithmic: false);
        var ys = new AxisScale(study.Objectives.Count == 1 ? study.MeasureOf(study.Objectives[0].Name) : new Measure("hypervolume", Units.None), all.Select(point => point.Value));
        using var figure = new Figure($"{study.Name}: convergence") { PanelSize = new(760, 360) };
        var plot = figure.AddPanel();
        foreach (var (i, candidate) in results.Candidates.Index().Where(item => item.Item.Outcome.Convergence.Count > 0))
        {
            var line = plot.Add.Scatter(candidate.Outcome.Convergence.Select(point => new Coordinates(point.Evaluations, ys.At(point.Value))).ToList(), Palette.Color(i));
            (line.MarkerShape, line.LineWidth) = (Palette.Shape(i), 1.5f);
            figure.AddLegend(candidate.Candidate.Name, Palette.Color(i), Palette.Shape(i));
        }

        xs.Apply(plot.Axes.Bottom);
        ys.Apply(plot.Axes.Left, study.Objectives.Count == 1 ? null : "Hypervolume, on its own front's scale");
        figure.Save(path);
    }
}

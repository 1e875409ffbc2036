using ScottPlot;

namespace OptiBench.Reporting;

/// <summary>A sweep's curves and heat maps.</summary>
internal static class SweepPlots
{
    private const int MostPanels = 12;
    private const int MostMarkers = 1500;
    private const int Bins = 10;
    private const int MostCells = 60;

    /// <summary>The names of the figures that it wrote.</summary>
    public static List<string> Save(StudyStore store)
    {
        var study = store.Definition;
        var slices = study.Candidates.Select(candidate => new SweepSlices(candidate, study.Sweep)).ToList();
        foreach (var evaluation in store.Evaluations())
            slices[evaluation.Candidate].Add(evaluation);

        var panels = study.Plotted().SelectMany(output => slices.Where(item => item.Candidate.Find(output.Name) is not null).Select(item => (Slices: item, Output: output))).ToList();
        var written = new List<string>();
        using var curves = new Figure(study.Name);
        var legend = new List<string>();
        foreach (var (item, output, across) in panels.SelectMany(panel => panel.Slices.Across.Select(across => (panel.Slices, panel.Output, across))).Take(MostPanels))
            Curves(curves, legend, item, output, across);
        if (panels.Exists(panel => panel.Slices.Across.Count > 0))
            Write(curves, "sweep");

        using var maps = new Figure(study.Name) { PanelSize = new(580, 440) };
        foreach (var (item, output) in panels.Where(panel => panel.Slices.Map is not null).Take(MostPanels))
            HeatMap(maps.AddPanel(), item, output);
        if (panels.Exists(panel => panel.Slices.Map is not null))
            Write(maps, "heatmap");
        return written;

        void Write(Figure figure, string name)
        {
            figure.Save(Path.Combine(store.Folder, name));
            written.Add(name);
        }
    }

    private static void Curves(Figure figure, List<string> legend, SweepSlices slices, Measure output, int across)
    {
        var plot = figure.AddPanel();
        var (column, second) = (slices.Candidate.Find(output.Name)!, slices.Curves == across ? null : slices.Curves);
        var rows = slices.Slice(across, second);
        rows = [.. rows.Where(row => second is null || slices.CurveLevels(second.Value).Contains(row.Design[second.Value]))];
        rows = [.. rows.Where((_, i) => i % (1 + rows.Count / MostMarkers) == 0)];
        var xs = new AxisScale(slices.MeasureOf(across), rows.Select(row => slices.ValueAt(across, row.Design[across])), isLogarithmic: false);
        var ys = new AxisScale(output, rows.Select(row => column.Of(row.Result)));
        Coordinates At((double[] Design, Evaluation Result) row) => new(xs.At(slices.ValueAt(across, row.Design[across])), ys.At(column.Of(row.Result)));

        foreach (var curve in rows.GroupBy(row => second is null ? 0 : row.Design[second.Value]).OrderBy(curve => curve.Key))
        {
            var label = second is null ? slices.Candidate.Name : $"{slices.MeasureOf(second.Value).Name} {slices.Describe(second.Value, curve.Key)}";
            var series = Series(label, (color, shape) => figure.AddLegend(label, color, shape));
            var line = plot.Add.Scatter(curve.Select(At).OrderBy(point => point.X).ToList(), Palette.Color(series));
            (line.MarkerShape, line.MarkerSize, line.LineWidth) = (Palette.Shape(series), 5, slices.IsGrid && slices.Setting(across).IsNumeric ? 1.6f : 0);
        }

        if (rows.Exists(row => !row.Result.IsFeasible))
        {
            plot.Add.Markers(rows.Where(row => !row.Result.IsFeasible).Select(At).ToArray(), MarkerShape.Eks, 6, Colors.Black).MarkerLineWidth = 0.7f;
            Series("", (_, _) => figure.AddLegend("breaks a constraint or leaves a range", Colors.Black, MarkerShape.Eks));
        }

        plot.Title(Figure.Label(slices.Caption(across, second), 52));
        xs.Apply(plot.Axes.Bottom);
        ys.Apply(plot.Axes.Left);
        if (!slices.Setting(across).IsNumeric)
            plot.Axes.Bottom.SetTicks(slices.Levels(across), Array.ConvertAll(slices.Levels(across), level => Figure.Label(slices.Describe(across, level), 18)));

        int Series(string label, Action<Color, MarkerShape> announce)
        {
            if (!legend.Contains(label))
            {
                announce(Palette.Color(legend.Count), Palette.Shape(legend.Count));
                legend.Add(label);
            }

            return legend.IndexOf(label);
        }
    }

    // Each cell is the mean of the designs in it. Cells are drawn as rectangles, which stay sharp in SVG.
    private static void HeatMap(Plot plot, SweepSlices slices, Measure output)
    {
        var (x, y) = slices.Map!.Value;
        var column = slices.Candidate.Find(output.Name)!;
        double[] xEdges = Edges(slices, x), yEdges = Edges(slices, y);
        int Cell(double[] edges, int variable, double[] design) =>
            Math.Clamp(~Array.BinarySearch(edges, slices.ValueAt(variable, design[variable])) is var after && after < 0 ? ~after : after - 1, 0, edges.Length - 2);
        var cells = slices.Slice(x, y).GroupBy(row => (X: Cell(xEdges, x, row.Design), Y: Cell(yEdges, y, row.Design)))
            .Select(cell => (cell.Key, Value: cell.Average(row => column.Of(row.Result)), IsFeasible: cell.Any(row => row.Result.IsFeasible))).ToList();
        AxisScale xs = new(slices.MeasureOf(x), xEdges, false), ys = new(slices.MeasureOf(y), yEdges, false), colors = new(output, cells.Select(cell => cell.Value));
        var key = new ColorKey(colors.Range);
        foreach (var (at, value, isFeasible) in cells)
        {
            var box = plot.Add.Rectangle(xs.At(xEdges[at.X]), xs.At(xEdges[at.X + 1]), ys.At(yEdges[at.Y]), ys.At(yEdges[at.Y + 1]));
            (box.LineWidth, box.FillColor) = (0.6f, box.LineColor = key.Colormap.GetColor(colors.At(value), key.GetRange()));
            if (!isFeasible)
                plot.Add.Marker(box.CoordinateRect.Center, MarkerShape.Eks, 4, Colors.White).MarkerLineWidth = 0.7f;
        }

        plot.HideGrid();
        plot.Title(Figure.Label(slices.Caption(x, y) + (slices.IsGrid ? "" : ", mean in each cell") + (cells.Exists(cell => !cell.IsFeasible) ? "; × infeasible" : "")));
        xs.Apply(plot.Axes.Bottom);
        ys.Apply(plot.Axes.Left);
        plot.Axes.SetLimits(xs.At(xEdges[0]), xs.At(xEdges[^1]), ys.At(yEdges[0]), ys.At(yEdges[^1]));
        var bar = plot.Add.ColorBar(key);
        colors.Apply(bar.Axis);
        (bar.LabelStyle.Bold, bar.LabelStyle.FontSize, plot.Axes.Right.MinimumSize) = (false, 15, 10);
    }

    private static double[] Edges(SweepSlices slices, int variable)
    {
        var values = Array.ConvertAll(slices.Levels(variable), level => slices.ValueAt(variable, level));
        var most = slices.IsGrid ? MostCells : Bins;
        return values.Length > most
            ? [.. Enumerable.Range(0, most + 1).Select(i => double.Lerp(values[0], values[^1], (double)i / most))]
            : [1.5 * values[0] - 0.5 * values[1], .. values.Zip(values.Skip(1), (low, high) => (low + high) / 2), 1.5 * values[^1] - 0.5 * values[^2]];
    }

    private sealed class ColorKey(Interval range) : IHasColorAxis
    {
        public IColormap Colormap { get; set; } = new ScottPlot.Colormaps.Viridis();

        public ScottPlot.Range GetRange() => new(range.Min, range.Max);
    }
}

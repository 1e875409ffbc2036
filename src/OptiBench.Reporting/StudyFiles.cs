namespace OptiBench.Reporting;

/// <summary>Writes the files that stand beside study.db.</summary>
public static class StudyFiles
{
    public static void WriteFront(StudyResults results, string folder)
    {
        if (results.Definition.Objectives.Count == 0 || results.Definition.Kind == StudyKind.Sensitivity)
            return;
        var table = new DesignTable(results.Definition.Candidates);
        WholeFile.Write(Path.Combine(folder, "front.csv"), stream =>
            CsvExport.Write(stream, table.Headings, results.Fronts.Select(design => table.Row(results.Definition.Candidates[design.Candidate], design))));
    }

    public static void WriteAll(StudyStore store, StudyResults results)
    {
        var study = results.Definition;
        string PathOf(string name) => Path.Combine(store.Folder, name);
        var comparison = store.Comparison() is { } stored ? new ComparisonView(results, stored) : null;
        var sobol = study.Kind == StudyKind.Sensitivity ? SobolIndices.Of(store) : [];
        List<string> figures = study.Kind == StudyKind.Sweep ? SweepPlots.Save(store) : [];
        if (sobol.Count > 0 && BarPlots.SaveSensitivity(study, sobol, PathOf("sensitivity")))
            figures.Add("sensitivity");
        if (comparison is { Comparison.Influences.Count: > 0 })
            BarPlots.SaveTornado(comparison, PathOf("tornado"));
        else
            Array.ForEach([PathOf("tornado.png"), PathOf("tornado.svg")], File.Delete);

        // The page needs none of the remaining plots, so it is written beside them.
        Threads.Over(2, 2, part =>
        {
            if (part == 0)
            {
                WriteFront(results, store.Folder);
                ReportPage.Save(store, results, comparison, figures, [.. sobol.Select(SensitivityOutput.Treatment)]);
                return;
            }

            if (study.Objectives.Count > 0 && study.Kind != StudyKind.Sensitivity)
                ParetoPlot.Save(results, PathOf("pareto"));
            if (study.Kind == StudyKind.Search)
                ConvergencePlot.Save(results, PathOf("convergence"));
        });
    }
}

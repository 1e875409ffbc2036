namespace OptiBench.Reporting;

/// <summary>Writes the files that stand beside study.db.</summary>
public static class StudyFiles
{
    public static void WriteFront(StudyResults results, string folder)
    {
        var table = new DesignTable(results.Definition.Candidates);
        WholeFile.Write(Path.Combine(folder, "front.csv"), stream =>
            CsvExport.Write(stream, table.Headings, results.Fronts.Select(design => table.Row(results.Definition.Candidates[design.Candidate], design))));
    }

    public static void WriteAll(StudyStore store, StudyResults results)
    {
        WriteFront(results, store.Folder);
        if (results.Definition.Objectives.Count > 0)
            ParetoPlot.Save(results, Path.Combine(store.Folder, "pareto"));
        if (results.Definition.Kind == StudyKind.Search)
            ConvergencePlot.Save(results, Path.Combine(store.Folder, "convergence"));
    }
}

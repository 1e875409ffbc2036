namespace OptiBench.Reporting;

/// <summary>A cell of a table for people: a number in engineering units, text, or nothing.</summary>
public readonly record struct Cell(double? Number, string? Text = null);

/// <summary>Designs as rows, with a column for every input and output of any of their candidates.</summary>
public sealed class DesignTable
{
    private readonly List<Measure> inputs, outputs;
    private readonly bool isStored;
    private readonly Dictionary<string, (int[] Inputs, int[] Outputs)> layouts = [];

    /// <param name="candidates">They supply the columns.</param>
    /// <param name="isStored">The designs have an id, a candidate and constraints.</param>
    public DesignTable(IReadOnlyList<Candidate> candidates, bool isStored = true)
    {
        this.isStored = isStored;
        inputs = [.. candidates.SelectMany(candidate => candidate.Inputs.Index().Where(item => !item.Item.IsAuxiliary).Select(item => (item.Item.Free, Measure: candidate.InputMeasures[item.Index])))
            .OrderBy(item => item.Free is null).Select(item => item.Measure).DistinctBy(measure => measure.Heading)];
        outputs = [.. candidates.SelectMany(candidate => candidate.OutputMeasures).DistinctBy(measure => measure.Heading)];
        Headings = [.. isStored ? (string[])["id", "candidate", "feasible", "model"] : [], .. outputs.Select(measure => measure.Heading), .. inputs.Select(measure => measure.Heading), "warnings", "error"];
    }

    public IReadOnlyList<string> Headings { get; }

    public List<Cell> Row(Candidate candidate, Evaluation design)
    {
        if (!layouts.TryGetValue(candidate.Name, out var layout))
            layouts[candidate.Name] = layout = (Places(inputs, candidate.InputMeasures), Places(outputs, candidate.OutputMeasures));

        var cells = new List<Cell>(Headings.Count);
        if (isStored)
            cells.AddRange(new Cell(design.Id), new Cell(null, candidate.Name), new Cell(null, design.IsFeasible ? "true" : "false"), new Cell(null, candidate.Model));
        foreach (var i in layout.Outputs)
            cells.Add(i < 0 || design.Outputs is null ? default : new Cell(candidate.OutputMeasures[i].ToShown(design.Outputs[i])));
        foreach (var i in layout.Inputs)
        {
            var value = i < 0 ? default : candidate.Input(design, i);
            cells.Add(value.Kind == InputKind.Real ? new Cell(candidate.InputMeasures[i].ToShown(value.Number)) : value.IsSet ? new Cell(null, ValueText.Exact(value)) : default);
        }

        cells.AddRange(new Cell(null, string.Join("; ", design.Warnings)), new Cell(null, design.Error));
        return cells;
    }

    private static int[] Places(List<Measure> columns, IReadOnlyList<Measure> own)
    {
        var headings = own.Select(measure => measure.Heading).ToList();
        return [.. columns.Select(column => headings.IndexOf(column.Heading))];
    }
}

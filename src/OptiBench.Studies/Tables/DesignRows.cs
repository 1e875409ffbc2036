namespace OptiBench.Studies;

/// <summary>The designs in a table, for one model. Every cell is read before any design is rated.</summary>
public sealed class DesignRows
{
    private static readonly string[] Labels =
        ["id", "candidate", "feasible", "warnings", "error", "name", "label", "case", "note", "notes", "comment", Economics.OperatingCost, Economics.LifeCycleCost];

    private readonly Plugged<Model> model;
    private readonly IReadOnlyList<InputSetting> common;
    private readonly List<List<InputSetting>> rows = [];

    /// <param name="model">What to rate.</param>
    /// <param name="sheet">The inputs that a row's empty or missing cells take.</param>
    /// <param name="path">A CSV or xlsx file.</param>
    /// <param name="encoding">Its code page, if it needs one.</param>
    public DesignRows(Plugged<Model> model, InputSheet sheet, string path, string? encoding)
    {
        (this.model, common) = (model, sheet.Settings);
        List<string> ignored = [.. Labels, .. model.Instance.Info.Outputs.Select(output => output.Name)];
        var table = Table.Read(path, [.. sheet.Declared.Keys, .. ignored], encoding);
        var inputs = table.Columns.Where(column => sheet.Declared.ContainsKey(column.Name)).Select(column => (Column: column, Reader: sheet.ReaderOf(column.Name, null))).ToList();
        var foreign = table.Columns.Where(column => !sheet.Declared.ContainsKey(column.Name) && !ignored.Contains(column.Name)).ToList();

        // An export may hold several models. A row of another one has values in columns that this one lacks.
        var isExport = Labels.Take(3).All(label => table.Columns.Any(column => column.Name == label));
        if (foreign.Count > 0 && !isExport)
            Spelling.Require(foreign[0].Name, sheet.Declared.Keys, "input", table.Heading);
        if (inputs.Count == 0)
            throw table.Heading.Error($"No column is an input of '{model.Instance.Info.Name}'. Name the columns as `optibench models {model.Instance.Info.Name}` does.");
        if (table.Rows.FirstOrDefault(row => row.Cells.Index().Any(cell => cell.Index > table.Columns[0].Index && cell.Item.Text.Length > 0 && table.Columns.All(column => column.Index != cell.Index))) is { } stray)
            throw new Place(path, stray.Line).Error("This row has a value in a column with no heading. Name the column, or remove it.");

        foreach (var row in table.Rows.Where(row => foreign.TrueForAll(column => Table.TextOf(row, column).Length == 0)))
        {
            var given = new Dictionary<string, string>();
            rows.Add([.. inputs.Where(input => Table.TextOf(row, input.Column).Length > 0).Select(input =>
            {
                var (column, reader) = input;
                sheet.RequireOnce(given, column.Name, table.PlaceOf(row, column));
                return new InputSetting(sheet.Declared[column.Name], table.Read(row, column, (text, mark) => reader.Value(text, reader.Measure.IsMoney ? null : column.Unit, mark)));
            })]);
        }

        Skipped = table.Rows.Count - rows.Count;
        if (rows.Count == 0)
            throw table.Heading.Error($"No row of this export is a design of '{model.Instance.Info.Name}': each has a value for '{foreign[0].Name}' or another name that it lacks. Rate its own model.");
    }

    /// <summary>Rows of an export that belong to other models.</summary>
    public int Skipped { get; }

    public IEnumerable<SingleRating> Rate() => rows.AsParallel().AsOrdered().WithMergeOptions(ParallelMergeOptions.AutoBuffered).Select(row =>
    {
        var sheet = new InputSheet(model.Instance.Info);
        foreach (var setting in common.Concat(row))
            sheet.Set(setting);
        return SingleRating.Of(model, sheet);
    });
}

namespace OptiBench.Studies;

/// <summary>The designs in a table, for one model. Every cell is read before any design is rated.</summary>
public sealed class DesignRows
{
    private static readonly string[] ExportColumns = ["feasible", "warnings", "error", Economics.OperatingCost, Economics.LifeCycleCost];

    private readonly Plugged<Model> model;
    private readonly IReadOnlyList<InputSetting> common;
    private readonly List<(string[] Labels, List<InputSetting> Inputs)> rows = [];

    /// <param name="model">What to rate.</param>
    /// <param name="sheet">The inputs that a row's empty or missing cells take.</param>
    /// <param name="source">The table.</param>
    public DesignRows(Plugged<Model> model, InputSheet sheet, TableSource source)
    {
        (this.model, common) = (model, sheet.Settings);
        var info = model.Instance.Info;
        List<string> ignored = [.. Table.Labels, .. ExportColumns, .. info.Outputs.Select(output => output.Name)];
        var table = new Table(source, [.. sheet.Declared.Keys, .. ignored]);
        var inputs = table.Columns.Where(column => sheet.Declared.ContainsKey(column.Name)).Select(column => (Column: column, Reader: sheet.ReaderOf(column.Name, null))).ToList();
        var labels = table.Columns.Where(column => Table.Labels.Contains(column.Name) && !sheet.Declared.ContainsKey(column.Name)).ToList();
        (LabelNames, Notes) = (labels.ConvertAll(column => column.Name), table.Notes);

        // An export may hold several models, and has columns for them all.
        var modelColumn = LabelNames.Contains("candidate") ? labels.Find(column => column.Name == "model") : null;
        var own = table.Rows.Where(row => modelColumn is null || Table.TextOf(row, modelColumn).Equals(info.Name, StringComparison.OrdinalIgnoreCase)).ToList();
        if (own.Count == 0)
            throw table.Heading.Error($"No row of this export is a design of '{info.Name}'. Rate the model that its 'model' column names.");
        var foreign = table.Columns.Where(column => !sheet.Declared.ContainsKey(column.Name) && !ignored.Contains(column.Name));
        if (foreign.FirstOrDefault(column => modelColumn is null || own.Exists(row => Table.TextOf(row, column).Length > 0)) is { } unknown)
            throw table.Heading.Error($"Unknown input '{Spelling.Shorten(unknown.Name)}'. {Spelling.Suggest(unknown.Name, sheet.Declared.Keys)} If it only labels the rows, call it 'name' or 'note'.");
        if (inputs.Count == 0)
            throw table.Heading.Error($"No column is an input of '{info.Name}'. Name the columns as `optibench models {info.Name}` does.");
        if (table.Rows.FirstOrDefault(row => row.Cells.Index().Any(cell => cell.Index > table.Columns[0].Index && cell.Item.Text.Length > 0 && table.Columns.All(column => column.Index != cell.Index))) is { } stray)
            throw new Place(source.Path, stray.Line).Error("This row has a value in a column with no heading. Name the column, or remove it.");

        foreach (var row in own)
        {
            var given = new Dictionary<string, string>();
            rows.Add(([.. labels.Select(column => Table.TextOf(row, column))], [.. inputs.Where(input => Table.TextOf(row, input.Column).Length > 0).Select(input =>
            {
                // An export's money is in its study's currency, which is only a label.
                var (column, reader) = input;
                var unit = modelColumn is not null && reader.Measure.IsMoney ? null : column.Unit;
                sheet.RequireOnce(given, column.Name, table.PlaceOf(row, column));
                return new InputSetting(sheet.Declared[column.Name], table.Read(row, column, (text, mark) => reader.Value(text, unit, mark)));
            })]));
        }

        if (own.Count < table.Rows.Count)
            Notes.Add($"{table.Rows.Count - own.Count} rows of this export belong to other models, and were left out.");
        if (modelColumn is not null && inputs.Find(input => input.Reader.Measure.IsMoney && input.Column.Unit != input.Reader.Measure.TypedUnit).Column is { } money)
            Notes.Add($"The export's prices are in {money.Unit?.Split('/')[0]}. So are the costs here, though they are labelled EUR.");
        if (modelColumn is not null && rows.SelectMany(row => Unlike(SheetOf(row.Inputs).Settings)).Distinct().ToList() is [_, ..] stale)
            Notes.Add($"These are used as the table gives them, though the model would derive other values: {string.Join(", ", stale)}. If you edited the export, empty those columns.");
        foreach (var setting in common.Where(setting => setting.Source != InputSource.Default && rows.TrueForAll(row => row.Inputs.Exists(input => input.Info.Name == setting.Info.Name))))
            Notes.Add($"Every row gives {setting.Info.Name}, so the value from --set or --inputs is not used. To use it, remove that column.");
    }

    /// <summary>The columns that name the rows, to be carried over to the results.</summary>
    public IReadOnlyList<string> LabelNames { get; }

    public List<string> Notes { get; }

    public IEnumerable<(string[] Labels, SingleRating Rating)> Rate() =>
        rows.AsParallel().AsOrdered().WithMergeOptions(ParallelMergeOptions.AutoBuffered).Select(row => (row.Labels, SingleRating.Of(model, SheetOf(row.Inputs))));

    private InputSheet SheetOf(List<InputSetting> row)
    {
        var sheet = new InputSheet(model.Instance.Info);
        foreach (var setting in common.Concat(row))
            sheet.Set(setting);
        return sheet;
    }

    // An export holds derived values too, such as the price of its material, and they do not follow an edit.
    private IEnumerable<string> Unlike(IReadOnlyList<InputSetting> settings)
    {
        var declared = model.Instance.Info.Inputs;
        InputValue[] derived = [.. declared.Select((input, i) => input.DefaultIsDerived ? default : settings[i].Value)];
        try
        {
            model.Instance.CompleteInputs(derived);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The rating reports it.
            return [];
        }

        return declared.Where((_, i) => derived[i].Kind == InputKind.Real && settings[i].Value.IsSet && Math.Abs(derived[i].Number - settings[i].Value.Number) > 1e-9 * Math.Abs(derived[i].Number))
            .Select(input => input.Name);
    }
}

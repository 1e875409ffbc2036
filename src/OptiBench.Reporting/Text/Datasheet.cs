namespace OptiBench.Reporting;

/// <summary>A row of a datasheet: a label, a unit, and one value or one for each stream.</summary>
public sealed record SheetRow(string Label, string Unit, IReadOnlyList<string> Values);

public sealed record SheetSection(string Title, IReadOnlyList<string> Columns, IReadOnlyList<SheetRow> Rows);

/// <summary>One design, laid out as exchanger specification sheets are. It works from names and units alone, so it serves any model.</summary>
public sealed record Datasheet(string Title, string Status, IReadOnlyList<SheetSection> Sections, IReadOnlyList<string> Warnings)
{
    private static readonly string[] StreamOrder = ["fluid", "mass_flow", "volume_flow", "inlet_temperature", "outlet_temperature", "pressure", "pressure_drop", "velocity"];

    public static Datasheet Of(Candidate candidate, Evaluation design, bool isStored = true)
    {
        var unused = candidate.UnusedGroups().Select(group => group.Name).ToList();
        var items = candidate.Inputs.Select((input, i) => Item.Of(candidate.InputMeasures[i], candidate.Input(design, i), isInput: true, input.Info.Spread is not null, input.Free is not null))
            .Concat(candidate.OutputMeasures.Select((measure, i) => Item.Of(measure, design.Outputs is null ? default : InputValue.Of(design.Outputs[i]), isInput: false, false, false)))
            .Where(item => item.Text.Length > 0 && !(item.IsInput && unused.Contains(item.Group!))).ToList();
        var streams = items.Where(item => item.Measure.Name == $"{item.Group}.inlet_temperature" || item.Measure.Name == $"{item.Group}.pressure").Select(item => item.Group).ToHashSet();
        var single = items.FindAll(item => !streams.Contains(item.Group));
        bool IsCost(Item item) => item.Measure.IsMoney || item.Measure.Name.StartsWith("cost_", StringComparison.Ordinal);
        List<SheetSection> sections =
        [
            Streams(items.FindAll(item => streams.Contains(item.Group))),
            Section("Performance", single.Where(item => !item.IsInput && !IsCost(item))),
            Section("Geometry and construction", single.Where(item => item.IsInput && !IsCost(item) && !item.IsDoubt).OrderBy(item => !item.IsFree)),
            Section("Cost", single.Where(IsCost).OrderBy(item => item.IsInput)),
            Section("Factors in doubt", single.Where(item => item.IsDoubt && !IsCost(item))),
        ];
        return new Datasheet(
            isStored ? $"Design {design.Id} of {candidate.Name}: {candidate.Title}" : $"{candidate.Model}: {candidate.Title}",
            design.Error is not null ? $"Failed: {design.Error}" : !isStored ? "" : design.IsFeasible ? "Feasible" : "Not feasible",
            sections.FindAll(section => section.Rows.Count > 0),
            [.. Summary.Breaches(candidate, design)]);
    }

    /// <summary>The design as a file for `rate --inputs`. What the model derived is a comment, so that it follows an edit.</summary>
    public static string InputsFile(Candidate candidate, Evaluation design) =>
        $"# {TextTable.Safe($"Design {design.Id} of {candidate.Name}. Rate it with: optibench rate {candidate.Model} --inputs FILE")}\n" + string.Concat(
            from i in Enumerable.Range(0, candidate.Inputs.Count)
            let value = candidate.Input(design, i)
            where value.IsSet && !candidate.Inputs[i].IsAuxiliary
            let prefix = candidate.Inputs[i] is { Varies: true, Source: InputSource.Default } ? "# derived: " : ""
            select $"{prefix}{TomlKey(candidate.Inputs[i].Info.Name)} = {ValueText.Toml(value, candidate.InputMeasures[i])}\n");

    public static string TomlKey(string name) => name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-' or '.') ? name : TomlRepair.Quote(name);

    public override string ToString()
    {
        List<string> parts = [TextTable.Safe(Title) + "\n" + (Status.Length > 0 ? TextTable.Safe(Status) + "\n" : "")];
        foreach (var section in Sections)
        {
            var table = new TextTable([section.Title.PadRight(28), "".PadRight(9), .. section.Columns]);
            foreach (var row in section.Rows)
                table.Add([row.Label, row.Unit, .. row.Values]);
            parts.Add(table.ToString());
        }

        if (Warnings.Count > 0)
            parts.Add("Warnings\n" + string.Concat(Warnings.Select(warning => $"  {TextTable.Safe(warning)}\n")));
        return string.Join('\n', parts);
    }

    private static SheetSection Section(string title, IEnumerable<Item> items) =>
        new(title, [""], [.. items.Select(item => new SheetRow(item.Measure.Name, item.Measure.ShownUnit, [item.Text]))]);

    private static SheetSection Streams(List<Item> items)
    {
        var groups = items.Select(item => item.Group!).Distinct().ToList();
        var rows = items.GroupBy(item => (Label: item.Measure.Name[(item.Group!.Length + 1)..], item.Measure.ShownUnit))
            .OrderBy(row => (uint)Array.IndexOf(StreamOrder, row.Key.Label))
            .Select(row => new SheetRow(row.Key.Label, row.Key.ShownUnit, groups.ConvertAll(group => row.FirstOrDefault(item => item.Group == group)?.Text ?? "")));
        return new SheetSection("Streams", groups, [.. rows]);
    }

    private sealed record Item(Measure Measure, string Text, bool IsInput, bool IsDoubt, bool IsFree)
    {
        public string? Group => Measure.Name.IndexOf('.') is > 0 and var dot ? Measure.Name[..dot] : null;

        public static Item Of(Measure measure, InputValue value, bool isInput, bool isDoubt, bool isFree) =>
            new(measure, TextOf(value, measure), isInput, isDoubt, isFree);

        // A fluid's table in full is wider than a terminal.
        private static string TextOf(InputValue value, Measure measure) => ValueText.Constants(value) is { } fluid
            ? $"{Figures.Round(fluid.Density)} kg/m³, {Figures.Round(fluid.SpecificHeat)} J/(kg K), {Figures.Round(1000 * fluid.Viscosity)} cP, {Figures.Round(fluid.Conductivity)} W/(m K)"
            : value.Kind == InputKind.Real ? Figures.Round(measure.ToShown(value.Number)) : ValueText.ForPeople(value, measure);
    }
}

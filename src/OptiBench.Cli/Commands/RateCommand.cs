using System.CommandLine;

namespace OptiBench.Cli;

internal sealed class RateCommand(Terminal terminal, PluginHost plugins) : ICommandGroup
{
    private readonly Argument<string> name = new("MODEL") { Description = "As `models` lists it" };
    private readonly Option<string> inputs = new("--inputs") { Description = "A TOML file of NAME = VALUE lines", HelpName = "FILE" };
    private readonly Option<string[]> set = new("--set") { Description = "One input, as a study would give it; repeatable", HelpName = "NAME=VALUE" };
    private readonly Option<string> designs = new("--designs") { Description = "A CSV or xlsx table with a design in each row; its cells replace --inputs and --set", HelpName = "FILE" };

    public IEnumerable<Command> Commands() =>
    [
        new Verb(
            "rate",
            "Evaluate one design, or a table of them",
            "rate plate --set plates=41 --set \"length=0.8 m\"",
            "rate plate --inputs design.toml --json",
            "rate plate --designs quotes.xlsx --output rated.xlsx")
            { name, inputs, set, designs, TableOutput.Format, TableOutput.Output, Options.DecimalComma, Options.Encoding, Options.Sheet }.Does(Rate),
    ];

    private int Rate(ParseResult parsed)
    {
        var model = plugins.Load(parsed).Model(parsed.GetRequiredValue(name));
        var sheet = new InputSheet(model.Instance.Info);
        if (parsed.GetValue(inputs) is { } path)
            terminal.Note(Cautions.OfText(SingleRating.ApplyFile(sheet, path, model.Instance.Info.Name)));
        SingleRating.ApplyAssignments(sheet, parsed.GetValue(set) ?? []);
        terminal.Note((parsed.GetValue(set) ?? []).Select(NumberReader.Caution).OfType<string>());
        terminal.Note(Cautions.Of(StudyReader.CandidateOf(model.Instance.Info.Name, model, sheet), isComplete: parsed.GetValue(designs) is null));
        if (parsed.GetValue(designs) is { } table)
            return RateTable(parsed, model, sheet, table);
        if ((parsed.GetValue(TableOutput.Format) ?? parsed.GetValue(TableOutput.Output)) is not null)
            throw new InputException("--format and --output are for a table of designs. Add --designs FILE, or use --json for one design.");

        var (candidate, design) = SingleRating.Of(model, sheet);
        if (parsed.GetValue(Options.Json))
            terminal.PrintJson(json => DesignJson.Rated(json, candidate, design));
        else if (design.Error is null)
            terminal.Print(Datasheet.Of(candidate, design, isStored: false).ToString());
        return design.Error is null ? ExitCode.Done : throw new RunFailedException($"This design cannot be rated: {design.Error}.");
    }

    // A design that fails keeps its row, with the reason.
    private int RateTable(ParseResult parsed, Plugged<Model> model, InputSheet sheet, string path)
    {
        if (parsed.GetValue(TableOutput.Output) is { Length: > 0 } output && Path.GetFullPath(output) == Path.GetFullPath(path))
            throw new Place(output).Error("That would overwrite the table that is being read. Choose another --output.");

        var rows = new DesignRows(model, sheet, Options.Table(parsed, path));
        terminal.Note(rows.Notes);
        var table = new DesignTable([StudyReader.CandidateOf(model.Instance.Info.Name, model, sheet)], isStored: false);
        return TableOutput.Write(
            parsed, terminal, [.. rows.LabelNames, .. table.Headings],
            rows.Rate().Select(row => (List<Cell>)[.. row.Labels.Select(label => new Cell(null, label)), .. table.Row(row.Rating.Candidate, row.Rating.Design)]),
            json => json.Array(rows.Rate(), row => DesignJson.Rated(json, row.Rating.Candidate, row.Rating.Design, [.. rows.LabelNames.Zip(row.Labels)])));
    }
}

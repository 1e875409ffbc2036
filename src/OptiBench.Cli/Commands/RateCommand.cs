using System.CommandLine;

namespace OptiBench.Cli;

internal sealed class RateCommand(Terminal terminal, PluginHost plugins) : ICommandGroup
{
    private readonly Argument<string> name = new("MODEL") { Description = "As `models` lists it" };
    private readonly Option<string> inputs = new("--inputs") { Description = "A TOML file of NAME = VALUE lines", HelpName = "FILE" };
    private readonly Option<string[]> set = new("--set") { Description = "One input, as a study would give it; repeatable", HelpName = "NAME=VALUE" };

    public IEnumerable<Command> Commands() =>
    [
        new Verb(
            "rate",
            "Evaluate one design, or a table of them",
            "rate plate --set plates=41 --set \"length=0.8 m\"",
            "rate plate --inputs design.toml --json")
            { name, inputs, set }.Does(Rate),
    ];

    private int Rate(ParseResult parsed)
    {
        var model = plugins.Load(parsed).Model(parsed.GetRequiredValue(name));
        var sheet = new InputSheet(model.Instance.Info);
        if (parsed.GetValue(inputs) is { } path)
            SingleRating.ApplyFile(sheet, path, model.Instance.Info.Name);
        SingleRating.ApplyAssignments(sheet, parsed.GetValue(set) ?? []);

        var (candidate, design) = SingleRating.Of(model, sheet);
        if (parsed.GetValue(Options.Json))
            terminal.PrintJson(json => DesignJson.Rated(json, candidate, design));
        else if (design.Error is null)
            terminal.Print(Datasheet.Of(candidate, design, isStored: false).ToString());
        return design.Error is null ? ExitCode.Done : throw new RunFailedException($"This design cannot be rated: {design.Error}.");
    }
}

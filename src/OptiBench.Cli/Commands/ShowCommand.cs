using System.CommandLine;

namespace OptiBench.Cli;

internal sealed class ShowCommand(Terminal terminal, Runner runner) : ICommandGroup
{
    private const int Listed = 10;

    private readonly Argument<long?> id = new("ID") { Description = "A design's id", Arity = ArgumentArity.ZeroOrOne, CustomParser = result => Options.Whole(result, 0, long.MaxValue) };
    private readonly Option<string> inputs = new("--inputs") { Description = "Write the design as a file for `rate --inputs`", HelpName = "FILE" };
    private readonly Option<string[]> where = new("--where") { Description = "Keep the designs that meet this, such as \"mass <= 200 kg\"; repeatable", HelpName = "CONSTRAINT" };
    private readonly Option<string> weights = new("--weights") { Description = "Rank by weighted objectives, such as capital_cost=3,pumping_power=1; one left out counts 0", HelpName = "LIST" };
    private readonly Option<bool> knee = new("--knee") { Description = "Rank with equal weights: the knee of the shared front comes first" };

    public IEnumerable<Command> Commands() =>
    [
        new Verb(
            "show",
            "Show a stored study's summary, choose among its designs, or show one design's datasheet",
            "show results/substation-350kw",
            "show results/substation-350kw --where \"mass <= 200 kg\" --weights capital_cost=3,pumping_power=1",
            "show results/substation-350kw 1234 --inputs design.toml")
            { Options.Folder, id, where, weights, knee, inputs }.Does(Show),
    ];

    private int Show(ParseResult parsed)
    {
        using var store = StudyStore.Open(parsed.GetRequiredValue(Options.Folder));
        if (parsed.GetValue(id) is { } wanted)
            return ShowDesign(parsed, store, wanted);
        if (parsed.GetValue(inputs) is not null)
            throw new InputException("--inputs writes one design. Give its ID after the folder.");
        return parsed.GetValue(knee) || parsed.GetValue(weights) is not null || parsed.GetValue(where) is [_, ..]
            ? Choose(parsed, store.Results())
            : runner.Present(parsed, store, store.Results());
    }

    private int ShowDesign(ParseResult parsed, StudyStore store, long wanted)
    {
        var design = store.Find(wanted) ?? throw new Place(store.Folder).Error($"There is no design {wanted}. `show` and `export` list the ids.");
        var candidate = store.Definition.Candidates[design.Candidate];
        if (parsed.GetValue(inputs) is { } path)
        {
            WholeFile.WriteText(TableOutput.RequireWritable(path), Datasheet.InputsFile(candidate, design));
            terminal.Say($"Wrote {path}. Rate it with: optibench rate {Terminal.Quoted(candidate.Model)} --inputs {Terminal.Quoted(path)}");
        }

        return parsed.GetValue(Options.Json) ? terminal.PrintJson(json => DesignJson.Stored(json, store.Definition, design)) : terminal.Print(Datasheet.Of(candidate, design).ToString());
    }

    private int Choose(ParseResult parsed, StudyResults results)
    {
        var study = results.Definition;
        var filters = (parsed.GetValue(where) ?? []).Select(text => new Place("--where").Read(() => GoalReader.Constraint(text, study.Candidates))).ToList();
        var kept = results.Fronts.Where(design => filters.TrueForAll(filter => filter[design.Candidate] is { } limit && limit.Excess(results.Value(design, limit.Name)) <= 0)).ToList();
        var ranked = Notable.Rank(results, kept, new Place("--weights").Read(() => Weights(parsed.GetValue(weights), study)));
        if (parsed.GetValue(Options.Json))
            return terminal.PrintJson(json => json.Array(ranked, design => DesignJson.Stored(json, study, design)));

        var rows = ranked.Take(Listed).Select((design, i) => new Notable($"rank {i + 1}", design)).ToList();
        var filtered = filters.SelectMany(filter => filter.OfType<Constraint>()).Select(constraint => constraint.Name);
        return terminal.Print($"{kept.Count} of the {results.Fronts.Count()} designs on the fronts pass.\n" + (rows.Count > 0 ? "\n" + Summary.Table(results, rows, filtered) : ""));
    }

    private static double[] Weights(string? text, StudyDefinition study)
    {
        var names = study.Objectives.Select(objective => objective.Name).ToList();
        var values = names.Select(_ => text is null ? 1.0 : 0).ToArray();
        foreach (var pair in text?.Split(',', StringSplitOptions.TrimEntries).Select(item => item.Split('=', 2, StringSplitOptions.TrimEntries)) ?? [])
        {
            values[names.IndexOf(Spelling.Require(pair[0], names, "objective"))] = pair.Length == 2 && new Measure("weight", Units.None).Read(pair[1]) is >= 0 and var weight
                ? weight
                : throw new InputException($"Write each weight as NAME=NUMBER, at least 0, as in {pair[0]}=2.");
        }

        return text is null || values.Sum() > 0 ? values : throw new InputException("At least one weight must be above zero.");
    }
}

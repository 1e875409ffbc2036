using System.CommandLine;

namespace OptiBench.Cli;

internal sealed class AnalysisCommands(Runner runner, Terminal terminal, Interruption interruption) : ICommandGroup
{
    private readonly Option<string> method = new("--method") { Description = "[default: a grid, if the budget allows five values of each input]", HelpName = "grid|latin-hypercube" };
    private readonly Option<int?> points = Options.Count("--points", "Values of each continuous input in a grid; designs in a Latin hypercube", 2, Limits.SweepPoints);
    private readonly Option<string> by = new("--by") { Description = "What to rank by; \"max NAME\" or \"min NAME\" sets the direction [default: life_cycle_cost]", HelpName = "OUTPUT" };
    private readonly Option<int?> samples = Options.Count("--samples", "Draws of the inputs in doubt [default: 200 to 1000]", 10, Limits.Samples);
    private readonly Option<int?> effort = Options.Count("--evaluations", "Evaluations in each new search [default: at most 1500]", 20, Limits.Evaluations / 100);

    public IEnumerable<Command> Commands() =>
    [
        new Verb("compare", "Say which candidate wins, by how much, how surely, and at what break-even", "compare results/substation-350kw", "compare results/substation-350kw --by mass")
            { Options.Folder, by, samples, effort, Options.Seed }.Evaluating().Does(Compare),
        new Verb("sweep", "Evaluate a grid or Latin hypercube of the free inputs; draw curves and heat maps", "sweep studies/twist-sweep.toml", "sweep my.toml --method latin-hypercube --points 5000")
            { Options.Study, method, points, Options.Out, Options.Seed, Options.Evaluations }.Evaluating().Does(Sweep),
        new Verb("sensitivity", "Find which free inputs drive each output: Sobol indices", "sensitivity studies/benchmarks/ishigami.toml")
            { Options.Study, Options.Out, Options.Seed, Options.Evaluations }.Evaluating().Does(Sensitivity),
    ];

    private int Sweep(ParseResult parsed)
    {
        var (study, catalog) = runner.Read(parsed, StudyKind.Sweep);
        var written = study.Definition.Sweep;
        var chosen = parsed.GetValue(method) is { } name ? Spelling.Require(name == "lhs" ? SweepPlan.LatinHypercube : name, SweepPlan.Methods, "method") : written.Method;

        // The file's points were counted for the file's method.
        var settings = written with { Method = chosen, Points = parsed.GetValue(points) ?? (chosen == (written.Method ?? SweepPlan.Grid) || chosen is null ? written.Points : null) };
        study = study with { Definition = SweepPlan.Settle(study.Definition with { Sweep = settings }, new Place(parsed.GetRequiredValue(Options.Study))) };
        terminal.Say($"Sweeping a {study.Definition.Sweep.Method}, {study.Definition.Sweep.Points} points");
        return runner.Conclude(parsed, runner.Start(parsed, study, catalog));
    }

    private int Sensitivity(ParseResult parsed)
    {
        var (study, catalog) = runner.Read(parsed, StudyKind.Sensitivity);
        SobolIndices.Require(study.Definition, new Place(parsed.GetRequiredValue(Options.Study)));
        return runner.Conclude(parsed, runner.Start(parsed, study, catalog));
    }

    private int Compare(ParseResult parsed)
    {
        using var store = StudyStore.Open(parsed.GetRequiredValue(Options.Folder));
        var criterion = new Place("--by").Read(() => Comparer.Criterion(parsed.GetValue(by), store.Definition));
        if (!store.IsFinished)
            throw new Place(store.Folder).Error($"This study is not finished. Wait for its run, or finish it with `optibench resume {Terminal.Quoted(store.Folder)}`.");

        var (study, _) = runner.Reopen(parsed, store);
        var results = store.Results();
        Comparison comparison;
        using (var workforce = runner.Hire(parsed, study))
        using (var writer = StudyWriter.Open(store.Folder))
        {
            var comparer = new Comparer(workforce.Study, criterion, parsed.GetValue(Options.Seed) ?? study.Definition.Search.Seed, parsed.GetValue(samples), parsed.GetValue(effort), interruption.Token);
            terminal.Say($"Comparing by {criterion}: about {comparer.Expected} evaluations. --samples and --evaluations change that.");
            comparison = terminal.WithProgress(
                "evaluations",
                () => (Math.Min(comparer.Done, comparer.Expected), comparer.Expected),
                () => Task.Run(() => comparer.Run(store, results, Runner.ThreadsFor(parsed, workforce))).WaitAsync(interruption.Token).GetAwaiter().GetResult());
            writer.Save(comparison);
        }

        if (!parsed.GetValue(Options.NoReport))
            runner.WriteFiles(store, results);
        var view = new ComparisonView(results, comparison);
        _ = parsed.GetValue(Options.Json) ? terminal.PrintJson(json => ComparisonOutput.WriteJson(json, view)) : terminal.Print(ComparisonOutput.Text(view));
        return comparison.Winner is null ? ExitCode.NothingFeasible : ExitCode.Done;
    }
}

using System.CommandLine;

namespace OptiBench.Cli;

internal sealed class RunCommands(Runner runner, Terminal terminal) : ICommandGroup
{
    public IEnumerable<Command> Commands() =>
    [
        new Verb("run", "Search for each candidate's best designs; store the study, plots and report", "run studies/substation-350kw.toml", "run my.toml --out results/trial --seed 7 --evaluations 5000")
            { Options.Study, Options.Out, Options.Seed, Options.Evaluations }.Evaluating().Does(Run),
        new Verb("resume", "Finish an interrupted study, or give it a larger budget", "resume results/substation-350kw", "resume results/substation-350kw --evaluations 100000")
            { Options.Folder, Options.Evaluations }.Evaluating().Does(Resume),
    ];

    private int Run(ParseResult parsed)
    {
        var (study, catalog) = runner.Read(parsed, StudyKind.Search);
        return runner.Conclude(parsed, runner.Start(parsed, study, catalog));
    }

    private int Resume(ParseResult parsed)
    {
        var evaluations = parsed.GetValue(Options.Evaluations);
        string folder;
        bool isComplete;
        using (var store = StudyStore.Open(parsed.GetRequiredValue(Options.Folder), check: true))
        {
            folder = store.Folder;
            if (evaluations < store.Budgets[^1] && !store.IsFinished)
                throw new InputException($"--evaluations {evaluations} is less than this study's budget of {store.Budgets[^1]}. It is the new total for each candidate: give more, or leave it out.");
            if (evaluations > store.Budgets[^1] && store.Definition.Kind != StudyKind.Search)
                throw new InputException("Only a search can be given a larger budget. Run the sweep or the sensitivity analysis again, with more --evaluations.");

            isComplete = store.IsFinished && !(evaluations > store.Budgets[^1]);
            if (isComplete)
                terminal.Say($"This study is finished, with a budget of {store.Budgets[^1]} evaluations for each candidate. To search further, give a larger total with --evaluations.");
            else
                Continue(parsed, store, evaluations);
        }

        var exitCode = runner.Conclude(parsed, folder);
        return isComplete ? ExitCode.Done : exitCode;
    }

    private void Continue(ParseResult parsed, StudyStore store, int? evaluations)
    {
        using var writer = StudyWriter.Open(store.Folder);
        var (study, catalog) = runner.Reopen(parsed, store);
        if (catalog.Optimizer(study.Definition.Search.Optimizer).Provenance.Fingerprint != store.OptimizerFingerprint)
            throw new Place(store.Folder).Error("The optimiser's plugin has changed since this study began, and their results are not mixed. Go back to the earlier one, or start a new study with `run`.");

        using var workforce = runner.Hire(parsed, study);
        writer.Begin(evaluations);
        try
        {
            runner.Search(new StudyRun(workforce.Study, catalog, writer, Runner.ThreadsFor(parsed, workforce), store), store.Folder);
        }
        finally
        {
            // The writer folds its log into study.db only when no reader is left.
            store.Dispose();
        }
    }
}

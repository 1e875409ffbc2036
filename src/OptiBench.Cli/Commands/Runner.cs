using System.CommandLine;
using System.CommandLine.Parsing;
using System.Diagnostics;

namespace OptiBench.Cli;

/// <summary>What `run`, `resume`, `sweep` and `sensitivity` have in common: workers, the store, progress, and the files at the end.</summary>
internal sealed class Runner(Terminal terminal, Interruption interruption, PluginHost plugins)
{
    public static int ThreadsFor(ParseResult parsed, Workforce workforce) =>
        (workforce.HasWorkers ? parsed.GetValue(Options.Workers) ?? parsed.GetValue(Options.Threads) : parsed.GetValue(Options.Threads) ?? parsed.GetValue(Options.Workers)) ?? Environment.ProcessorCount;

    /// <summary>Reads a study file, with what the command line replaces.</summary>
    public (Study Study, Catalog Catalog) Read(ParseResult parsed, StudyKind kind)
    {
        _ = Task.Run(StudyWriter.WarmUp);
        var catalog = plugins.Load(parsed);
        var study = StudyReader.Read(parsed.GetRequiredValue(Options.Study), catalog, kind);
        var search = study.Definition.Search;
        search = search with { Seed = parsed.GetValue(Options.Seed) ?? search.Seed, Evaluations = parsed.GetValue(Options.Evaluations) ?? search.Evaluations };
        terminal.Note(study.Notes);
        return (study with { Definition = study.Definition with { Search = search } }, catalog);
    }

    /// <summary>A stored study with its models, which must be the ones that it began with.</summary>
    public (Study Study, Catalog Catalog) Reopen(ParseResult parsed, StudyStore store)
    {
        var catalog = plugins.Load(parsed);
        var stored = store.Definition;
        var place = new Place(store.Folder);
        foreach (var candidate in stored.Candidates.Where(candidate => candidate.Provenance.Version.Length > 0))
            RequireSame(candidate, catalog.Model(candidate.Model, place).Provenance, place);

        var study = StudyReader.Parse(store.Text, store.StudyPath, catalog, stored.Kind);
        foreach (var (then, now) in stored.Candidates.Zip(study.Definition.Candidates))
            RequireSame(then, now.Provenance, place);
        return (study with { Definition = stored }, catalog);
    }

    public Workforce Hire(ParseResult parsed, Study study)
    {
        var self = Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet" ? [Environment.ProcessPath!, typeof(Runner).Assembly.Location] : new[] { Environment.ProcessPath! };
        var options = new WorkerOptions(
            parsed.GetValue(Options.AllowCommands),
            parsed.GetValue(Options.Workers) ?? parsed.GetValue(Options.Threads) ?? Environment.ProcessorCount,
            [.. CommandLineParser.SplitCommandLine(parsed.GetValue(Options.Launcher) ?? "")],
            self,
            [.. PluginHost.Named(parsed).Where(Directory.Exists).SelectMany(folder => new[] { "--plugins", folder })]);
        return new Workforce(study, options, interruption.Listen());
    }

    /// <summary>Runs a new study, and gives its folder.</summary>
    public string Start(ParseResult parsed, Study study, Catalog catalog)
    {
        using var workforce = Hire(parsed, study);
        var folder = parsed.GetValue(Options.Out) ?? FreeFolder(study);
        using var writer = StudyWriter.Create(folder, study, catalog.Optimizer(study.Definition.Search.Optimizer).Provenance.Fingerprint);
        writer.Begin();
        Search(new StudyRun(workforce.Study, catalog, writer, ThreadsFor(parsed, workforce)), folder);
        return folder;
    }

    public void Search(StudyRun run, string folder)
    {
        terminal.Say($"Storing up to {run.Total} evaluations in {folder}");
        var started = Stopwatch.GetTimestamp();
        if (terminal.WithProgress("evaluations", () => (run.Done, run.Total), () => run.Run(interruption.Token)))
            terminal.Say($"Finished in {Figures.Round(Stopwatch.GetElapsedTime(started).TotalSeconds, 2)} s");
    }

    /// <summary>Writes the files, prints the result, and gives the exit code.</summary>
    public int Conclude(ParseResult parsed, string folder)
    {
        using var store = StudyStore.Open(folder, check: false);
        var results = store.Results();
        var writesFiles = !parsed.GetValue(Options.NoReport);
        Present(parsed, store, results);
        if (!results.IsFinished)
        {
            if (writesFiles)
                StudyFiles.WriteFront(results, folder);
            terminal.Say($"Interrupted. To go on: optibench resume {Terminal.Quoted(folder)}{RepeatedOptions(parsed)}");
            return ExitCode.Interrupted;
        }

        if (writesFiles)
            WriteFiles(store, results);

        // A sweep maps what is there, so it has done its job even where nothing is feasible.
        return results.HasFeasible || (results.Definition.Kind != StudyKind.Search && results.Candidates.Any(candidate => candidate.Outcome.Failed < candidate.Outcome.Evaluated))
            ? ExitCode.Done
            : ExitCode.NothingFeasible;
    }

    // Plots take longer than Ctrl+C may, so they are abandoned; `report` draws them again.
    public void WriteFiles(StudyStore store, StudyResults results)
    {
        Task.Run(() => StudyFiles.WriteAll(store, results)).WaitAsync(interruption.Token).GetAwaiter().GetResult();
        terminal.Say($"Wrote {Path.Combine(store.Folder, "report.html")}, with the plots beside it.");
    }

    public int Present(ParseResult parsed, StudyStore store, StudyResults results)
    {
        var isJson = parsed.GetValue(Options.Json);
        if (results.Definition.Kind == StudyKind.Sensitivity && results.IsFinished)
        {
            var indices = SobolIndices.Of(store);
            if (!isJson)
                return terminal.Print(SensitivityOutput.Text(results.Definition, indices));
            indices.ForEach(result => terminal.Say(SensitivityOutput.Treatment(result)));
            return terminal.PrintJson(json => SensitivityOutput.WriteJson(json, indices));
        }

        if (isJson && !results.HasFeasible)
            terminal.Say(Summary.Text(results));
        return isJson
            ? terminal.PrintJson(json => DesignJson.Summary(json, results, store.Folder))
            : terminal.Print(Summary.Text(results) + (store.Comparison() is { } comparison ? "\n" + string.Concat(Conclusion.Of(new ComparisonView(results, comparison)).Select(line => line + "\n")) : ""));
    }

    private static void RequireSame(Candidate candidate, Provenance now, Place place)
    {
        if (now.Fingerprint != candidate.Provenance.Fingerprint)
        {
            throw place.Error(
                $"The {(now.Version.Length > 0 ? "plugin" : "program")} of '{candidate.Model}' has changed since this study began ({Describe(candidate.Provenance)}, now {Describe(now)}), "
                + "and their results are not mixed. Go back to the earlier one, or start a new study with `run`.");
        }

        static string Describe(Provenance build) => $"{build.Plugin} {build.Version} build {build.Fingerprint[..8]}".Replace("  ", " ");
    }

    private static string RepeatedOptions(ParseResult parsed) =>
        string.Concat((parsed.GetValue(Options.Plugins) ?? []).Select(folder => $" --plugins {Terminal.Quoted(folder)}"))
        + (parsed.GetValue(Options.AllowCommands) ? " --allow-commands" : "")
        + (parsed.GetValue(Options.Workers) is { } workers ? $" --workers {workers}" : "")
        + (parsed.GetValue(Options.Launcher) is { } launcher ? $" --launcher {Terminal.Quoted(launcher)}" : "")
        + (parsed.GetValue(Options.NoReport) ? " --no-report" : "");

    private static string FreeFolder(Study study)
    {
        var kind = study.Definition.Kind;
        var name = Path.GetFileNameWithoutExtension(study.Path);
        var suffix = kind == StudyKind.Search || name.EndsWith(kind.ToString(), StringComparison.OrdinalIgnoreCase) ? "" : "-" + kind.ToString().ToLowerInvariant();
        return Enumerable.Range(1, int.MaxValue - 1).Select(n => Path.Combine("results", name + suffix + (n > 1 ? $"-{n}" : ""))).First(folder => !StudyStore.IsIn(folder));
    }
}

using System.Diagnostics;

namespace OptiBench.Studies;

/// <summary>What the user allows to be started.</summary>
/// <param name="AllowsCommands">A study's own commands may run.</param>
/// <param name="Workers">Copies of each program.</param>
/// <param name="Launcher">Words to put before each copy's command. With any, plugin models run in workers too.</param>
/// <param name="Self">The words that start OptiBench itself.</param>
/// <param name="PluginOptions">The options that show a worker the same plugins.</param>
public sealed record WorkerOptions(bool AllowsCommands, int Workers, IReadOnlyList<string> Launcher, IReadOnlyList<string> Self, IReadOnlyList<string> PluginOptions);

/// <summary>The other processes of one run. None outlives it.</summary>
public sealed class Workforce : IDisposable
{
    private static readonly TimeSpan PluginTimeout = TimeSpan.FromDays(7);

    private readonly string mark = $"{Guid.NewGuid():N}.";
    private readonly List<WorkerPool> pools = [];
    private readonly WorkerOptions options;
    private readonly CancellationToken interruption;
    private readonly Process? janitor;

    public Workforce(Study study, WorkerOptions options, CancellationToken interruption)
    {
        (this.options, this.interruption) = (options, interruption);
        foreach (var program in study.Programs)
        {
            program.Pool = options.AllowsCommands
                ? program.Place.Read(() => Pool(program.Command))
                : throw program.Place.Error($"This study runs a command:\n    {program.Command}\nin {program.Command.Folder}. If you trust it, add --allow-commands.");
        }

        var models = study.Models.Distinct().ToDictionary(model => model, model => model is ExternalModel || options.Launcher.Count == 0 ? model : Remote(study, model));
        Study = study with { Models = [.. study.Models.Select(model => models[model])] };

        // It waits for the end of its input, which comes even if this process is killed, and then ends every marked process.
        if (pools.Count > 0 && OperatingSystem.IsLinux())
            janitor = Process.Start(new ProcessStartInfo(options.Self[0], [.. options.Self.Skip(1), "janitor", mark]) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true });
    }

    /// <summary>The study with its models connected to their workers.</summary>
    public Study Study { get; }

    public bool HasWorkers => pools.Count > 0;

    public void Dispose()
    {
        Threads.Over(pools.Count, pools.Count, i => pools[i].Stop(TimeSpan.FromMilliseconds(interruption.IsCancellationRequested ? 50 : 1500)));
        janitor?.Kill();
        janitor?.WaitForExit(200);
        janitor?.Dispose();
    }

    private static string Locate(string program, string folder)
    {
        var isPath = program.Contains('/') || program.Contains(Path.DirectorySeparatorChar);
        string[] folders = isPath ? [folder] : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ""] : [""];
        return folders.SelectMany(place => endings.Select(ending => Path.Combine(place, program + ending))).Where(File.Exists).Select(Path.GetFullPath).FirstOrDefault()
            ?? throw new InputException($"The program '{program}' was not found{(isPath ? $" from {folder}" : " on the PATH")}. Install it, or give its path, as in \"./{Path.GetFileName(program)}\".");
    }

    private RemoteModel Remote(Study study, Model model)
    {
        var fingerprint = study.Definition.Candidates.First(candidate => candidate.Model == model.Info.Name).Provenance.Fingerprint;
        return new RemoteModel(model, Pool(new ProgramCommand([.. options.Self, "worker", model.Info.Name, "--fingerprint", fingerprint, .. options.PluginOptions], Environment.CurrentDirectory, PluginTimeout)));
    }

    // Behind a launcher the program is looked for on the node that runs it.
    private WorkerPool Pool(ProgramCommand command)
    {
        List<string> words = [.. options.Launcher, .. command.Words];
        words[0] = Locate(words[0], options.Launcher.Count > 0 ? Environment.CurrentDirectory : command.Folder);
        pools.Add(new WorkerPool(command with { Words = words }, options.Workers, $"{mark}{pools.Count}."));
        return pools[^1];
    }
}

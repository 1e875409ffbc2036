using System.CommandLine;

namespace OptiBench.Cli;

/// <summary>Where plugins are looked for. Code is never loaded because it lies beside a study or in the working folder.</summary>
internal sealed class PluginHost(Terminal terminal)
{
    public static string Shipped { get; } = Path.Combine(AppContext.BaseDirectory, "plugins");

    /// <summary>The folders that the user named, through the environment or with --plugins, in full.</summary>
    public static List<string> Named(ParseResult parsed)
    {
        var options = parsed.GetValue(Options.Plugins) ?? [];
        if (options.FirstOrDefault(folder => !Directory.Exists(folder)) is { } missing)
            throw new Place($"--plugins {missing}").Error("No such folder. Name the folder that `dotnet publish` wrote.");
        var listed = (Environment.GetEnvironmentVariable("OPTIBENCH_PLUGINS") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return [.. listed.Concat(options).Select(Path.GetFullPath)];
    }

    public Catalog Load(ParseResult parsed)
    {
        Terminal.DivertStrayOutput();
        var scan = new PluginScan();
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        foreach (var folder in new[] { Shipped, home.Length > 0 ? Path.Combine(home, ".optibench", "plugins") : "" }.Where(Directory.Exists))
            scan.Add(folder);
        Named(parsed).ForEach(scan.Require);
        scan.Problems.ForEach(problem => terminal.Say($"warning: plugin not loaded: {problem}"));
        return scan.Catalog;
    }
}

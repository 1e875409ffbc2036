using System.CommandLine;
using System.Text;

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
        var own = Path.Combine(home, ".optibench", "plugins");
        var (hasOwn, named) = (home.Length > 0 && Directory.Exists(own), Named(parsed));
        var shipped = Directory.Exists(Shipped) ? Directory.GetDirectories(Shipped).Order(StringComparer.Ordinal).ToList() : [];

        // Loading every shipped plugin takes longer than many commands do, so each waits until a name in it is asked for.
        scan.Catalog.LoadMore = name =>
        {
            foreach (var folder in shipped.FindAll(folder => name is null || Mentions(folder, name)))
            {
                shipped.Remove(folder);
                scan.Add(folder, looksInside: false);
            }

            Report();
        };

        // A user's model may clash with any of them.
        if (hasOwn || named.Count > 0)
            _ = scan.Catalog.Models;
        if (hasOwn)
            scan.Add(own);
        named.ForEach(scan.Require);
        Report();
        return scan.Catalog;

        void Report()
        {
            scan.Problems.ForEach(problem => terminal.Say($"warning: plugin not loaded: {problem}"));
            scan.Problems.Clear();
        }
    }

    // An attribute holds its text as UTF-8 after its length, and code holds it as UTF-16.
    private static bool Mentions(string folder, string name) => Directory.GetFiles(folder, "*.dll").Select(File.ReadAllBytes).Any(bytes =>
        bytes.AsSpan().IndexOf([(byte)name.Length, .. Encoding.UTF8.GetBytes(name)]) >= 0 || bytes.AsSpan().IndexOf([(byte)(2 * name.Length + 1), .. Encoding.Unicode.GetBytes(name)]) >= 0);
}

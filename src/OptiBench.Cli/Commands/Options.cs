using System.CommandLine;
using System.Globalization;

namespace OptiBench.Cli;

/// <summary>The arguments and options that several commands share.</summary>
internal static class Options
{
    public static Argument<string> Study { get; } = new("STUDY") { Description = "A study file (TOML)" };

    public static Argument<string> Folder { get; } = new("DIR") { Description = "A stored study's folder" };

    public static Option<bool> Json { get; } = new("--json") { Description = "Print one JSON value, in SI units", Recursive = true };

    public static Option<string[]> Plugins { get; } = new("--plugins") { Description = "A published plugin's folder, or a folder of them; repeatable", HelpName = "DIR", Recursive = true };

    public static Option<string> Out { get; } = new("--out") { Description = "Where to store the study [default: results/<study>]", HelpName = "DIR" };

    public static Option<long?> Seed { get; } = new("--seed") { Description = "Replaces the study's seed", HelpName = "N", CustomParser = result => Whole(result, long.MinValue, long.MaxValue) };

    public static Option<int?> Evaluations { get; } = Count("--evaluations", "The budget of each candidate", 1, Limits.Evaluations);

    public static Option<int?> Threads { get; } = Count("--threads", "Evaluations at one time; the results do not depend on it [default: all cores]", 1, Limits.Workers);

    public static Option<bool> NoReport { get; } = new("--no-report") { Description = "Write study.db alone" };

    public static Option<bool> AllowCommands { get; } = new("--allow-commands") { Description = "Let the study start the programs of its [models] tables" };

    public static Option<int?> Workers { get; } = Count("--workers", "Copies of each program to keep running [default: as --threads]", 1, Limits.Workers);

    public static Option<string> Launcher { get; } = new("--launcher") { Description = "Start each copy through this, such as \"srun -n1 --unbuffered\"", HelpName = "WORDS" };

    public static Option<bool> DecimalComma { get; } = new("--decimal-comma") { Description = "Write CSV with semicolons and decimal commas" };

    public static Option<string> Encoding { get; } = new("--encoding") { Description = "The table's code page, such as windows-1250, where it is not found by itself", HelpName = "NAME" };

    public static Option<string> Sheet { get; } = new("--sheet") { Description = "The sheet of a workbook [default: the one whose heading fits best]", HelpName = "NAME" };

    public static TableSource Table(ParseResult parsed, string path) => new(path, parsed.GetValue(Encoding), parsed.GetValue(Sheet));

    public static Option<int?> Count(string name, string description, int least, int most) =>
        new(name) { Description = description, HelpName = "N", CustomParser = result => (int?)Whole(result, least, most) };

    /// <summary>Adds the options of every command that evaluates a study's models.</summary>
    public static Verb Evaluating(this Verb verb)
    {
        foreach (var option in (Option[])[Threads, AllowCommands, Workers, Launcher, NoReport])
            verb.Add(option);
        return verb;
    }

    public static long? Whole(System.CommandLine.Parsing.ArgumentResult result, long least, long most)
    {
        var text = result.Tokens[0].Value;
        if (long.TryParse(text.Replace("_", ""), NumberStyles.AllowLeadingSign | NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most)
            return value;
        result.AddError($"{result.Argument.Name} must be a whole number{(most == long.MaxValue ? "" : $" from {least} to the limit of {most}")}, not '{text}'.");
        return null;
    }
}

using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace OptiBench.Cli;

internal static class ExitCode
{
    public const int Done = 0, Failed = 1, BadInput = 2, NothingFeasible = 3, Interrupted = 130;
}

internal interface ICommandGroup
{
    IEnumerable<Command> Commands();
}

/// <summary>A command whose help ends with examples.</summary>
internal sealed class Verb(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;

    public Verb Does(Func<ParseResult, int> action)
    {
        SetAction(action);
        return this;
    }
}

/// <summary>Parses the command line, runs its command, and turns what goes wrong into a message and an exit code.</summary>
internal sealed class CommandLine(IEnumerable<ICommandGroup> groups, Terminal terminal)
{
    private const int BrokenPipe = 32;

    public int Run(string[] arguments)
    {
        var root = new Verb(
            "optibench",
            "A design-optimisation workbench for heat exchangers.",
            "run studies/substation-350kw.toml",
            "new study plate --out my-study.toml",
            "rate plate --set \"length=0.8 m\"",
            "run --help")
        { Options.Json, Options.Plugins, new HelpOption { Action = new HelpWithExamples() } };
        var version = new Option<bool>("--version") { Description = "Show the version" };
        root.Add(version);
        root.Does(parsed => parsed.GetValue(version) ? terminal.Print(Product.Version + "\n") : new HelpWithExamples().Invoke(parsed));
        foreach (var command in groups.SelectMany(group => group.Commands()))
            root.Add(command);

        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        try
        {
            if (parsed.Errors.Count > 0)
                throw new InputException(Explain(parsed));
            return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (Exception error)
        {
            return Report(error);
        }
    }

    private static string Explain(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var names = command.Subcommands.Where(inner => !inner.Hidden).Select(inner => inner.Name).Concat(command.Options.Select(option => option.Name)).Concat(["--json", "--plugins"]);
        var stray = parsed.Tokens.Where(token => token.Type == System.CommandLine.Parsing.TokenType.Argument).Select(token => token.Value)
            .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal)) ?? (parsed.UnmatchedTokens is [var first, ..] ? first : null);
        var cause = stray is not null && (stray.StartsWith('-') || command.Subcommands.Count > 0)
            ? $"'{stray}' is not understood. {Spelling.Suggest(stray, names.Where(name => name.StartsWith('-') == stray.StartsWith('-')))}"
            : parsed.Errors[0].Message + (stray is null ? "" : " Put quotes around a value that has a space.");
        return $"{cause}\nSee `{FullName(command)} --help`.";

        static string FullName(Symbol symbol) => symbol.Parents.FirstOrDefault() is { } parent ? $"{FullName(parent)} {symbol.Name}" : symbol.Name;
    }

    private int Report(Exception error)
    {
        switch (error)
        {
            case InputException { Place: var place }:
                terminal.Say($"error: {(place is null ? "" : $"{place}: ")}{error.Message}{(place?.Excerpt is { Length: > 0 } excerpt ? $"\n  line {place.Line} | {excerpt}" : "")}");
                return ExitCode.BadInput;
            case OperationCanceledException:
                terminal.Say("Interrupted.");
                return ExitCode.Interrupted;
            case IOException { HResult: BrokenPipe }:
                return ExitCode.Done;
            case RunFailedException or IOException or UnauthorizedAccessException:
                terminal.Say($"error: {error.Message}");
                return ExitCode.Failed;
            default:
                var isDebugging = Environment.GetEnvironmentVariable("OPTIBENCH_DEBUG") is { Length: > 0 };
                terminal.Say(isDebugging ? error.ToString() : $"error: OptiBench failed unexpectedly ({error.GetType().Name}: {error.Message}). Set OPTIBENCH_DEBUG=1 for details.");
                return ExitCode.Failed;
        }
    }

    private sealed class HelpWithExamples : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            new HelpAction().Invoke(parseResult);
            if (parseResult.CommandResult.Command is Verb { Examples: { Count: > 0 } examples })
                parseResult.InvocationConfiguration.Output.Write($"Examples:\n{string.Concat(examples.Select(example => $"  optibench {example}\n"))}");
            return ExitCode.Done;
        }
    }
}

using System.CommandLine;

namespace OptiBench.Cli;

internal sealed class WorkerCommands(Terminal terminal, PluginHost plugins, Interruption interruption) : ICommandGroup
{
    private readonly Argument<string> model = new("MODEL") { Description = "As `models` lists it" };
    private readonly Option<string> fingerprint = new("--fingerprint") { Description = "Refuse to start unless the plugin is this build", HelpName = "HASH" };
    private readonly Argument<string> mark = new("MARK");

    public IEnumerable<Command> Commands()
    {
        var janitor = new Verb("janitor", "End a run's workers when its input closes") { mark }.Does(CleanUp);
        janitor.Hidden = true;
        return [new Verb("worker", "Answer the worker protocol with a plugin's model, in SI units; --launcher starts this", "worker plate") { model, fingerprint }.Does(Serve), janitor];
    }

    private int Serve(ParseResult parsed)
    {
        var found = plugins.Load(parsed).Model(parsed.GetRequiredValue(model));
        if (parsed.GetValue(fingerprint) is { } wanted && wanted != found.Provenance.Fingerprint)
            throw new InputException($"The plugin of '{found.Instance.Info.Name}' on {Environment.MachineName} is not the build that the study uses. Put the same files on every node.");
        using var requests = new StreamReader(Console.OpenStandardInput());
        WorkerServer.Serve(found.Instance, requests, terminal.Output);
        return ExitCode.Done;
    }

    // It sits out Ctrl+C, which reaches the whole process group.
    private int CleanUp(ParseResult parsed)
    {
        var run = parsed.GetRequiredValue(mark);
        if (!Guid.TryParseExact(run.TrimEnd('.'), "N", out _))
            throw new InputException("This command is for OptiBench's own use.");
        interruption.Listen();
        Console.OpenStandardInput().CopyTo(Stream.Null);
        Descendants.End(run);
        return ExitCode.Done;
    }
}

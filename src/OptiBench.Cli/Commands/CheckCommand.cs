using System.CommandLine;

namespace OptiBench.Cli;

internal sealed class CheckCommand(Terminal terminal, PluginHost plugins) : ICommandGroup
{
    private readonly Argument<string> file = new("STUDY") { Description = "A study file (TOML)", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> plugin = new("--plugin") { Description = "A published plugin's folder, or a folder of them, to test", HelpName = "DIR" };

    public IEnumerable<Command> Commands() =>
    [
        new Verb("check", "Validate a study without running it, or test a plugin against the contract", "check studies/substation-350kw.toml", "check --plugin built")
            { file, plugin, Options.AllowCommands }.Does(parsed => parsed.GetValue(plugin) is { } folder ? CheckPlugin(parsed, folder) : CheckStudy(parsed)),
    ];

    private int CheckPlugin(ParseResult parsed, string folder)
    {
        if (parsed.GetValue(file) is not null)
            throw new InputException("Check a study or a plugin, not both at once. To check a study that uses a plugin, write --plugins DIR.");
        if (!Directory.Exists(folder))
            throw new Place($"--plugin {folder}").Error("No such folder. Name the folder that `dotnet publish` wrote.");

        var check = new PluginCheck(folder, installed: plugins.Load(parsed));
        terminal.Note(check.Notes);
        _ = parsed.GetValue(Options.Json) ? terminal.PrintJson(check.WriteJson) : terminal.Print(check.Text());
        return check.Failures == 0 ? ExitCode.Done : throw new RunFailedException($"{folder} fails {check.Failures} of its checks.");
    }

    private int CheckStudy(ParseResult parsed)
    {
        var path = parsed.GetValue(file) ?? throw new InputException("Name a study file, or a plugin's folder with --plugin DIR.");
        var study = StudyReader.Read(path, plugins.Load(parsed), kind: null);
        var definition = study.Definition;
        List<string> notes = [.. study.Notes, .. study.Programs.Select(program => $"Running it needs --allow-commands, and starts: {program.Command}")];
        IEnumerable<string> Free(Candidate candidate) => candidate.Free.Select(i => candidate.Inputs[i].Info.Name);
        if (parsed.GetValue(Options.Json))
        {
            return terminal.PrintJson(json => json.Object(() =>
            {
                json.WriteBoolean("valid", true);
                json.WriteString("name", definition.Name);
                json.Strings("objectives", definition.Objectives.Select(objective => objective.ToString()));
                json.Object("candidates", () => definition.Candidates.ToList().ForEach(candidate => json.Object(candidate.Name, () =>
                {
                    json.WriteString("model", candidate.Model);
                    json.Strings("free", Free(candidate));
                    json.Strings("constraints", candidate.Constraints.Select(constraint => constraint.Text));
                })));
                json.Strings("notes", notes);
            }));
        }

        var table = new TextTable("candidate", "model", "constraints", "free inputs");
        foreach (var candidate in definition.Candidates)
            table.Add(candidate.Name, candidate.Model, Figures.Exact(candidate.Constraints.Count), string.Join(", ", Free(candidate)));
        terminal.Note(notes);
        return terminal.Print($"{TextTable.Safe(definition.Name)}: the study is valid.\n{string.Join(", ", definition.Objectives)}\n\n{table}");
    }
}

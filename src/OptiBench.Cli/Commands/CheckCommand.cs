using System.CommandLine;

namespace OptiBench.Cli;

internal sealed class CheckCommand(Terminal terminal, PluginHost plugins) : ICommandGroup
{
    private readonly Argument<string> file = new("STUDY") { Description = "A study file (TOML)", Arity = ArgumentArity.ZeroOrOne };

    public IEnumerable<Command> Commands() =>
    [
        new Verb("check", "Validate a study without running it, or test a plugin against the contract", "check studies/substation-350kw.toml") { file, Options.AllowCommands }.Does(CheckStudy),
    ];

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
        notes.ForEach(note => terminal.Say($"note: {note}"));
        return terminal.Print($"{TextTable.Safe(definition.Name)}: the study is valid.\n{string.Join(", ", definition.Objectives)}\n\n{table}");
    }
}

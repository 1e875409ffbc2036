using System.CommandLine;

namespace OptiBench.Cli;

internal sealed class NewCommand(Terminal terminal, PluginHost plugins) : ICommandGroup
{
    private readonly Argument<string> model = new("MODEL") { Description = "As `models` lists it" };
    private readonly Option<string> file = new("--out") { Description = "A new file [default: standard output]", HelpName = "FILE" };
    private readonly Argument<string> name = new("NAME") { Description = "SpiralPlate gives the model spiral-plate" };
    private readonly Option<string> folder = new("--out") { Description = "A new or empty folder [default: NAME]", HelpName = "DIR" };

    public IEnumerable<Command> Commands() =>
    [
        new Verb("new", "Write a working study or plugin to start from", "new study plate --out my-study.toml", "new plugin SpiralPlate --out spiral")
        {
            new Verb("study", "Write a commented study that runs as it is", "new study plate --out my-study.toml", "new study spiral-plate --plugins built") { model, file }.Does(NewStudy),
            new Verb("plugin", "Write a plugin's project, with a working double-pipe model to change", "new plugin SpiralPlate --out spiral") { name, folder }.Does(NewPlugin),
        },
    ];

    private int NewStudy(ParseResult parsed)
    {
        var path = parsed.GetValue(file);
        if (path is not null && Path.Exists(TableOutput.RequireWritable(path)))
            throw new Place(path).Error("This file exists, and nothing is overwritten. Choose another name.");

        var chosen = plugins.Load(parsed).Model(parsed.GetRequiredValue(model)).Instance;
        var plan = new StarterPlan(chosen);
        var text = StarterStudy.Text(plan);
        if (!plan.IsProven)
            terminal.Say("warning: neither the model's defaults nor any design tried in these ranges is feasible. `optibench check --plugin DIR` may say why.");
        if (path is not null)
        {
            WholeFile.WriteText(path, text);
            terminal.Say($"Wrote {path}. Next: optibench run {Terminal.Quoted(path)}{string.Concat((parsed.GetValue(Options.Plugins) ?? []).Select(item => $" --plugins {Terminal.Quoted(item)}"))}");
        }

        if (!parsed.GetValue(Options.Json))
            return path is null ? terminal.Print(text) : ExitCode.Done;
        return terminal.PrintJson(json => json.Object(() =>
        {
            json.WriteString("model", chosen.Info.Name);
            json.WriteString("output", path);
            json.WriteString("study", text);
        }));
    }

    private int NewPlugin(ParseResult parsed)
    {
        var scaffold = new Scaffold(parsed.GetRequiredValue(name));
        if (plugins.Load(parsed).Models.GetValueOrDefault(scaffold.Model) is { } taken)
            throw new InputException($"There is already a model named '{scaffold.Model}', in {taken.Folder}. Choose another name.");

        var path = parsed.GetValue(folder) ?? scaffold.Project;
        var files = scaffold.Write(path);
        terminal.Say($"""
            Wrote the model '{scaffold.Model}' to {Path.Combine(path, files[0])}. It is a double pipe until you change it. Next:
              dotnet publish {Terminal.Quoted(path)} -o built
              optibench check --plugin built
              optibench new study {scaffold.Model} --plugins built --out {scaffold.Model}.toml
              optibench run {scaffold.Model}.toml --plugins built
            """);
        return !parsed.GetValue(Options.Json) ? ExitCode.Done : terminal.PrintJson(json => json.Object(() =>
        {
            json.WriteString("model", scaffold.Model);
            json.WriteString("output", path);
            json.Strings("files", files);
        }));
    }
}

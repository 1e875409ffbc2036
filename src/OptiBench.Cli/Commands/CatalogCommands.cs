using System.CommandLine;

namespace OptiBench.Cli;

internal sealed class CatalogCommands(Terminal terminal, PluginHost plugins) : ICommandGroup
{
    private readonly Argument<string> model = new("MODEL") { Description = "A model to describe in full", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> markdown = new("--markdown") { Description = "Print the model's tables as Markdown" };
    private readonly Argument<string> fluid = new("NAME") { Description = string.Join(", ", Thermal.Fluids.Names) };
    private readonly Option<string> temperature = new("--temperature") { Description = "With its unit", HelpName = "T", Required = true };
    private readonly Option<string> pressure = new("--pressure") { Description = "With its unit; absolute unless it says gauge", HelpName = "P", Required = true };

    public IEnumerable<Command> Commands() =>
    [
        new Verb("models", "List the models, or one's inputs, outputs and correlations", "models", "models plate") { model, markdown }.Does(Models),
        new Verb("fluid", "Print a fluid's properties", "fluid water --temperature \"80 degC\" --pressure \"6 bar\"") { fluid, temperature, pressure }.Does(Fluid),
    ];

    private int Models(ParseResult parsed)
    {
        var catalog = plugins.Load(parsed);
        var one = parsed.GetValue(model) is { } name ? catalog.Model(name) : null;
        if (parsed.GetValue(Options.Json))
            return terminal.PrintJson(json => json.Array(one is null ? catalog.Models.Values : (IEnumerable<Plugged<Model>>)[one], item => ModelSheet.WriteJson(json, item)));
        if (one is not null)
            return terminal.Print(parsed.GetValue(markdown) ? ModelSheet.Markdown(one.Instance.Info) : ModelSheet.Text(one.Instance.Info));

        var table = new TextTable("model", "title", "plugin");
        foreach (var (instance, provenance, _) in catalog.Models.Values.OrderBy(item => item.Provenance.Plugin == "OptiBench.TestProblems"))
            table.Add(instance.Info.Name, instance.Info.Title, $"{provenance.Plugin} {provenance.Version}");
        return terminal.Print($"{table}\nOptimisers: {string.Join(", ", catalog.Optimizers.Keys)}\n");
    }

    private int Fluid(ParseResult parsed)
    {
        var named = ValueReader.FluidNamed(parsed.GetRequiredValue(fluid));
        double Read(Option<string> option, string unit) => new Place(option.Name).Read(() => new Measure(option.Name[2..], unit, unit == "Pa" ? "bar" : null).Read(parsed.GetRequiredValue(option)));
        FluidProperties state;
        try
        {
            state = named.At(Read(temperature, "K"), Read(pressure, "Pa"));
        }
        catch (DesignFailedException error)
        {
            throw new InputException($"{error.Message}. Choose a state inside its range.");
        }

        (Measure Measure, double Value)[] rows =
        [
            (new("density", "kg/m3"), state.Density), (new("specific_heat", "J/(kg K)", "kJ/(kg K)"), state.SpecificHeat), (new("enthalpy", "J/kg", "kJ/kg"), state.Enthalpy),
            (new("viscosity", "Pa s", "mPa s"), state.Viscosity), (new("conductivity", "W/(m K)"), state.Conductivity), (new("prandtl", Units.None), state.Prandtl),
        ];
        return parsed.GetValue(Options.Json)
            ? terminal.PrintJson(json => json.Object(() => Array.ForEach(rows, row => json.Number(row.Measure.Name, row.Value))))
            : terminal.Print(rows.Aggregate(new TextTable(named.Name, "", ""), (table, row) => table.Add(row.Measure.Name, Figures.Round(row.Measure.ToShown(row.Value), 6), row.Measure.ShownUnit)).ToString());
    }
}

using System.CommandLine;

namespace OptiBench.Cli;

internal sealed class FitCommand(Terminal terminal) : ICommandGroup
{
    private readonly Argument<string> data = new("DATA") { Description = "A CSV or xlsx file of measurements" };
    private readonly Option<string> response = new("--response") { Description = "The column to fit, such as Nu or f; with --wilson, the overall U", HelpName = "NAME", Required = true };
    private readonly Option<string> terms = new("--terms") { Description = "The columns that it depends on, such as Re,Pr", HelpName = "LIST", Required = true };
    private readonly Option<string[]> fix = new("--fix") { Description = "Hold an exponent, as in Pr=0.43; repeatable", HelpName = "TERM=VALUE" };
    private readonly Option<bool> wilson = new("--wilson") { Description = "Separate one film from the overall U, with the other resistances constant" };
    private readonly Option<string> diameter = new("--diameter") { Description = "With --wilson and --conductivity: turns the film coefficient into Nu", HelpName = "LENGTH" };
    private readonly Option<string> conductivity = new("--conductivity") { Description = "The fluid's, such as \"0.65 W/(m K)\"", HelpName = "VALUE" };
    private readonly Option<bool> fanning = new("--fanning") { Description = "The friction factors are Fanning's, not Darcy's" };
    private readonly Option<string> candidate = new("--candidate") { Description = "The candidate to write the study lines for", HelpName = "NAME", DefaultValueFactory = _ => "profiled" };
    private readonly Option<string> folder = new("--out") { Description = "Where to put the plot [default: results/<data>-fit]", HelpName = "DIR" };

    public IEnumerable<Command> Commands() =>
    [
        new Verb(
            "fit",
            "Fit a power law, such as Nu = C·Re^m·Pr^n, to measurements",
            "fit rig.csv --response Nu --terms Re,Pr --fix Pr=0.43",
            "fit rig.xlsx --response f --terms Re",
            "fit rig.csv --wilson --response U --terms Re")
            { data, response, terms, fix, wilson, diameter, conductivity, fanning, candidate, folder, Options.Encoding, Options.Sheet }.Does(Fit),
    ];

    private int Fit(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(data);
        var names = parsed.GetRequiredValue(terms).Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var held = new Place("--fix").Read(() => Held(parsed.GetValue(fix) ?? [], names));
        var nusseltPerFilm = NusseltPerFilm(parsed);
        var measurements = Measurements.Read(Options.Table(parsed, path), parsed.GetRequiredValue(response).Trim(), names);
        terminal.Note(measurements.Notes);

        var fit = new Place(path).Read(() => PowerLawFit.Of(measurements, held, parsed.GetValue(wilson)));
        var lines = FittedLawLines.Of(fit, Datasheet.TomlKey(parsed.GetRequiredValue(candidate)), nusseltPerFilm, parsed.GetValue(fanning));
        var plot = Path.Combine(parsed.GetValue(folder) ?? Path.Combine("results", Path.GetFileNameWithoutExtension(path) + "-fit"), "parity");
        FitPlot.Save(fit, plot);
        terminal.Say($"Wrote {plot}.png");
        return parsed.GetValue(Options.Json) ? terminal.PrintJson(json => FitOutput.WriteJson(json, fit, lines, plot + ".png")) : terminal.Print(FitOutput.Text(fit, lines));
    }

    private static Dictionary<string, double> Held(string[] assignments, string[] names)
    {
        var held = new Dictionary<string, double>();
        foreach (var parts in assignments.Select(text => text.Split('=', 2, StringSplitOptions.TrimEntries)))
        {
            held[Spelling.Require(parts[0], names, "term")] = parts.Length == 2 && new Measure("exponent", Units.None).Read(parts[1]) is >= -20 and <= 20 and var exponent
                ? exponent
                : throw new InputException($"Write TERM=VALUE, with an exponent from -20 to 20, as in {parts[0]}=0.43.");
        }

        return held;
    }

    private double? NusseltPerFilm(ParseResult parsed)
    {
        double Read(Option<string> option, string unit) => new Place(option.Name).Read(() =>
            new Measure(option.Name[2..], unit).Read(parsed.GetRequiredValue(option)) is > 0 and var value ? value : throw new InputException("It must be above zero."));
        return (parsed.GetValue(diameter), parsed.GetValue(conductivity), parsed.GetValue(wilson)) switch
        {
            (null, null, _) => null,
            (not null, not null, true) => Read(diameter, "m") / Read(conductivity, "W/(m K)"),
            _ => throw new InputException("--diameter and --conductivity go together, and with --wilson. Give all three."),
        };
    }
}

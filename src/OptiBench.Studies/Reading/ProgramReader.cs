using System.Security.Cryptography;
using System.Text;

namespace OptiBench.Studies;

/// <summary>Reads a [models.NAME] table. It starts nothing.</summary>
internal static class ProgramReader
{
    private const double DefaultTimeout = 3600;
    private const long MostHashedBytes = 64 << 20;

    private static readonly string[] NamedUnits =
        ["1", "m", "m2", "m3", "kg", "s", "K", "W", "Pa", "J", "N", "deg", "kg/s", "m3/s", "m/s", "kg/m3", "1/s", "K/W", "W/K", "W/m2", "W/(m K)", "W/(m2 K)", "m2 K/W", "J/kg", "J/(kg K)", "Pa s"];

    public static Plugged<Model> Read(TomlNode table, string folder, List<string> notes)
    {
        table.Only("command", "timeout", "inputs", "outputs");
        var commandNode = table.Required("command", "[\"python3\", \"model.py\"]");
        if (commandNode.Content is not List<TomlNode> { Count: > 0 } words || words[0].Text.Length == 0)
            throw commandNode.Place.Error("'command' is a list of words, since no shell reads it. Write it like [\"python3\", \"model.py\"].");

        var command = words.ConvertAll(word => word.Text);
        var inputs = Quantities(table.Required("inputs", "{ diameter = \"m\" }"));
        var outputs = Quantities(table.Required("outputs", "{ duty = \"W\" }"));
        notes.AddRange(inputs.Concat(outputs).Where(IsUnclear).Select(quantity => $"{quantity.Name} of '{table.Key}' is taken as a temperature. If it is a difference, declare it as \"delta K\"."));
        var info = new ModelInfo(table.Key, string.Join(' ', command))
        {
            Inputs = inputs.ConvertAll(input => new InputInfo(input.Name, InputKind.Real) { Unit = input.SIUnit, DisplayUnit = input.DisplayUnit }),
            Outputs = outputs.ConvertAll(output => new OutputInfo(output.Name, output.SIUnit) { DisplayUnit = output.DisplayUnit }),
        };
        var program = new ProgramCommand(command, folder, TimeSpan.FromSeconds(table["timeout"] is { } timeout ? SettingsReader.Duration(timeout) : DefaultTimeout));
        var model = new ExternalModel(info, program, commandNode.Place, inputs.ConvertAll(input => input.Unit), outputs.ConvertAll(output => output.Unit));
        return new Plugged<Model>(model, new Provenance(command[0], "", Fingerprint(command, folder)), folder);
    }

    private static bool IsUnclear(Declared quantity) =>
        quantity.SIUnit == "K" && !Measure.NamesDifference(quantity.Name) && !quantity.Name.Split('_', '.').Any(word => word is "t" or ['T', ..] || word.StartsWith("temp", StringComparison.Ordinal));

    private static List<Declared> Quantities(TomlNode table)
    {
        var entries = InputSheet.Flatten(table.Entries, []).ToList();
        if (entries.Count == 0)
            throw table.Place.Error($"'{table.Key}' is empty. Name at least one, with its unit.");
        return entries.ConvertAll(entry =>
        {
            var text = entry.Node.Content is 1L ? Units.None : entry.Node.Text;
            if (text.Length >= 3 && text[..3] is "EUR" or "USD" or "GBP" or "UAH" or "CHF" or "PLN")
                text = Units.Currency + text[3..];
            var unit = UnitParser.Find(text) ?? throw entry.Node.Place.Error($"Unknown unit '{text}' for {entry.Name}. Write a unit such as \"m\", \"1\" for a ratio, or \"currency\" for money.");
            if (unit.IsSI)
                return new Declared(entry.Name, text.Length == 0 ? Units.None : text, null, unit);

            var si = (unit.IsDifference ? "delta " : "") + SINameOf(unit.Dimension);
            return new Declared(entry.Name, si, unit.IsDifference ? null : text, new Measure(entry.Name, si).IsDifference ? unit with { Offset = 0 } : unit);
        });
    }

    private static string SINameOf(Dimension dimension) => Array.Find(NamedUnits, name => UnitParser.Find(name)!.Dimension == dimension)
        ?? string.Join(' ', new (string Symbol, int Power)[]
        {
            ("kg", dimension.Mass), ("m", dimension.Length), ("s", dimension.Time), ("K", dimension.Temperature),
            ("deg", dimension.Angle), (Units.Currency, dimension.Money), ("A", dimension.Current), ("mol", dimension.Amount),
        }.Where(part => part.Power != 0).Select(part => part.Power == 1 ? part.Symbol : $"{part.Symbol}^{Figures.Exact(part.Power)}"));

    // The program and its script: the first word, and the first argument that is no option. Later arguments may name files that it writes.
    private static string Fingerprint(List<string> command, string folder)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(string.Join('\0', command)));
        foreach (var word in command.Where((word, i) => i == 0 || !word.StartsWith('-')).Take(2).Where(word => !word.Contains('\0') && word.Length < 255))
        {
            if (new FileInfo(Path.Combine(folder, word)) is { Exists: true, Length: > 0 and < MostHashedBytes } file)
                hash.AppendData(File.ReadAllBytes(file.FullName));
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset())[..16];
    }

    private sealed record Declared(string Name, string SIUnit, string? DisplayUnit, Unit Unit);
}

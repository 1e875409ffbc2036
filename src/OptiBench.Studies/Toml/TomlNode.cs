namespace OptiBench.Studies;

/// <summary>A TOML value that knows its line. Its content is a string, double, long, bool, list of nodes, or table.</summary>
public sealed class TomlNode(string key, Place place, object content)
{
    public string Key { get; } = key;

    public Place Place { get; } = place;

    public object Content { get; } = content;

    public bool IsTable => Content is OrderedDictionary<string, TomlNode>;

    public IReadOnlyList<TomlNode> Entries =>
        Content is OrderedDictionary<string, TomlNode> table ? table.Values : throw Place.Error($"'{Key}' must be a table. Write [{Key}] on its own line, with its keys below.");

    /// <summary>The items of a list. One value counts as a list of one.</summary>
    public IReadOnlyList<TomlNode> Items => Content as List<TomlNode> ?? [this];

    public string Text => Content as string ?? throw Place.Error($"'{Key}' must be text in quotes.");

    /// <summary>The entry of that name, in any letter case.</summary>
    public TomlNode? this[string name] => Entries.Where(entry => entry.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() switch
    {
        [] => null,
        [var only] => only,
        [var first, var second, ..] => throw second.Place.Error($"'{second.Key}' repeats '{first.Key}' of line {first.Place.Line}. Remove one."),
    };

    public static TomlNode Table(string key, Place place) => new(key, place, new OrderedDictionary<string, TomlNode>());

    public TomlNode Required(string name, string example) => this[name] ?? throw Place.Error($"'{Key}' has no '{name}'. Add: {name} = {example}");

    /// <summary>Refuses every key but these.</summary>
    public TomlNode Only(params string[] keys)
    {
        foreach (var entry in Entries)
            Spelling.Require(entry.Key, keys, "key", entry.Place);
        return this;
    }

    public double Number(Measure measure) => Place.Read(() => Content switch
    {
        string text => measure.Read(text),
        long whole => measure.Read(whole),
        double number when double.IsFinite(number) => measure.Read(number),
        _ => throw new InputException($"{measure.Name} must be a finite number{(measure.IsBare ? "" : $" with its unit, such as \"1 {measure.TypedUnit}\"")}."),
    });

    public double Number(double least, double most) => Number(new Measure(Key, Units.None)) is var value && value >= least && value <= most
        ? value
        : throw Place.Error($"'{Key}' is {Figures.Exact(value)}. It must be from {Figures.Exact(least)} to {Figures.Exact(most)}.");

    /// <summary>For a count, in which 5.000 can hardly mean 5.</summary>
    public TomlNode WithoutThousandsPoint() => Content is not long && NumberReader.Caution(Content as string ?? Place.Excerpt?.Split('#')[0] ?? "") is { } caution && (Content is string || Place.Excerpt?.Count(letter => letter == '=') == 1)
        ? throw Place.Error($"'{Key}' is ambiguous: {caution}")
        : this;

    public int Whole(int least, int most) => WithoutThousandsPoint().Number(least, most) is var value && value == Math.Round(value)
        ? (int)value
        : throw Place.Error($"'{Key}' must be a whole number.");

    public string OneOf(params string[] choices) => Spelling.Require(Text, choices, Key, Place);
}

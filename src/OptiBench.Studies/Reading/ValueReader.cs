using OptiBench.Thermal;

namespace OptiBench.Studies;

/// <summary>Reads what is written for one input: a value, a range, or a list of choices.</summary>
public sealed class ValueReader(InputInfo info, string currency = "EUR")
{
    private static readonly (string Name, string Unit, string Example)[] FluidConstants =
    [
        ("density", "kg/m3", "\"785 kg/m3\""), ("specific_heat", "J/(kg K)", "\"2.47 kJ/(kg K)\""),
        ("viscosity", "Pa s", "\"0.4 cP\""), ("conductivity", "W/(m K)", "\"0.137 W/(m K)\""),
    ];

    public Measure Measure { get; } = new(info.Name, info.Unit, info.DisplayUnit, currency);

    private bool IsNumeric => info.Kind is InputKind.Real or InputKind.Integer;

    public static Fluid FluidNamed(string name) => Fluids.Find(LookAlikes.Plain(name).ToLowerInvariant().Replace(' ', '-').Replace('_', '-').Replace(',', '.'))
        ?? throw new InputException(
            $"Unknown fluid '{Spelling.Shorten(name)}'. {Spelling.Suggest(name, Fluids.Names)} A glycol's number is its percent by mass, up to 60. For another fluid give a table of constants.");

    public InputSetting Setting(TomlNode node, InputSource source)
    {
        if (node.Content is List<TomlNode>)
            throw node.Place.Error($"{info.Name} is a bare list. Write {{ choices = [...] }}, or {{ min = ..., max = ... }} for a range.");
        if (!node.IsTable || (info.Kind == InputKind.Fluid && node["choices"] is null))
            return new InputSetting(info, Value(node), Source: source);

        var free = node["choices"] is { } choices ? Choices(node.Only("choices"), choices) : Range(node);
        var variable = free.Variable(IsNumeric);
        return variable.Max > variable.Min
            ? new InputSetting(info, default, free, source)
            : new InputSetting(info, free.Choices?[0] ?? InputValue.Of(free.Min), Source: source);
    }

    public Interval Bounds(TomlNode node)
    {
        if (!IsNumeric)
            throw node.Place.Error($"{info.Name} is not a number, so it has no range. Write {{ choices = [...] }}.");
        double least = Value(node.Required("min", "...")).Number, most = Value(node.Required("max", "...")).Number;
        return least <= most
            ? new Interval(least, most)
            : throw node.Place.Error($"The min of {info.Name} ({Measure.Format(least)}) is greater than its max ({Measure.Format(most)}). Swap them.");
    }

    public InputValue Value(TomlNode node) => node.Place.Read(() => node.Content switch
    {
        string text => Value(text),
        bool flag when info.Kind == InputKind.Flag => InputValue.Of(flag),
        long whole when info.Kind is InputKind.Choice or InputKind.Flag => Value(Figures.Exact(whole)),
        _ when IsNumeric => Within(node.Number(Measure)),
        _ when info.Kind == InputKind.Fluid && node.IsTable => InputValue.Of(Constants(node)),
        _ => throw new InputException($"{info.Name} must be {(info.Kind == InputKind.Flag ? "true or false" : "a name in quotes")}."),
    });

    /// <summary>Reads text from a study, an option or a table's cell.</summary>
    public InputValue Value(string text, string? columnUnit = null, DecimalMark mark = DecimalMark.Unknown) => info.Kind switch
    {
        InputKind.Fluid when text.TrimStart().StartsWith('{') => InputValue.Of(Constants(Inline(text))),
        InputKind.Fluid => InputValue.Of(FluidNamed(text)),
        InputKind.Choice => InputValue.Of(Choice(text)),
        InputKind.Flag => text.Trim().ToLowerInvariant() switch
        {
            "true" or "yes" or "1" or "wahr" or "истина" or "істина" => InputValue.Of(true),
            "false" or "no" or "0" or "falsch" or "ложь" or "хибність" => InputValue.Of(false),
            _ => throw new InputException($"{info.Name} must be true or false, not '{Spelling.Shorten(text)}'."),
        },
        _ => Within(Measure.Read(text, columnUnit, mark)),
    };

    /// <summary>A TOML value that stands in an option or a cell. Its errors are left for the caller to place.</summary>
    private static TomlNode Inline(string text)
    {
        try
        {
            var node = TomlReader.Parse($"fluid = {text}", "")["fluid"]!;
            Constants(node);
            return node;
        }
        catch (InputException error)
        {
            throw new InputException(error.Message);
        }
    }

    private static ConstantFluid Constants(TomlNode node)
    {
        node.Only([.. FluidConstants.Select(constant => constant.Name)]);
        var values = Array.ConvertAll(FluidConstants, constant =>
        {
            var entry = node.Required(constant.Name, constant.Example);
            return entry.Number(new Measure(constant.Name, constant.Unit)) is > 0 and var value ? value : throw entry.Place.Error($"The fluid's {constant.Name} must be above zero.");
        });
        return new ConstantFluid(values[0], values[1], values[2], values[3]);
    }

    private string Choice(string text) => Spelling.Match(text, info.Choices)
        ?? Spelling.Match(LookAlikes.Plain(text).Replace('_', '-').Replace(' ', '-'), info.Choices)
        ?? Spelling.Require(text, info.Choices, info.Name);

    private InputValue Within(double value)
    {
        if (info.Kind == InputKind.Integer && value != Math.Round(value))
            throw new InputException($"{info.Name} must be a whole number, not {Figures.Exact(value)}.");
        return info.Limits.Contains(value)
            ? InputValue.Of(value)
            : throw new InputException($"{info.Name} = {Measure.Format(value)} is outside its limits. It must be "
                + (value < info.Limits.Min ? $"at least {Measure.Format(info.Limits.Min)}." : $"at most {Measure.Format(info.Limits.Max)}."));
    }

    private Freedom Choices(TomlNode table, TomlNode list)
    {
        var values = list.Items.Select(Value).DistinctBy(ValueText.Exact).ToList();
        if (values.Count == 0)
            throw table.Place.Error($"{info.Name} has no choices. List at least one.");
        if (!IsNumeric)
            return new Freedom(0, values.Count - 1, Choices: values);
        values = [.. values.OrderBy(value => value.Number)];
        return new Freedom(values[0].Number, values[^1].Number, Choices: values);
    }

    private Freedom Range(TomlNode node)
    {
        var (least, most) = Bounds(node.Only("min", "max", "step", "choices"));
        var step = node["step"]?.Number(Measure.AsDifference()) ?? (info.Kind == InputKind.Integer ? 1 : (double?)null);
        if (step <= 0 || (info.Kind == InputKind.Integer && step != Math.Round(step!.Value)))
            throw node.Place.Error($"The step of {info.Name} must be {(info.Kind == InputKind.Integer ? "a whole number " : "")}above zero.");
        if (most > least && step > (most - least) * (1 + 1e-9))
            throw node.Place.Error($"The step of {info.Name} is larger than its range. Use a smaller step.");
        return double.IsFinite(most - least) && !((most - least) / step > Limits.Levels)
            ? new Freedom(least, most, step)
            : throw node.Place.Error($"The range of {info.Name} is too wide, or has more than {Limits.Levels} steps. Narrow it, or leave the step out.");
    }
}

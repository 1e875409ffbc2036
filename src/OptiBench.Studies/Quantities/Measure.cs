using System.Globalization;

namespace OptiBench.Studies;

/// <summary>A named quantity of a model: how it is read from text, and how it is shown to people.</summary>
public sealed class Measure
{
    private readonly Unit si, shown;
    private readonly string currency;

    public Measure(string name, string unit, string? displayUnit = null, string currency = "EUR")
    {
        (Name, SIUnit, this.currency) = (name, unit, currency);
        si = UnitParser.Find(unit) ?? throw new InputException($"{name} has the unknown unit '{unit}'.");
        var last = name[(name.LastIndexOf('.') + 1)..].ToLowerInvariant();
        IsDifference = si.IsDifference || NamesDifference(name);
        displayUnit ??= si.Dimension == UnitTable.Pressure ? "kPa"
            : si.Dimension == UnitTable.Temperature ? (!IsDifference && last.Contains("temperature") ? "°C" : "K")
            : unit;
        shown = Usable(UnitParser.Find(displayUnit) is { } found && found.Dimension == si.Dimension ? found : throw new InputException($"{name} is in {unit}, so it cannot be shown in '{displayUnit}'."));
        TypedUnit = displayUnit == Units.None ? "" : displayUnit.Replace(Units.Currency, currency);
    }

    public string Name { get; }

    public string SIUnit { get; }

    /// <summary>The unit for people, as it is typed: m2.</summary>
    public string TypedUnit { get; }

    /// <summary>The unit for people, as it is printed: m².</summary>
    public string ShownUnit => TypedUnit.Replace("m2", "m²").Replace("m3", "m³").Replace("deg", "°");

    public bool IsMoney => si.Dimension.Money != 0;

    /// <summary>Counts, ratios and money are written without a unit.</summary>
    public bool IsBare => si.Dimension == default || IsMoney;

    /// <summary>The name as words: "Hot pressure drop".</summary>
    public string Title => Name.Length == 0 ? "" : char.ToUpperInvariant(Name[0]) + Name[1..].Replace('_', ' ').Replace('.', ' ');

    public string AxisLabel => ShownUnit.Length == 0 ? Title : $"{Title} ({ShownUnit})";

    /// <summary>The heading of a column in a file. It is ASCII, since spreadsheets misread UTF-8 that has no byte-order mark.</summary>
    public string Heading => TypedUnit.Length == 0 ? Name : $"{Name} [{TypedUnit.Replace("°", "deg")}]";

    public bool IsDifference { get; }

    /// <summary>Whether a name says that it is a difference: pressure_drop and superheat do, and drop_temperature does not.</summary>
    public static bool NamesDifference(string name)
    {
        var words = name[(name.LastIndexOf('.') + 1)..].ToLowerInvariant().Split('_', ' ');
        return words.Any(word => word is "difference" or "differential" or "approach" or "margin" or "lmtd" or "dp" or "dt" or "dtlm" or "dtm" or ['δ' or '∆', ..] || word.StartsWith("delta", StringComparison.Ordinal))
            || (words[^1] is not ("temperature" or "pressure") && words.Any(word => word is "drop" or "rise" or "loss" or "superheat" or "subcooling" or "pinch" or "glide"));
    }

    public double ToShown(double value) => shown.FromSI(value);

    /// <summary>For reading: rounded, with its unit.</summary>
    public string Format(double value) => $"{Figures.Round(ToShown(value))}{(ShownUnit is "" or "°" ? "" : " ")}{ShownUnit}";

    /// <summary>As a study file takes it.</summary>
    public string Toml(double value) => IsBare ? Figures.Exact(value) : $"\"{Figures.Exact(ToShown(value))} {TypedUnit}\"";

    /// <summary>The SI value of a number that was written without a unit.</summary>
    public double Read(double number) => IsBare
        ? number
        : throw new InputException($"{Name} needs a unit. Write \"{Figures.Exact(number)} {(number > 250 && TypedUnit == "°C" ? "K" : TypedUnit)}\", or use another unit.");

    /// <summary>The SI value of a number with its unit. A table's column may supply the unit.</summary>
    public double Read(string text, string? columnUnit = null, DecimalMark mark = DecimalMark.Unknown)
    {
        var (number, unitText) = NumberReader.Split(text, mark);
        if (unitText.Length == 0)
            unitText = columnUnit ?? "";
        if (unitText.Length == 0)
            return Read(number);

        var value = UnitFor(unitText, $"{Figures.Exact(number)} {TypedUnit}".Trim()).ToSI(number);
        return double.IsFinite(value) ? value : throw new InputException($"'{text}' is too large for a number.");
    }

    /// <summary>The same quantity as a difference, such as the step of a range.</summary>
    public Measure AsDifference() => IsDifference || (si.Dimension != UnitTable.Temperature && si.Dimension != UnitTable.Pressure)
        ? this
        : new Measure(Name, "delta " + SIUnit, null, currency);

    private Unit UnitFor(string text, string example)
    {
        var spelled = IsMoney && currency.Length > 0 ? text.Replace("€", "EUR").Replace("$", "USD").Replace(currency, Units.Currency, StringComparison.OrdinalIgnoreCase) : text;
        var unit = UnitParser.Find(spelled);

        if (unit?.Dimension != si.Dimension && Colloquial(text) is { } meant && meant.Dimension == si.Dimension)
            unit = meant;
        if (unit is null && UnitParser.Ambiguity(text) is { } readings)
            throw new InputException($"The unit '{text}' is ambiguous: letter case matters. Write {readings}.");
        if (unit is null || unit.Dimension != si.Dimension)
        {
            throw new InputException(
                IsMoney ? $"{Name} is money in {currency}, and '{text}' is not that. Write a bare number."
                : IsBare ? $"{Name} has no unit, but '{text}' was given. Write a bare number."
                : $"{(unit is null ? $"Unknown unit '{text}'" : $"'{text}' is the wrong kind of unit")} for {Name}. "
                    + (Name.EndsWith("mass_flow", StringComparison.Ordinal) && unit?.Dimension == new Dimension(Length: 3, Time: -1)
                        ? $"Give a flow by volume as {Name.Replace("mass_flow", "volume_flow")}."
                        : $"Convert the value to a unit such as {TypedUnit}."));
        }

        if (unit.IsDifference && !IsDifference && SIUnit == "K")
            throw new InputException($"{Name} is a temperature, but '{text}' is a temperature difference. Write it like \"{example}\".");
        if (unit.Offset != 0 && IsDifference && si.Dimension == UnitTable.Pressure && !si.IsDifference)
            throw new InputException($"{Name} is a difference of pressures, so it is neither gauge nor absolute. Write it like \"{example}\".");
        return Usable(unit);
    }

    // Plants write kg/cm² and lb/in² for a force on an area, datasheets write M3/H, and a shaft's speed counts turns.
    private Unit? Colloquial(string text) =>
        si.Dimension == UnitTable.Pressure && text is ['k', 'g', '/', 'c', ..] or ['к', 'г', '/', 'с', ..] ? UnitParser.Find("kgf" + text[2..])
        : si.Dimension == UnitTable.Pressure && text.StartsWith("lb/in", StringComparison.Ordinal) ? UnitParser.Find("lbf" + text[2..])
        : TypedUnit == "rpm" && text == "rad/s" ? new Unit(1 / Math.Tau, si.Dimension)
        : text is "M3/H" or "T/H" or "KG/H" or "L/H" or "LB/H" ? UnitParser.Find(text.ToLowerInvariant())
        : null;

    private Unit Usable(Unit unit) => IsDifference ? unit with { Offset = 0 } : unit;
}

/// <summary>Numbers as text, the same in every culture.</summary>
public static class Figures
{
    public static string Exact(double value) => value.ToString(CultureInfo.InvariantCulture).Replace("E-0", "e-").Replace('E', 'e');

    /// <summary>Four significant figures, without an exponent at everyday sizes.</summary>
    public static string Round(double value, int digits = 4)
    {
        var size = Math.Abs(value);
        return !double.IsFinite(value) ? value.ToString(CultureInfo.InvariantCulture)
            : value == 0 ? "0"
            : size is < 1e-4 or >= 1e9 ? value.ToString("0." + new string('#', digits - 1) + "e0", CultureInfo.InvariantCulture)
            : value.ToString("0." + new string('#', Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)))), CultureInfo.InvariantCulture);
    }

    public static string Percent(double share) => $"{Round(100 * share, Math.Abs(share) < 0.995 ? 2 : 3)} %";
}

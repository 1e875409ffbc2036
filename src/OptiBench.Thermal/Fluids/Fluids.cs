using System.Globalization;

namespace OptiBench.Thermal;

/// <summary>The fluids that a study can name.</summary>
public static class Fluids
{
    /// <summary>Liquid water: IAPWS-IF97, with the 2008 viscosity and the 2011 conductivity.</summary>
    public static Fluid Water { get; } = new Water();

    /// <summary>One name of each kind. A glycol's number is its percent by mass, from 0 to 60.</summary>
    public static IReadOnlyList<string> Names { get; } = ["water", "ethylene-glycol-30", "propylene-glycol-30"];

    /// <summary>The fluid of that name, in lower case, or null.</summary>
    public static Fluid? Find(string name) => name switch
    {
        "water" => Water,
        _ => FindGlycol(name, GlycolCoefficients.Ethylene) ?? FindGlycol(name, GlycolCoefficients.Propylene),
    };

    private static Glycol? FindGlycol(string name, GlycolCoefficients glycol) =>
        name.StartsWith(glycol.Name + "-", StringComparison.Ordinal)
        && double.TryParse(name.AsSpan(glycol.Name.Length + 1), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var percent)
        && percent is >= 0 and <= Glycol.GreatestPercent
            ? new Glycol(glycol, percent)
            : null;
}

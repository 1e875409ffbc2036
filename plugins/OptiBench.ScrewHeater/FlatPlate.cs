namespace OptiBench.ScrewHeater;

/// <summary>Air along a surface: the mean over its length, laminar or turbulent from the leading edge, whichever gives more.</summary>
internal static class FlatPlate
{
    public static Correlation Source { get; } = new(
        "Air along the flights", "The paper has no heat-transfer equation: a flat plate at the relative speed, with Colburn's analogy", CorrelationStatus.Assumption)
    {
        Ranges = [new("Re", 1e4, 1e7), new("path over hydraulic diameter", 0, 100)],
        Note = "Re is on the helical path. A flight is a circular fin. Secondary flow and the scraping of the casing are left out. Checked against no measurement.",
    };

    /// <summary>In Pa.</summary>
    public static double Shear(FluidProperties air, double velocity, double length) => FanningFriction(Reynolds(air, velocity, length)) * air.Density * velocity * velocity / 2;

    /// <summary>In W/(m² K).</summary>
    public static double FilmCoefficient(FluidProperties air, double velocity, double length)
    {
        var reynolds = Reynolds(air, velocity, length);
        return FanningFriction(reynolds) / 2 * reynolds * Math.Cbrt(air.Prandtl) * air.Conductivity / length;
    }

    public static double Reynolds(FluidProperties air, double velocity, double length) => air.Density * velocity * length / air.Viscosity;

    private static double FanningFriction(double reynolds) => Math.Max(1.328 / Math.Sqrt(reynolds), 0.074 * Math.Pow(reynolds, -0.2));
}

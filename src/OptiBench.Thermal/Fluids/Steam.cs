namespace OptiBench.Thermal;

/// <summary>Superheated steam by IAPWS-IF97.</summary>
internal sealed class Steam : Fluid
{
    private const double Hottest = 1073.15;
    private const double GreatestPressure = 100e6;

    // The boundary with the near-critical region 3, which starts at 623.15 K: p in MPa is a quadratic in T.
    private const double N1 = 348.05185628969, N2 = -1.1671859879975, N3 = 0.0010192970039326;

    private static readonly double BoundaryPressure = WaterSaturation.Pressure(623.15);

    public override string Name => "steam";

    public override bool IsGas => true;

    public override FluidProperties At(double temperature, double pressure)
    {
        FluidLimits.Require(this, temperature, pressure);
        return WaterTransport.Complete(temperature, WaterRegion2.At(temperature, pressure));
    }

    public override double EnthalpyAt(double temperature, double pressure)
    {
        FluidLimits.Require(this, temperature, pressure);
        return WaterRegion2.At(temperature, pressure).Enthalpy;
    }

    public override FluidRange RangeAt(double pressure)
    {
        FluidLimits.RequirePressure(this, pressure, WaterSaturation.LeastPressure, GreatestPressure);
        var (coldest, below) = pressure <= BoundaryPressure
            ? (WaterSaturation.Temperature(pressure), "condense")
            : ((-N2 + Math.Sqrt(N2 * N2 - 4 * N3 * (N1 - pressure / 1e6))) / (2 * N3), FluidLimits.LeaveItsData);
        return new FluidRange(new Interval(coldest, Hottest), below, FluidLimits.LeaveItsData);
    }
}

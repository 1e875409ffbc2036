namespace OptiBench.Thermal;

/// <summary>Liquid water by IAPWS-IF97.</summary>
internal sealed class Water : Fluid
{
    private const double Freezing = 273.15;
    private const double Hottest = 623.15;
    private const double GreatestPressure = 100e6;

    private static readonly double BoilingPressureAtHottest = WaterSaturation.Pressure(Hottest);

    public override string Name => "water";

    public override FluidProperties At(double temperature, double pressure)
    {
        if (WaterTable.Holds(temperature, pressure))
            return WaterTable.At(temperature, pressure);
        FluidLimits.Require(this, temperature, pressure);
        return WaterTransport.Complete(temperature, WaterRegion1.At(temperature, pressure));
    }

    public override double EnthalpyAt(double temperature, double pressure)
    {
        if (WaterTable.Holds(temperature, pressure))
            return WaterTable.EnthalpyAt(temperature, pressure);
        FluidLimits.Require(this, temperature, pressure);
        return WaterRegion1.At(temperature, pressure).Enthalpy;
    }

    public override FluidRange RangeAt(double pressure)
    {
        FluidLimits.RequirePressure(this, pressure, WaterSaturation.LeastPressure, GreatestPressure);
        return pressure < BoilingPressureAtHottest
            ? new FluidRange(new Interval(Freezing, WaterSaturation.Temperature(pressure)), "freeze", "boil")
            : new FluidRange(new Interval(Freezing, Hottest), "freeze", FluidLimits.LeaveItsData);
    }
}

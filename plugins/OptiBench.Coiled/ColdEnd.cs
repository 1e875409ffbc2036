namespace OptiBench.Coiled;

/// <summary>The throttle and the load, which turn the supply into the return stream.</summary>
internal sealed class ColdEnd(JouleThomsonDesign design)
{
    /// <summary>Whether the stage cannot get down to its temperature, and so rests at a warmer one with no load.</summary>
    public bool FallsShort { get; private set; }

    /// <summary>The gas leaves the load as dry vapour, or at the load's temperature if that is warmer.</summary>
    public void Evaporate(Passage returning)
    {
        var pressure = returning.InletPressure;
        var temperature = Math.Max(design.Fluid.RangeAt(pressure).Temperatures.Min, design.LoadTemperature ?? 0);
        returning.InletEnthalpy = design.Fluid.EnthalpyAt(temperature, pressure);
    }

    /// <summary>The heat in W by which the gas enters the annulus warmer than that: zero unless the stage falls short.</summary>
    public double Superheat(Passage supply, Passage returning, CounterflowSweep sweep)
    {
        var whole = design.MassFlow * (supply.InletEnthalpy - returning.InletEnthalpy);
        var shortfall = whole - sweep.Given + design.HeatLeak;
        FallsShort = shortfall > 0;

        // The cold end cannot be warmer than the supply.
        var most = design.MassFlow * (design.Fluid.EnthalpyAt(design.InletTemperature, design.ExhaustPressure) - returning.InletEnthalpy);
        return !FallsShort ? 0 : shortfall < most * (1 + sweep.Response) ? shortfall / (1 + sweep.Response) : most;
    }
}

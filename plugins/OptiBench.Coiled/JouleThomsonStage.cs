namespace OptiBench.Coiled;

public sealed record JouleThomsonRating : CoilRating
{
    public JouleThomsonRating(CoilRating common)
        : base(common)
    {
    }

    [Output("W", "Load that the stage carries at the cold temperature, beyond the heat leak")]
    public double CoolingPower { get; init; }

    [Output("K", "Temperature of the gas that leaves the load; with no cooling power, the lowest that the stage reaches")]
    public double ColdTemperature { get; init; }

    [Output("W", "Cooling power with a perfect recuperator and no heat leak")]
    public double IdealCoolingPower { get; init; }

    [Output("Pa", "Absolute pressure behind the throttle", DisplayUnit = "bar")]
    public double EvaporatorPressure { get; init; }

    [Output(Description = "Share of the flow that is liquid behind the throttle")]
    public double LiquidFraction { get; init; }

    [Group]
    public StreamRating Supply { get; init; }

    [Group]
    public StreamRating Return { get; init; }
}

[Model("coiled-joule-thomson", "Joule-Thomson cooler: a Hampson recuperator closed by a throttle and a load")]
public sealed class JouleThomsonStage : DesignModel<JouleThomsonDesign, JouleThomsonRating>
{
    protected override IReadOnlyList<Correlation> Correlations => Recuperator.Sources;

    protected override JouleThomsonRating Rate(JouleThomsonDesign design, Validity validity)
    {
        var fluid = design.Fluid;
        if (fluid != Fluids.Nitrogen && fluid != Fluids.Argon)
            throw new DesignFailedException($"the stage runs on nitrogen or argon, not on {fluid.Name}");
        if (!(design.Pressure > design.ExhaustPressure))
            throw new DesignFailedException("the supply pressure must exceed the exhaust pressure");

        var saturation = Saturation.Of(fluid)!;
        var boiling = Math.Max(saturation.AtPressure(design.ExhaustPressure).Temperature, fluid.RangeAt(design.ExhaustPressure).Temperatures.Min);
        var coldest = Math.Max(boiling, design.LoadTemperature ?? 0);
        if (!(design.InletTemperature > coldest))
            throw new DesignFailedException("the supply must be warmer than the load and than the gas's boiling point");

        var ideal = design.MassFlow * (fluid.EnthalpyAt(design.InletTemperature, design.ExhaustPressure) - fluid.EnthalpyAt(design.InletTemperature, design.Pressure));
        if (!(ideal > design.HeatLeak))
            throw new DesignFailedException(ideal > 0 ? "the heat leak exceeds what throttling this flow can cool" : "throttling warms the gas at this supply temperature and pressure");

        var supply = new StreamInlet { Fluid = fluid, InletTemperature = design.InletTemperature, Pressure = design.Pressure, MassFlow = design.MassFlow };
        var coldEnd = new ColdEnd(design);
        var recuperator = new Recuperator(design, supply, supply with { InletTemperature = coldest, Pressure = design.ExhaustPressure }, coldEnd);
        double evaporatorPressure = recuperator.Cold.InletPressure, throttled = recuperator.Hot.OutletEnthalpy;
        if (!(recuperator.Hot.OutletPressure > evaporatorPressure))
            throw new DesignFailedException("the two passages lose the whole pressure: none is left for the throttle");

        var boiler = saturation.AtPressure(evaporatorPressure);
        var returning = recuperator.Cold.Stations[^1].Enthalpy;
        return new JouleThomsonRating(recuperator.Rate(validity))
        {
            CoolingPower = coldEnd.FallsShort ? 0 : Math.Max(0, design.MassFlow * (returning - throttled) - design.HeatLeak),
            ColdTemperature = fluid.TemperatureAt(returning, evaporatorPressure),
            IdealCoolingPower = ideal,
            EvaporatorPressure = evaporatorPressure,
            LiquidFraction = Math.Clamp((boiler.Vapour.Enthalpy - throttled) / boiler.LatentHeat, 0, 1),
            Supply = recuperator.Hot.Rate(),
            Return = recuperator.Cold.Rate(),
        };
    }
}

namespace OptiBench.ScrewHeater;

/// <summary>The screw as a fan.</summary>
internal static class Fan
{
    public const string Paper = "Gevko, Ponomarenko and Palyuh (2008), Ground of parameters of spiral heat exchanger";

    public static Correlation Laws { get; } = new("Fan laws", Paper, CorrelationStatus.Paper)
    {
        Note = "In their exact forms: the paper's rounded constants for pressure and power are 2 % low.",
    };

    public static Correlation SpecificNumbers { get; } = new("Specific speed and size", Paper, CorrelationStatus.OurReading)
    {
        Note = "The exponents are illegible; these are the usual ones, which go with the printed 138 and 0.56.",
    };

    public static Correlation Curve { get; } = new("the fan curve", "The paper gives none: ψ falls in a straight line and η is a parabola, so λ is constant", CorrelationStatus.Assumption)
    {
        Ranges = [new("lead ratio", 0.3, 1.6), new("hub ratio", 0.15, 0.7), new("taper", 0.6, 1), new("turns of all flights", 1, double.PositiveInfinity), new("tip speed", 0, 60, "m/s")],
        Note = "Its three inputs default to estimates from the geometry. Friction on the screw and casing is counted apart, at the air's inlet state.",
    };

    /// <summary>Finds where the fan's curve meets the resistance.</summary>
    public static (double VolumeFlow, FanRating Rating) WorkingPoint(Screw screw, FluidProperties air)
    {
        var design = screw.Design;
        var unitFlow = Math.PI / 4 * design.Diameter * design.Diameter * screw.TipSpeed;
        var unitPressure = air.Density * screw.TipSpeed * screw.TipSpeed / 2;

        // With the resistance taken as k x², where x = φ/φ_free, ψ_shutoff (1 − x) = k x² has one root in (0, 1). k changes slowly with x.
        double share = 0.5, before, steepness;
        var steps = 0;
        do
        {
            if (++steps > 200)
                throw new DesignFailedException("the fan finds no steady working point");
            before = share;
            steepness = new AirFlow(screw, air, share * design.FreeFlowCoefficient * unitFlow).Resistance() / (unitPressure * share * share);
            share = 2 / (1 + Math.Sqrt(1 + 4 * steepness / design.ShutoffPressureCoefficient));
        }
        while (Math.Abs(share - before) > 1e-7 * share);

        double flow = share * design.FreeFlowCoefficient, pressure = steepness * share * share;
        var power = design.FreeFlowCoefficient * design.ShutoffPressureCoefficient / (4 * design.PeakEfficiency)
            + new AirFlow(screw, air, flow * unitFlow).CasingPower() / (unitFlow * unitPressure);
        return (flow * unitFlow, new FanRating
        {
            TipSpeed = screw.TipSpeed,
            Pressure = pressure * unitPressure,
            ShaftPower = power * unitFlow * unitPressure,
            FlowCoefficient = flow,
            PressureCoefficient = pressure,
            PowerCoefficient = power,
            Efficiency = flow * pressure / power,
            SpecificSpeed = 138 * Math.Sqrt(flow) * Math.Pow(pressure, -0.75),
            SpecificSize = 0.56 * Math.Pow(pressure, 0.25) / Math.Sqrt(flow),
        });
    }

    public static void Check(Screw screw, Validity validity)
    {
        var design = screw.Design;
        validity.Check(Curve, "lead ratio", design.LeadRatio);
        validity.Check(Curve, "hub ratio", design.HubRatio);
        validity.Check(Curve, "taper", design.Taper);
        validity.Check(Curve, "turns of all flights", design.Starts * design.Length / screw.Lead);
        validity.Check(Curve, "tip speed", screw.TipSpeed);
    }
}

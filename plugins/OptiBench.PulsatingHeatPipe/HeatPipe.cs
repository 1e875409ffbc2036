namespace OptiBench.PulsatingHeatPipe;

[Model("pulsating-heat-pipe", "Closed-loop pulsating heat pipe, between two fixed temperatures")]
public sealed class HeatPipe : DesignModel<HeatPipeDesign, HeatPipeRating>
{
    private const double Gravity = 9.80665;
    private const double Atmosphere = 101325;

    // The fill stub, and the two joints of its tee.
    private const double StubLength = 0.03;
    private const double Joints = 3;

    private static readonly Correlation PlugFlow = new("Largest bore for plug flow", "A Bond number of 2, as public code gives it", CorrelationStatus.SecondHand);

    protected override IReadOnlyList<Correlation> Correlations => [Khandekar.Fit, Khandekar.Terms, PlugFlow, .. Pricing.Sources];

    protected override HeatPipeRating Rate(HeatPipeDesign design, Validity validity)
    {
        var saturation = Saturation.Of(design.Fluid)
            ?? throw new DesignFailedException($"{design.Fluid.Name} has no saturation data: use water, nitrogen or argon");
        var difference = design.EvaporatorTemperature - design.CondenserTemperature;
        var hot = saturation.AtTemperature(design.EvaporatorTemperature);
        var condenserPressure = saturation.PressureAt(design.CondenserTemperature);
        if (!(difference > 0 && hot.Pressure > condenserPressure))
            throw new DesignFailedException("the evaporator must be hotter than the condenser");

        var mean = saturation.AtTemperature(design.CondenserTemperature + difference / 2);
        var heatFlux = design.HeatFluxMultiplier * Khandekar.HeatFlux(design, mean, hot.Pressure - condenserPressure);
        var legs = 2 * design.Turns;
        var duty = heatFlux * Math.PI * design.Bore * legs * design.EvaporatorLength;
        Khandekar.Check(design, validity);

        var largestBore = 2 * Math.Sqrt(hot.SurfaceTension / (Gravity * (hot.Liquid.Density - hot.Vapour.Density)));
        var metal = Materials.Of(design.Material);
        validity.RequireAtMost("bore in which the liquid forms plugs", design.Bore, largestBore, "m");
        validity.RequireAtLeast("pitch to which the tube can be bent", design.Pitch, HeatPipeDesign.TightestPitchOverDiameter * design.TubeDiameter, "m");

        // A tenth of the bore keeps a bend from buckling, and is far more than a vacuum inside needs.
        var pressureWall = PressureParts.TubeWall(design.Bore, Math.Max(0, hot.Pressure - Atmosphere), metal);
        validity.RequireAtLeast("wall for bending and for the vapour pressure", design.TubeWall, Math.Max(design.Bore / 10, pressureWall), "m");

        // Half-round bends join the legs, and one straight run across the condenser's end closes the loop.
        var leg = design.EvaporatorLength + design.AdiabaticLength + design.CondenserLength;
        var tubeLength = legs * leg + (legs - 1) * (Math.PI / 2 + 1) * design.Pitch + 2 * design.Pitch + StubLength;
        double length = leg + 1.5 * design.Pitch + design.TubeDiameter, width = (legs - 1) * design.Pitch + design.TubeDiameter;
        var hardware = new Hardware(
            Math.PI * design.TubeDiameter * tubeLength,
            PressureParts.CylinderMass(design.Bore, design.TubeWall, tubeLength, metal),
            OtherMass: 0,
            Joints,
            length * width * design.TubeDiameter);
        return new HeatPipeRating(design.Rating(duty, hydraulicPower: 0, hardware, validity))
        {
            ThermalResistance = difference / duty,
            HeatFlux = heatFlux,
            LargestBore = largestBore,
            TubeLength = tubeLength,
            Length = length,
            Width = width,
            Charge = design.FillRatio * Math.PI / 4 * design.Bore * design.Bore * tubeLength * mean.Liquid.Density,
        };
    }
}

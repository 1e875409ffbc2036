namespace OptiBench.ScrewHeater;

/// <summary>The two ways from water to air, side by side: through shaft and flights, and through coil and casing.</summary>
internal sealed class HeatPaths(Screw screw, Coil? coil)
{
    // In velocity heads: the rotary union with the radial holes, in a pipe of UnionBore; and the two ends of the coil.
    private const double UnionLoss = 6;
    private const double UnionBore = 0.025;
    private const double CoilEndLoss = 1.5;

    private readonly ScrewDesign design = screw.Design;
    private readonly double shaftArea = Math.PI * screw.ShaftBore * screw.Design.Length;
    private double shaftFilm;
    private double coilFilm;

    public double AirArea => screw.RotorArea + (coil is null ? 0 : (design.HasHood ? 2 : 1) * screw.CasingArea);

    public double FlightEfficiency { get; private set; }

    public double CoilShare { get; private set; }

    private double WaterArea => shaftArea + (coil?.WaterArea ?? 0);

    private double MeanWaterFilm => (shaftFilm * shaftArea + coilFilm * (coil?.WaterArea ?? 0)) / WaterArea;

    /// <summary>The water meets the air in both directions, so the cautious parallel flow is taken.</summary>
    public HeatBalance Balance(double airMassFlow)
    {
        var air = new StreamInlet { Fluid = Fluids.Air, InletTemperature = design.Air.InletTemperature, Pressure = design.Air.Pressure, MassFlow = airMassFlow };
        var surface = new Surface(WaterArea, AirArea, 0) { Arrangement = Effectiveness.Parallel, NeedsWallProperties = false };
        return HeatBalance.Solve(new Streams { Hot = design.Hot, Cold = air, Material = design.Material }, surface, WaterFilm, AirFilm);
    }

    /// <summary>Through the union, out along the shaft's gap, back in the return tube, and then through the coil.</summary>
    public double WaterPressureDrop(StreamState water, Validity validity)
    {
        double gapDiameter = 2 * design.WaterGap, gapReynolds = water.Reynolds(screw.WaterFlowArea, gapDiameter);
        validity.Check(Pipe.HeatTransfer, "Re", gapReynolds, "shaft");
        validity.Check(Pipe.HeatTransfer, "Pr", water.Bulk.Prandtl, "shaft");

        // Laminar flow in a narrow annulus has 96/Re, not a pipe's 64/Re.
        var gapDarcyFriction = Math.Max(96 / gapReynolds, Pipe.DarcyFrictionChurchill(gapReynolds));
        double returnBore = screw.ReturnTubeDiameter - 2 * Screw.ReturnTubeWall, returnArea = Math.PI / 4 * returnBore * returnBore;
        var drop = UnionLoss * water.VelocityHead(Math.PI / 4 * UnionBore * UnionBore)
            + (1 + gapDarcyFriction * design.Length / gapDiameter) * water.VelocityHead(screw.WaterFlowArea)
            + (1 + Pipe.DarcyFrictionChurchill(water.Reynolds(returnArea, returnBore)) * design.Length / returnBore) * water.VelocityHead(returnArea);
        if (coil is null)
            return drop;

        var reynolds = water.Reynolds(coil.FlowArea, coil.HydraulicDiameter);
        validity.Check(HelicalCoil.HeatTransfer, "Re", reynolds, "coil");
        validity.Check(HelicalCoil.HeatTransfer, "d/D", coil.Curvature, "coil");
        return drop + (CoilEndLoss + HelicalCoil.DarcyFriction(reynolds, coil.Curvature) * coil.Length / coil.HydraulicDiameter) * water.VelocityHead(coil.FlowArea);
    }

    private Film WaterFilm(StreamState water)
    {
        double diameter = 2 * design.WaterGap, reynolds = water.Reynolds(screw.WaterFlowArea, diameter);
        shaftFilm = Pipe.Nusselt(reynolds, water.Bulk.Prandtl, diameter / design.Length) * water.Bulk.Conductivity / diameter;
        if (coil is not null)
        {
            var nusselt = HelicalCoil.Nusselt(water.Reynolds(coil.FlowArea, coil.HydraulicDiameter), water.Bulk.Prandtl, coil.Curvature);
            coilFilm = nusselt * water.Bulk.Conductivity / coil.HydraulicDiameter;
        }

        return new Film(MeanWaterFilm, reynolds, water.Velocity(screw.WaterFlowArea));
    }

    // The balance knows one wall. It asks for the water's film first, so the air's surface efficiency can carry the rest of the two paths' resistance.
    private Film AirFilm(StreamState air)
    {
        var flow = new AirFlow(screw, air.Bulk, air.MassFlow / air.Bulk.Density);
        var conductivity = Materials.Of(design.Material).Conductivity;
        var film = design.FilmMultiplier * FlatPlate.FilmCoefficient(air.Bulk, flow.Relative, screw.PathLength);
        FlightEfficiency = Fins.CircularEfficiency(screw.ShaftDiameter, design.Diameter, design.FlightThickness, conductivity, film);
        var throughShaft = 1 / (WaterResistance(shaftFilm, shaftArea) + screw.ShaftWall / (conductivity * shaftArea)
            + 1 / (film * (screw.BareShaftArea + FlightEfficiency * screw.FlightArea)));
        var throughCoil = coil is null ? 0 : CoilConductance(coil, air.Bulk, flow);
        CoilShare = throughCoil / (throughShaft + throughCoil);

        var rest = 1 / (throughShaft + throughCoil) - WaterResistance(MeanWaterFilm, WaterArea);
        return new Film(film, FlatPlate.Reynolds(air.Bulk, flow.Relative, screw.PathLength), flow.Relative, 1 / (rest * film * AirArea));
    }

    private double CoilConductance(Coil wound, FluidProperties air, AirFlow flow)
    {
        var bothSides = design.FilmMultiplier * (FlatPlate.FilmCoefficient(air, flow.AtCasing, screw.PathLength)
            + (design.HasHood ? FlatPlate.FilmCoefficient(air, flow.UnderHood, screw.CasingLength) : 0));
        var betweenTurns = Fins.StraightEfficiency(wound.HalfSpace, Screw.CasingSheet, Frame.Steel.Conductivity, bothSides / 2);
        var working = screw.CasingArea * double.Lerp(betweenTurns, 1, design.CoilCoverage);
        return 1 / (WaterResistance(coilFilm, wound.WaterArea) + wound.WallResistance + 1 / (bothSides * working));
    }

    private double WaterResistance(double film, double area) => (1 / film + design.Hot.Fouling) / area;

    private sealed record Streams : TwoStreams;
}

using OptiBench.Thermal;

namespace OptiBench.Plugins;

/// <summary>Straight legs in series, in counterflow: the hot stream in the tube, the cold one in the annulus around it.</summary>
[Model("format-one", "Tube in tube, counterflow")]
public sealed class FormatOneModel : DesignModel<FormatOneModel.Design, TwoStreamRating>
{
    // Assumed velocity heads in each leg: its entry and exit, or the return to the next.
    private const double EndLoss = 1.5;

    // TwoStreams brings the hot. and cold. streams, the material and the prices. Every number is in SI units.
    public sealed record Design : TwoStreams
    {
        [Input("m", "Length of one leg", Min = 0.1, Max = 20), Typical(1.5, 6)]
        public double Length { get; init; } = 6;

        [Input(Description = "Legs in series", Min = 1, Max = 100), Typical(1, 12)]
        public int Legs { get; init; } = 4;

        [Input("m", "Bore of the tube", DisplayUnit = "mm", Min = 0.002, Max = 0.5), Typical(0.025, 0.1)]
        public double Bore { get; init; } = 0.05;

        [Input("m", "Radial gap of the annulus", DisplayUnit = "mm", Min = 0.001, Max = 0.2), Typical(0.005, 0.03)]
        public double Gap { get; init; } = 0.012;

        [Input(Description = "Factor on both film coefficients", Min = 0.1, Max = 10), Spread(0.85, 1.15)]
        public double FilmMultiplier { get; init; } = 1;
    }

    protected override IReadOnlyList<Correlation> Correlations => [Pipe.HeatTransfer, Pipe.Friction, HeatBalance.Method, .. Pricing.Sources];

    protected override TwoStreamRating Rate(Design design, Validity validity)
    {
        var metal = Materials.Of(design.Material);
        var wall = Math.Max(0.0015, PressureParts.TubeWall(design.Bore, design.DesignPressure, metal));
        double length = design.Legs * design.Length, outside = design.Bore + 2 * wall, jacket = outside + 2 * design.Gap;
        var tube = (Area: Math.PI / 4 * design.Bore * design.Bore, Diameter: design.Bore);
        var annulus = (Area: Math.PI / 4 * (jacket * jacket - outside * outside), Diameter: 2 * design.Gap);

        var wallResistance = Math.Log(outside / design.Bore) / (2 * Math.PI * design.WallConductivity * length);
        var surface = new Surface(Math.PI * design.Bore * length, Math.PI * outside * length, wallResistance) { NeedsWallProperties = false };
        var balance = HeatBalance.Solve(design, surface, hot => FilmIn(tube, hot), cold => FilmIn(annulus, cold));

        var jacketWall = PressureParts.ShellWall(jacket, design.DesignPressure, metal);
        var hardware = new Hardware(
            Area: surface.ColdArea,
            SurfaceMass: PressureParts.CylinderMass(design.Bore, wall, length, metal),
            OtherMass: PressureParts.CylinderMass(jacket, jacketWall, length, metal) + 4 * design.Legs * PressureParts.NozzleMass(design.Bore, design.DesignPressure, metal),
            Joints: 2 * design.Legs,
            Volume: Math.Pow(jacket + 2 * jacketWall, 2) * length);
        return balance.Rate(PressureDrop(tube, balance.Hot, "hot"), PressureDrop(annulus, balance.Cold, "cold"), hardware, validity);

        // The annulus is taken as a pipe of its hydraulic diameter.
        Film FilmIn((double Area, double Diameter) duct, StreamState stream)
        {
            var reynolds = stream.Reynolds(duct.Area, duct.Diameter);
            var nusselt = design.FilmMultiplier * Pipe.Nusselt(reynolds, stream.Bulk.Prandtl, duct.Diameter / design.Length);
            return new Film(nusselt * stream.Bulk.Conductivity / duct.Diameter, reynolds, stream.Velocity(duct.Area));
        }

        // Ranges are checked here, on the converged streams. A design outside one is infeasible unless the study allows it.
        double PressureDrop((double Area, double Diameter) duct, BalancedStream stream, string side)
        {
            validity.Check(Pipe.HeatTransfer, "Re", stream.Film.Reynolds, side);
            validity.Check(Pipe.HeatTransfer, "Pr", stream.State.Bulk.Prandtl, side);
            var darcyFriction = Pipe.DarcyFrictionChurchill(stream.Film.Reynolds);
            return (darcyFriction * length / duct.Diameter + EndLoss * design.Legs) * stream.State.VelocityHead(duct.Area);
        }
    }
}

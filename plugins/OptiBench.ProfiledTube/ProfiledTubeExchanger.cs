namespace OptiBench.ProfiledTube;

[Model("profiled-tube", "Corrugated tubes in a shell, counterflow")]
public sealed class ProfiledTubeExchanger : DesignModel<ProfiledTubeDesign, ProfiledTubeRating>
{
    // In velocity heads: a sharp contraction and a sudden expansion, and one support grid.
    private const double EntryAndExitLoss = 1.5;
    private const double SupportLoss = 0.5;

    private static readonly Correlation Bundle = new("the hose bundle", "Pure counterflow, evenly spread over the tubes and between them", CorrelationStatus.Assumption)
    {
        Ranges =
        [
            new("pitch ratio", 1.15, 1.6),
            new("clearance over tube pitch", 0, 0.5),
            new("length over shell bore", 5, double.PositiveInfinity),
            new("tubes in each of uneven passes", 10, double.PositiveInfinity),
        ],
        Note = "Outside these ranges the shell-side stream bypasses the tubes or crosses them. Each stream loses, in each section, 1.5 velocity heads "
            + "in its nozzles and 1.5 in entering and leaving the bundle; a support grid costs 0.5.",
    };

    protected override IReadOnlyList<Correlation> Correlations =>
    [
        HoseFits.Inside, HoseFits.InsideTurbulent, HoseFits.Annulus, WallCorrelation.Outside, RibbedTubes.HawthorneVonHelms, RibbedTubes.RavigururajanBergles,
        RibbedTubes.Vicente, RibbedTubes.Mikheev, Pipe.Friction, Bundle, HeatBalance.Method, .. Pricing.Sources,
    ];

    protected override ProfiledTubeRating Rate(ProfiledTubeDesign design, Validity validity)
    {
        var sections = new Sections(design);
        var wall = new WallCorrelation(design);
        var inside = new Passage(design, sections.TubeFlowArea, design.Bore, design.FilmMultiplier, wall.NusseltInside);
        var outside = new Passage(design, sections.ShellFlowArea, sections.HydraulicDiameter, design.FilmMultiplier * design.ShellFilmMultiplier, wall.NusseltOutside);

        // Both films and their fouling act on the bore cylinder; the metal conducts over its developed area.
        var surface = new Surface(sections.Area, sections.Area, design.Thickness / (design.WallConductivity * sections.DevelopedArea));
        var isHotInside = design.TubeSide == StreamSide.Hot;
        var balance = isHotInside ? HeatBalance.Solve(design, surface, inside.Film, outside.Film) : HeatBalance.Solve(design, surface, outside.Film, inside.Film);
        var (inTubes, inShell) = isHotInside ? (balance.Hot, balance.Cold) : (balance.Cold, balance.Hot);

        wall.CheckInside(inTubes.Film.Reynolds, inTubes.State.Bulk.Prandtl, validity);
        wall.CheckOutside(inShell.Film.Reynolds, inShell.State.Bulk.Prandtl, validity);
        CheckBundle(design, sections, validity);

        var shellDarcyFriction = double.Lerp(Pipe.DarcyFrictionChurchill(inShell.Film.Reynolds), wall.DarcyFrictionOutside(inShell.Film.Reynolds), sections.CorrugatedShare);
        var tubeLosses = inside.Losses(inTubes, wall.DarcyFrictionInside(inTubes.Film.Reynolds), EntryAndExitLoss, design.TubeNozzleDiameter);
        var shellLosses = outside.Losses(inShell, shellDarcyFriction, EntryAndExitLoss + SupportLoss * sections.Supports, design.ShellNozzleDiameter);
        var (hot, cold) = isHotInside ? (tubeLosses, shellLosses) : (shellLosses, tubeLosses);
        var hardware = sections.Build(validity);
        return new ProfiledTubeRating(balance.Rate(hot.PressureDrop, cold.PressureDrop, hardware, validity))
        {
            HotSide = hot.Side,
            ColdSide = cold.Side,
            DevelopedArea = sections.DevelopedArea,
            ShellBore = sections.ShellBore,
            ShellHydraulicDiameter = sections.HydraulicDiameter,
            TubeMass = hardware.SurfaceMass,
        };
    }

    private static void CheckBundle(ProfiledTubeDesign design, Sections sections, Validity validity)
    {
        if (design.Tubes % design.Passes != 0)
            validity.Check(Bundle, "tubes in each of uneven passes", design.Tubes / design.Passes);
        if (design.TubesInFullestSection == 1)
            return;

        validity.Check(Bundle, "pitch ratio", design.PitchRatio);
        validity.Check(Bundle, "clearance over tube pitch", design.ShellClearance / (design.PitchRatio * design.Profile.CrestDiameter));
        validity.Check(Bundle, "length over shell bore", design.Length / sections.ShellBore);
    }

    /// <summary>The way of one stream: through the tubes or between them.</summary>
    private sealed class Passage(ProfiledTubeDesign design, double flowArea, double diameter, double filmMultiplier, Func<double, double, double, double> nusselt)
    {
        public Film Film(StreamState stream)
        {
            double reynolds = stream.Reynolds(flowArea, diameter), prandtl = stream.Bulk.Prandtl;

            // The turbulent fits fall to nothing in slow flow, so a smooth laminar tube is their floor.
            var laminar = Pipe.NusseltHausen(Math.Min(reynolds, 2300), prandtl, diameter / design.Length);
            var coefficient = filmMultiplier * Math.Max(laminar, nusselt(reynolds, prandtl, stream.Wall.Prandtl)) * stream.Bulk.Conductivity / diameter;
            return new Film(coefficient, reynolds, stream.Velocity(flowArea));
        }

        public (ProfiledTubeSide Side, double PressureDrop) Losses(BalancedStream stream, double darcyFriction, double velocityHeads, double nozzleDiameter)
        {
            var state = stream.State;
            var nozzleArea = Math.PI / 4 * nozzleDiameter * nozzleDiameter;
            var friction = design.Passes * darcyFriction * design.Length / diameter * state.VelocityHead(flowArea);
            var fittings = design.Passes * (velocityHeads * state.VelocityHead(flowArea) + EntryAndExitLoss * state.VelocityHead(nozzleArea));
            var side = new ProfiledTubeSide
            {
                ChannelPressureDrop = friction,
                DarcyFriction = darcyFriction,
                Enhancement = stream.Film.Coefficient * diameter / state.Bulk.Conductivity / Pipe.NusseltMikheev(stream.Film.Reynolds, state.Bulk.Prandtl, state.Wall.Prandtl),
                NozzleVelocity = state.Velocity(nozzleArea),
            };
            return (side, friction + fittings);
        }
    }
}

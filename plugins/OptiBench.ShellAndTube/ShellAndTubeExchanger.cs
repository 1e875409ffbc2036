namespace OptiBench.ShellAndTube;

[Model("shell-and-tube", "Smooth tubes in a shell with segmental baffles")]
public sealed class ShellAndTubeExchanger : DesignModel<ShellAndTubeDesign, ShellAndTubeRating>
{
    // Velocity heads in the inlet and the outlet nozzle together.
    private const double NozzleLoss = 1.5;

    protected override IReadOnlyList<Correlation> Correlations =>
        [BellDelaware.Method, Kern.Method, Pipe.HeatTransfer, Pipe.Friction, TubeBundle.Phadke, TubeBundle.Hedh, Bundle.Practice, HeatBalance.Method, .. Pricing.Sources];

    protected override ShellAndTubeRating Rate(ShellAndTubeDesign design, Validity validity)
    {
        var bundle = new Bundle(design);
        var isHotInside = design.TubeSide == StreamSide.Hot;
        var (tubeFluid, shellFluid) = isHotInside ? (design.Hot.Fluid, design.Cold.Fluid) : (design.Cold.Fluid, design.Hot.Fluid);
        var tubes = new Side(new TubePassage(design, bundle, tubeFluid), bundle.Bore, design.TubeNozzleDiameter);
        Passage outside = design.Method == ShellMethod.Kern ? new KernPassage(design, bundle, shellFluid) : new BellDelawarePassage(design, bundle, shellFluid);
        var shell = new Side(outside, design.TubeDiameter, design.ShellNozzleDiameter);
        var (hot, cold) = isHotInside ? (tubes, shell) : (shell, tubes);

        var wallResistance = Math.Log(design.TubeDiameter / bundle.Bore) / (2 * Math.PI * design.WallConductivity * bundle.TotalLength);
        var surface = new Surface(Math.PI * hot.Diameter * bundle.TotalLength, Math.PI * cold.Diameter * bundle.TotalLength, wallResistance)
        {
            Arrangement = design.Passes == 1
                ? Effectiveness.Counterflow
                : (ntu, ratio) => Effectiveness.InSeries(Effectiveness.OneShellTwoPasses(ntu / design.Shells, ratio), ratio, design.Shells),
        };
        var balance = HeatBalance.Solve(design, surface, hot.Passage.Film, cold.Passage.Film);

        bundle.Check(validity);
        var (hotSide, hotDrop) = Losses(design, hot, balance.Hot.State, validity);
        var (coldSide, coldDrop) = Losses(design, cold, balance.Cold.State, validity);
        return new ShellAndTubeRating(balance.Rate(hotDrop, coldDrop, bundle.Build(validity), validity))
        {
            HotSide = hotSide,
            ColdSide = coldSide,
            TubeCount = bundle.Tubes,
            Baffles = bundle.Baffles,
            Slenderness = design.Length / design.ShellDiameter,
            MeanDifferenceFactor = design.Passes == 1 ? 1 : MeanDifferenceFactor(balance),
            Correction = (outside as BellDelawarePassage)?.Corrections((isHotInside ? balance.Cold : balance.Hot).Film.Reynolds) ?? ShellCorrections.None,
        };
    }

    private static (ShellAndTubeSide Side, double PressureDrop) Losses(ShellAndTubeDesign design, Side side, StreamState stream, Validity validity)
    {
        side.Passage.Check(stream, validity);
        var nozzleArea = Math.PI / 4 * side.Nozzle * side.Nozzle;
        var channel = design.Shells * side.Passage.PressureDrop(stream);
        var nozzles = design.NozzleLosses ? design.Shells * NozzleLoss * stream.VelocityHead(nozzleArea) : 0;
        return (new ShellAndTubeSide { ChannelPressureDrop = channel, NozzleVelocity = stream.Velocity(nozzleArea) }, channel + nozzles);
    }

    // The NTU that counterflow would need for this duty, over the NTU that there is. At an effectiveness of 1 the arrangement costs nothing.
    private static double MeanDifferenceFactor(HeatBalance balance)
    {
        double smaller = Math.Min(balance.Hot.CapacityRate, balance.Cold.CapacityRate), larger = Math.Max(balance.Hot.CapacityRate, balance.Cold.CapacityRate);
        return balance.Effectiveness >= 1 ? 1 : Math.Min(1, Effectiveness.CounterflowNtu(balance.Effectiveness, smaller / larger) * smaller / balance.Conductance);
    }

    /// <summary>A passage, the diameter of the tube surface that it wets, and the bore of its nozzles.</summary>
    private readonly record struct Side(Passage Passage, double Diameter, double Nozzle);
}

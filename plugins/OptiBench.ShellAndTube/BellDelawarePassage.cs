namespace OptiBench.ShellAndTube;

internal sealed class BellDelawarePassage : Passage
{
    private readonly ShellAndTubeDesign design;
    private readonly Bundle bundle;
    private readonly double crossflowArea, leakageFraction, bypassFraction, crossflowRows, windowRows;
    private readonly double leakage, leakageDrop;

    public BellDelawarePassage(ShellAndTubeDesign design, Bundle bundle, Fluid fluid)
        : base(fluid)
    {
        (this.design, this.bundle) = (design, bundle);
        var rowPitch = TubeBundle.RowPitch(design.Layout, bundle.Pitch);
        var gaps = bundle.CentreDiameter / (design.Layout == TubeLayout.RotatedSquare ? rowPitch : bundle.Pitch);
        crossflowArea = design.BaffleSpacing * (design.BundleClearance + gaps * (bundle.Pitch - design.TubeDiameter));
        bypassFraction = design.BaffleSpacing * design.BundleClearance / crossflowArea;
        crossflowRows = design.ShellDiameter * (1 - 2 * design.BaffleCut) / rowPitch;
        windowRows = 0.8 * design.BaffleCut * design.ShellDiameter / rowPitch;

        // The clearances are diametral, so each gap is half as wide.
        var shellLeakArea = design.ShellDiameter * (Math.PI - bundle.WindowAngle / 2) * design.BaffleClearance / 2;
        var tubeLeakArea = bundle.Tubes * (1 - bundle.WindowTubeFraction) * Math.PI * design.TubeDiameter * design.TubeHoleClearance / 2;
        leakageFraction = (shellLeakArea + tubeLeakArea) / crossflowArea;
        leakage = BellDelaware.LeakageCorrection(shellLeakArea, tubeLeakArea, crossflowArea);
        leakageDrop = BellDelaware.LeakageDropCorrection(shellLeakArea, tubeLeakArea, crossflowArea);
    }

    public ShellCorrections Corrections(double reynolds) => new()
    {
        Window = BellDelaware.WindowCorrection(1 - 2 * bundle.WindowTubeFraction),
        Leakage = leakage,
        Bypass = BellDelaware.BypassCorrection(bypassFraction, design.SealingStripPairs / crossflowRows, reynolds < BellDelaware.LaminarLimit),
        LeakageDrop = leakageDrop,
        BypassDrop = BellDelaware.BypassDropCorrection(bypassFraction, design.SealingStripPairs / crossflowRows, reynolds < BellDelaware.LaminarLimit),
    };

    public override Film Film(StreamState stream)
    {
        double reynolds = Reynolds(stream), prandtl = stream.Bulk.Prandtl;
        var ideal = BellDelaware.IdealColburn(reynolds, design.PitchRatio, design.Layout) * stream.Bulk.SpecificHeat * stream.MassFlow / crossflowArea
            / Math.Cbrt(prandtl * prandtl) * ViscosityFactor(stream);
        var corrections = Corrections(reynolds);
        var correction = corrections.Window * corrections.Leakage * corrections.Bypass
            * BellDelaware.SpacingCorrection(bundle.Baffles, design.BaffleSpacing, bundle.EndSpacing, bundle.EndSpacing, reynolds < BellDelaware.LaminarLimit)
            * BellDelaware.LaminarCorrection(reynolds, (bundle.Baffles + 1) * (crossflowRows + windowRows));
        return new Film(design.FilmMultiplier * design.ShellFilmMultiplier * correction * ideal, reynolds, stream.Velocity(crossflowArea));
    }

    public override double PressureDrop(StreamState stream)
    {
        var reynolds = Reynolds(stream);
        var isLaminar = reynolds < BellDelaware.LaminarLimit;
        var row = 4 * BellDelaware.IdealFanningFriction(reynolds, design.PitchRatio, design.Layout) * stream.VelocityHead(crossflowArea)
            / ViscosityFactor(stream) * Corrections(reynolds).BypassDrop;
        var crossings = (bundle.Baffles - 1) * crossflowRows * row * leakageDrop;
        var windows = bundle.Baffles * IdealWindowDrop(stream, isLaminar) * leakageDrop;
        var ends = 2 * (crossflowRows + windowRows) * row * Math.Pow(design.BaffleSpacing / bundle.EndSpacing, isLaminar ? 1 : 1.8);
        return design.ShellFrictionMultiplier * (crossings + windows + ends);
    }

    public override void Check(StreamState stream, Validity validity)
    {
        validity.Check(BellDelaware.Method, "Re", Reynolds(stream), "shell-side");
        validity.Check(BellDelaware.Method, "pitch ratio", design.PitchRatio);
        validity.Check(BellDelaware.Method, "baffle cut", design.BaffleCut);
        validity.Check(BellDelaware.Method, "leakage over crossflow area", leakageFraction);
        validity.Check(BellDelaware.Method, "bypass over crossflow area", bypassFraction);
    }

    private double Reynolds(StreamState stream) => stream.Reynolds(crossflowArea, design.TubeDiameter);

    private double IdealWindowDrop(StreamState stream, bool isLaminar)
    {
        if (!(bundle.WindowArea > 0))
            throw new DesignFailedException("the tubes block the baffles' windows");

        var meanArea = Math.Sqrt(crossflowArea * bundle.WindowArea);
        if (!isLaminar)
            return (2 + 0.6 * windowRows) * stream.VelocityHead(meanArea);

        var wetted = Math.PI * design.TubeDiameter * bundle.Tubes * bundle.WindowTubeFraction + design.ShellDiameter * bundle.WindowAngle;
        var diameter = 4 * bundle.WindowArea / wetted;
        return 26 * stream.Bulk.Viscosity * stream.Velocity(meanArea) * (windowRows / (bundle.Pitch - design.TubeDiameter) + design.BaffleSpacing / (diameter * diameter))
            + 2 * stream.VelocityHead(meanArea);
    }
}

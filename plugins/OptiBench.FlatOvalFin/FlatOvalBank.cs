namespace OptiBench.FlatOvalFin;

/// <summary>The gas side of a bank of flat-oval tubes: the gaps between the fins are short ducts.</summary>
internal sealed class FlatOvalBank(FlatOvalDesign design) : FinnedBank(design, Measure(design))
{
    public static Correlation Passages { get; } = new(
        "the fin passages", "No bank correlation for this tube was found: the gaps between fins are taken as ducts, all at one velocity", CorrelationStatus.Assumption)
    {
        Ranges = [new("Re", 200, 10000), new("fin height over gap", 3, double.PositiveInfinity), new("share of the flow area between fin tips", 0, 0.2)],
        Note = "Re is on twice the gap. The flow starts afresh in each staggered row, and runs on through an in-line bank. Checked against no measurement.",
    };

    public static Correlation FormDrag { get; } = new("Form drag of a flat-oval tube", "Recalled drag coefficients of a cylinder (1.2) and a 2:1 ellipse (0.6)", CorrelationStatus.Unconfirmed)
    {
        Ranges = [new("tube depth over width", 1, 4)],
        Note = "1.2 d1/d2 on the velocity in the narrowest section; half of that for a tube in another's wake.",
    };

    private double Diameter => 2 * design.FinGap;

    private int RowsPerDuct => Tubes.IsStaggered ? 1 : design.Rows;

    private double DuctLength => RowsPerDuct * design.FinLength / Diameter;

    protected override Film GasFilm(StreamState gas)
    {
        var reynolds = gas.Reynolds(GasFlowArea, Diameter);
        var nusselt = design.FilmMultiplier * PlaneGap.Nusselt(reynolds, gas.Bulk.Prandtl, DuctLength);
        return new Film(nusselt * gas.Bulk.Conductivity / Diameter, reynolds, gas.Velocity(GasFlowArea));
    }

    protected override double FinEfficiency(double filmCoefficient) =>
        PartialFin.Efficiency(design.FinHeight, design.FinThickness, design.ContactRatio, design.FinConductivity, filmCoefficient);

    protected override double GasLoss(double reynolds)
    {
        var ducts = design.Rows / RowsPerDuct * PlaneGap.Loss(reynolds, DuctLength, design.FinGap / design.FinPitch);
        var exposedRows = Tubes.IsStaggered ? design.Rows : (design.Rows + 1) / 2.0;
        var dragCoefficient = 1.2 * design.TubeWidth / design.TubeDepth;
        return design.FrictionMultiplier * (ducts + exposedRows * dragCoefficient * design.TubeWidth / design.TransversePitch);
    }

    protected override void Check(Film gasFilm, Validity validity)
    {
        var contact = design.ContactRatio * design.FinLength;
        validity.Check(PartialFin.Source, "contact ratio", design.ContactRatio);
        validity.Check(PartialFin.ContactFactor, "overhang over fin height", (design.FinLength - contact) / (2 * design.FinHeight));
        if (design.ContactRatio < 1)
            validity.Check(PartialFin.ContactFactor, "βh", design.FinHeight * Math.Sqrt(2 * gasFilm.Coefficient / (design.FinConductivity * design.FinThickness)));
        validity.Check(Passages, "Re", gasFilm.Reynolds, "gas");
        validity.Check(Passages, "fin height over gap", design.FinHeight / design.FinGap);
        validity.Check(Passages, "share of the flow area between fin tips", Math.Max(0, design.TransversePitch - design.WidthOverFins) / Tubes.FreeWidth);
        validity.Check(FormDrag, "tube depth over width", design.TubeDepth / design.TubeWidth);
        validity.RequireAtMost("contact length within half the tube's perimeter", contact, Tubes.Perimeter / 2, "m");
        validity.RequireAtLeast("transverse pitch for the fins to clear", design.TransversePitch, design.WidthOverFins, "m");
        validity.RequireAtLeast("longitudinal pitch for the rows to clear", design.LongitudinalPitch, design.DepthOverFins, "m");
    }

    private static FinnedTubes Measure(FlatOvalDesign design)
    {
        if (!(design.FinGap > 0))
            throw new DesignFailedException("the fins are as thick as their pitch, which leaves no gap");
        if (design.TubeDepth < design.TubeWidth)
            throw new DesignFailedException("the tube's depth, along the gas flow, cannot be less than its width");

        double finsPerLength = 2 / design.FinPitch, face = design.FinHeight * design.FinLength;
        var perimeter = FinnedTubes.PerimeterOf(design.TubeWidth, design.TubeDepth);
        var contact = Math.Min(design.ContactRatio * design.FinLength, perimeter / 2);
        return new FinnedTubes
        {
            Width = design.TubeWidth,
            Depth = design.TubeDepth,
            FinAreaPerLength = finsPerLength * (2 * face + (design.FinLength + 2 * design.FinHeight) * design.FinThickness),
            BareAreaPerLength = perimeter - finsPerLength * contact * design.FinThickness,
            FinVolumePerLength = finsPerLength * face * design.FinThickness,
            FreeWidth = design.TransversePitch - design.TubeWidth - finsPerLength * design.FinHeight * design.FinThickness,
            TransversePitch = design.TransversePitch,
            LongitudinalPitch = design.LongitudinalPitch,
            IsStaggered = design.Layout == BankLayout.Staggered,
        };
    }
}

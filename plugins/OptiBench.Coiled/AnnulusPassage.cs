namespace OptiBench.Coiled;

/// <summary>The cold stream, across the turns between mandrel and casing.</summary>
internal sealed class AnnulusPassage : Passage
{
    private const string FinClearance = "gap over fin height";
    private const string FinSpacing = "Nusselt number on the space between fins";

    // The automatic choice passes from one correlation to the other over this factor beyond each end of a range, so that results have no jump.
    private const double Blend = 1.1;

    private readonly CoilDesign design;
    private readonly Winding winding;
    private readonly InLineLoss loss;
    private readonly double across, along, diameterRatio, run, geometryShare, finFilmFactor;

    public AnnulusPassage(CoilDesign design, Winding winding, StreamInlet inlet, string name)
        : base(inlet, name, isHot: false, winding.FreeArea, winding.Area, design.Steps)
    {
        (this.design, this.winding) = (design, winding);
        across = winding.Width / (design.Layers * winding.Tube.Blockage);
        along = winding.Pitch / winding.Tube.Blockage;
        loss = new InLineLoss(across, along);
        diameterRatio = design.TubeDiameter / (2 * winding.Width);
        finFilmFactor = Math.Pow(winding.Tube.AreaRatio, -0.15);

        // From outside, several starts look like one tube of their joint length.
        run = design.Starts * design.TubeLength;
        geometryShare = design.Layers > 1 || design.Fins != FinKind.None
            ? 0
            : Inside(AnnularCoil.Factors, AnnularCoil.Pitch, design.RelativePitch) * Inside(AnnularCoil.Factors, AnnularCoil.DiameterRatio, diameterRatio)
                * Inside(AnnularCoil.Factors, AnnularCoil.Clearance, design.Gap);
    }

    public static Correlation Finned { get; } = new("Finned coil", "An in-line bank on the root diameter, with the film times (A/A0)^-0.15 and the loss times (A/A0)^0.5", CorrelationStatus.Assumption)
    {
        Ranges = [new(FinClearance, 0, 1), new(FinSpacing, 2, double.PositiveInfinity)],
        Scatter = 0.35,
        Note = "A/A0 is the area over the plain tube's. Outside the ranges the gas goes round the fins instead of between them.",
    };

    /// <summary>The thermal entry length of the annular-coil correlation, at the state of the inlet.</summary>
    public double EntryLength =>
        AnnularCoil.EntryLength(design.TubeDiameter, Reynolds(Stations[^1], design.TubeDiameter) * Stations[^1].Properties.Prandtl, design.RelativePitch);

    public override void UpdateFilms()
    {
        double diameter = design.TubeDiameter, entryLength = EntryLength, step = run / design.Steps;
        var rows = (int)Math.Clamp(Math.Round(winding.Rows), 1, 100);
        var lossFactor = design.FrictionMultiplier * winding.Rows * Math.Sqrt(winding.Tube.AreaRatio);
        for (var i = 0; i < Stations.Length; i++)
        {
            ref var station = ref Stations[^(i + 1)];
            double reynolds = Reynolds(station, diameter), prandtl = station.Properties.Prandtl, share = AnnularShare(station), nusselt = 0;
            if (share < 1)
                nusselt += (1 - share) * TubeBank.NusseltInLine(reynolds, prandtl, rows);
            if (share > 0)
            {
                var strength = AnnularCoil.Strength(reynolds, prandtl, design.RelativePitch, diameterRatio);
                var stretch = new Interval(Math.Max(0, (i - 0.5) * step), Math.Min(run, (i + 0.5) * step));
                nusselt += share * AnnularCoil.MeanNusselt(strength, AnnularCoil.Ceiling * TubeBank.NusseltCylinder(reynolds, prandtl), diameter, run, entryLength, stretch);
            }

            var coefficient = design.FilmMultiplier * finFilmFactor * nusselt * station.Properties.Conductivity / diameter;
            station.Film = new Film(coefficient, reynolds, Velocity(station), winding.Tube.SurfaceEfficiency(coefficient));
            station.Loss = lossFactor * loss.PerRow(Reynolds(station, winding.Tube.Blockage));
        }
    }

    /// <summary>The weight of the annular-coil correlation at a station; the tube bank has the rest.</summary>
    public double AnnularShare(Station station) => design.Correlation switch
    {
        OuterCorrelation.AnnularCoil => 1,
        OuterCorrelation.Auto when geometryShare > 0 => geometryShare
            * Inside(AnnularCoil.Factors, AnnularCoil.Reynolds, Reynolds(station, design.TubeDiameter))
            * Inside(AnnularCoil.Film, AnnularCoil.Prandtl, station.Properties.Prandtl),
        _ => 0,
    };

    public override void Check(Validity validity)
    {
        // The loss's range of Re lies within that of the bank's film.
        CheckAlong(validity, InLineLoss.Source, "Re", station => station.Film.Reynolds);
        validity.Check(InLineLoss.Source, InLineLoss.Across, across);
        validity.Check(InLineLoss.Source, InLineLoss.Along, along);
        validity.Check(InLineLoss.Source, "rows", winding.Rows);
        if (design.Fins != FinKind.None)
        {
            var space = design.FinPitch - design.FinThickness;
            validity.Check(Finned, FinClearance, design.Gap / winding.Tube.FinHeight);
            validity.Check(Finned, FinSpacing, Stations.Min(station => station.Film.Coefficient / design.FilmMultiplier * space / station.Properties.Conductivity));
        }

        if (Stations.Any(station => AnnularShare(station) > 0))
            validity.Check(AnnularCoil.Film, AnnularCoil.Length, run);
        if (design.Correlation != OuterCorrelation.AnnularCoil)
            return;

        CheckAlong(validity, AnnularCoil.Factors, AnnularCoil.Reynolds, station => station.Film.Reynolds);
        CheckAlong(validity, AnnularCoil.Film, AnnularCoil.Prandtl, station => station.Properties.Prandtl);
        validity.Check(AnnularCoil.Factors, AnnularCoil.Pitch, design.RelativePitch);
        validity.Check(AnnularCoil.Factors, AnnularCoil.DiameterRatio, diameterRatio);
        validity.Check(AnnularCoil.Factors, AnnularCoil.Clearance, design.Gap);
        validity.Check(AnnularCoil.Film, AnnularCoil.Layers, design.Layers);
        validity.Check(AnnularCoil.Film, AnnularCoil.FinHeight, winding.Tube.FinHeight);
    }

    // 1 within the range, falling to 0 a factor of Blend beyond it.
    private static double Inside(Correlation correlation, string quantity, double value)
    {
        var index = 0;
        while (correlation.Ranges[index].Quantity != quantity)
            index++;
        var range = correlation.Ranges[index];
        return Math.Clamp((Blend - Math.Max(range.Min / value, value / range.Max)) / (Blend - 1), 0, 1);
    }
}

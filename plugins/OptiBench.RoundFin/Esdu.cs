namespace OptiBench.RoundFin;

/// <summary>Staggered banks of high-finned tubes. Re is on the tube's diameter and the velocity in the narrowest gap.</summary>
internal static class Esdu
{
    private const double Inch = 0.0254;

    public static Correlation Source { get; } = new(
        "ESDU 86022", "ESDU 86022 (1986), as in Hewitt, Shires and Bott (1994), Process Heat Transfer", CorrelationStatus.SecondHand)
    {
        Ranges =
        [
            new("Re", 5000, 50000),
            new("fin pitch", Inch / 11, Inch / 4, "m"),
            new("tube diameter", 0.0095, 0.051, "m"),
            new("fin height", 0.0085, 0.0159, "m"),
            new("fin over tube diameter", 1.2, 2.4),
        ],
        Note = "Heat transfer and pressure drop, with no wall-Prandtl factor. The ranges are those stated for the pressure drop.",
    };

    public static double Nusselt(RoundFinDesign design, double reynolds, double prandtl) =>
        0.242 * Math.Pow(reynolds, 0.658) * Math.Cbrt(prandtl) * Math.Pow((design.FinPitch - design.FinThickness) / design.FinHeight, 0.297)
        * Math.Pow(design.TransversePitch / design.LongitudinalPitch, -0.091) * Math.Min(1, 0.68 + 0.08 * design.Rows);

    /// <summary>In velocity heads of the narrowest gap, with entry and exit.</summary>
    public static double Loss(RoundFinDesign design, FinnedTubes tubes, double reynolds)
    {
        var openShare = design.TubesPerRow * tubes.FreeWidth / ((design.TubesPerRow + 1) * design.TransversePitch);
        var perRow = 4.567 * Math.Pow(reynolds, -0.242) * Math.Pow(tubes.FinRatio, 0.504)
            * Math.Pow(design.TransversePitch / design.TubeDiameter, -0.376) * Math.Pow(design.LongitudinalPitch / design.TubeDiameter, -0.546);
        return 1 + openShare * openShare + design.Rows * perRow;
    }

    public static void Check(RoundFinDesign design, double reynolds, Validity validity)
    {
        validity.Check(Source, "Re", reynolds, "gas");
        validity.Check(Source, "fin pitch", design.FinPitch);
        validity.Check(Source, "tube diameter", design.TubeDiameter);
        validity.Check(Source, "fin height", design.FinHeight);
        validity.Check(Source, "fin over tube diameter", design.FinDiameter / design.TubeDiameter);
    }
}

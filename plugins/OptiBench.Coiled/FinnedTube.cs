namespace OptiBench.Coiled;

/// <summary>A metre of the tube, with its fins if it has any.</summary>
internal sealed class FinnedTube
{
    private readonly CoilDesign design;
    private readonly double finPerimeter;

    public FinnedTube(CoilDesign design)
    {
        this.design = design;
        double diameter = design.TubeDiameter, thickness = design.FinThickness, perLength = 1 / design.FinPitch;
        Bore = diameter - 2 * design.TubeWall;
        if (!(Bore > 0))
            throw new DesignFailedException("the tube's wall leaves no bore");
        if (design.Fins != FinKind.None && !(design.FinPitch > thickness))
            throw new DesignFailedException("the fins leave no space between them: fin_pitch must exceed fin_thickness");

        // The solder under a wire is taken to cover half its width.
        (FinHeight, var section, var wetted, var foot) = design.Fins switch
        {
            FinKind.Wire => (thickness, Math.PI / 4 * thickness * thickness, (Math.PI - 0.5) * thickness, thickness / 2),
            FinKind.Strip => (design.FinHeight, design.FinHeight * thickness, 2 * design.FinHeight + thickness * (1 + design.FinHeight / (diameter + design.FinHeight)), thickness),
            _ => (0.0, 0.0, 0.0, 0.0),
        };
        var finLength = Math.PI * (diameter + FinHeight) * perLength;
        finPerimeter = wetted * finLength;
        Perimeter = finPerimeter + Math.PI * diameter * (1 - foot * perLength);
        AreaRatio = Perimeter / (Math.PI * diameter);
        WallSection = Math.PI * (diameter - design.TubeWall) * design.TubeWall;
        MetalSection = WallSection + section * finLength;
        Envelope = diameter + 2 * FinHeight;
        Blockage = diameter + 2 * section * perLength;
    }

    public double Bore { get; }

    public double FinHeight { get; }

    /// <summary>The diameter over the fins.</summary>
    public double Envelope { get; }

    /// <summary>The mean width that the outer flow finds closed.</summary>
    public double Blockage { get; }

    /// <summary>The outside area of a metre.</summary>
    public double Perimeter { get; }

    /// <summary>The outside area over the plain tube's.</summary>
    public double AreaRatio { get; }

    public double WallSection { get; }

    /// <summary>The volume of metal in a metre.</summary>
    public double MetalSection { get; }

    public double SurfaceEfficiency(double filmCoefficient)
    {
        // Heat runs up both sides of a wire, as in a straight fin half its circumference high and half its diameter thick.
        var thickness = design.FinThickness;
        var fin = design.Fins switch
        {
            FinKind.Wire => Fins.StraightEfficiency(Math.PI / 2 * thickness, thickness / 2, design.WallConductivity, filmCoefficient),
            FinKind.Strip => Fins.CircularEfficiency(design.TubeDiameter, Envelope + thickness, thickness, design.WallConductivity, filmCoefficient),
            _ => 1,
        };
        return 1 - (1 - fin) * finPerimeter / Perimeter;
    }
}

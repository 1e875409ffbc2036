namespace OptiBench.ScrewHeater;

/// <summary>The rectangular tube that is wound round the casing at an even pitch and brazed to it.</summary>
internal sealed class Coil
{
    private readonly Screw screw;
    private readonly CoilDesign tube;

    public Coil(Screw screw)
    {
        (this.screw, tube) = (screw, screw.Design.Coil);
        if (!(BoreWidth > 0 && BoreHeight > 0))
            throw new DesignFailedException("the coil's wall leaves no bore");
    }

    public static Correlation Thinning { get; } = new("Wall thinning in winding", Fan.Paper, CorrelationStatus.Paper)
    {
        Note = "The outer wall keeps its volume. The neutral radius is taken as the geometric mean of the inner and outer ones.",
    };

    public static Correlation RollerForce { get; } = new("Winding force", Fan.Paper, CorrelationStatus.OurReading)
    {
        Note = "The friction arm is illegible and is taken as the mandrel's radius. The moment is the section's fully plastic one, with no hardening.",
    };

    public double Turns => screw.Design.CoilCoverage * screw.CasingLength / tube.Width;

    public double Length => Turns * Math.PI * Diameter;

    public double FlowArea => BoreWidth * BoreHeight;

    public double HydraulicDiameter => 2 * FlowArea / (BoreWidth + BoreHeight);

    public double Curvature => HydraulicDiameter / Diameter;

    /// <summary>Only the faces behind which air flows: the one on the casing and, under a hood, the outer one.</summary>
    public double WaterArea => (screw.Design.HasHood ? 2 : 1) * BoreWidth * Length;

    public double WallResistance => tube.Wall / (Metal.Conductivity * WaterArea);

    /// <summary>Half the bare casing between two turns.</summary>
    public double HalfSpace => tube.Width * (1 / screw.Design.CoilCoverage - 1) / 2;

    public double Mass => (tube.Width * tube.Height - FlowArea) * Length * Metal.Density;

    private MaterialProperties Metal => Materials.Of(tube.Material);

    private double BoreWidth => tube.Width - 2 * tube.Wall;

    private double BoreHeight => tube.Height - 2 * tube.Wall;

    private double Diameter => Screw.CasingAt(screw.Design.Diameter) + tube.Height;

    /// <summary>Rates the tightest turn, at the outlet.</summary>
    public WindingRating Wind(Validity validity)
    {
        var mandrel = Screw.CasingAt(screw.OutletDiameter) / 2;
        var outside = mandrel + tube.Height;
        double neutral = Math.Sqrt(mandrel * outside), wallStart = outside - tube.Wall;
        var outerWall = Math.Sqrt(2 * tube.Wall * neutral + wallStart * wallStart) - wallStart;
        var thinning = Math.Max(0, 1 - outerWall / tube.Wall);
        validity.RequireAtMost("thinning of the coil's outer wall", thinning, tube.AllowedThinning);
        validity.RequireAtLeast("turns of the coil", Turns, 1);

        // The wider side is a clamped strip, whose bending stress p b²/(2 t²) may reach 1.5 times the allowable stress.
        var leastWall = Math.Max(BoreWidth, BoreHeight) * Math.Sqrt(screw.Design.Hot.Pressure / (3 * Metal.AllowableStress));
        validity.RequireAtLeast("coil wall for the water's pressure, after winding", outerWall, leastWall, "m");

        var moment = Metal.YieldStrength * (tube.Width * tube.Height * tube.Height - FlowArea * BoreHeight) / 4;
        return new WindingRating
        {
            Moment = moment,
            Force = moment / (tube.MandrelFactor * (outside + tube.RollerRadius + tube.RollerFriction * mandrel)),
            OuterWall = outerWall,
            Thinning = thinning,
        };
    }
}

namespace OptiBench.Coiled;

/// <summary>The stainless casing and hollow mandrel, sized for the outer stream's pressure against a vacuum, and the metal of the whole.</summary>
internal sealed class Casing
{
    private const double ThinnestWall = 0.00025;
    private const double ThinnestCover = 0.001;
    private const double YoungsModulus = 195e9;
    private const double BucklingSafety = 3;

    public Casing(CoilDesign design, Winding winding, double pressure)
    {
        double bore = winding.CasingBore, mandrel = winding.MandrelDiameter;
        var wall = Math.Max(Math.Max(ThinnestWall, bore / 200), PressureParts.TubeWall(bore, pressure, Steel));

        // A long tube collapses at 2.2 E (t/D)³.
        var againstCollapse = mandrel * Math.Max(Math.Cbrt(BucklingSafety * pressure / (2.2 * YoungsModulus)), pressure / (2 * Steel.AllowableStress));
        var mandrelWall = Math.Min(mandrel / 2, Math.Max(ThinnestWall, againstCollapse));
        var section = Math.PI * ((bore + wall) * wall + (mandrel - mandrelWall) * mandrelWall);
        AxialConductance = Steel.Conductivity * section / winding.Length + design.WallConductivity * winding.Tubes * winding.Tube.WallSection / design.TubeLength;

        // Each end has a plenum for the tube ends, half a bore long, and a flat cover. The covers' holes pay for the stubs.
        var cover = Math.Max(ThinnestCover, bore * Math.Sqrt(0.3 * pressure / Steel.AllowableStress));
        double length = winding.Length + bore, outside = bore + 2 * wall;
        Hardware = new Hardware(
            winding.Area,
            winding.Tubes * design.TubeLength * winding.Tube.MetalSection * Materials.Of(design.Material).Density,
            section * length * Steel.Density + 2 * PressureParts.DiscMass(outside, cover, Steel),
            Joints: 2 * winding.Tubes,
            Math.PI / 4 * outside * outside * (length + 2 * cover));
    }

    public static MaterialProperties Steel { get; } = Materials.Of(Material.Stainless304);

    /// <summary>From the warm end to the cold end through the metal, in W/K.</summary>
    public double AxialConductance { get; }

    public Hardware Hardware { get; }
}

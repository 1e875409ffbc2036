namespace OptiBench.Plate;

/// <summary>The plates and their carbon-steel frame: two covers, tie bolts, carrying bars and four nozzles.</summary>
internal static class PlateFrame
{
    private const double GasketMargin = 0.015;
    private const double BoltMargin = 0.035;
    private const double ThinnestCover = 0.012;
    private const double BoltStress = 170e6;

    // Room to slide the plates apart for cleaning.
    private const double OpeningLength = 0.15;

    public static MaterialProperties Steel { get; } = Materials.Of(Material.CarbonSteel);

    public static Hardware Build(PlateDesign design, double area, double enlargement, Validity validity)
    {
        var metal = Materials.Of(design.Material);
        var pressure = design.DesignPressure;

        // A plate spans from crest to crest of its neighbour: a clamped strip, whose bending stress p λ²/(2 t²) may reach twice the allowable stress.
        validity.RequireAtLeast("plate thickness for the design pressure", design.Thickness, design.Wavelength / 2 * Math.Sqrt(pressure / metal.AllowableStress), "m");
        validity.RequireAtMost("port diameter that fits the width", design.PortDiameter, PlateDesign.GreatestPortOverWidth * design.Width, "m");

        double plateHeight = design.Length + design.PortDiameter + 2 * GasketMargin, plateWidth = design.Width + 2 * GasketMargin;
        var portHoles = Math.PI * design.PortDiameter * design.PortDiameter;
        var rim = Math.Max(0, plateHeight * plateWidth - design.Length * design.Width - portHoles);

        // The sheet is ordered at its thickness and pressed, but the heat balance counts that thickness on the developed area: so does the mass.
        var plateMass = design.Plates * (design.Length * design.Width * enlargement + rim) * design.Thickness * metal.Density;

        // A cover is a strip simply supported between the two rows of bolts.
        double coverHeight = plateHeight + 2 * BoltMargin, coverWidth = plateWidth + 2 * BoltMargin;
        var cover = Math.Max(ThinnestCover, (plateWidth + BoltMargin) * Math.Sqrt(0.75 * pressure / Steel.AllowableStress));
        var depth = design.Plates * (2 * design.Amplitude + design.Thickness) + 2 * cover + OpeningLength;

        // Twice the pressure load, to seat the gaskets; at least four M16 bolts. The two bars are 30 mm square.
        var boltSection = Math.Max(4 * 2e-4, 2 * pressure * plateHeight * design.Width / BoltStress);
        var frameMass = (2 * coverHeight * coverWidth * cover + (boltSection + 2 * 9e-4) * depth) * Steel.Density
            + 4 * PressureParts.NozzleMass(design.PortDiameter, pressure, Steel);
        return new Hardware(area, plateMass, frameMass, Joints: design.Plates, coverHeight * coverWidth * depth);
    }
}

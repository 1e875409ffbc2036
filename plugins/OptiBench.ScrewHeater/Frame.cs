namespace OptiBench.ScrewHeater;

/// <summary>The mass of the heater and the strength of its rotor.</summary>
internal static class Frame
{
    private const double HoodSheet = 0.0007;
    private const double EndDisc = 0.006;

    // In kg: bearings and rotary union; and a motor, as a base and a part that grows with its shaft power in W.
    private const double BearingMass = 4;
    private const double MotorMass = 4;
    private const double MotorMassPerPower = 0.012;

    // In kg/m: 25 mm angle, as two rails and a cross at each end.
    private const double AngleMass = 1.1;

    private const double DriveLength = 0.3;

    public static MaterialProperties Steel { get; } = Materials.Of(Material.CarbonSteel);

    public static Correlation Source { get; } = new("the screw's build", "Rules of thumb", CorrelationStatus.Assumption)
    {
        Note = "A 1 mm steel casing; a motor of 4 kg + 12 kg/kW. The screw stays below 0.7 of its critical speed, and a flight is at most 100 times as high as thick.",
    };

    public static Hardware Build(Screw screw, Coil? coil, double airArea, double shaftPower)
    {
        var design = screw.Design;
        var metal = Materials.Of(design.Material);
        var sheetMass = (screw.CasingArea * Screw.CasingSheet + (design.HasHood ? screw.HoodArea * HoodSheet : 0)) * Steel.Density;
        var widest = design.HasHood ? screw.HoodAt(screw.InletDiameter) : Screw.CasingAt(screw.InletDiameter) + 2 * screw.CoilHeight;
        var otherMass = ShaftMass(screw) + sheetMass + (coil?.Mass ?? 0) + AngleMass * (2 * design.Length + 4 * widest)
            + BearingMass + MotorMass + MotorMassPerPower * shaftPower;
        var volume = Math.PI / 4 * widest * widest * (design.Length + DriveLength);
        return new Hardware(airArea, screw.FlightVolume * metal.Density, otherMass, Joints: coil is null ? 4 : 6, volume);
    }

    /// <summary>In revolutions a second: a simply supported tube that carries the flights and is full of water.</summary>
    public static double CriticalSpeed(Screw screw, double waterDensity)
    {
        var design = screw.Design;
        var secondMoment = Math.PI / 64 * (Math.Pow(screw.ShaftDiameter, 4) - Math.Pow(screw.ShaftBore, 4));
        var massPerLength = (ShaftMass(screw) + screw.FlightVolume * Materials.Of(design.Material).Density) / design.Length
            + screw.BoreArea * waterDensity;
        return Math.PI / (2 * design.Length * design.Length) * Math.Sqrt(YoungsModulus(design.Material) * secondMoment / massPerLength);
    }

    public static void Check(Screw screw, double criticalSpeed, Validity validity)
    {
        var design = screw.Design;
        var metal = Materials.Of(design.Material);
        validity.RequireAtMost("speed below the screw's critical one", design.Speed, 0.7 * criticalSpeed, "1/s");
        validity.RequireAtLeast("flight thickness for its height", design.FlightThickness, (screw.InletDiameter - screw.ShaftDiameter) / 200, "m");

        // The hoop stress of a spinning ring, ρu², bounds that of a disc with a hole.
        validity.RequireAtMost("tip speed for the flights' strength", Math.PI * screw.InletDiameter * design.Speed, Math.Sqrt(metal.AllowableStress / metal.Density), "m/s");
    }

    private static double ShaftMass(Screw screw)
    {
        var design = screw.Design;
        var metal = Materials.Of(design.Material);
        var end = Math.Max(EndDisc, PressureParts.CoverThickness(screw.ShaftBore, design.Hot.Pressure, metal));
        return PressureParts.CylinderMass(screw.ShaftBore, screw.ShaftWall, design.Length, metal)
            + PressureParts.CylinderMass(screw.ReturnTubeDiameter - 2 * Screw.ReturnTubeWall, Screw.ReturnTubeWall, design.Length, metal)
            + 2 * PressureParts.DiscMass(screw.ShaftDiameter, end, metal);
    }

    private static double YoungsModulus(Material material) => material switch
    {
        Material.Aluminium => 69e9,
        Material.Copper => 117e9,
        Material.Titanium => 105e9,
        _ => 195e9,
    };
}

namespace OptiBench.ScrewHeater;

/// <summary>The velocities of a given volume flow of air that follows the flights, and what they cost.</summary>
internal readonly struct AirFlow(Screw screw, FluidProperties air, double volumeFlow)
{
    // In velocity heads under the hood: the entry, and the turn into the casing.
    private const double HoodLoss = 1.5;

    public double Axial => volumeFlow / screw.FlowArea;

    /// <summary>Along the flights, at the mean radius.</summary>
    public double Relative => Axial * screw.PathLength / screw.Design.Length;

    /// <summary>Along the casing. Air that advances less than a lead in a turn is carried round.</summary>
    public double AtCasing => double.Hypot(Axial, Swirl);

    public double UnderHood => volumeFlow / screw.HoodFlowArea;

    private double Swirl => screw.TipSpeed * (1 - Axial / (screw.Lead * screw.Design.Speed));

    private double CasingDrag => screw.Design.FrictionMultiplier * FlatPlate.Shear(air, AtCasing, screw.PathLength) * screw.CasingArea;

    /// <summary>The total pressure that this flow needs, in Pa: passages, hood, ducts and the jet that leaves.</summary>
    public double Resistance()
    {
        var design = screw.Design;
        var rotorDrag = design.FrictionMultiplier * FlatPlate.Shear(air, Relative, screw.PathLength) * screw.RotorArea;
        var passages = (rotorDrag * Relative + CasingDrag * Axial * Axial / AtCasing) / volumeFlow;
        var hood = design.HasHood
            ? HoodLoss * Head(UnderHood) + FlatPlate.Shear(air, UnderHood, screw.CasingLength) * (screw.CasingArea + screw.HoodArea) / screw.HoodFlowArea
            : 0;
        var ductShare = volumeFlow / design.DuctFlow;
        return passages + hood + design.DuctPressureDrop * ductShare * ductShare + Head(volumeFlow / screw.AnnulusAt(screw.OutletDiameter));
    }

    /// <summary>What it takes to keep the air turning against the casing, in W.</summary>
    public double CasingPower() => CasingDrag * Math.Max(0, Swirl) / AtCasing * screw.TipSpeed;

    private double Head(double velocity) => air.Density * velocity * velocity / 2;
}

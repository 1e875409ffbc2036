namespace OptiBench.ShellAndTube;

internal sealed class KernPassage(ShellAndTubeDesign design, Bundle bundle, Fluid fluid) : Passage(fluid)
{
    private readonly double flowArea = Kern.CrossflowArea(design.ShellDiameter, design.BaffleSpacing, design.PitchRatio);
    private readonly double diameter = Kern.EquivalentDiameter(design.TubeDiameter, bundle.Pitch, design.Layout);

    public override Film Film(StreamState stream)
    {
        var reynolds = stream.Reynolds(flowArea, diameter);
        var nusselt = design.FilmMultiplier * design.ShellFilmMultiplier * Kern.Nusselt(reynolds, stream.Bulk.Prandtl) * ViscosityFactor(stream);
        return new Film(nusselt * stream.Bulk.Conductivity / diameter, reynolds, stream.Velocity(flowArea));
    }

    // The film credits the whole length with the central spacing, so the crossings are not rounded down.
    public override double PressureDrop(StreamState stream) =>
        design.ShellFrictionMultiplier * design.Length / design.BaffleSpacing * Kern.CrossingLoss(stream.Reynolds(flowArea, diameter), design.ShellDiameter, diameter)
        * stream.VelocityHead(flowArea) / ViscosityFactor(stream);

    public override void Check(StreamState stream, Validity validity)
    {
        validity.Check(Kern.Method, "Re", stream.Reynolds(flowArea, diameter), "shell-side");
        validity.Check(Kern.Method, "baffle cut", design.BaffleCut);
    }
}

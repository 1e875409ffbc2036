namespace OptiBench.ShellAndTube;

internal sealed class TubePassage(ShellAndTubeDesign design, Bundle bundle, Fluid fluid) : Passage(fluid)
{
    // In velocity heads: into and out of the tubes in each pass, and the turn in a head between two.
    private const double PassLoss = 1.5;
    private const double ReturnLoss = 1.5;

    private readonly double flowArea = (double)bundle.Tubes / design.Passes * Math.PI / 4 * bundle.Bore * bundle.Bore;

    public override Film Film(StreamState stream)
    {
        var reynolds = stream.Reynolds(flowArea, bundle.Bore);
        var nusselt = design.FilmMultiplier * Pipe.Nusselt(reynolds, stream.Bulk.Prandtl, bundle.Bore / design.Length) * ViscosityFactor(stream);
        return new Film(nusselt * stream.Bulk.Conductivity / bundle.Bore, reynolds, stream.Velocity(flowArea));
    }

    public override double PressureDrop(StreamState stream)
    {
        var darcyFriction = design.FrictionMultiplier * Pipe.DarcyFrictionChurchill(stream.Reynolds(flowArea, bundle.Bore), design.Roughness / bundle.Bore) / ViscosityFactor(stream);
        return (design.Passes * (darcyFriction * design.Length / bundle.Bore + PassLoss) + (design.Passes - 1) * ReturnLoss) * stream.VelocityHead(flowArea);
    }

    public override void Check(StreamState stream, Validity validity)
    {
        validity.Check(Pipe.HeatTransfer, "Re", stream.Reynolds(flowArea, bundle.Bore), "tube-side");
        validity.Check(Pipe.HeatTransfer, "Pr", stream.Bulk.Prandtl, "tube-side");
    }
}

namespace OptiBench.TwistedTape;

/// <summary>The channel with no tape, by the equations that a tape's correlation reduces to, so that their ratio is the tape's effect alone.</summary>
public sealed class EmptyChannel(TapeCorrelation set, double diameterOverLength) : ChannelCorrelation
{
    private const double LaminarLimit = 2300;

    public static Correlation Source { get; } = new(
        "the empty channel",
        "Blasius for friction; Dittus and Boelter beside Manglik–Bergles, Mikheev beside Ibragimov; Hausen in laminar flow",
        CorrelationStatus.SecondHand)
    {
        Ranges = [new("Re", 0, 1e5), new("Pr", 0.6, 160)],
        Scatter = 0.2,
        Note = "Interpolated linearly between Re 2,300 and 10,000. Turbulent flow is taken as developed, which understates a short channel's film.",
    };

    public override double Nusselt(double reynolds, FluidProperties bulk, FluidProperties wall)
    {
        if (reynolds <= LaminarLimit)
            return Pipe.NusseltHausen(reynolds, bulk.Prandtl, diameterOverLength);

        var turbulentReynolds = Math.Max(reynolds, TurbulentLimit);
        var turbulent = set == TapeCorrelation.Ibragimov
            ? Pipe.NusseltMikheev(turbulentReynolds, bulk.Prandtl, wall.Prandtl)
            : Pipe.NusseltDittusBoelter(turbulentReynolds, bulk.Prandtl, isHeated: true);
        return reynolds >= TurbulentLimit
            ? turbulent
            : double.Lerp(Nusselt(LaminarLimit, bulk, wall), turbulent, (reynolds - LaminarLimit) / (TurbulentLimit - LaminarLimit));
    }

    public override double DarcyFriction(double reynolds) => reynolds <= LaminarLimit ? 64 / reynolds : 0.3164 / Math.Sqrt(Math.Sqrt(reynolds));

    public override void Check(double reynolds, double prandtl, string? where, Validity validity)
    {
        validity.Check(Source, "Re", reynolds, where);
        validity.Check(Source, "Pr", prandtl);
    }
}

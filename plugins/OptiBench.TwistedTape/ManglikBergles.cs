namespace OptiBench.TwistedTape;

/// <summary>A snug tape in an isothermal tube, from laminar to turbulent flow. The twist ratio is that of a 180° twist.</summary>
public sealed class ManglikBergles : ChannelCorrelation
{
    private readonly double twistRatio, relativeThickness, diameterOverLength;

    // The bore's area over the free area, the bore over the hydraulic diameter, and the helical over the axial path.
    private readonly double blockage, narrowing, helix;
    private readonly double swirlPerReynolds, laminarLimit, turbulentGain;

    public ManglikBergles(double twistRatio, double relativeThickness, double diameterOverLength)
    {
        (this.twistRatio, this.relativeThickness, this.diameterOverLength) = (twistRatio, relativeThickness, diameterOverLength);
        blockage = Math.PI / (Math.PI - 4 * relativeThickness);
        narrowing = (Math.PI + 2 - 2 * relativeThickness) / (Math.PI - 4 * relativeThickness);
        helix = double.Hypot(1, Math.PI / (2 * twistRatio));
        swirlPerReynolds = blockage * helix / Math.Sqrt(twistRatio);
        laminarLimit = Math.Min(1400 / swirlPerReynolds, TurbulentLimit / 2);
        turbulentGain = Math.Pow(blockage, 0.8) * Math.Pow(narrowing, 0.2) * (1 + 0.769 / twistRatio);
    }

    public static Correlation Source { get; } = new("Manglik–Bergles", "Manglik and Bergles (1993), twisted-tape inserts in isothermal tubes", CorrelationStatus.SecondHand)
    {
        Ranges = [new("Re", 0, 1e5), new("Pr", 0.6, 160), new("twist ratio", 2, double.PositiveInfinity), new("tape thickness over bore", 0, 0.1)],
        Scatter = 0.2,
        Note = "Nu is interpolated linearly from a swirl number of 1,400 (or Re 5,000, if that comes first) to Re 10,000. The ranges and the scatter are ours.",
    };

    public override double Nusselt(double reynolds, FluidProperties bulk, FluidProperties wall)
    {
        if (reynolds <= laminarLimit)
        {
            var graetz = Math.PI / 4 * reynolds * bulk.Prandtl * diameterOverLength;
            var entry = Math.Pow(1 + 0.0951 * Math.Pow(graetz, 0.894), 2.5);
            var swirl = 6.413e-9 * Math.Pow(reynolds * swirlPerReynolds * Math.Pow(bulk.Prandtl, 0.391), 3.835);
            return 4.612 * Math.Pow(entry + swirl, 0.2) * Math.Pow(bulk.Viscosity / wall.Viscosity, 0.14);
        }

        var turbulent = turbulentGain * Pipe.NusseltDittusBoelter(Math.Max(reynolds, TurbulentLimit), bulk.Prandtl, isHeated: true);
        return reynolds >= TurbulentLimit
            ? turbulent
            : double.Lerp(Nusselt(laminarLimit, bulk, wall), turbulent, (reynolds - laminarLimit) / (TurbulentLimit - laminarLimit));
    }

    public override double DarcyFriction(double reynolds)
    {
        var laminarFanning = 15.767 / reynolds * blockage * narrowing * narrowing * helix * helix * Math.Pow(1 + 1e-6 * Math.Pow(reynolds * swirlPerReynolds, 2.55), 1.0 / 6);
        var turbulentFanning = 0.0791 * Math.Pow(reynolds, -0.25) * Math.Pow(blockage, 1.75) * Math.Pow(narrowing, 1.25) * (1 + 2.752 / Math.Pow(twistRatio, 1.29));
        return 4 * Math.Pow(Math.Pow(laminarFanning, 10) + Math.Pow(turbulentFanning, 10), 0.1);
    }

    public override void Check(double reynolds, double prandtl, string? where, Validity validity)
    {
        validity.Check(Source, "Re", reynolds, where);
        validity.Check(Source, "Pr", prandtl);
        validity.Check(Source, "twist ratio", twistRatio);
        validity.Check(Source, "tape thickness over bore", relativeThickness);
    }
}

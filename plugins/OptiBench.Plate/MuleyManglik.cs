namespace OptiBench.Plate;

/// <summary>Muley and Manglik's fit, on twice the gap.</summary>
public sealed class MuleyManglik : ChannelCorrelation
{
    private readonly double heatFactor, heatExponent, frictionFactor, frictionExponent;

    public MuleyManglik(double degreesFromFlow, double enlargement)
    {
        double angle = degreesFromFlow, phi = enlargement;

        // The paper misprints 10.1507 as 10.51 (Palm and Claesson 2005).
        heatFactor = (0.2668 - 0.006967 * angle + 7.244e-5 * angle * angle) * (20.7803 + phi * (-50.9372 + phi * (41.1585 - phi * 10.1507)));
        frictionFactor = 4 * (2.917 - 0.1277 * angle + 2.016e-3 * angle * angle) * (5.474 + phi * (-19.02 + phi * (18.93 - phi * 5.341)));
        heatExponent = 0.728 + 0.0543 * Math.Sin(Math.PI * angle / 45 + 3.7);
        frictionExponent = -0.2 - 0.0577 * Math.Sin(Math.PI * angle / 45 + 2.1);
        if (!(heatFactor > 0 && frictionFactor > 0))
            throw new DesignFailedException("the enlargement is far out of Muley and Manglik's range of 1 to 1.5: their fit turns negative");
    }

    public static Correlation Fit { get; } = new("Muley–Manglik", "Muley and Manglik (1999), J. Heat Transfer 121, 110", CorrelationStatus.SecondHand)
    {
        Ranges = [new("Re", 1000, double.PositiveInfinity), new(Angle, 30, 60, Units.Degrees)],
        Scatter = 0.1,
        Note = "Re and Nu are taken on twice the gap; that convention is unconfirmed.",
    };

    public override Correlation Source => Fit;

    public override double ViscosityExponent => 0.14;

    public override double Diameter(double amplitude, double enlargement) => 4 * amplitude;

    public override double Nusselt(double reynolds, double prandtl) => heatFactor * Math.Pow(reynolds, heatExponent) * Math.Cbrt(prandtl);

    public override double DarcyFriction(double reynolds) => frictionFactor * Math.Pow(reynolds, frictionExponent);
}

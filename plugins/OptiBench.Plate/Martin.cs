namespace OptiBench.Plate;

/// <summary>Martin's model: flow along the furrows and across the crests, blended by the angle. Both editions jump at Re 2,000.</summary>
public sealed class Martin : ChannelCorrelation
{
    private readonly bool isVdi;
    private readonly double cosine, doubleSine, turning;

    public Martin(double degreesFromFlow, bool isVdi = false)
    {
        this.isVdi = isVdi;
        (var sine, cosine) = Math.SinCos(double.DegreesToRadians(degreesFromFlow));
        doubleSine = 2 * sine * cosine;
        turning = 0.18 * sine / cosine + 0.36 * sine;
    }

    public static Correlation Original { get; } = new("Martin", "Martin (1996), Chem. Eng. Process. 35, 301, with the constants of Martin (1999)", CorrelationStatus.SecondHand)
    {
        Ranges = [new("Re", 200, 1e4), new(Angle, 0, 80, Units.Degrees)],
        Scatter = 0.2,
        Note = "Jumps at Re 2,000. The scatter is our estimate; friction differs more between makers than heat transfer does.",
    };

    public static Correlation Vdi { get; } = Original with { Name = "Martin (VDI)", Source = "Martin, VDI Heat Atlas, 2nd ed. (2010)" };

    public override Correlation Source => isVdi ? Vdi : Original;

    public override double ViscosityExponent => 1.0 / 6;

    public override double Nusselt(double reynolds, double prandtl) =>
        0.122 * Math.Exp(Math.Log(prandtl) / 3 + 0.374 * Math.Log(DarcyFriction(reynolds) * reynolds * reynolds * doubleSine));

    public override double DarcyFriction(double reynolds)
    {
        double alongFurrows, acrossCrests;
        if (reynolds < 2000)
        {
            alongFurrows = 64 / reynolds;
            acrossCrests = (isVdi ? 597 : 596) / reynolds + 3.85;
        }
        else
        {
            var logarithm = Math.Log(reynolds);
            var root = (isVdi ? 1.8 / Math.Log(10) : 0.78) * logarithm - 1.5;
            alongFurrows = 1 / (root * root);
            acrossCrests = 39 * Math.Exp(-0.289 * logarithm);
        }

        var perRoot = cosine / Math.Sqrt(turning + alongFurrows / cosine) + (1 - cosine) / Math.Sqrt(3.8 * acrossCrests);
        return 1 / (perRoot * perRoot);
    }
}

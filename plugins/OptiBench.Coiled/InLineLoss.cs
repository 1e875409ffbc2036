namespace OptiBench.Coiled;

/// <summary>The loss of an in-line bank whose two pitches differ, as a coil's do. Zukauskas's charts in the thermal library are for square layouts.</summary>
public sealed class InLineLoss
{
    public const string Across = "pitch across the flow over d";
    public const string Along = "pitch along the flow over d";

    private readonly double laminar, turbulent, exponent;

    public InLineLoss(double across, double along)
    {
        // Wider pitches are rated at 6: far outside its range the turbulent term grows without limit.
        double a = Math.Min(across, 6), b = Math.Min(along, 6), root = Math.Sqrt(b) - 0.6;
        laminar = 280 * Math.PI * (root * root + 0.75) / ((4 * a * b - Math.PI) * Math.Pow(a, 1.6));
        turbulent = (0.22 + 1.2 * Math.Pow(1 - 0.94 / b, 0.6) / Math.Pow(a - 0.85, 1.3)) * Math.Pow(10, 0.47 * (b / a - 1.5)) + 0.03 * (a - 1) * (b - 1);
        exponent = -0.1 * b / a;
    }

    public static Correlation Source { get; } = new("Gaddis-Gnielinski (in-line bank loss)", "Gaddis and Gnielinski, VDI Heat Atlas, 2nd ed., as coded in TORCHE", CorrelationStatus.SecondHand)
    {
        Ranges = [new("Re", 1, 3e5), new(Across, 1.25, 3), new(Along, 1.2, 3), new("rows", 5, double.PositiveInfinity)],
        Scatter = 0.35,
        Note = "The ranges and the scatter are recalled.",
    };

    /// <summary>In velocity heads of the narrowest gap.</summary>
    public double PerRow(double reynolds) => laminar / reynolds + turbulent * Math.Pow(reynolds, exponent) * (1 - Math.Exp(-(reynolds + 1000) / 2000));
}

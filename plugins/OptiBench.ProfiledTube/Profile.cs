namespace OptiBench.ProfiledTube;

/// <summary>The wall of a corrugated tube, in m. Rings have no starts.</summary>
public readonly record struct Profile(double Bore, double Thickness, double Depth, double Pitch, int Starts)
{
    public double CrestDiameter => Bore + 2 * (Depth + Thickness);

    public double RelativeDepth => Depth / Bore;

    public double RelativePitch => Pitch / Bore;

    public double HelixDegreesFromAxis => double.RadiansToDegrees(Math.Atan2(Math.PI * Bore, Starts * Pitch));

    /// <summary>The developed area of the wall over the area of the bore cylinder.</summary>
    public double Enlargement
    {
        get
        {
            // A crest and a root are each half an ellipse, so one wave is one ellipse long (Ramanujan's perimeter).
            var meanDiameter = Bore + Depth + Thickness;
            var acrossGrooves = Pitch * Math.Sin(Math.Atan2(Math.PI * meanDiameter, Starts * Pitch));
            double a = acrossGrooves / 4, b = Depth / 2, squared = (a - b) * (a - b) / ((a + b) * (a + b));
            var wave = Math.PI * (a + b) * (1 + 3 * squared / (10 + Math.Sqrt(4 - 3 * squared)));
            return meanDiameter / Bore * wave / acrossGrooves;
        }
    }
}

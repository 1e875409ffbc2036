namespace OptiBench.Plate;

public static class Corrugation
{
    /// <summary>The arc length of a sine wave over its wavelength: a complete elliptic integral, by the arithmetic-geometric mean.</summary>
    public static double Enlargement(double amplitude, double wavelength)
    {
        var slope = 2 * Math.PI * amplitude / wavelength;
        double arithmetic = Math.Sqrt(1 + slope * slope), geometric = 1, sum = 1 + slope * slope / 2;
        for (var weight = 1.0; arithmetic - geometric > 1e-12 * geometric; weight *= 2)
        {
            var halfGap = (arithmetic - geometric) / 2;
            sum -= weight * halfGap * halfGap;
            (arithmetic, geometric) = ((arithmetic + geometric) / 2, Math.Sqrt(arithmetic * geometric));
        }

        return sum / arithmetic;
    }
}

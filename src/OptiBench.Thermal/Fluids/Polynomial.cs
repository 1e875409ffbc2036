using System.Runtime.CompilerServices;

namespace OptiBench.Thermal;

/// <summary>Horner's rule. Coefficients start at the constant term.</summary>
internal static class Polynomial
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double At(double[] coefficients, double x)
    {
        var sum = 0.0;
        for (var i = coefficients.Length - 1; i >= 0; i--)
            sum = sum * x + coefficients[i];
        return sum;
    }

    /// <summary>Row i, column j multiplies x^i y^j.</summary>
    public static double At(double[][] rows, double x, double y)
    {
        var sum = 0.0;
        for (var i = rows.Length - 1; i >= 0; i--)
            sum = sum * x + At(rows[i], y);
        return sum;
    }
}

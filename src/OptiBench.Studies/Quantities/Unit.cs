using System.Globalization;

namespace OptiBench.Studies;

/// <summary>Exponents of the base quantities. Angle and money count as bases, so that neither passes for a bare number.</summary>
public readonly record struct Dimension(int Mass = 0, int Length = 0, int Time = 0, int Temperature = 0, int Angle = 0, int Money = 0, int Current = 0, int Amount = 0)
{
    public Dimension Times(Dimension other, int power) => new(
        Mass + power * other.Mass, Length + power * other.Length, Time + power * other.Time, Temperature + power * other.Temperature,
        Angle + power * other.Angle, Money + power * other.Money, Current + power * other.Current, Amount + power * other.Amount);
}

/// <summary>A unit, as the factor and offset that turn it into SI.</summary>
/// <param name="Factor">The size of one unit.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="Offset">The zero of a temperature scale or of a gauge.</param>
/// <param name="IsDifference">It was written as a difference, such as "delta K".</param>
public sealed record Unit(double Factor, Dimension Dimension, double Offset = 0, bool IsDifference = false)
{
    public static Unit One { get; } = new(1, default);

    public bool IsSI => Math.Abs(Factor - 1) < 1e-14 && Offset == 0;

    public Unit Times(Unit other, int power = 1) => new(Factor * Math.Pow(other.Factor, power), Dimension.Times(other.Dimension, power));

    public double ToSI(double value) => IsSI ? value : Tidy(value * Factor + Offset);

    public double FromSI(double value) => IsSI ? value : Offset == 0 ? Tidy(value / Factor) : Tidy(Math.Round((value - Offset) / Factor, 11));

    /// <summary>Removes the last bits that a conversion disturbs, so that 500 mm and 0.5 m are one number.</summary>
    public static double Tidy(double value)
    {
        Span<char> text = stackalloc char[32];
        return value.TryFormat(text, out var length, "G15", CultureInfo.InvariantCulture) && double.IsFinite(value)
            ? double.Parse(text[..length], CultureInfo.InvariantCulture)
            : value;
    }
}

namespace OptiBench;

/// <summary>A closed range of numbers. Either end may be infinite.</summary>
/// <param name="Min">The lower end.</param>
/// <param name="Max">The upper end.</param>
public readonly record struct Interval(double Min, double Max)
{
    /// <summary>Every number.</summary>
    public static Interval Unbounded => new(double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>Whether the value lies in the range, ends included. False for NaN.</summary>
    public bool Contains(double value) => value >= Min && value <= Max;

    /// <summary>The nearest number in the range.</summary>
    public double Clamp(double value) => value < Min ? Min : value > Max ? Max : value;
}

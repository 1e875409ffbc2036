namespace OptiBench.Thermal;

/// <summary>One of the two streams, for an input such as <c>tube_side</c>.</summary>
public enum StreamSide
{
    /// <summary>The stream that gives heat.</summary>
    Hot,

    /// <summary>The stream that takes heat.</summary>
    Cold,
}

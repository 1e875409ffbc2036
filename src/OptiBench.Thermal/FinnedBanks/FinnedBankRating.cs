namespace OptiBench.Thermal;

/// <summary>The outputs of a bank of finned tubes. Its area is all that the gas wets.</summary>
public sealed record FinnedBankRating : TwoStreamRating
{
    internal FinnedBankRating(TwoStreamRating common)
        : base(common)
    {
    }

    /// <summary>In W.</summary>
    [Output("W", "The gas side's share of the pumping power")]
    public double FanPower { get; init; }

    /// <summary>From 0 to 1.</summary>
    [Output(Description = "Heat through a fin over that through a perfectly conducting one")]
    public double FinEfficiency { get; init; }

    /// <summary>In W/(m² K).</summary>
    [Output("W/(m2 K)", "Convective coefficient α on the fins and tubes, clean")]
    public double GasConvectiveCoefficient { get; init; }

    /// <summary>In W/(m² K).</summary>
    [Output("W/(m2 K)", "α reduced by the fin efficiency, on the whole gas-side area")]
    public double GasReducedCoefficient { get; init; }

    /// <summary>At least 1.</summary>
    [Output(Description = "Gas-side area over that of the tubes without fins")]
    public double FinRatio { get; init; }

    /// <summary>In m/s.</summary>
    [Output("m/s", "Velocity of the gas over the face, at its mean temperature")]
    public double FaceVelocity { get; init; }

    /// <summary>In m.</summary>
    [Output("m", "Width of the face, across the tubes")]
    public double FaceWidth { get; init; }

    /// <summary>A ratio.</summary>
    [Output(Description = "Tube length over the width of the face")]
    public double FaceAspectRatio { get; init; }

    /// <summary>In m.</summary>
    [Output("m", "Depth of the bank along the gas flow")]
    public double Depth { get; init; }
}

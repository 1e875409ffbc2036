namespace OptiBench;

/// <summary>All that the host knows of a model.</summary>
/// <param name="Name">The name in a study file, such as <c>double-pipe</c>.</param>
/// <param name="Title">One line for people.</param>
public sealed record ModelInfo(string Name, string Title)
{
    /// <summary>The inputs, in the order in which the model receives them.</summary>
    public IReadOnlyList<InputInfo> Inputs { get; init; } = [];

    /// <summary>The outputs, in the order in which the model writes them.</summary>
    public IReadOnlyList<OutputInfo> Outputs { get; init; } = [];

    /// <summary>The correlations and assumptions that the model may use.</summary>
    public IReadOnlyList<Correlation> Correlations { get; init; } = [];
}

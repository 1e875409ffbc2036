namespace OptiBench;

/// <summary>One output of a model: a finite number.</summary>
/// <param name="Name">Flat and dotted, such as <c>hot.pressure_drop</c>.</param>
/// <param name="Unit">A coherent SI unit, or one of <see cref="Units"/>.</param>
public sealed record OutputInfo(string Name, string Unit)
{
    /// <inheritdoc cref="InputAttribute.DisplayUnit"/>
    public string? DisplayUnit { get; init; }

    /// <inheritdoc cref="InputAttribute.Description"/>
    public string Description { get; init; } = "";
}

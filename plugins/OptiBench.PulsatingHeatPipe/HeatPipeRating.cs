namespace OptiBench.PulsatingHeatPipe;

public sealed record HeatPipeRating : ExchangerRating
{
    public HeatPipeRating(ExchangerRating common)
        : base(common)
    {
    }

    [Output("K/W", "Temperature difference over duty; it holds at these temperatures only")]
    public double ThermalResistance { get; init; }

    [Output("W/m2", "Heat flux on the bore of the evaporator")]
    public double HeatFlux { get; init; }

    [Output("m", "Largest bore in which the liquid forms plugs, at the evaporator's temperature", DisplayUnit = "mm")]
    public double LargestBore { get; init; }

    [Output("m", "Length of the capillary, unbent")]
    public double TubeLength { get; init; }

    [Output("m", "Overall size along the legs", DisplayUnit = "mm")]
    public double Length { get; init; }

    [Output("m", "Overall size across the legs", DisplayUnit = "mm")]
    public double Width { get; init; }

    [Output("kg", "Working fluid, which the mass leaves out", DisplayUnit = "g")]
    public double Charge { get; init; }
}

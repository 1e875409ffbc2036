namespace OptiBench.ScrewHeater;

public sealed record ScrewRating : ExchangerRating
{
    public ScrewRating(ExchangerRating common)
        : base(common)
    {
    }

    [Output("W", "Power drawn by the screw's motor; pumping_power adds the water pump's")]
    public double DrivePower { get; init; }

    [Output("kg", "Mass with the water in shaft and coil")]
    public double FilledMass { get; init; }

    [Output("W/(m2 K)", "Overall heat-transfer coefficient U on the area, with fouling")]
    public double OverallCoefficient { get; init; }

    [Output(Description = "Duty over the most that these streams could exchange")]
    public double Effectiveness { get; init; }

    [Output(Description = "Fin efficiency of the flights")]
    public double FlightEfficiency { get; init; }

    [Output(Description = "The coil's share of the duty")]
    public double CoilShare { get; init; }

    [Output("1/s", "First bending speed of the screw between its bearings", DisplayUnit = "rpm")]
    public double CriticalSpeed { get; init; }

    [Group]
    public StreamRating Hot { get; init; }

    [Group]
    public AirRating Air { get; init; }

    [Group]
    public FanRating Fan { get; init; }

    [Group]
    public WindingRating Winding { get; init; }
}

public readonly record struct AirRating
{
    [Output("m3/s", "Air flow at the working point, as drawn in", DisplayUnit = "m3/h")]
    public double VolumeFlow { get; init; }

    [Output("kg/s", "Air flow at the working point")]
    public double MassFlow { get; init; }

    [Output("K", "Temperature of the air delivered, without the drive's heat")]
    public double OutletTemperature { get; init; }

    [Output("m/s", "Speed of the air relative to the flights, at the mean radius")]
    public double RelativeVelocity { get; init; }

    [Output("W/(m2 K)", "Film coefficient on the flights and shaft")]
    public double FilmCoefficient { get; init; }
}

public readonly record struct FanRating
{
    [Output("m/s", "Tip speed u at the screw's diameter")]
    public double TipSpeed { get; init; }

    [Output("Pa", "Total pressure at the working point", DisplayUnit = "Pa")]
    public double Pressure { get; init; }

    [Output("W", "Power that the air takes from the shaft")]
    public double ShaftPower { get; init; }

    [Output(Description = "φ at the working point")]
    public double FlowCoefficient { get; init; }

    [Output(Description = "ψ at the working point")]
    public double PressureCoefficient { get; init; }

    [Output(Description = "λ at the working point, with the casing's drag")]
    public double PowerCoefficient { get; init; }

    [Output(Description = "η = φψ/λ")]
    public double Efficiency { get; init; }

    [Output(Description = "n_y = 138 φ^0.5 ψ^−0.75")]
    public double SpecificSpeed { get; init; }

    [Output(Description = "D_y = 0.56 ψ^0.25 φ^−0.5")]
    public double SpecificSize { get; init; }
}

public readonly record struct WindingRating
{
    [Output("N m", "Moment that bends the coil's tube plastically; 0 with no coil")]
    public double Moment { get; init; }

    [Output("N", "Force on the forming roller at the tightest turn; 0 with no coil")]
    public double Force { get; init; }

    [Output("m", "Outer wall of the tightest turn after winding; 0 with no coil", DisplayUnit = "mm")]
    public double OuterWall { get; init; }

    [Output(Description = "Share of that wall lost in winding")]
    public double Thinning { get; init; }
}

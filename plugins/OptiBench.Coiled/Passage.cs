using static System.FormattableString;

namespace OptiBench.Coiled;

/// <summary>One stream at one place along the exchanger.</summary>
internal struct Station
{
    public double Enthalpy;
    public double Pressure;

    /// <summary>Carried on past the fluid's range at the last specific heat, since a trial may go there although the solution does not.</summary>
    public double Temperature;

    public FluidProperties Properties;
    public FluidRange Range;
    public Film Film;

    /// <summary>The velocity heads that the whole passage would lose in this state.</summary>
    public double Loss;
}

/// <summary>One stream's way through the exchanger. Station 0 is at the warm end.</summary>
internal abstract class Passage
{
    private const double EntryLoss = 0.5;
    private const double ExitLoss = 1;

    // A trial pressure stops at this share of the inlet's.
    private const double LeastPressureShare = 0.02;

    private readonly bool isHot;
    private readonly double massFlux;

    protected Passage(StreamInlet inlet, string name, bool isHot, double flowArea, double surface, int steps)
    {
        (Inlet, Name, this.isHot, Surface, massFlux) = (inlet, name, isHot, surface, inlet.MassFlow / flowArea);
        var start = new Station { Pressure = inlet.Pressure, Temperature = inlet.InletTemperature, Range = inlet.Fluid.RangeAt(inlet.Pressure) };
        RequireInRange(start);
        start.Properties = inlet.Fluid.At(start.Temperature, start.Pressure);
        InletEnthalpy = start.Enthalpy = start.Properties.Enthalpy;
        InletPressure = OutletPressure = inlet.Pressure;
        Stations = new Station[steps + 1];
        Array.Fill(Stations, start);
    }

    public StreamInlet Inlet { get; }

    public string Name { get; }

    public Station[] Stations { get; }

    /// <summary>The area that the stream wets.</summary>
    public double Surface { get; }

    /// <summary>Whether the pressure given is the outlet's, so that the inlet's follows from the losses.</summary>
    public bool IsHeldAtOutlet { get; init; }

    public double InletEnthalpy { get; set; }

    public double InletPressure { get; private set; }

    public double OutletPressure { get; private set; }

    public bool IsChoked { get; private set; }

    public double OutletEnthalpy => Stations[isHot ? ^1 : 0].Enthalpy;

    public double HydraulicPower => Inlet.MassFlow * (InletPressure - OutletPressure) * Mean(station => 1 / station.Properties.Density);

    public abstract void UpdateFilms();

    public abstract void Check(Validity validity);

    public double CapacityRate(int index) => Inlet.MassFlow * Stations[index].Properties.SpecificHeat;

    /// <summary>Of film and fouling, in K/W, if the whole passage were in this station's state.</summary>
    public double Resistance(int index) => (1 / Stations[index].Film.Coefficient + Inlet.Fouling) / (Stations[index].Film.SurfaceEfficiency * Surface);

    /// <summary>Marches the pressure from the end at which it is known, and returns the relative change at the other.</summary>
    public double UpdatePressures()
    {
        var steps = Stations.Length - 1;
        var (index, stride) = isHot != IsHeldAtOutlet ? (0, 1) : (steps, -1);
        double sign = IsHeldAtOutlet ? 1 : -1, before = InletPressure - OutletPressure, least = LeastPressureShare * Inlet.Pressure;
        var previous = Stations[index];
        var pressure = Inlet.Pressure + sign * (IsHeldAtOutlet ? ExitLoss - 1 : EntryLoss + 1) * Head(previous);
        Stations[index].Pressure = pressure = Math.Max(least, pressure);
        for (var step = 0; step < steps; step++)
        {
            ref var next = ref Stations[index += stride];
            double here = sign * previous.Loss * Head(previous) / steps, there = sign * next.Loss * Head(next) / steps;
            var acceleration = 2 * (Head(next) - Head(previous));

            // A gas's gradient times its pressure hardly depends on the pressure, so marching the square needs fewer passes.
            pressure = Inlet.Fluid.IsGas
                ? Math.Sqrt(Math.Max(0, pressure * pressure + (here - acceleration) * previous.Pressure + (there - acceleration) * next.Pressure))
                : pressure + (here + there) / 2 - acceleration;
            previous = next;
            next.Pressure = pressure = Math.Max(least, pressure);
        }

        IsChoked = pressure <= least;
        if (IsHeldAtOutlet)
            InletPressure = Math.Max(OutletPressure, pressure + (EntryLoss + 1) * Head(previous));
        else
            OutletPressure = Math.Min(InletPressure, pressure - (ExitLoss - 1) * Head(previous));
        return Math.Abs(InletPressure - OutletPressure - before) / Inlet.Pressure;
    }

    /// <summary>Moves a station to an enthalpy, at its present pressure, and returns how far its temperature moved.</summary>
    public double MoveTo(int index, double enthalpy)
    {
        ref var station = ref Stations[index];
        var before = station.Temperature;
        Locate(ref station, enthalpy);
        return Math.Abs(station.Temperature - before);
    }

    /// <summary>The enthalpy at the outlet's pressure, carried on past the fluid's range.</summary>
    public double OutletEnthalpyAt(double temperature)
    {
        var reached = Inlet.Fluid.RangeAt(OutletPressure).Temperatures.Clamp(temperature);
        var state = Inlet.Fluid.At(reached, OutletPressure);
        return state.Enthalpy + state.SpecificHeat * (temperature - reached);
    }

    /// <summary>The velocity over √(p/ρ), at which a gas in a long duct chokes. Zero for a liquid.</summary>
    public double GreatestMach() => Inlet.Fluid.IsGas ? Stations.Max(station => massFlux / Math.Sqrt(station.Pressure * station.Properties.Density)) : 0;

    public void RequireSinglePhase()
    {
        // The stream reaches its limit first at the outlet, unless its pressure falls faster than its temperature moves.
        for (var i = 0; i < Stations.Length; i++)
            RequireInRange(Stations[isHot ? ^(i + 1) : i]);
    }

    public StreamRating Rate() => new()
    {
        OutletTemperature = Stations[isHot ? ^1 : 0].Temperature,
        PressureDrop = InletPressure - OutletPressure,
        Velocity = Mean(station => station.Film.Velocity),
        Reynolds = Mean(station => station.Film.Reynolds),
        FilmCoefficient = Mean(station => station.Film.Coefficient),
    };

    public double Mean(Func<Station, double> quantity) =>
        (Stations.Sum(quantity) - (quantity(Stations[0]) + quantity(Stations[^1])) / 2) / (Stations.Length - 1);

    protected double Reynolds(in Station station, double diameter) => massFlux * diameter / station.Properties.Viscosity;

    protected double Velocity(in Station station) => massFlux / station.Properties.Density;

    protected void CheckAlong(Validity validity, Correlation correlation, string name, Func<Station, double> quantity)
    {
        validity.Check(correlation, name, Stations.Min(quantity), Name);
        validity.Check(correlation, name, Stations.Max(quantity), Name);
    }

    private double Head(in Station station) => massFlux * massFlux / (2 * station.Properties.Density);

    // Newton's method from the station's last state, which late in the solution takes one step.
    private void Locate(ref Station station, double enthalpy)
    {
        var fluid = Inlet.Fluid;
        station.Range = fluid.RangeAt(station.Pressure);
        var limits = station.Range.Temperatures;
        var trial = limits.Clamp(station.Temperature + (enthalpy - station.Enthalpy) / station.Properties.SpecificHeat);
        station.Enthalpy = enthalpy;
        for (var step = 0; step < 8; step++)
        {
            station.Properties = fluid.At(trial, station.Pressure);
            station.Temperature = trial + (enthalpy - station.Properties.Enthalpy) / station.Properties.SpecificHeat;
            var next = limits.Clamp(station.Temperature);
            if (Math.Abs(next - trial) < 1e-3)
                return;
            trial = next;
        }

        var reachable = Math.Clamp(enthalpy, fluid.EnthalpyAt(limits.Min, station.Pressure), fluid.EnthalpyAt(limits.Max, station.Pressure));
        trial = fluid.TemperatureAt(reachable, station.Pressure);
        station.Properties = fluid.At(trial, station.Pressure);
        station.Temperature = trial + (enthalpy - reachable) / station.Properties.SpecificHeat;
    }

    private void RequireInRange(in Station station)
    {
        var limit = station.Range.Temperatures.Clamp(station.Temperature);
        if (limit == station.Temperature || (IsHeldAtOutlet && station.Temperature < limit))
            return;
        var what = station.Temperature > limit ? station.Range.Above : station.Range.Below;
        throw new DesignFailedException(
            Invariant($"in the {Name} stream, {Inlet.Fluid.Name} would {what}: at {station.Pressure / 1e5:G4} bar (absolute) the limit is {limit - 273.15:0.0#} °C"));
    }
}

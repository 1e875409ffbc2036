using System.Text.Json.Serialization;

namespace OptiBench.Studies;

public enum StudyKind
{
    Search,
    Sweep,
    Sensitivity,
}

/// <summary>A study with every name and unit resolved. It is stored, and holds all that is needed to read the results without the plugins.</summary>
public sealed record StudyDefinition(
    string Name,
    StudyKind Kind,
    IReadOnlyList<Objective> Objectives,
    SearchSettings Search,
    SweepSettings Sweep,
    Economics? Economics,
    IReadOnlyList<Candidate> Candidates)
{
    [JsonIgnore]
    public string Currency => Economics?.Currency ?? "EUR";

    /// <summary>Every output of any candidate, then every numeric input, each name once.</summary>
    public IEnumerable<Measure> Measures() => Candidates.SelectMany(candidate => candidate.OutputMeasures)
        .Concat(Candidates.SelectMany(candidate => candidate.Inputs.Where(input => input.IsNumeric).Select(input => candidate.Find(input.Info.Name)!.Measure)))
        .DistinctBy(measure => measure.Name);

    /// <summary>The outputs that a sweep or a sensitivity analysis plots: those asked for, or the objectives, or the usual three, or the first.</summary>
    public List<Measure> Plotted()
    {
        var outputs = Candidates.SelectMany(candidate => candidate.OutputMeasures).DistinctBy(measure => measure.Name).ToDictionary(measure => measure.Name);
        IEnumerable<string>[] choices = [Sweep.Outputs ?? [], Objectives.Select(objective => objective.Name), ["duty", "pumping_power", "capital_cost"], outputs.Keys.Take(3)];
        return choices.Select(names => names.Where(outputs.ContainsKey).Take(6).Select(name => outputs[name]).ToList()).First(measures => measures.Count > 0);
    }

    public Measure MeasureOf(string name) => Measures().First(measure => measure.Name == name);
}

public sealed record Objective(string Name, bool IsMaximised)
{
    /// <summary>The factor that makes it one to minimise.</summary>
    [JsonIgnore]
    public double Sign => IsMaximised ? -1 : 1;

    public override string ToString() => $"{(IsMaximised ? "max" : "min")} {Name}";
}

/// <param name="Text">As the user wrote it.</param>
/// <param name="Name">An output or a numeric input.</param>
/// <param name="IsUpperBound">True for "at most".</param>
/// <param name="Bound">In SI.</param>
public sealed record Constraint(string Text, string Name, bool IsUpperBound, double Bound)
{
    /// <summary>How far a value is past the bound, as a share of the bound. Negative inside it.</summary>
    public double Excess(double value) => (IsUpperBound ? value - Bound : Bound - value) / (Bound == 0 ? 1 : Math.Abs(Bound));
}

/// <param name="Optimizer">Its name.</param>
/// <param name="Evaluations">The first budget of each candidate.</param>
/// <param name="Population">Also the most designs in a front.</param>
/// <param name="Seed">Of all random numbers.</param>
/// <param name="AllowsExtrapolation">Designs outside a correlation's range stay feasible, and are marked.</param>
/// <param name="Stall">Stop after this many evaluations without a gain.</param>
/// <param name="TimeLimit">Stop after this many seconds.</param>
public sealed record SearchSettings(
    string Optimizer = "auto", int Evaluations = 20_000, int Population = 100, long Seed = 1, bool AllowsExtrapolation = false, int? Stall = null, double? TimeLimit = null);

/// <param name="Method">"grid" or "latin-hypercube"; null chooses by the number of free inputs.</param>
/// <param name="Points">Values of each continuous input in a grid, or designs in a Latin hypercube.</param>
/// <param name="Outputs">What to plot, in place of the objectives.</param>
public sealed record SweepSettings(string? Method = null, int? Points = null, IReadOnlyList<string>? Outputs = null);

/// <param name="Currency">A label. Nothing is converted.</param>
/// <param name="ElectricityPrice">For a kWh.</param>
/// <param name="HoursPerYear">At the rated pumping power.</param>
/// <param name="Years">Of service.</param>
/// <param name="DiscountRate">A year, as a fraction.</param>
/// <param name="PriceDoubt">The range of the electricity price, for a comparison.</param>
public sealed record Economics(string Currency, double ElectricityPrice, double HoursPerYear, double Years, double DiscountRate, Interval? PriceDoubt = null)
{
    public const string OperatingCost = "operating_cost", LifeCycleCost = "life_cycle_cost", Price = "electricity_price";

    /// <summary>What a yearly payment of 1 is worth today.</summary>
    public double AnnuityFactor() => DiscountRate < 1e-9 ? Years : (1 - Math.Pow(1 + DiscountRate, -Years)) / DiscountRate;

    public double YearlyCost(double watts) => watts / 1000 * HoursPerYear * ElectricityPrice;
}

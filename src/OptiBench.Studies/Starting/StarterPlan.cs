using System.Globalization;
using System.Text.RegularExpressions;
using OptiBench.Optimization;

namespace OptiBench.Studies;

/// <summary>What a first study of a model should vary, seek and require, found from its declarations and a few trial ratings.</summary>
public sealed partial class StarterPlan
{
    private const int Samples = 400;

    private static readonly TimeSpan ForSamples = TimeSpan.FromSeconds(2);
    private static readonly string[] Costs = ["capital_cost", "pumping_power", "mass", "area", "volume"];

    private readonly List<Trial> rated;

    public StarterPlan(Model model)
    {
        Model = model.Info;
        var defaults = new Trial(model, Trial.Defaults(Model));
        Ranges = FreeRanges(needsValues: defaults.Fault is not null);

        var random = new SeededRandom(1);
        rated = [.. Enumerable.Range(0, Samples).Within(ForSamples)
            .Select(_ => new Trial(model, [.. Model.Inputs.Select(input => Ranges.TryGetValue(input.Name, out var range) ? TrialDesigns.Number(input, range, random) : input.Default)]))
            .Where(trial => trial.IsRated)];

        // The limits are set around one design that is known to work, so that the study has a feasible one.
        var isInside = Ranges.All(range => defaults.Input(range.Key).IsSet && range.Value.Contains(defaults.Input(range.Key).Number));
        var byDuty = rated.OrderBy(trial => trial.Output("duty")).ToList();
        var known = byDuty.Skip(byDuty.Count / 2).Concat(byDuty.Take(byDuty.Count / 2).Reverse());
        var working = (defaults.IsRated && isInside ? known.Prepend(defaults) : known).Where(trial => trial.Findings.All(finding => finding.Kind == FindingKind.RangeLeft)).ToList();
        var reference = working.Find(trial => trial.Findings.Count == 0) ?? working.FirstOrDefault();
        (IsProven, NeedsExtrapolation) = (reference is not null, reference?.Findings.Count > 0);
        ChooseGoals(reference);
    }

    public ModelInfo Model { get; }

    /// <summary>The free inputs.</summary>
    public IReadOnlyDictionary<string, Interval> Ranges { get; }

    public List<Objective> Objectives { get; } = [];

    /// <summary>Each is an output, whether the bound is its greatest value, and the bound in SI.</summary>
    public List<(OutputInfo Output, bool IsUpper, double Bound)> Constraints { get; } = [];

    /// <summary>The objectives are just the model's first outputs.</summary>
    public bool AreObjectivesGuessed { get; private set; }

    /// <summary>A design in the ranges is known to be feasible.</summary>
    public bool IsProven { get; }

    /// <summary>Every design that was tried leaves a correlation's range.</summary>
    public bool NeedsExtrapolation { get; }

    /// <summary>An input that describes the service, not the hardware.</summary>
    public static bool IsOfStream(InputInfo input) => input.Name.Split('.')[^1] is "fluid" or "inlet_temperature" or "pressure" or "mass_flow" or "fouling";

    private static double TwoFigures(Measure measure, double value, Func<double, double> round)
    {
        var shown = measure.ToShown(value);
        var step = Math.Pow(10, Math.Floor(Math.Log10(shown)) - 1);
        return value * double.Parse((round(shown / step) * step).ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) / shown;
    }

    // From half to twice the default; around zero, or with no default, the limits.
    private static Interval Guess(InputInfo input)
    {
        if (!input.Default.IsSet || input.Default.Number == 0)
            return TrialDesigns.Reach(input, 2);
        var near = TrialDesigns.Reach(input with { Limits = Interval.Unbounded }, 2);
        return new Interval(input.Limits.Clamp(near.Min), input.Limits.Clamp(near.Max));
    }

    private Dictionary<string, Interval> FreeRanges(bool needsValues)
    {
        var numbers = Model.Inputs.Where(TrialDesigns.IsNumber).ToList();
        var free = numbers.FindAll(input => input.Typical is not null);
        if (free.Count == 0)
        {
            var common = typeof(Thermal.TwoStreams).GetProperties().Select(property => property.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
            free = numbers.FindAll(input => input.Default.IsSet && input.Spread is null && !IsOfStream(input) && !common.Contains(input.Name.Replace("_", "")));
        }

        // A model that cannot do without an input, and has no default for it.
        if (needsValues)
            free.AddRange(numbers.Where(input => !input.Default.IsSet && !input.DefaultIsDerived).Except(free).ToList());
        return free.Take(Limits.FreeInputs).ToDictionary(input => input.Name, input =>
            (input.Typical ?? Guess(input)) is var range && input.Kind == InputKind.Integer ? new Interval(Math.Ceiling(range.Min), Math.Max(Math.Ceiling(range.Min), Math.Floor(range.Max))) : range);
    }

    private void ChooseGoals(Trial? reference)
    {
        var names = Model.Outputs.Select(output => output.Name).ToList();
        bool Varies(string name) => names.Contains(name) && (rated.Count < 2 || rated.Exists(trial => Math.Abs(trial.Output(name)!.Value - rated[0].Output(name)!.Value) > 1e-9 * Math.Abs(rated[0].Output(name)!.Value)));

        // f1, f2… and g1, g2… are the objectives and constraints of a test problem.
        if (names.Contains("f1") && names.TrueForAll(TestProblemName().IsMatch))
        {
            Objectives.AddRange(names.Where(name => name[0] == 'f').Take(Limits.Objectives).Select(name => new Objective(name, false)));
            var bounds = Model.Outputs.Where(output => output.Name[0] == 'g').ToList();
            if (rated.Exists(trial => bounds.TrueForAll(output => trial.Output(output.Name) >= 0)))
                Constraints.AddRange(bounds.Select(output => (output, false, 0.0)));
            return;
        }

        // With power to pay, the trade is price against power at a given duty. Without, it is price against duty.
        Objectives.AddRange(Costs.Where(Varies).Take(Varies("pumping_power") ? 2 : 1).Select(name => new Objective(name, false)));
        if (Objectives.Count < 2 && Varies("duty"))
            Objectives.Add(new Objective("duty", true));
        AreObjectivesGuessed = Objectives.Count == 0;
        if (AreObjectivesGuessed)
            Objectives.AddRange(names.Where(Varies).DefaultIfEmpty(names[0]).Take(2).Select(name => new Objective(name, false)));

        foreach (var output in Model.Outputs.Where(output => reference?.Output(output.Name) > 0 && Varies(output.Name)))
        {
            var (measure, value) = (new Measure(output.Name, output.Unit, output.DisplayUnit), reference!.Output(output.Name)!.Value);
            if (output is { Name: "duty", Unit: "W" })
                Constraints.Add((output, false, TwoFigures(measure, 0.95 * value, Math.Floor)));
            else if (output.Name.Split('.')[^1] == "pressure_drop")
                Constraints.Add((output, true, TwoFigures(measure, 2 * value, Math.Ceiling)));
        }
    }

    [GeneratedRegex("^[fg][0-9]+$")]
    private static partial Regex TestProblemName();
}

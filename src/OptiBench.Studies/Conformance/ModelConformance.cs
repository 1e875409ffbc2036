using System.Diagnostics;

namespace OptiBench.Studies;

/// <summary>Tests a model against the contract, from what it declares.</summary>
public sealed class ModelConformance
{
    private const int Designs = 2000;

    private static readonly TimeSpan ForEachPass = TimeSpan.FromSeconds(5), ForThreads = TimeSpan.FromMilliseconds(300), ForSpeed = TimeSpan.FromMilliseconds(300);

    // The names that let different exchangers stand on one plot. A stream's are under hot. and cold.
    private static readonly Dictionary<string, string> SharedUnits = new()
    {
        ["duty"] = "W",
        ["pumping_power"] = "W",
        ["mass"] = "kg",
        ["capital_cost"] = Units.Currency,
        ["area"] = "m2",
        ["volume"] = "m3",
        ["overall_coefficient"] = "W/(m2 K)",
        ["effectiveness"] = Units.None,
        [".inlet_temperature"] = "K",
        [".pressure"] = "Pa",
        [".mass_flow"] = "kg/s",
        [".fouling"] = "m2 K/W",
        [".outlet_temperature"] = "K",
        [".pressure_drop"] = "Pa",
        [".velocity"] = "m/s",
        [".reynolds"] = Units.None,
        [".film_coefficient"] = "W/(m2 K)",
    };

    private readonly ModelInfo info;
    private readonly List<Trial> trials, rated;

    private ModelConformance(Model model)
    {
        info = model.Info;
        trials = [.. TrialDesigns.Across(info).Prepend(Trial.Defaults(info)).Take(Designs).Within(ForEachPass).Select(design => new Trial(model, design))];
        rated = trials.FindAll(trial => trial.IsRated);
    }

    public static ConformanceReport Check(Model model)
    {
        var suite = new ModelConformance(model);
        var twice = suite.Twice();
        var threads = twice.Verdict == Verdict.Passed ? suite.Threads() : new("threads", Verdict.Skipped, "the results differ even on one thread");
        return new ConformanceReport(model.Info.Name, [suite.UnitsOfSharedNames(), suite.Defaults(), suite.Finite(), twice, threads, suite.Balance()], suite.Speed());
    }

    private static ConformanceCheck? FirstFailure(string name, List<Trial> trials, Func<Trial, string?> trouble, string advice)
    {
        var troubled = trials.FindAll(trial => trouble(trial) is not null);
        if (troubled.Count == 0)
            return null;
        var simplest = troubled[0].Simplest(trial => trouble(trial) is not null);
        return new(name, Verdict.Failed, $"{trouble(simplest)} ({troubled.Count} of {trials.Count} designs fail). {advice}", simplest.Settings());
    }

    private ConformanceCheck UnitsOfSharedNames()
    {
        var faults = info.Inputs.Select(input => (input.Name, input.Unit)).Concat(info.Outputs.Select(output => (output.Name, output.Unit)))
            .Select(item => (item.Name, item.Unit, Shared: SharedUnits.GetValueOrDefault(item.Name.Split('.') is ["hot" or "cold", var last] ? "." + last : item.Name)))
            .Where(item => item.Shared is not null && UnitParser.Find(item.Shared)!.Dimension != UnitParser.Find(item.Unit)?.Dimension)
            .Select(item => $"'{item.Name}' is in '{item.Unit}', but every model gives that name in '{item.Shared}'").Concat(Declarations.Faults(info)).ToList();
        return faults.Count > 0
            ? new("units", Verdict.Failed, string.Join("; ", faults))
            : new("units", Verdict.Passed, $"{info.Inputs.Count} inputs and {info.Outputs.Count} outputs, all in SI");
    }

    private ConformanceCheck Defaults()
    {
        var trouble = trials[0].Fault ?? trials[0].Refusal ?? trials[0].Findings
            .Select(finding => $"{finding.Subject} is {Figures.Round(finding.Value)}, past its bound of {Figures.Round(finding.Bound)}").FirstOrDefault();
        return trouble is null ? new("defaults", Verdict.Passed, "rated, inside every range and limit") : new("defaults", Verdict.Failed, trouble, []);
    }

    private ConformanceCheck Finite() =>
        FirstFailure("finite", trials, trial => trial.Fault, "Narrow the input's Min and Max, or throw DesignFailedException with a reason.")
        ?? (rated.Count == 0
            ? new("finite", Verdict.Failed, $"none of {trials.Count} designs could be rated", [])
            : new("finite", Verdict.Passed, $"{rated.Count} designs across the limits gave finite outputs, and {trials.Count - rated.Count} were refused with a reason"));

    // Backwards, so that a result that depends on the design before it shows.
    private ConformanceCheck Twice()
    {
        foreach (var trial in Enumerable.Reverse(trials))
        {
            if (trial.DifferenceFrom(trial.Again()) is { } difference)
                return new("repeatable", Verdict.Failed, $"for the same inputs {difference}. A model keeps nothing between ratings, and uses no clock or random numbers.", trial.Settings());
        }

        return new("repeatable", Verdict.Passed, "the same results again, in another order");
    }

    private ConformanceCheck Threads()
    {
        var designs = rated.Count > 1 ? rated : trials;
        var count = Math.Clamp(Environment.ProcessorCount, 4, 16);
        ConformanceCheck? failure = null;
        using var start = new Barrier(count);
        var threads = Enumerable.Range(0, count).Select(thread => new Thread(() =>
        {
            start.SignalAndWait();
            var started = Stopwatch.GetTimestamp();
            for (var i = 0; Volatile.Read(ref failure) is null && (i <= designs.Count / count || Stopwatch.GetElapsedTime(started) < ForThreads); i++)
            {
                var trial = designs[(thread * designs.Count / count + i) % designs.Count];
                if (trial.DifferenceFrom(trial.Again()) is { } difference)
                    failure = new("threads", Verdict.Failed, $"alone {difference} beside other ratings. One instance serves every thread: write to no field.", trial.Settings());
            }
        })).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        return failure ?? new("threads", Verdict.Passed, $"the same results on {count} threads at once");
    }

    private ConformanceCheck Balance() => !rated.Exists(StreamBalance.AppliesTo)
        ? new("heat balance", Verdict.Skipped, "it needs a duty, and hot. and cold. streams with outlet temperatures")
        : FirstFailure("heat balance", rated, StreamBalance.Breach, "HeatBalance.Solve keeps both laws.")
            ?? new("heat balance", Verdict.Passed, $"both streams match the duty within {Figures.Percent(StreamBalance.Tolerance)}, and leave between the inlet temperatures");

    private double? Speed()
    {
        if (rated.Count == 0)
            return null;
        var started = Stopwatch.GetTimestamp();
        var count = 0;
        while (count == 0 || Stopwatch.GetElapsedTime(started) < ForSpeed)
            rated[count++ % rated.Count].Again();
        return count / Stopwatch.GetElapsedTime(started).TotalSeconds;
    }
}

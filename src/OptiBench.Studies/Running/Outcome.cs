namespace OptiBench.Studies;

public enum StopReason
{
    Unfinished,
    Budget,
    Exhausted,
    Stalled,
    TimeLimit,
}

/// <summary>What one candidate's evaluations amount to. It is stored, so that a large study opens at once.</summary>
/// <param name="Evaluated">All of them.</param>
/// <param name="Feasible">Those that meet everything.</param>
/// <param name="Failed">Those that the model could not rate.</param>
/// <param name="Stop">Why the search ended.</param>
/// <param name="Front">Ids, at most a population of them.</param>
/// <param name="Nearest">With nothing feasible, the ids that came closest.</param>
/// <param name="Blockers">Constraints and ranges that designs broke, the most frequent first.</param>
/// <param name="Failures">Reasons for failure, the most frequent first.</param>
/// <param name="Convergence">The front's hypervolume as the search went; with one objective, its best value.</param>
/// <param name="RecentGain">The share by which that grew in the last fifth of the evaluations.</param>
public sealed record Outcome(
    long Evaluated, long Feasible, long Failed, StopReason Stop, IReadOnlyList<long> Front, IReadOnlyList<long> Nearest,
    IReadOnlyList<Blocker> Blockers, IReadOnlyList<Failure> Failures, IReadOnlyList<Progress> Convergence, double RecentGain)
{
    private const double NotableGain = 0.0025;

    public string Ending() => Stop switch
    {
        StopReason.Unfinished => "not finished",
        StopReason.Exhausted => "every design in its plan was evaluated",
        StopReason.Stalled => "stopped on a stall",
        _ => (Stop == StopReason.TimeLimit ? "stopped at the time limit" : "budget spent") + (Feasible == 0 || Convergence.Count == 0 ? ""
            : RecentGain > NotableGain ? $"; still improving ({Figures.Percent(RecentGain)} in the last fifth)"
            : "; no longer improving"),
    };
}

/// <summary>A constraint or a range, how many designs broke it, and for a constraint the closest that any design came.</summary>
public sealed record Blocker(string What, long Count, string? Closest = null);

public sealed record Failure(string Reason, long Count);

public sealed record Progress(long Evaluations, double Value);

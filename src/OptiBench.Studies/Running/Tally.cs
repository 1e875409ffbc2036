using OptiBench.Optimization;

namespace OptiBench.Studies;

/// <summary>Gathers one candidate's outcome as its evaluations arrive, in any order.</summary>
internal sealed class Tally(StudyDefinition study, Candidate candidate)
{
    private const int NearestKept = 3;
    private const int ReasonsKept = 200;

    private readonly Column[] constrained = [.. candidate.Constraints.Select(constraint => candidate.Find(constraint.Name)!)];
    private readonly Column[] objectives = [.. study.Objectives.Select(objective => candidate.Find(objective.Name)!)];
    private readonly double[] signs = [.. study.Objectives.Select(objective => objective.Sign)];
    private readonly long[] broken = new long[candidate.Constraints.Count];
    private readonly double[] closest = [.. candidate.Constraints.Select(_ => double.NaN)];
    private readonly Dictionary<(FindingKind Kind, string Subject), long> findings = [];
    private readonly Dictionary<string, (long Id, Failure Failure)> failures = [];
    private readonly List<Evaluation> nearest = [];
    private readonly ParetoArchive archive = new();
    private readonly ConvergenceLog convergence = new();
    private long feasible, failed;

    public long Evaluated { get; private set; }

    public IReadOnlyList<double[]> FrontPoints => archive.Front().Points;

    public void Add(Evaluation evaluation)
    {
        Evaluated++;
        if (evaluation.Error is { } reason)
        {
            AddFailure(evaluation.Id, reason);
            return;
        }

        if (!evaluation.IsFeasible)
        {
            AddInfeasible(evaluation);
            return;
        }

        feasible++;
        var point = new double[objectives.Length];
        for (var i = 0; i < point.Length; i++)
            point[i] = signs[i] * objectives[i].Of(evaluation);
        if (point.Length > 0)
            archive.Add(evaluation.Id, point);
    }

    /// <summary>Call between batches, where the set of evaluations is the same in every run.</summary>
    public void Checkpoint(long budget)
    {
        if (convergence.IsDue(Evaluated, budget))
            convergence.Add(Evaluated, FrontPoints);
    }

    public Outcome Finish(StopReason stop)
    {
        var (ids, points) = archive.Front();
        var blockers = candidate.Constraints
            .Select((constraint, i) => new Blocker(constraint.Text, broken[i], feasible == 0 && double.IsFinite(closest[i]) ? constrained[i].Measure.Format(closest[i]) : null))
            .Concat(findings.Select(pair => new Blocker($"{(pair.Key.Kind == FindingKind.RangeLeft ? "range" : "limit")} of {pair.Key.Subject}", pair.Value)));
        var history = study.Kind == StudyKind.Search ? convergence.Finish(Evaluated, points, signs) : [];
        return new Outcome(
            Evaluated, feasible, failed, stop,
            [.. Thinning.Best(points, study.Search.Population).Select(i => ids[i]).Order()],
            feasible > 0 ? [] : nearest.ConvertAll(evaluation => evaluation.Id),
            [.. blockers.Where(blocker => blocker.Count > 0).OrderByDescending(blocker => blocker.Count).ThenBy(blocker => blocker.What, StringComparer.Ordinal).Take(30)],
            [.. failures.Values.OrderByDescending(item => item.Failure.Count).ThenBy(item => item.Id).Take(5).Select(item => item.Failure)],
            history,
            ConvergenceLog.RecentGain(history));
    }

    // Reasons that differ only in their numbers are one reason.
    private void AddFailure(long id, string reason)
    {
        failed++;
        var kind = string.Concat(reason.Take(120).Where(char.IsLetter).Take(60));
        if (failures.TryGetValue(kind, out var known))
            failures[kind] = (Math.Min(id, known.Id), new Failure(id < known.Id ? reason : known.Failure.Reason, known.Failure.Count + 1));
        else if (failures.Count < ReasonsKept)
            failures[kind] = (id, new Failure(reason, 1));
    }

    private void AddInfeasible(Evaluation evaluation)
    {
        for (var i = 0; i < constrained.Length; i++)
        {
            var (constraint, value) = (candidate.Constraints[i], constrained[i].Of(evaluation));
            broken[i] += constraint.Excess(value) > 0 ? 1 : 0;
            if (!(constraint.Excess(closest[i]) <= constraint.Excess(value)))
                closest[i] = value;
        }

        foreach (var finding in evaluation.Findings)
        {
            if (finding.Kind != FindingKind.RangeLeft || !study.Search.AllowsExtrapolation)
                findings[(finding.Kind, finding.Subject)] = findings.GetValueOrDefault((finding.Kind, finding.Subject)) + 1;
        }

        if (feasible > 0 || (nearest.Count == NearestKept && evaluation.Violation > nearest[^1].Violation))
            return;
        nearest.Add(evaluation);
        nearest.Sort((a, b) => (a.Violation, a.Id).CompareTo((b.Violation, b.Id)));
        nearest.RemoveRange(Math.Min(NearestKept, nearest.Count), Math.Max(0, nearest.Count - NearestKept));
    }
}

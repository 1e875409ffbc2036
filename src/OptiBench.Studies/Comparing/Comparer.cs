namespace OptiBench.Studies;

/// <summary>Compares a stored study's candidates under the uncertainty that their models and the study declare.</summary>
public sealed class Comparer
{
    private const int NominalRestarts = 4;
    private const int NominalEffort = 5;
    private const double DefaultWork = 1e6;

    private readonly Contest contest;
    private readonly int samples;

    /// <param name="study">With its models.</param>
    /// <param name="by">What to rank by.</param>
    /// <param name="seed">Of the samples and the searches.</param>
    /// <param name="samples">By default 200 to 1,000, by what the searches cost; 100 for a model in another program.</param>
    /// <param name="effort">Evaluations in each search; by default a tenth of the study's budget, and at most 1,500.</param>
    /// <param name="interruption">Stops it.</param>
    public Comparer(Study study, Objective by, long seed, int? samples, int? effort, CancellationToken interruption)
    {
        contest = new Contest(study, by, seed, effort ?? Math.Clamp(study.Definition.Search.Evaluations / 10, study.Programs.Any() ? 60 : 400, 1500), interruption);
        var each = Enumerable.Range(0, contest.Count).Sum(contest.EffortOf);
        this.samples = contest.Doubts.Count == 0 ? 0 : samples ?? (study.Programs.Any() && each > contest.Count ? 100 : Math.Clamp((int)(DefaultWork / each / 50) * 50, 200, 1000));
        Expected = (long)each * (this.samples + NominalRestarts * NominalEffort) + (long)each / contest.Count * (12 * contest.Doubts.Count + this.samples);
    }

    /// <summary>About how many evaluations it takes.</summary>
    public long Expected { get; }

    public long Done => contest.Evaluations;

    /// <summary>Reads what to rank by: "NAME", "min NAME" or "max NAME".</summary>
    public static Objective Criterion(string? text, StudyDefinition study)
    {
        if (text is null && study.Objectives is [var only] && study.Candidates.Any(candidate => candidate.Find(Economics.LifeCycleCost) is null))
            return only;
        if (text is null && study.Candidates.Any(candidate => candidate.Find(Economics.LifeCycleCost) is null))
            throw new InputException("This study has no life_cycle_cost, which needs an [economics] table. Say what to rank by, as in --by capital_cost.");
        if (text?.Trim().Contains(' ') == true)
            return GoalReader.Objective(text, study.Candidates);

        var name = GoalReader.SharedName(text ?? Economics.LifeCycleCost, study.Candidates);
        return study.Objectives.FirstOrDefault(objective => objective.Name == name)
            ?? new Objective(name, IsMaximised: name is "duty" or "effectiveness" or "overall_coefficient" or "cooling_power" || name.EndsWith("efficiency", StringComparison.Ordinal));
    }

    public Comparison Run(StudyStore store, StudyResults results, int threads)
    {
        Threads.Reserve(threads + 1);
        var best = Nominal(store, results, threads);
        int? winner = best.Any(design => design is not null) ? Enumerable.Range(0, best.Length).MinBy(i => contest.Cost(best[i])) : null;
        var tornado = winner is null ? null : new Tornado(contest, best, winner.Value);
        var influences = tornado?.Run(threads) ?? [];

        var draws = contest.Draw(samples, part: -2);
        var costs = new double[draws.Count][];
        Threads.Over(threads, draws.Count, i => costs[i] = [.. Enumerable.Range(0, best.Length).Select(candidate => contest.Cost(contest.Optimise(candidate, draws[i], i)))]);
        if (samples == 0)
            costs = [Array.ConvertAll(best, contest.Cost)];

        var reliability = winner is null || samples == 0 ? null : new Robustness(contest, winner.Value, Math.Min(2 * samples, 1000)).Of(best[winner.Value]!, threads);
        return new Comparison(contest.By, contest.Seed, samples, winner, [.. best.Select((design, i) => Standing(design, i, costs))], tornado?.Lead(best) ?? 0, influences, reliability);
    }

    // A front shares its budget among all the objectives, so a search for this one alone usually does a little better.
    private Evaluation?[] Nominal(StudyStore store, StudyResults results, int threads)
    {
        var starts = contest.Definition.Candidates.Select(candidate => new StartingDesigns(candidate, contest.By)).ToArray();
        foreach (var evaluation in store.Evaluations())
            starts[evaluation.Candidate].Add(evaluation);
        for (var i = 0; i < starts.Length; i++)
            contest.Known[i].AddRange(starts[i].Designs(results.Candidates[i]));

        var found = new Evaluation?[starts.Length * NominalRestarts];
        Threads.Over(threads, found.Length, i => found[i] = contest.Optimise(i / NominalRestarts, contest.Nominal(), -10 - i % NominalRestarts, NominalEffort));
        Evaluation?[] best = [.. starts.Select((start, i) => found.Skip(i * NominalRestarts).Take(NominalRestarts).Prepend(start.Best).MinBy(contest.Cost))];
        foreach (var design in best.OfType<Evaluation>())
            contest.Known[design.Candidate].Insert(0, contest.Definition.Candidates[design.Candidate].DesignOf(design));
        return best;
    }

    private Standing Standing(Evaluation? best, int candidate, double[][] costs)
    {
        // Candidates that tie share the win.
        var chance = costs.Average(sample =>
        {
            var least = sample.Min();
            bool Ties(double cost) => cost - least <= Comparison.Tie * Math.Abs(least);
            return double.IsFinite(least) && Ties(sample[candidate]) ? 1.0 / sample.Count(Ties) : 0;
        });
        var values = costs.Select(sample => sample[candidate]).Where(double.IsFinite).Select(cost => contest.By.Sign * cost).Order().ToList();
        double Quantile(double share) => values[(int)Math.Round(share * (values.Count - 1))];

        // Agresti and Coull's form, which does not claim certainty when every sample agrees.
        var centred = (chance * samples + 0.5) / (samples + 1);
        return new Standing(
            best, chance, samples == 0 ? 0 : Math.Sqrt(centred * (1 - centred) / (samples + 1)), (double)values.Count / costs.Length,
            values.Count == 0 ? null : new Interval(Quantile(0.05), Quantile(0.95)));
    }
}

using OptiBench.Optimization;

namespace OptiBench.Studies;

/// <summary>Finds each candidate's best design when the inputs in doubt take other values.</summary>
internal sealed class Contest(Study study, Objective by, long seed, int effort, CancellationToken interruption)
{
    private long evaluations;

    public StudyDefinition Definition => study.Definition;

    public Objective By => by;

    public long Seed => seed;

    public int Count => Definition.Candidates.Count;

    public List<Doubt> Doubts { get; } = Doubt.Of(study.Definition);

    /// <summary>For each candidate, the designs that its searches start from, the most promising first.</summary>
    public List<double[]>[] Known { get; } = [.. study.Models.Select(_ => new List<double[]>())];

    public long Evaluations => Interlocked.Read(ref evaluations);

    public int EffortOf(int candidate) => Definition.Candidates[candidate].Variables.Count is > 0 and var free ? Math.Min(effort, 200 * (free + 1)) : 1;

    /// <summary>The value to minimise; infinite for no design.</summary>
    public double Cost(Evaluation? design) => design is null ? double.PositiveInfinity : by.Sign * Definition.Candidates[design.Candidate].Find(by.Name)!.Of(design);

    /// <summary>Evaluates designs with each doubt at its quantile. A doubt whose quantile is NaN stays at its nominal value.</summary>
    public Func<double[], Evaluation> World(int candidate, double[] quantiles)
    {
        var shifts = Doubts.SelectMany((doubt, i) => double.IsNaN(quantiles[i]) ? [] : doubt.Shifts(candidate, quantiles[i])).ToList();
        var evaluator = new Evaluator(Definition, candidate, study.Models[candidate], shifts);
        return design =>
        {
            interruption.ThrowIfCancellationRequested();
            Interlocked.Increment(ref evaluations);
            return evaluator.Evaluate(0, design);
        };
    }

    public double[] Nominal(int doubt = -1, double quantile = double.NaN) => [.. Doubts.Select((_, i) => i == doubt ? quantile : double.NaN)];

    public Evaluation? Optimise(int candidate, double[] quantiles, long part, int times = 1) =>
        Search(candidate, World(candidate, quantiles), times * EffortOf(candidate), part);

    // Candidates share their random numbers, so that twins get the same answer.
    public Evaluation? Search(int candidate, Func<double[], Evaluation> evaluate, int budget, long part, int threads = 1) =>
        new Reoptimisation(Definition.Candidates[candidate], by, evaluate, budget, SeededRandom.Derive(seed, part), threads).From(Known[candidate]);

    public void Remember(IEnumerable<Evaluation?> designs)
    {
        foreach (var group in designs.OfType<Evaluation>().GroupBy(design => design.Candidate))
        {
            var known = Known[group.Key];
            var fresh = group.Select(Definition.Candidates[group.Key].DesignOf).DistinctBy(design => string.Join(' ', design)).Where(design => !known.Exists(other => other.SequenceEqual(design)));
            known.InsertRange(Math.Min(1, known.Count), [.. fresh]);
        }
    }

    /// <summary>Quantiles for every doubt, as a Latin hypercube.</summary>
    public List<double[]> Draw(int samples, long part) =>
        [.. Designs.LatinHypercube([.. Doubts.Select(_ => new SearchVariable(VariableKind.Continuous, 0, 1))], samples, new SeededRandom(SeededRandom.Derive(seed, part)))];
}

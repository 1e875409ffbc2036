namespace OptiBench.Studies;

/// <summary>An estimate, with the half-width of its 95 % confidence interval.</summary>
public readonly record struct Estimate(double Value, double Margin);

public sealed record SobolIndex(Measure Output, string Input, Estimate First, Estimate Total);

/// <summary>One candidate's Sobol indices, by the estimators of Saltelli et al. (2010) and Jansen (1999), from a stored <see cref="SaltelliPlan"/>.</summary>
/// <param name="Candidate">Whose they are.</param>
/// <param name="Blocks">The blocks of designs that were used.</param>
/// <param name="Dropped">The blocks left out because one of their designs failed.</param>
/// <param name="Indices">For each output and free input; none if too few blocks are left.</param>
public sealed record SobolIndices(Candidate Candidate, int Blocks, int Dropped, IReadOnlyList<SobolIndex> Indices)
{
    private const int FewestBlocks = 8;

    /// <summary>Refuses a study that leaves nothing to analyse, before any work.</summary>
    public static void Require(StudyDefinition study, Place place)
    {
        var most = study.Candidates.Max(candidate => candidate.Variables.Count);
        if (most == 0)
            throw place.Error("No input is free, so there is nothing to vary. Give an input a range: { min = ..., max = ... }.");
        if (study.Search.Evaluations < SaltelliPlan.FewestBlocks * (most + 2))
            throw place.Error($"Sobol indices of {most} inputs need at least {SaltelliPlan.FewestBlocks * (most + 2)} evaluations, and thousands to be useful. Raise --evaluations.");
    }

    public static List<SobolIndices> Of(StudyStore store)
    {
        var candidates = store.Definition.Candidates;
        var outputs = candidates.Select(_ => new List<double[]?>()).ToList();
        foreach (var evaluation in store.Evaluations())
            outputs[evaluation.Candidate].Add(evaluation.Outputs);
        return [.. candidates.Select((candidate, i) => Of(candidate, outputs[i]))];
    }

    private static SobolIndices Of(Candidate candidate, List<double[]?> outputs)
    {
        var all = outputs.Chunk(candidate.Free.Count + 2).Where(block => block.Length == candidate.Free.Count + 2).ToList();
        var whole = all.FindAll(block => !block.Contains(null));
        var indices = new List<SobolIndex>();
        for (var output = 0; output < candidate.Outputs.Count && whole.Count >= FewestBlocks; output++)
        {
            double[] a = [.. whole.Select(block => block[0]![output])], b = [.. whole.Select(block => block[1]![output])];
            var mean = (a.Average() + b.Average()) / 2;
            double[] variances = [.. a.Zip(b, (x, y) => ((x - mean) * (x - mean) + (y - mean) * (y - mean)) / 2)];
            var isConstant = variances.Average() <= 1e-24 * mean * mean;
            foreach (var (i, input) in candidate.Free.Index())
            {
                double[] changes = [.. whole.Select((block, n) => block[i + 2]![output] - a[n])];
                indices.Add(new SobolIndex(
                    candidate.OutputMeasures[output],
                    candidate.Inputs[input].Info.Name,
                    isConstant ? default : Ratio([.. changes.Select((change, n) => (b[n] - mean) * change)], variances),
                    isConstant ? default : Ratio(Array.ConvertAll(changes, change => change * change / 2), variances)));
            }
        }

        return new SobolIndices(candidate, whole.Count, all.Count - whole.Count, indices);
    }

    // The delta method, as for independent samples. The points are more even than that, so the interval errs on the wide side.
    private static Estimate Ratio(double[] numerators, double[] denominators)
    {
        double denominator = denominators.Average(), ratio = numerators.Average() / denominator;
        var scatter = numerators.Zip(denominators, (top, bottom) => (top - ratio * bottom) * (top - ratio * bottom)).Average();
        return new Estimate(ratio, 1.96 * Math.Sqrt(scatter / numerators.Length) / denominator);
    }
}

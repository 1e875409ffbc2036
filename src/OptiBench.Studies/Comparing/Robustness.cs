namespace OptiBench.Studies;

/// <summary>How often a design that is built as it is meets its constraints, and the best design that nearly always does.</summary>
internal sealed class Robustness
{
    public const double Wanted = 0.95;

    private readonly Contest contest;
    private readonly int candidate;
    private readonly Func<double[], Evaluation> nominal;
    private readonly List<Func<double[], Evaluation>> worlds;

    public Robustness(Contest contest, int candidate, int samples)
    {
        (this.contest, this.candidate) = (contest, candidate);
        nominal = contest.World(candidate, contest.Nominal());
        worlds = contest.Draw(samples, part: -3).ConvertAll(quantiles => contest.World(candidate, quantiles));
    }

    public Reliability Of(Evaluation chosen, int threads)
    {
        var chance = ChanceOf(chosen);
        if (chance >= Wanted)
            return new Reliability(chance, chosen, chance);

        var robust = contest.Search(candidate, UnderDoubt, contest.EffortOf(candidate), part: -4, threads);
        return new Reliability(chance, robust, robust is null ? 0 : ChanceOf(robust));
    }

    private double ChanceOf(Evaluation evaluation)
    {
        var design = contest.Definition.Candidates[candidate].DesignOf(evaluation);
        return (double)worlds.Count(world => world(design).IsFeasible) / worlds.Count;
    }

    // The sooner a design has used up its allowance of failures, the larger its violation. That also spares the other samples.
    private Evaluation UnderDoubt(double[] design)
    {
        var rated = nominal(design);
        if (!rated.IsFeasible)
            return rated with { Violation = 2 + rated.Violation };

        var (failures, allowed, depth) = (0, (int)((1 - Wanted) * worlds.Count + 1e-9), 0.0);
        for (var i = 0; i < worlds.Count; i++)
        {
            var violation = worlds[i](design).Violation;
            depth += Math.Min(1, violation);
            if (violation > 0 && ++failures > allowed)
                return rated with { Violation = (failures + depth) / (i + 1) };
        }

        return rated;
    }
}

namespace OptiBench.Optimization;

/// <summary>Improves on known designs for one objective. It is for a problem that differs a little from one already solved.</summary>
public sealed class Refinement(IReadOnlyList<double[]> known) : Optimizer
{
    private const int Size = 16;

    public override string Name => "refinement";

    public override void Search(SearchProblem problem)
    {
        if (problem.Variables.Aggregate(1.0, (product, variable) => product * variable.Levels()) <= problem.Remaining)
        {
            new Auto().Search(problem);
            return;
        }

        var random = new SeededRandom(problem.Seed);
        var search = new SingleObjectiveSearch(problem, new Novelty(problem.Variables, random), random);
        var start = known.Take(Math.Max(1, problem.Remaining / 3)).Select(design => design.ToArray()).Concat(Designs.LatinHypercube(problem.Variables, Size, random));
        search.Evolve(start, Size);
    }
}

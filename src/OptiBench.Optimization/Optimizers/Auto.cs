namespace OptiBench.Optimization;

/// <summary>The default: it picks its method from the problem, and has no settings.</summary>
public sealed class Auto : Optimizer
{
    public override string Name => "auto";

    public override void Search(SearchProblem problem)
    {
        var random = new SeededRandom(problem.Seed);
        var novelty = new Novelty(problem.Variables, random);
        var size = problem.Variables.Aggregate(1.0, (product, variable) => product * variable.Levels());
        if (size > problem.Remaining)
        {
            if (problem.ObjectiveCount == 1)
                new SingleObjectiveSearch(problem, novelty, random).Run();
            else
                new FrontSearch(problem, novelty, random).Run();
        }

        // A small discrete space is enumerated; so is what is left of one in which evolution finds nothing new.
        if (size < int.MaxValue)
            problem.EvaluateAll(Designs.Grid(problem.Variables, [.. problem.Variables.Select(variable => (int)variable.Levels())]).Where(novelty.IsNew));
    }
}

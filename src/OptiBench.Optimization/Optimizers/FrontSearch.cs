namespace OptiBench.Optimization;

/// <summary>Evolves a front in small batches: several operators, each used as often as its children survive, and selection by hypervolume.</summary>
internal sealed class FrontSearch(SearchProblem problem, Novelty novelty, SeededRandom random)
{
    // Dominated designs stay only to keep a small front supplied with variety.
    private const int LeastSize = 32;

    // Optima lie on constraints, and designs just beyond one are as useful parents as those just inside.
    private const int NearMisses = 15;
    private const double ScoutingShare = 0.25;

    private readonly Breeder breeder = new(problem.Variables, random);
    private readonly Scouting scouting = new(problem, novelty, random, ScoutingShare);

    public void Run()
    {
        // The reported front is drawn from every evaluation, so the working population need not follow its size far.
        var fullSize = Math.Clamp(problem.Population, 60, 200);
        var batch = 8 * Math.Max(2, (problem.Population + 24) / 25);
        var startSize = Math.Min(problem.Remaining, 3 * Math.Clamp(problem.Remaining / 80 * 8, 8, 32));
        var population = Individual.Evaluate(problem, [.. Designs.LatinHypercube(problem.Variables, startSize, random).Where(novelty.Claim)]);
        population = Survivors(population, fullSize);
        while (problem.Remaining > 0)
        {
            var (designs, origins) = (new List<double[]>(), new List<int>());
            breeder.Prepare(population);
            for (var i = Math.Min(batch, problem.Remaining); i > 0; i--)
            {
                var (design, origin) = breeder.Child();
                if (!novelty.Claim(design))
                    continue;
                designs.Add(design);
                origins.Add(origin);
            }

            if (designs.Count == 0)
                return;

            var children = Individual.Evaluate(problem, designs);
            for (var i = 0; i < children.Count; i++)
                children[i].Origin = origins[i];
            population = Survivors([.. population, .. children], fullSize);
            breeder.Learn(origins, population);
            if (scouting.Explore(population.TakeWhile(individual => individual.Rank == 0)) is [_, ..] scouts)
                population = Survivors([.. population, .. scouts], fullSize);
        }
    }

    private static List<Individual> Survivors(List<Individual> all, int size)
    {
        var survivors = new List<Individual>(size + NearMisses);
        var fronts = Individual.Fronts(all);
        var next = 0;
        for (; next < fronts.Count && survivors.Count < LeastSize; next++)
        {
            var (front, room) = (fronts[next], (next == 0 ? size : LeastSize) - survivors.Count);
            var points = front.ConvertAll(individual => individual.Objectives);
            survivors.AddRange(front.Count <= room ? front : Pruning.Keep(Scale.Of(points).Apply(points), room).Select(i => front[i]));
        }

        var leaders = fronts[0][0].Violation == 0 ? fronts[0] : [];
        survivors.AddRange(fronts.Skip(next).Select(front => front[0])
            .Where(miss => miss.Violation is > 0 and < double.PositiveInfinity && !leaders.Exists(leader => Dominance.Covers(leader.Objectives, miss.Objectives)))
            .Take(NearMisses));
        return survivors;
    }
}

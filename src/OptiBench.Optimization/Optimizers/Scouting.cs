namespace OptiBench.Optimization;

/// <summary>
/// Another tube size or number of passes is often feasible only if all else changes with it, so evolution cannot step to it.
/// Scouting gives each such combination of choices a short search of its own, beginning with those next to the leaders'.
/// </summary>
internal sealed class Scouting
{
    private const int MostLevels = 6;
    private const int Size = 16;

    private readonly SearchProblem problem;
    private readonly Novelty novelty;
    private readonly SeededRandom random;
    private readonly double share;
    private readonly int[] choices;
    private readonly int cost;
    private readonly HashSet<string> tried = [];
    private int spent;

    /// <param name="problem">The whole problem.</param>
    /// <param name="novelty">Shared with the main search.</param>
    /// <param name="random">Shared with the main search.</param>
    /// <param name="share">The most of the budget to spend.</param>
    public Scouting(SearchProblem problem, Novelty novelty, SeededRandom random, double share)
    {
        (this.problem, this.novelty, this.random, this.share) = (problem, novelty, random, share);
        choices = [.. Enumerable.Range(0, problem.Variables.Count).Where(i => problem.Variables[i].Kind == VariableKind.Categorical || problem.Variables[i].Levels() <= MostLevels)];
        if (choices.Length == problem.Variables.Count)
            choices = [];
        cost = Size * (12 + 4 * (problem.Variables.Count - choices.Length));
    }

    /// <summary>The last population of one short search, the best first. Empty when none is due.</summary>
    public List<Individual> Explore(IEnumerable<Individual> leaders)
    {
        // It keeps within its share of the budget and twice that of the evaluations so far, and leaves time to follow up a find.
        var isDue = spent + cost <= share * ((double)novelty.Count + problem.Remaining) && 2 * share * novelty.Count >= spent + cost && problem.Remaining >= 2 * cost;
        if (!isDue || choices.Length == 0)
            return [];

        var front = leaders.ToList();
        if (NextCombination(front) is not { } seed)
            return [];

        // A design that is not new gets changed, the seed too, and may then leave the combination.
        var key = KeyOf(seed);
        var trip = new Trip(problem, cost, design => KeyOf(design) == key, [.. front.Where(leader => leader.Violation == 0).Select(leader => leader.Objectives)]);
        var found = new SingleObjectiveSearch(trip, novelty, random).Evolve([.. Spread(seed, Size - 1), seed], Size);
        spent += trip.Scores.Count;
        return found.ConvertAll(individual => new Individual(individual.Design, trip.Scores[individual.Design]));
    }

    /// <summary>A Latin hypercube of designs with this one's choices.</summary>
    public List<double[]> Spread(double[] model, int count)
    {
        var designs = Designs.LatinHypercube(problem.Variables, count, random).ToList();
        designs.ForEach(design => Array.ForEach(choices, i => design[i] = model[i]));
        return designs;
    }

    private string KeyOf(double[] design) => string.Join(' ', choices.Select(i => (long)design[i]));

    // Breadth first from the leaders' combinations, one step in one choice at a time.
    private double[]? NextCombination(List<Individual> leaders)
    {
        var met = new HashSet<string>();
        var queue = new Queue<double[]>(leaders.Select(leader => leader.Design).Where(design => met.Add(KeyOf(design))));
        while (queue.TryDequeue(out var design))
        {
            foreach (var neighbour in Neighbours(design).Where(neighbour => met.Add(KeyOf(neighbour))))
            {
                if (tried.Add(KeyOf(neighbour)))
                    return neighbour;
                queue.Enqueue(neighbour);
            }
        }

        return null;
    }

    private IEnumerable<double[]> Neighbours(double[] design)
    {
        foreach (var i in choices)
        {
            var variable = problem.Variables[i];
            var reach = variable.Kind == VariableKind.Categorical ? variable.Levels() : 1;
            for (var level = Math.Max(variable.Min, design[i] - reach); level <= Math.Min(variable.Max, design[i] + reach); level++)
                yield return [.. design[..i], level, .. design[(i + 1)..]];
        }
    }

    /// <summary>One combination, with one objective: by how much the front is ahead of a design (the additive epsilon of Zitzler et al. 2003).</summary>
    private sealed class Trip(SearchProblem whole, int budget, Func<double[], bool> belongs, List<double[]> front) : SearchProblem
    {
        private readonly Scale? scale = front.Count > 0 ? Scale.Of(front) : null;
        private readonly double[][] scaled = front.Count > 0 ? Scale.Of(front).Apply(front) : [];

        /// <summary>The whole problem's scores, by the design's identity.</summary>
        public Dictionary<double[], Score> Scores { get; } = [];

        public override IReadOnlyList<SearchVariable> Variables => whole.Variables;

        public override int ObjectiveCount => 1;

        public override int Population => Size;

        public override long Seed => whole.Seed;

        public override int Remaining => Math.Min(whole.Remaining, budget - Scores.Count);

        public override IReadOnlyList<Score> Evaluate(IReadOnlyList<double[]> designs) => [.. designs.Zip(whole.Evaluate(designs), (design, score) =>
        {
            Scores[design] = score;
            return belongs(design) ? new Score([score.IsFeasible ? Lag(score.Objectives) : 0], score.Violation) : new Score([0], double.PositiveInfinity);
        })];

        private double Lag(double[] objectives)
        {
            var point = scale?.Apply(objectives) ?? objectives;
            var lag = double.MinValue;
            foreach (var leader in scaled)
            {
                var least = double.MaxValue;
                for (var k = 0; k < point.Length; k++)
                    least = Math.Min(least, point[k] - leader[k]);
                lag = Math.Max(lag, least);
            }

            return scale is null ? point[0] : lag;
        }
    }
}

namespace OptiBench.Optimization;

/// <summary>Makes children with several operators, and shifts its effort to those whose children reach the front.</summary>
internal sealed class Breeder(IReadOnlyList<SearchVariable> variables, SeededRandom random)
{
    private enum Move
    {
        Crossover,
        WideDifference,
        NearDifference,
        SparseDifference,
        Mutation,
    }

    private const int Moves = 5;

    private readonly Variation variation = new(variables, random);
    private readonly Differences differences = new(variables, random);
    private readonly double[] tried = [.. Enumerable.Repeat(2.0, Moves)], succeeded = [.. Enumerable.Repeat(1.0, Moves)];
    private readonly double[] shares = [.. Enumerable.Repeat(1.0 / Moves, Moves)];
    private List<Individual> population = [];
    private double[]?[] places = [];
    private List<int> extremes = [];

    /// <summary>Takes the population to breed from, best fronts first.</summary>
    public void Prepare(List<Individual> ranked)
    {
        population = ranked;
        var feasible = ranked.TakeWhile(individual => individual.Violation == 0).Select(individual => individual.Objectives).ToList();
        var scaled = feasible.Count > 0 ? Scale.Of(feasible).Apply(feasible) : [];
        places = [.. scaled, .. new double[]?[ranked.Count - scaled.Length]];
        extremes = scaled.Length > 0 ? Pruning.Extremes(scaled) : [0];
    }

    public (double[] Design, int Origin) Child()
    {
        var origin = 0;
        for (var draw = random.Uniform(); origin < Moves - 1 && (draw -= shares[origin]) > 0;)
            origin++;

        var parent = random.Chance(0.1) ? extremes[random.Below(extremes.Count)] : Tournament();
        var design = population[parent].Design;
        double[] child;
        switch ((Move)origin)
        {
            case Move.Crossover:
                child = [.. design];
                variation.Cross(child, [.. population[random.Chance(0.5) ? Near(parent) : Tournament()].Design]);
                variation.Mutate(child, 0.5 / child.Length);
                break;
            case Move.WideDifference:
                child = differences.Step(design, population[Tournament()].Design, Any(), Any(), 0.3 + 0.6 * random.Uniform(), 0.9);
                break;
            case Move.NearDifference:
                child = differences.Step(design, design, population[Near(parent)].Design, population[Near(parent)].Design, 0.3 + 0.6 * random.Uniform(), 1);
                break;
            case Move.SparseDifference:
                child = differences.Step(design, design, Any(), Any(), random.Chance(0.5) ? 1 : 0.5, 0.1);
                break;
            default:
                child = [.. design];
                var i = random.Below(child.Length);
                if (random.Chance(0.3))
                    child[i] = variables[i].At(random.Uniform());
                else
                    variation.MutateOne(child, i);
                break;
        }

        return (child, origin);
    }

    public void Learn(List<int> origins, List<Individual> survivors)
    {
        for (var move = 0; move < Moves; move++)
            (tried[move], succeeded[move]) = (0.95 * tried[move], 0.95 * succeeded[move]);
        origins.ForEach(origin => tried[origin]++);
        foreach (var survivor in survivors.Where(survivor => survivor.Origin >= 0))
        {
            succeeded[survivor.Origin] += 1.0 / (1 + survivor.Rank);
            survivor.Origin = -1;
        }

        var rates = succeeded.Zip(tried, (wins, tries) => Math.Pow((wins + 0.01) / (tries + 1), 2)).ToArray();
        var floor = 0.08;
        for (var move = 0; move < Moves; move++)
            shares[move] = floor + (1 - Moves * floor) * rates[move] / rates.Sum();
    }

    private double[] Any() => population[random.Below(population.Count)].Design;

    private int Tournament()
    {
        int a = random.Below(population.Count), b = random.Below(population.Count);
        return population[a].Rank <= population[b].Rank ? a : b;
    }

    // The nearest of a few drawn at random, by objectives: a neighbourhood with no distance table to keep.
    private int Near(int parent)
    {
        var (nearest, least) = (random.Below(population.Count), double.MaxValue);
        for (var draws = 8; draws > 0 && places[parent] is { } here; draws--)
        {
            var other = random.Below(population.Count);
            if (other != parent && places[other] is { } there && Distance.Squared(here, there) is var distance && distance < least)
                (nearest, least) = (other, distance);
        }

        return nearest;
    }
}

using OptiBench.Optimization;

namespace OptiBench.Studies;

/// <summary>Saltelli's design for Sobol indices. Each block holds a design A, a design B, and then A with one input from B, for each input.</summary>
public sealed class SaltelliPlan : Optimizer
{
    public const int FewestBlocks = 16;

    public override string Name => "sensitivity";

    public override void Search(SearchProblem problem) => problem.EvaluateAll(Blocks(problem.Variables, problem.Remaining / (problem.Variables.Count + 2), problem.Seed));

    private static IEnumerable<double[]> Blocks(IReadOnlyList<SearchVariable> variables, int count, long seed)
    {
        var sequence = new Halton(2 * variables.Count, new SeededRandom(seed));
        for (var block = 0; block < count; block++)
        {
            var shares = sequence.Point(block);
            double[] a = [.. variables.Select((variable, i) => variable.At(shares[2 * i]))], b = [.. variables.Select((variable, i) => variable.At(shares[2 * i + 1]))];
            yield return a;
            yield return b;
            for (var i = 0; i < a.Length; i++)
                yield return [.. a[..i], b[i], .. a[(i + 1)..]];
        }
    }
}

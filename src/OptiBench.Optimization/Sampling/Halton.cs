namespace OptiBench.Optimization;

/// <summary>The Halton sequence with its digits permuted at random (Owen 2017): far more even than random points, and unbiased.</summary>
public sealed class Halton
{
    private readonly int[][][] permutations;

    public Halton(int dimensions, SeededRandom random)
    {
        var primes = Enumerable.Range(2, int.MaxValue - 2).Where(n => Enumerable.Range(2, (int)Math.Sqrt(n) - 1).All(divisor => n % divisor != 0)).Take(dimensions);
        permutations = [.. primes.Select(prime => Enumerable.Range(0, (int)(40 / Math.Log2(prime))).Select(_ => random.Permutation(prime)).ToArray())];
    }

    /// <summary>Each coordinate is from 0 up to 1.</summary>
    public double[] Point(int index) => Array.ConvertAll(permutations, digits =>
    {
        double sum = 0, weight = 1;
        var rest = index;
        foreach (var permutation in digits)
        {
            sum += permutation[rest % permutation.Length] * (weight /= permutation.Length);
            rest /= permutation.Length;
        }

        return sum;
    });
}

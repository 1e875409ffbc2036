namespace OptiBench.TestProblems;

// Deb, Thiele, Laumanns and Zitzler (2002), Congress on Evolutionary Computation, 825.
public sealed class Dtlz1() : TestProblem("dtlz1", "DTLZ1: a plane behind many local fronts", Box(7), 3)
{
    protected override void Compute(ReadOnlySpan<double> x, Span<double> f)
    {
        var size = 0.5 * (1 + 100 * Sum(x[2..], value => 1 + (value - 0.5) * (value - 0.5) - Math.Cos(20 * Math.PI * (value - 0.5))));
        (f[0], f[1], f[2]) = (size * x[0] * x[1], size * x[0] * (1 - x[1]), size * (1 - x[0]));
    }
}

public sealed class Dtlz2() : TestProblem("dtlz2", "DTLZ2: an eighth of a sphere", Box(12), 3)
{
    protected override void Compute(ReadOnlySpan<double> x, Span<double> f)
    {
        var radius = 1 + Sum(x[2..], value => (value - 0.5) * (value - 0.5));
        var (latitude, longitude) = (Math.SinCos(x[0] * Math.PI / 2), Math.SinCos(x[1] * Math.PI / 2));
        (f[0], f[1], f[2]) = (radius * latitude.Cos * longitude.Cos, radius * latitude.Cos * longitude.Sin, radius * latitude.Sin);
    }
}

public sealed class Dtlz7() : TestProblem("dtlz7", "DTLZ7: a front in four pieces", Box(22), 3)
{
    protected override void Compute(ReadOnlySpan<double> x, Span<double> f) =>
        (f[0], f[1], f[2]) = (x[0], x[1], 3 * (2 + 9 * Mean(x[2..])) - Sum(x[..2], value => value * (1 + Math.Sin(3 * Math.PI * value))));
}

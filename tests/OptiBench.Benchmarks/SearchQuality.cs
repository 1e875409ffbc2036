using System.Text.RegularExpressions;
using OptiBench.Optimization;

namespace OptiBench.Benchmarks;

/// <summary>How good the fronts are: medians of 11 seeds, printed as the tables of docs/performance.md.</summary>
internal static partial class SearchQuality
{
    private const int Seeds = 11;

    public static void AgainstPeers()
    {
        Console.WriteLine("| problem | auto, 5,000 | best peer, 5,000 | auto, 10,000 | pymoo NSGA-II, 25,000 | auto, 25,000 | best peer, 25,000 |\n|---|---|---|---|---|---|---|");
        foreach (var peers in Peers.All)
        {
            var (problem, scale) = (Problem.Of(Shipped.Study("benchmarks/" + peers.Problem)), new Scale(peers.Ideal, peers.Nadir));
            double Auto(int evaluations) => Median(problem, new Auto(), evaluations, scale);
            Console.WriteLine($"| {peers.Problem} | {Auto(5000):F4} | {peers.BestAt5000:F4} | {Auto(10_000):F4} | {peers.PymooNsga2At25000:F4} | {Auto(25_000):F4} | {peers.BestAt25000:F4} |");
        }
    }

    public static void OnOtherProblems()
    {
        Console.WriteLine("| problem | auto, 5,000 | nsga2, 5,000 | auto, 25,000 | nsga2, 25,000 | random, 25,000 |\n|---|---|---|---|---|---|");
        foreach (var problem in MovedProblems.All())
            Row(problem, new Scale(new double[problem.Objectives], [.. Enumerable.Repeat(1.0, problem.Objectives)]));

        // An exchanger's true front is not known, so a long run sets the scale.
        var substation = Shipped.Study("substation-350kw");
        foreach (var problem in substation.Models.Select((_, i) => Problem.Of(substation, i)))
            Row(problem with { Name = $"substation, {problem.Name}" }, Scale.Of(problem.Front(new Auto(), 100_000, 0)));

        static void Row(Problem problem, Scale scale) => Console.WriteLine(
            $"| {problem.Name} | {Median(problem, new Auto(), 5000, scale):F4} | {Median(problem, new Nsga2(), 5000, scale):F4} | {Median(problem, new Auto(), 25_000, scale):F4} "
            + $"| {Median(problem, new Nsga2(), 25_000, scale):F4} | {Median(problem, new RandomSearch(), 25_000, scale):F4} |");
    }

    public static void WithOneObjective()
    {
        Console.WriteLine("| candidate | best of 11 seeds | worst of 11 seeds | 500,000 evaluations | worst over the least |\n|---|---|---|---|---|");
        var study = Shipped.Study("substation-350kw", text => Objectives().Replace(text, "objectives = [\"min life_cycle_cost\"]"));
        foreach (var problem in study.Models.Select((_, i) => Problem.Of(study, i)))
        {
            var costs = ForEachSeed(seed => problem.Front(new Auto(), 20_000, seed)[0][0]);
            var longRun = problem.Front(new Auto(), 500_000, 0)[0][0];
            Console.WriteLine($"| {problem.Name} | {costs[0]:F1} | {costs[^1]:F1} | {longRun:F1} | {100 * (costs[^1] / Math.Min(longRun, costs[0]) - 1):F3} % |");
        }
    }

    private static double Median(Problem problem, Optimizer optimizer, int evaluations, Scale scale) =>
        ForEachSeed(seed => Hypervolume.Of(scale.Apply(problem.Front(optimizer, evaluations, seed))))[Seeds / 2];

    private static List<double> ForEachSeed(Func<int, double> score) => [.. ParallelEnumerable.Range(1, Seeds).Select(score).AsEnumerable().Order()];

    [GeneratedRegex("^objectives = .*$", RegexOptions.Multiline)]
    private static partial Regex Objectives();
}

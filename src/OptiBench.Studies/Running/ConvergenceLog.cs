using OptiBench.Optimization;

namespace OptiBench.Studies;

/// <summary>Keeps the front at some 30 moments of a search. They are measured at the end, all on the final front's scale.</summary>
internal sealed class ConvergenceLog
{
    private const int MostPoints = 4000;

    private readonly List<(long Evaluations, double[][] Front)> moments = [];

    /// <summary>The share by which a later front is better than an earlier one.</summary>
    public static double Gain(IReadOnlyList<double[]> earlier, IReadOnlyList<double[]> later)
    {
        if (earlier.Count == 0)
            return 1;
        if (later[0].Length == 1)
            return Relative(earlier[0][0], later[0][0]);
        var scale = Scale.Of(later);
        return Relative(Hypervolume.Of(scale.Apply(earlier)), Hypervolume.Of(scale.Apply(later)));
    }

    public static double RecentGain(List<Progress> history) =>
        history.Count == 0 ? 0 : history.FindLast(point => point.Evaluations <= 0.8 * history[^1].Evaluations) is { } then ? Relative(then.Value, history[^1].Value) : 1;

    public bool IsDue(long evaluations, long budget) =>
        moments.Count == 0 || evaluations >= moments[^1].Evaluations + Math.Min(moments[^1].Evaluations * 0.6, budget / 20.0);

    public void Add(long evaluations, IReadOnlyList<double[]> front) => moments.Add((evaluations, Sample(front)));

    public List<Progress> Finish(long evaluations, IReadOnlyList<double[]> front, double[] signs)
    {
        if (front.Count == 0)
            return [];

        var scale = Scale.Of(front);
        var history = new List<Progress>();
        foreach (var (count, points) in moments.Where(moment => moment.Evaluations < evaluations && moment.Front.Length > 0).Append((evaluations, Sample(front))))
        {
            // A front never loses volume, but an even draw from it can.
            history.Add(new Progress(count, signs.Length == 1 ? signs[0] * points[0][0] : Math.Max(Hypervolume.Of(scale.Apply(points)), history.LastOrDefault()?.Value ?? 0)));
        }

        return history;
    }

    private static double Relative(double earlier, double later) => earlier == later ? 0 : Math.Abs(later - earlier) / Math.Max(Math.Abs(later), Math.Abs(earlier));

    private static double[][] Sample(IReadOnlyList<double[]> front) =>
        front.Count <= MostPoints ? [.. front] : [.. Enumerable.Range(0, MostPoints).Select(i => front[(int)((long)i * (front.Count - 1) / (MostPoints - 1))])];
}

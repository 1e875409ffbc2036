namespace OptiBench.Optimization;

/// <summary>Every non-dominated point seen so far, with its id. The order of arrival does not matter: of equal points the lowest id stays.</summary>
public sealed class ParetoArchive
{
    private List<long> ids = [];
    private List<double[]> points = [];
    private int settled;

    public void Add(long id, double[] point)
    {
        ids.Add(id);
        points.Add(point);

        // Filtering when the list has doubled keeps the cost of each point logarithmic.
        if (points.Count > 2 * settled + 2048)
            Settle();
    }

    /// <summary>The front, in lexicographic order. The lists are valid until the next point is added.</summary>
    public (IReadOnlyList<long> Ids, IReadOnlyList<double[]> Points) Front()
    {
        if (points.Count > settled)
            Settle();
        return (ids, points);
    }

    private void Settle()
    {
        var (allIds, allPoints) = (ids.ToArray(), points.ToArray());
        Array.Sort(allIds, allPoints);
        var front = Dominance.Front(allPoints);
        (ids, points, settled) = (front.ConvertAll(i => allIds[i]), front.ConvertAll(i => allPoints[i]), front.Count);
    }
}

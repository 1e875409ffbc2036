namespace OptiBench;

/// <summary>
/// A search algorithm. It proposes batches of designs; the host evaluates and stores them, and draws the front from all
/// of them. The same problem and seed must give the same proposals.
/// </summary>
public abstract class Optimizer
{
    /// <summary>The name in a study file, such as <c>nsga2</c>.</summary>
    public abstract string Name { get; }

    /// <summary>Searches until <see cref="SearchProblem.Remaining"/> is zero or nothing is left to try.</summary>
    public abstract void Search(SearchProblem problem);
}

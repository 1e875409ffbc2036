using System.Runtime.ExceptionServices;

namespace OptiBench.Studies;

/// <summary>Searches every candidate of a study, side by side where there are threads for it, and stores what it finds.</summary>
public sealed class StudyRun
{
    // A model that is busy cannot be stopped. After this long the run ends without it.
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(150);

    private readonly CandidateRun[] candidates;
    private readonly StudyStore? earlier;
    private readonly Optimizer optimizer;
    private readonly int threads;
    private volatile bool isStopping;
    private Exception? failure;
    private int running;

    /// <param name="study">With its models.</param>
    /// <param name="catalog">Where its optimiser is.</param>
    /// <param name="writer">Open on its folder.</param>
    /// <param name="threads">The most evaluations at one time.</param>
    /// <param name="earlier">The stored study, when it is being resumed.</param>
    public StudyRun(Study study, Catalog catalog, StudyWriter writer, int threads, StudyStore? earlier = null)
    {
        (Study, Writer, this.threads, this.earlier) = (study, writer, threads, earlier);
        Turns = new SemaphoreSlim(threads);
        Budgets = new Budgets(writer.Budgets, study.Models.Count);
        optimizer = study.Definition.Kind switch
        {
            StudyKind.Sweep => new SweepPlan(study.Definition.Sweep),
            StudyKind.Sensitivity => new SaltelliPlan(),
            _ => catalog.Optimizer(study.Definition.Search.Optimizer).Instance,
        };
        candidates = [.. study.Models.Select((_, i) => new CandidateRun(this, i))];
    }

    public long Done => candidates.Sum(candidate => candidate.Done);

    public long Total => (long)Budgets.Total * candidates.Length;

    internal Study Study { get; }

    internal StudyWriter Writer { get; }

    internal Budgets Budgets { get; }

    /// <summary>Slow evaluations wait here, so that the candidates together keep just the allowed number going.</summary>
    internal SemaphoreSlim Turns { get; }

    internal int ThreadsFor(bool isSlow) => isSlow ? threads : Math.Max(1, threads / Math.Max(1, Volatile.Read(ref running)));

    /// <summary>False if it was interrupted. Either way, what was evaluated is stored.</summary>
    public bool Run(CancellationToken interruption)
    {
        // Three candidates on two cores end sooner all at once than two and then one.
        var abreast = threads == 1 ? 1 : Math.Min(candidates.Length, 2 * threads);
        Threads.Reserve(threads * abreast + 1);
        var work = Task.Run(() => Threads.Over(abreast, candidates.Length, Search), CancellationToken.None);
        WaitHandle.WaitAny([((IAsyncResult)work).AsyncWaitHandle, interruption.WaitHandle]);
        isStopping = true;
        Task.WaitAny([work], Grace);

        Writer.Drain();
        var outcomes = new Outcome[candidates.Length];
        Threads.Over(Environment.ProcessorCount, outcomes.Length, i => outcomes[i] = candidates[i].Outcome());
        Writer.Finish(outcomes);
        if (failure is not null && !interruption.IsCancellationRequested)
            ExceptionDispatchInfo.Throw(failure);
        return Array.TrueForAll(outcomes, outcome => outcome.Stop != StopReason.Unfinished);
    }

    internal void ThrowIfStopping()
    {
        if (isStopping)
            throw new WorkStoppedException();
    }

    internal List<Evaluation> Stored(long firstId, int count)
    {
        if (earlier is null)
            return [];
        lock (earlier)
            return [.. earlier.Evaluations(firstId, firstId + count - 1)];
    }

    private void Search(int candidate)
    {
        Interlocked.Increment(ref running);
        try
        {
            candidates[candidate].Search(optimizer);
        }
        catch (WorkStoppedException)
        {
            // Whatever asked for the stop reports it.
        }
        catch (Exception error)
        {
            failure ??= error;
            isStopping = true;
        }
        finally
        {
            Interlocked.Decrement(ref running);
        }
    }
}

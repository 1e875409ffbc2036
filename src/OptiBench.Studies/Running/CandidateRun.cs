using System.Diagnostics;
using OptiBench.Optimization;

namespace OptiBench.Studies;

/// <summary>One candidate as its optimiser sees it. Designs that are already stored are answered from the store, which is all that resuming takes.</summary>
internal sealed class CandidateRun(StudyRun run, int index) : SearchProblem
{
    // Handing a batch to other threads costs about this long, in seconds.
    private const double WorthSharing = 3e-4;
    private const double SlowEvaluation = 1e-3;
    private const double LeastGain = 1e-4;

    private readonly StudyDefinition study = run.Study.Definition;
    private readonly Evaluator evaluator = new(run.Study.Definition, index, run.Study.Models[index]);
    private readonly Tally tally = new(run.Study.Definition, run.Study.Definition.Candidates[index]);
    private readonly SearchVariable[] variables = [.. run.Study.Definition.Candidates[index].Variables];
    private readonly Lock gate = new();
    private double secondsEach = double.MaxValue;
    private int used;
    private bool isStopping;
    private StopReason stop;
    private long startedAt;
    private (int Used, double[][] Front) stallMark = (0, []);
    private Outcome? outcome;

    public override IReadOnlyList<SearchVariable> Variables => evaluator.Candidate.Variables;

    public override int ObjectiveCount => study.Objectives.Count;

    public override int Population => study.Search.Population;

    // By name, so that adding a candidate leaves the others' results as they were.
    public override long Seed => evaluator.Candidate.Name.Aggregate(study.Search.Seed, (seed, letter) => SeededRandom.Derive(seed, letter));

    // Each stage is replayed under the budget that it had, and the next begins as that runs out.
    public override int Remaining => isStopping ? 0 : run.Budgets.Remaining(used);

    public long Done => outcome is null ? tally.Evaluated : run.Budgets.Total;

    public void Search(Optimizer optimizer)
    {
        startedAt = Stopwatch.GetTimestamp();
        try
        {
            if (Variables.Count == 0)
                Evaluate([[]]);
            else
                optimizer.Search(this);
        }
        catch (Exception error) when (error is not (RunFailedException or InputException or WorkStoppedException or IOException or OutOfMemoryException))
        {
            throw new RunFailedException($"The optimiser '{optimizer.Name}' failed: {error.Message}");
        }

        // An optimiser may have swallowed the exception that was meant to stop it.
        run.ThrowIfStopping();
        lock (gate)
            outcome = tally.Finish(isStopping ? stop : Remaining > 0 || study.Kind != StudyKind.Search ? StopReason.Exhausted : StopReason.Budget);
    }

    public Outcome Outcome()
    {
        lock (gate)
            return outcome ?? tally.Finish(StopReason.Unfinished);
    }

    public override IReadOnlyList<Score> Evaluate(IReadOnlyList<double[]> designs)
    {
        run.ThrowIfStopping();
        Require(designs);
        if (designs.Count == 0)
            return [];

        var firstId = run.Budgets.IdOf(index, used);
        var results = new Evaluation[designs.Count];
        foreach (var stored in run.Stored(firstId, designs.Count))
        {
            results[stored.Id - firstId] = evaluator.Matches(stored, designs[(int)(stored.Id - firstId)])
                ? stored
                : throw new InputException($"Design {stored.Id} does not replay as it was stored: the optimiser or the platform has changed. Results are not mixed; start a new study with `run`.");
            Count(stored);
        }

        var missing = Enumerable.Range(0, results.Length).Where(i => results[i] is null).ToArray();
        Compute(missing, i => results[i] = evaluator.Evaluate(firstId + i, designs[i]));
        used += designs.Count;
        lock (gate)
        {
            tally.Checkpoint(run.Budgets.Total);
            CheckStop(hasComputed: missing.Length > 0);
        }

        return Array.ConvertAll(results, evaluator.ScoreOf);
    }

    private void Require(IReadOnlyList<double[]> designs)
    {
        if (designs.Count > Remaining)
            throw new ArgumentException($"it asked for {designs.Count} designs with {Remaining} left in the budget.");
        foreach (var design in designs)
        {
            var fits = design.Length == variables.Length;
            for (var i = 0; fits && i < design.Length; i++)
                fits = variables[i].Snap(design[i]) == design[i];
            if (!fits)
                throw new ArgumentException("it gave a design that is not in the search space.");
        }
    }

    // Each result goes to the writer as it arrives. A quick batch stays on this thread.
    private void Compute(int[] places, Func<int, Evaluation> evaluate)
    {
        if (places.Length == 0)
            return;

        var isSlow = secondsEach > SlowEvaluation;
        var threads = secondsEach * places.Length < WorthSharing ? 1 : run.ThreadsFor(isSlow);
        var started = Stopwatch.GetTimestamp();
        var busy = 0L;
        Threads.Over(threads, places.Length, i =>
        {
            var evaluation = isSlow ? InTurn(places[i]) : evaluate(places[i]);
            if (run.Writer.Add(evaluation, isSlow))
                Count(evaluation);
            run.ThrowIfStopping();
        });
        secondsEach = (isSlow ? Stopwatch.GetElapsedTime(0, busy) : Stopwatch.GetElapsedTime(started) * Math.Min(threads, places.Length)).TotalSeconds / places.Length;

        Evaluation InTurn(int place)
        {
            run.Turns.Wait();
            var began = Stopwatch.GetTimestamp();
            try
            {
                run.ThrowIfStopping();
                return evaluate(place);
            }
            finally
            {
                Interlocked.Add(ref busy, Stopwatch.GetTimestamp() - began);
                run.Turns.Release();
            }
        }
    }

    private void Count(Evaluation evaluation)
    {
        lock (gate)
            tally.Add(evaluation);
    }

    private void CheckStop(bool hasComputed)
    {
        if (study.Kind != StudyKind.Search || Remaining == 0)
            return;
        if (hasComputed && Stopwatch.GetElapsedTime(startedAt).TotalSeconds > study.Search.TimeLimit)
            (isStopping, stop) = (true, StopReason.TimeLimit);
        if (!(used - stallMark.Used >= study.Search.Stall))
            return;

        // A stage that the user has since extended does not stop where it once stalled.
        if (run.Budgets.IsLastStage(used) && ConvergenceLog.Gain(stallMark.Front, tally.FrontPoints) < LeastGain)
            (isStopping, stop) = (true, StopReason.Stalled);
        stallMark = (used, [.. tally.FrontPoints]);
    }
}

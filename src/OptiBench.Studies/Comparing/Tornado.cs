namespace OptiBench.Studies;

/// <summary>Moves each doubt alone across its range, optimising again, to see what it does to the winner's lead.</summary>
internal sealed class Tornado(Contest contest, Evaluation?[] nominal, int winner)
{
    private const int Bisections = 7;

    public List<Influence> Run(int threads)
    {
        var ends = new Evaluation?[2 * contest.Doubts.Count][];
        Threads.Over(threads, ends.Length, i => ends[i] = BestAt(i / 2, i % 2));
        contest.Remember(ends.SelectMany(designs => designs));

        var influences = new Influence[contest.Doubts.Count];
        Threads.Over(threads, influences.Length, i => influences[i] = Influence(i, ends[2 * i], ends[2 * i + 1]));
        var lead = Lead(nominal);
        double Distance(double other) => other == lead ? 0 : Math.Abs(other - lead);

        // A derived input of a candidate that is never feasible has no value, and no influence.
        return [.. influences.Where(item => !double.IsNaN(item.Range.Min)).OrderByDescending(item => Distance(item.LeadAtLow) + Distance(item.LeadAtHigh))];
    }

    /// <summary>The best rival's cost less the winner's; with no rival, the winner's own value.</summary>
    public double Lead(Evaluation?[] designs)
    {
        if (designs.Length == 1)
            return contest.By.Sign * contest.Cost(designs[0]);
        if (designs[winner] is null)
            return double.NegativeInfinity;
        var lead = contest.Cost(designs[BestRival(designs)]) - contest.Cost(designs[winner]);
        return Math.Abs(lead) > Comparison.Tie * Math.Abs(contest.Cost(designs[winner])) ? lead : 0;
    }

    private int BestRival(Evaluation?[] designs) => Enumerable.Range(0, designs.Length).Where(i => i != winner).MinBy(i => contest.Cost(designs[i]));

    private Evaluation?[] BestAt(int doubt, double quantile) =>
        [.. nominal.Select((best, i) => contest.Doubts[doubt].Members.Any(member => member.Candidate == i) ? contest.Optimise(i, contest.Nominal(doubt, quantile), -1, times: 3) : best)];

    private Influence Influence(int doubt, Evaluation?[] atLow, Evaluation?[] atHigh)
    {
        var (name, members) = contest.Doubts[doubt];
        var member = members.FirstOrDefault(item => nominal[item.Candidate] is not null, members[0]);
        var candidate = contest.Definition.Candidates[member.Candidate];
        var rated = nominal[member.Candidate] ?? atLow[member.Candidate] ?? atHigh[member.Candidate];
        var given = member.Input == Shift.ElectricityPrice ? InputValue.Of(contest.Definition.Economics!.ElectricityPrice)
            : rated is null ? candidate.Inputs[member.Input].Value
            : candidate.Input(rated, member.Input);
        var value = given.IsSet ? given.Number : double.NaN;
        double ValueAt(double quantile) => member.IsFactor ? value * member.At(quantile) : member.At(quantile);

        double leadAtLow = Lead(atLow), leadAtHigh = Lead(atHigh);
        var losing = nominal.Length == 1 ? null : leadAtHigh < 0 ? atHigh : leadAtLow < 0 ? atLow : null;
        double? breakEven = null;
        if (losing is not null && (leadAtLow < 0) != (leadAtHigh < 0))
        {
            (var quantile, losing) = Crossing(doubt, leadAtLow, leadAtHigh, losing);
            breakEven = ValueAt(quantile);
        }

        return new Influence(
            name, [.. members.Select(item => item.Candidate)], new Interval(ValueAt(0), ValueAt(1)), value, leadAtLow, leadAtHigh, breakEven,
            losing is not null && losing[BestRival(losing)] is not null ? BestRival(losing) : null);
    }

    // It also gives the designs just past the crossing. Who wins there need not win at the end of the range.
    private (double Quantile, Evaluation?[] Losing) Crossing(int doubt, double leadAtLow, double leadAtHigh, Evaluation?[] losing)
    {
        double low = 0, high = 1;
        for (var i = 0; i < Bisections; i++)
        {
            var middle = (low + high) / 2;
            var designs = BestAt(doubt, middle);
            var lead = Lead(designs);
            if (lead < 0)
                losing = designs;
            if ((lead < 0) == (leadAtLow < 0))
                (low, leadAtLow) = (middle, lead);
            else
                (high, leadAtHigh) = (middle, lead);
        }

        return (double.Lerp(low, high, double.IsFinite(leadAtLow - leadAtHigh) ? leadAtLow / (leadAtLow - leadAtHigh) : 0.5), losing);
    }
}

namespace OptiBench.Reporting;

/// <summary>The constraints and bounds on which a front's designs sit. Those are what to question, since they shape the answer.</summary>
internal static class Binding
{
    private const double Closeness = 0.01;

    /// <summary>Each with the share of the front that sits on it, the largest first.</summary>
    public static IEnumerable<(string What, double Share)> Of(CandidateResults results)
    {
        var (candidate, front) = (results.Candidate, results.Front);
        double Share(Func<Evaluation, bool> sits) => (double)front.Count(sits) / front.Count;

        // A hundredth of an absolute temperature would be 3 K, which is not close.
        var constraints = candidate.Constraints.Select(constraint => (constraint.Text, Column: candidate.Find(constraint.Name)!, constraint))
            .Select(item => (item.Text, Share(design => item.constraint.Excess(item.Column.Of(design)) > -(item.Column.Measure.SIUnit == "K" ? 0.1 : 1) * Closeness)));
        var bounds =
            from i in candidate.Free
            where candidate.Inputs[i].IsNumeric
            let free = candidate.Inputs[i].Free!
            let last = free.ToStored(free.Variable(isNumeric: true).Max, isNumeric: true)
            from bound in new[] { (Side: "lower", Value: free.Min), (Side: "upper", Value: last) }
            select (
                $"{candidate.Inputs[i].Info.Name} at its {bound.Side} bound, {candidate.InputMeasures[i].Format(bound.Value)}",
                Share(design => Math.Abs(candidate.Input(design, i).Number - bound.Value) <= Closeness * (last - free.Min)));
        return front.Count == 0 ? [] : constraints.Concat(bounds).Where(item => item.Item2 > 0).OrderByDescending(item => item.Item2);
    }
}

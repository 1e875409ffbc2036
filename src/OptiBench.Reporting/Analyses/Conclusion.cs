namespace OptiBench.Reporting;

/// <summary>A comparison's conclusion, in plain sentences.</summary>
public static class Conclusion
{
    public static List<string> Of(ComparisonView view)
    {
        var comparison = view.Comparison;
        if (comparison.Winner is not { } winner)
            return ["No candidate has a feasible design, so there is nothing to compare. `show` says what blocked them."];

        List<string> sentences = [Nominal(view, winner)];
        if (comparison.Samples == 0)
            return [.. sentences, "No input has a declared spread, so this says nothing about how sure that is. Add an [uncertainty] table to find out."];
        sentences.AddRange(comparison.Influences.Where(influence => !double.IsNaN(influence.Nominal) && !influence.Range.Contains(influence.Nominal)).Take(3).Select(influence =>
            $"The nominal {view.NameOf(influence)}, {view.MeasureOf(influence).Format(influence.Nominal)}, lies outside its range of doubt, so the samples describe another case. Set it within that range."));
        if (view.HasRivals)
            sentences.AddRange(Sureness(view, winner));
        if (comparison.Reliability is { } reliability)
            sentences.Add(Margin(view, winner, reliability));
        return sentences;
    }

    private static string Nominal(ComparisonView view, int winner)
    {
        var comparison = view.Comparison;
        double ValueOf(int candidate) => view.Value(comparison.Standings[candidate].Best, view.By.Name);
        var start = $"At nominal inputs {view.Candidates[winner].Name} has the {(comparison.By.IsMaximised ? "greatest" : "least")} {view.By.Title.ToLowerInvariant()}, {view.By.Format(ValueOf(winner))}";
        var rivals = Enumerable.Range(0, view.Candidates.Count).Where(i => i != winner && comparison.Standings[i].Best is not null).OrderBy(i => comparison.By.Sign * ValueOf(i)).ToList();
        if (rivals.Count > 0 && comparison.Lead == 0)
            return $"{start}; {view.Candidates[rivals[0]].Name} ties with it.";
        return rivals is [var next, ..]
            ? $"{start}; {view.Candidates[next].Name} comes next at {view.By.Format(ValueOf(next))}"
                + (ValueOf(winner) > 0 && view.By.SIUnit != "K" ? $", {Figures.Percent(Math.Abs(ValueOf(next) / ValueOf(winner) - 1))} {(comparison.By.IsMaximised ? "less" : "more")}." : ".")
            : $"{start}; it is the only {(view.HasRivals ? "feasible " : "")}candidate.";
    }

    private static IEnumerable<string> Sureness(ComparisonView view, int winner)
    {
        var comparison = view.Comparison;
        var chances = comparison.Standings.Index().OrderBy(item => item.Index != winner).ThenByDescending(item => item.Item.WinChance).Where(item => item.Index == winner || item.Item.WinChance >= 0.005)
            .Select(item => $"{view.Candidates[item.Index].Name} in {Figures.Round(Math.Round(100 * item.Item.WinChance, 1))} %");
        var nobody = Math.Round(100 * (1 - comparison.Standings.Sum(standing => standing.WinChance)), 1);
        var wins = $"Of {comparison.Samples} samples of the inputs in doubt, the best is {string.Join(", ", chances)}{(nobody > 0 ? $"; in {Figures.Round(nobody)} % nothing is feasible" : "")}.";
        yield return comparison.IsDecisive()
            ? $"{wins} The evidence separates {view.Candidates[winner].Name} from the rest, as far as the declared spreads are right."
            : comparison.Standings.Index().Where(item => item.Index != winner && item.Item.IsClearWinner()).Select(item => view.Candidates[item.Index].Name).FirstOrDefault() is { } rival
            ? $"{wins} So the samples favour {rival}, against the nominal result."
            : $"{wins} The evidence does not separate the candidates.";

        var deciding = comparison.Influences.Where(influence => influence.BreakEven is not null || influence.LeadAtLow < 0).Take(3).ToList();
        if (deciding.Count == 0 && comparison.IsDecisive())
            yield return "No single input changes the winner within its range.";
        else if (deciding.Count > 0)
            yield return $"What would change it: {string.Join("; ", deciding.Select(influence => $"{view.NameOf(influence)} ({view.BreakEven(influence)})"))}.";
        if (comparison.IsDecisive() || comparison.Influences.Count == 0)
            yield break;

        var steps = deciding.Concat(comparison.Influences).DistinctBy(influence => view.MeasureOf(influence).IsMoney).Select(influence =>
        {
            var description = view.Candidates[influence.Candidates[0]].Inputs.FirstOrDefault(input => input.Info.Name == influence.Input)?.Info.Description.Split(';')[0] ?? "";
            return $"{(view.MeasureOf(influence).IsMoney ? "get a quote for" : "measure")} {view.NameOf(influence)}"
                + (description.Length > 0 ? $" ({char.ToLowerInvariant(description[0])}{description[1..]})" : "");
        });
        yield return $"To settle it, {string.Join(", and ", steps)}.";
    }

    private static string Margin(ComparisonView view, int winner, Reliability reliability)
    {
        var start = $"Built as it is, the best {view.Candidates[winner].Name} design meets the constraints in {Figures.Percent(reliability.Chance)} of the samples.";
        return reliability.Chance >= 0.95 ? start
            : reliability.Robust is null ? $"{start} No design was found that meets them in 95 %."
            : $"{start} The best that meets them in 95 % has a {view.By.Title.ToLowerInvariant()} of {view.By.Format(view.Value(reliability.Robust, view.By.Name))}.";
    }
}

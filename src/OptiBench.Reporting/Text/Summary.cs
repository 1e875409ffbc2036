using System.Text;

namespace OptiBench.Reporting;

/// <summary>The end of a run, for people.</summary>
public static class Summary
{
    private static readonly string[] AlwaysShown = ["capital_cost", "pumping_power", "duty", "mass", Economics.LifeCycleCost];

    public static List<Measure> Columns(StudyDefinition study, IEnumerable<string>? extra = null)
    {
        var measures = study.Measures().ToDictionary(measure => measure.Name);
        return [.. study.Objectives.Select(objective => objective.Name).Concat(extra ?? []).Concat(AlwaysShown).Distinct().Where(measures.ContainsKey).Select(name => measures[name])];
    }

    public static string Text(StudyResults results)
    {
        var text = new StringBuilder(TextTable.Safe(results.Definition.Name)).Append("\n\n");
        var notable = results.Candidates.SelectMany(candidate => Notable.Of(results, candidate.Front)).ToList();
        if (notable.Count > 0)
            text.Append(Table(results, notable)).Append('\n');
        foreach (var candidate in results.Candidates)
            text.Append(TextTable.Safe($"{candidate.Candidate.Name}: {Counts(candidate)}.")).Append('\n');
        foreach (var candidate in results.Candidates.Where(candidate => candidate.Outcome is { Feasible: 0, Evaluated: > 0 }))
            text.Append('\n').Append(WhyNothingIsFeasible(results, candidate));
        foreach (var (candidate, outcome, _, _) in results.Candidates.Where(candidate => candidate.Outcome.Feasible > 0 && candidate.Outcome.Failed > 0.02 * candidate.Outcome.Evaluated))
            text.Append(TextTable.Safe($"{candidate.Name}, the commonest failure ({outcome.Failures[0].Count} of {outcome.Failed}): {Abridged(outcome.Failures[0].Reason)}")).Append('\n');
        return text.ToString();
    }

    public static string Table(StudyResults results, IReadOnlyList<Notable> rows, IEnumerable<string>? extra = null)
    {
        var columns = Columns(results.Definition, extra);
        var table = new TextTable(["candidate", "design", "id", .. columns.Select(column => $"{column.Name}\n{column.ShownUnit}")]);
        foreach (var (role, design) in rows)
        {
            table.Add(
            [
                results.Definition.Candidates[design.Candidate].Name, role + (design.Findings.Count > 0 ? " *" : ""), Figures.Exact(design.Id),
                .. columns.Select(column => results.Value(design, column.Name) is var value && double.IsNaN(value) ? "" : Figures.Round(column.ToShown(value))),
            ]);
        }

        return table + (rows.Any(row => row.Design.Findings.Count > 0) ? "* Outside a correlation's range or a limit; `show DIR ID` says which.\n" : "");
    }

    public static string Counts(CandidateResults candidate)
    {
        var outcome = candidate.Outcome;
        return $"{outcome.Evaluated} evaluated, {outcome.Feasible} feasible, " + (outcome.Failed > 0 ? $"{outcome.Failed} failed, " : "")
            + (candidate.Front.Count > 0 ? $"{candidate.Front.Count} on the front; " : "") + outcome.Ending();
    }

    /// <summary>What stood in the way, the commonest first.</summary>
    public static IEnumerable<string> Obstacles(Outcome outcome) => outcome.Blockers.Take(8)
        .Select(blocker => $"{blocker.What}: broken by {Figures.Percent((double)blocker.Count / outcome.Evaluated)} of the designs"
            + (blocker.Closest is not null && blocker.Count == outcome.Evaluated - outcome.Failed ? $"; the closest reached {blocker.Closest}" : ""))
        .Concat(outcome.Failures.Take(3).Select(failure => $"{failure.Count} failed: {failure.Reason}"));

    /// <summary>The constraints and ranges that one design breaks.</summary>
    public static IEnumerable<string> Breaches(Candidate candidate, Evaluation design) => candidate.Constraints
        .Select(constraint => (constraint, Column: candidate.Find(constraint.Name)!))
        .Where(item => item.constraint.Excess(item.Column.Of(design)) > 0)
        .Select(item => $"{item.constraint.Name} is {item.Column.Measure.Format(item.Column.Of(design))}, against {item.constraint.Text}")
        .Concat(design.Warnings);

    // A traceback ends with its cause.
    private static string Abridged(string reason) => reason.Length <= 400 ? reason : $"{reason[..150]} … {reason[^250..]}";

    private static string WhyNothingIsFeasible(StudyResults results, CandidateResults candidate)
    {
        List<string> lines = [$"No feasible design for {candidate.Candidate.Name}. What blocked:", .. Obstacles(candidate.Outcome).Select(line => "  " + line)];
        if (candidate.Nearest.Count > 0)
            lines.Add("The nearest designs:");
        foreach (var design in candidate.Nearest.DistinctBy(candidate.Candidate.Describe))
        {
            lines.Add($"  id {design.Id}: {Spelling.Shorten(candidate.Candidate.Describe(design), 300)}");
            lines.AddRange(Breaches(candidate.Candidate, design).Select(line => "      " + line));
        }

        if (candidate.Nearest.Count > 0)
        {
            var leavesRanges = !results.Definition.Search.AllowsExtrapolation && candidate.Nearest[0].Findings.Any(finding => finding.Kind == FindingKind.RangeLeft);
            lines.Add($"Widen the bounds or relax a constraint{(leavesRanges ? ", or accept the risk with extrapolation = \"allow\" in [search]" : "")}.");
        }

        return string.Concat(lines.Select(line => TextTable.Safe(line) + "\n"));
    }
}

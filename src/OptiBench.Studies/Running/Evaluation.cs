using System.Text.Json.Serialization;

namespace OptiBench.Studies;

/// <summary>One design and what came of it.</summary>
/// <param name="Id">Unique in its study, and the same on any number of threads.</param>
/// <param name="Candidate">Its place in the study's candidates.</param>
/// <param name="Inputs">The inputs that vary, in the order of <see cref="Studies.Candidate.Varying"/>.</param>
/// <param name="Outputs">Null if it failed.</param>
/// <param name="Violation">0 if it is feasible, infinite if it failed.</param>
/// <param name="Findings">Ranges left and limits broken.</param>
/// <param name="Error">Why it failed.</param>
public sealed record Evaluation(long Id, int Candidate, double[] Inputs, double[]? Outputs, double Violation, IReadOnlyList<Finding> Findings, string? Error = null)
{
    [JsonIgnore]
    public bool IsFeasible => Violation == 0;

    [JsonIgnore]
    public IEnumerable<string> Warnings => Findings.Select(Describe);

    public static string Describe(Finding finding)
    {
        var measure = MeasureOf(finding.Subject, finding.Unit);
        var side = finding.Value > finding.Bound ? "above" : "below";
        var bound = finding.Kind == FindingKind.RangeLeft ? "its range, which ends at" : "the limit of";
        return $"{finding.Subject} is {measure.Format(finding.Value)}, {side} {bound} {measure.Format(finding.Bound)}";
    }

    public static Measure MeasureOf(string subject, string unit) => new(subject, UnitParser.Find(unit) is null ? Units.None : unit);
}

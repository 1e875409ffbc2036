using OptiBench.Optimization;

namespace OptiBench.Studies;

/// <summary>The designs of a sweep: a grid, or a Latin hypercube.</summary>
public sealed class SweepPlan(SweepSettings settings) : Optimizer
{
    public const string Grid = "grid", LatinHypercube = "latin-hypercube";

    private const int DefaultLevels = 25;
    private const int FewestUsefulLevels = 5;
    private const int DefaultSample = 2000;

    public static string[] Methods { get; } = [Grid, LatinHypercube];

    public override string Name => "sweep";

    /// <summary>The study with its method settled, and a budget of just the designs that it needs.</summary>
    public static StudyDefinition Settle(StudyDefinition study, Place place)
    {
        var budget = Math.Min(study.Search.Evaluations, Limits.SweepPoints);
        bool Fits(int levels) => study.Candidates.All(candidate => Size(candidate.Variables, levels) <= budget);
        var method = study.Sweep.Method ?? (Fits(FewestUsefulLevels) ? Grid : LatinHypercube);
        var points = study.Sweep.Points ?? (method == Grid ? Enumerable.Range(2, DefaultLevels - 1).LastOrDefault(Fits, 2) : Math.Min(budget, DefaultSample));
        var needed = method == Grid ? study.Candidates.Max(candidate => Size(candidate.Variables, points)) : points;
        return needed <= budget
            ? study with { Sweep = study.Sweep with { Method = method, Points = points }, Search = study.Search with { Evaluations = (int)needed } }
            : throw place.Error($"The sweep needs {Figures.Round(needed)} designs for a candidate, and its budget is {budget} (the limit is {Limits.SweepPoints}). "
                + (method == Grid ? "Use fewer --points, larger steps, more --evaluations, or --method latin-hypercube." : "Use fewer --points, or more --evaluations."));
    }

    public override void Search(SearchProblem problem) => problem.EvaluateAll(settings.Method == Grid
        ? Designs.Grid(problem.Variables, [.. problem.Variables.Select(variable => (int)Levels(variable, settings.Points!.Value))])
        : Designs.LatinHypercube(problem.Variables, settings.Points!.Value, new SeededRandom(problem.Seed)));

    // A stepped input takes every step that the user wrote.
    private static double Levels(SearchVariable variable, int points) => variable.Kind == VariableKind.Continuous ? points : variable.Levels();

    private static double Size(IReadOnlyList<SearchVariable> variables, int points) => variables.Aggregate(1.0, (product, variable) => product * Levels(variable, points));
}

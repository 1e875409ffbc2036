using OptiBench;

namespace Fixture.Sound;

/// <summary>Walks from the least corner of the space to the greatest.</summary>
public sealed class Diagonal : Optimizer
{
    public override string Name => "diagonal";

    public override void Search(SearchProblem problem)
    {
        var steps = problem.Remaining;
        problem.Evaluate([.. Enumerable.Range(0, steps).Select(step => problem.Variables.Select(variable =>
        {
            var value = double.Lerp(variable.Min, variable.Max, (double)step / steps);
            return variable.Kind == VariableKind.Continuous ? value : Math.Round(value);
        }).ToArray())]);
    }
}

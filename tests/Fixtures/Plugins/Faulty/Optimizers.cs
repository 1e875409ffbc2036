using OptiBench;

namespace Fixture.Faulty;

public sealed class Spendthrift : Optimizer
{
    public override string Name => "spendthrift";

    public override void Search(SearchProblem problem) =>
        problem.Evaluate([.. Enumerable.Repeat(problem.Variables.Select(variable => variable.Min).ToArray(), problem.Remaining + 1)]);
}

public sealed class Unseeded : Optimizer
{
    public override string Name => "unseeded";

    public override void Search(SearchProblem problem) => problem.Evaluate(
        [[.. problem.Variables.Select(variable => variable.Kind == VariableKind.Continuous ? double.Lerp(variable.Min, variable.Max, Random.Shared.NextDouble()) : variable.Min)]]);
}

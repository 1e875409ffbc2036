namespace OptiBench.Studies;

/// <summary>A change to one fixed input, for an analysis of uncertainty: a new value, or a factor on the value that it would have had.</summary>
public readonly record struct Shift(int Input, double Amount, bool IsFactor)
{
    /// <summary>Stands for the price in [economics], which is no input of a model.</summary>
    public const int ElectricityPrice = -1;
}

/// <summary>Turns an optimiser's design into inputs, calls the model, and judges the result. Safe on many threads.</summary>
public sealed class Evaluator
{
    [ThreadStatic]
    private static InputValue[]? scratch;

    private readonly StudyDefinition study;
    private readonly int index;
    private readonly Model model;
    private readonly int modelInputs, modelOutputs;
    private readonly InputValue[] fixedInputs;
    private readonly FreeInput[] free;
    private readonly VolumeFlow[] volumeFlows;
    private readonly Shift[] derivedShifts;
    private readonly (Constraint Constraint, Column Column)[] constraints;
    private readonly (double Sign, Column Column)[] objectives;
    private readonly int pumpingPower, capitalCost;
    private readonly double annuityFactor;

    public Evaluator(StudyDefinition study, int index, Model model, IReadOnlyList<Shift>? shifts = null)
    {
        foreach (var price in shifts?.Where(shift => shift.Input == Shift.ElectricityPrice) ?? [])
            study = study with { Economics = study.Economics! with { ElectricityPrice = price.Amount } };
        shifts = shifts?.Where(shift => shift.Input != Shift.ElectricityPrice).ToList();
        (this.study, this.index, this.model) = (study, index, model);
        (modelInputs, modelOutputs) = (model.Info.Inputs.Count, model.Info.Outputs.Count);
        Candidate = shifts is null ? study.Candidates[index] : Shifted(study.Candidates[index], shifts);
        derivedShifts = [.. shifts?.Where(shift => Candidate.Inputs[shift.Input].Varies) ?? []];
        fixedInputs = [.. Candidate.Inputs.Select(input => input.Value)];
        free = [.. Candidate.Free.Select(i => new FreeInput(i, Candidate.StoredAt(i), Candidate.Inputs[i], Candidate.Inputs[i].Free is { Step: null, Choices: null }))];
        volumeFlows = [.. Enumerable.Range(modelInputs, fixedInputs.Length - modelInputs).Select(i => VolumeFlow.Of(Candidate, i))];
        constraints = [.. Candidate.Constraints.Select(constraint => (constraint, Candidate.Find(constraint.Name)!))];
        objectives = [.. study.Objectives.Select(objective => (objective.Sign, Candidate.Find(objective.Name)!))];
        var names = model.Info.Outputs.Select(output => output.Name).ToList();
        (pumpingPower, capitalCost, annuityFactor) = (names.IndexOf("pumping_power"), names.IndexOf("capital_cost"), study.Economics?.AnnuityFactor() ?? 0);
    }

    public Candidate Candidate { get; }

    public Evaluation Evaluate(long id, double[] design)
    {
        // A model may keep no reference to a span, so each thread uses one array again and again.
        if (scratch?.Length != fixedInputs.Length)
            scratch = new InputValue[fixedInputs.Length];
        var inputs = scratch;
        if (free.Length < inputs.Length)
            fixedInputs.CopyTo(inputs, 0);
        var stored = new double[Candidate.Varying.Count];
        if (stored.Length > free.Length)
            Array.Fill(stored, double.NaN);
        for (var i = 0; i < free.Length; i++)
        {
            var (input, place, setting, isPlain) = free[i];
            stored[place] = free[i].ToStored(design[i]);
            inputs[input] = isPlain ? InputValue.Of(design[i]) : setting.FromStored(stored[place]);
        }

        var outputs = new double[Candidate.Outputs.Count];
        Array.Fill(outputs, double.NaN);
        var validity = new Validity();
        if (Rate(inputs, stored, outputs, validity) is { } error)
            return new Evaluation(id, index, stored, null, double.PositiveInfinity, [], error);

        var evaluation = new Evaluation(id, index, stored, outputs, 0, validity.Findings);
        return ViolationOf(evaluation) is > 0 and var violation ? evaluation with { Violation = violation } : evaluation;
    }

    /// <summary>True if a stored evaluation is of this design.</summary>
    public bool Matches(Evaluation evaluation, double[] design)
    {
        for (var i = 0; i < free.Length; i++)
        {
            if (evaluation.Inputs[free[i].Place] != free[i].ToStored(design[i]))
                return false;
        }

        return true;
    }

    public Score ScoreOf(Evaluation evaluation)
    {
        var values = new double[objectives.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = evaluation.Outputs is null ? double.PositiveInfinity : objectives[i].Sign * objectives[i].Column.Of(evaluation);
        return new Score(values, evaluation.Violation);
    }

    private static Candidate Shifted(Candidate candidate, IReadOnlyList<Shift> shifts)
    {
        var inputs = candidate.Inputs.ToArray();
        foreach (var (i, amount, isFactor) in shifts.Where(shift => !inputs[shift.Input].Varies))
            inputs[i] = inputs[i] with { Value = Within(inputs[i].Info, isFactor ? amount * inputs[i].Value.Number : amount) };
        return candidate.With(inputs);
    }

    private static InputValue Within(InputInfo info, double value) => InputValue.Of(info.Limits.Clamp(info.Kind == InputKind.Integer ? Math.Round(value) : value));

    // Whatever a model throws costs one design.
    private string? Rate(InputValue[] inputs, double[] stored, double[] outputs, Validity validity)
    {
        try
        {
            Complete(inputs, stored);
            model.Evaluate(inputs.AsSpan(0, modelInputs), outputs.AsSpan(0, modelOutputs), validity);
        }
        catch (Exception error) when (error is not RunFailedException and not WorkStoppedException)
        {
            return Reason(error);
        }

        if (outputs.Length > modelOutputs)
            outputs[modelOutputs] = study.Economics!.YearlyCost(outputs[pumpingPower]);
        if (outputs.Length > modelOutputs + 1)
            outputs[modelOutputs + 1] = outputs[capitalCost] + outputs[modelOutputs] * annuityFactor;
        for (var i = 0; i < outputs.Length; i++)
        {
            if (!double.IsFinite(outputs[i]))
                return $"the model gave {(double.IsNaN(outputs[i]) ? "NaN" : "infinity")} for {Candidate.Outputs[i].Name}";
        }

        return null;
    }

    public static string Reason(Exception error) =>
        Spelling.Shorten(error is DesignFailedException ? error.Message : $"the model threw {error.GetType().Name}: {error.Message}", 4000);

    private void Complete(InputValue[] inputs, double[] stored)
    {
        foreach (var flow in volumeFlows)
            inputs[flow.Mass] = InputValue.Of(inputs[flow.Volume].Number * inputs[flow.Fluid].Fluid.At(inputs[flow.Temperature].Number, inputs[flow.Pressure].Number).Density);
        model.CompleteInputs(inputs.AsSpan(0, modelInputs));
        foreach (var (i, amount, isFactor) in derivedShifts)
            inputs[i] = Within(Candidate.Inputs[i].Info, isFactor ? amount * inputs[i].Number : amount);
        for (var i = 0; i < stored.Length && stored.Length > free.Length; i++)
        {
            if (inputs[Candidate.Varying[i]] is { Kind: InputKind.Real } value)
                stored[i] = value.Number;
        }
    }

    private double ViolationOf(Evaluation evaluation)
    {
        var sum = 0.0;
        foreach (var (constraint, column) in constraints)
            sum += constraint.Excess(column.Of(evaluation)) is var excess && double.IsNaN(excess) ? 1 : Math.Clamp(excess, 0, 1e100);
        for (var i = 0; i < evaluation.Findings.Count; i++)
        {
            var (kind, _, value, bound, _) = evaluation.Findings[i];
            if (kind != FindingKind.RangeLeft || !study.Search.AllowsExtrapolation)
                sum += Math.Abs(value - bound) / Math.Max(Math.Abs(value) + 1e-300, bound == 0 ? 1 + Math.Abs(value) : Math.Abs(bound)) is > 0 and var share ? share : 1;
        }

        return sum;
    }

    private readonly record struct FreeInput(int Input, int Place, InputSetting Setting, bool IsPlain)
    {
        public double ToStored(double variable) => IsPlain ? variable : Setting.Free!.ToStored(variable, Setting.IsNumeric);
    }

    private sealed record VolumeFlow(int Volume, int Mass, int Fluid, int Temperature, int Pressure)
    {
        public static VolumeFlow Of(Candidate candidate, int volume)
        {
            var names = candidate.Inputs.Select(input => input.Info.Name).ToList();
            int Sibling(string name) => names.IndexOf(names[volume].Replace("volume_flow", name));
            return new VolumeFlow(volume, Sibling("mass_flow"), Sibling("fluid"), Sibling("inlet_temperature"), Sibling("pressure"));
        }
    }
}

/// <summary>The run is ending, so this design was not evaluated. It is no failure of the design.</summary>
public sealed class WorkStoppedException : OperationCanceledException;

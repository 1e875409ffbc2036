namespace OptiBench.Studies;

/// <summary>One call of a model, outside any study, and whatever came of it.</summary>
internal sealed class Trial
{
    private readonly Model model;
    private readonly InputValue[] given, inputs;
    private readonly double[] outputs;
    private readonly Validity validity = new();

    public Trial(Model model, InputValue[] given)
    {
        (this.model, this.given, inputs, outputs) = (model, given, [.. given], new double[model.Info.Outputs.Count]);
        Array.Fill(outputs, double.NaN);
        try
        {
            model.CompleteInputs(inputs);
            model.Evaluate(inputs, outputs, validity);
        }
        catch (DesignFailedException failure) when (!string.IsNullOrWhiteSpace(failure.Message))
        {
            Refusal = failure.Message;
            return;
        }
        catch (Exception error)
        {
            Fault = error is DesignFailedException ? "the model refused a design and gave no reason" : Evaluator.Reason(error);
            return;
        }

        if (Array.FindIndex(outputs, value => !double.IsFinite(value)) is >= 0 and var i)
            Fault = $"the model gave {(double.IsNaN(outputs[i]) ? "NaN" : "infinity")} for {model.Info.Outputs[i].Name}";
    }

    /// <summary>The model's reason why the design has no answer.</summary>
    public string? Refusal { get; }

    /// <summary>How the model broke the contract.</summary>
    public string? Fault { get; }

    public bool IsRated => Refusal is null && Fault is null;

    public IReadOnlyList<Finding> Findings => validity.Findings;

    public static InputValue[] Defaults(ModelInfo model) => [.. model.Inputs.Select(input => input.Default)];

    public InputValue Input(string name) => model.Info.Inputs.TakeWhile(input => input.Name != name).Count() is var i && i < inputs.Length ? inputs[i] : default;

    public double? Output(string name) => model.Info.Outputs.TakeWhile(output => output.Name != name).Count() is var i && i < outputs.Length ? outputs[i] : null;

    public Trial Again() => new(model, given);

    /// <summary>How another call with the same inputs differs, or null.</summary>
    public string? DifferenceFrom(Trial other)
    {
        if (Refusal != other.Refusal || Fault != other.Fault)
            return $"{Ending()}, then {other.Ending()}";
        if (IsRated && outputs.AsSpan().CommonPrefixLength(other.outputs) is var i && i < outputs.Length)
            return $"{model.Info.Outputs[i].Name} was {Figures.Exact(outputs[i])}, then {Figures.Exact(other.outputs[i])}";
        return !IsRated || Findings.SequenceEqual(other.Findings) ? null : "the ranges left or the limits broken differ";
    }

    /// <summary>The same trouble with as many inputs at their defaults as can be.</summary>
    public Trial Simplest(Func<Trial, bool> isTroubled)
    {
        var simplest = this;
        for (var i = 0; i < given.Length; i++)
        {
            InputValue[] plainer = [.. simplest.given];
            plainer[i] = model.Info.Inputs[i].Default;
            if (plainer[i] != given[i] && new Trial(model, plainer) is var trial && isTroubled(trial))
                simplest = trial;
        }

        return simplest;
    }

    /// <summary>NAME=VALUE for each input that is not at its default. In SI, so that it reads back to the same bits.</summary>
    public List<string> Settings() =>
    [
        .. model.Info.Inputs.Zip(given, (input, value) => (Info: input, Value: value)).Where(item => item.Value != item.Info.Default).Select(item =>
            $"{item.Info.Name}={ValueText.Exact(item.Value)}"
            + (item.Value.Kind != InputKind.Real || new Measure(item.Info.Name, item.Info.Unit).IsBare ? "" : " " + item.Info.Unit.Replace("delta ", ""))),
    ];

    private string Ending() => IsRated ? "it was rated" : $"'{Refusal ?? Fault}'";
}

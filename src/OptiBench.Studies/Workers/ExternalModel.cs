namespace OptiBench.Studies;

/// <summary>A program to keep running: its words, the folder to start it in, and how long one design may take.</summary>
public sealed record ProgramCommand(IReadOnlyList<string> Words, string Folder, TimeSpan Timeout)
{
    public override string ToString() => string.Join(' ', Words.Select(word => word.Length == 0 || word.Any(char.IsWhiteSpace) ? TomlRepair.Quote(word) : word));
}

/// <summary>A model in another program. Nothing runs until it is given a pool.</summary>
public sealed class ExternalModel(ModelInfo info, ProgramCommand command, Place place, IReadOnlyList<Unit> inputUnits, IReadOnlyList<Unit> outputUnits) : Model
{
    public override ModelInfo Info => info;

    public ProgramCommand Command => command;

    public Place Place => place;

    internal WorkerPool? Pool { get; set; }

    public override void Evaluate(ReadOnlySpan<InputValue> inputs, Span<double> outputs, Validity validity)
    {
        var declared = new InputValue[inputs.Length];
        for (var i = 0; i < declared.Length; i++)
            declared[i] = InputValue.Of(inputUnits[i].FromSI(inputs[i].Number));
        (Pool ?? throw new RunFailedException($"The program of '{info.Name}' may not be started.")).Ask(info, declared).CopyTo(outputs, validity);
        for (var i = 0; i < outputs.Length; i++)
            outputs[i] = outputUnits[i].ToSI(outputs[i]);
    }
}

/// <summary>A plugin's model, evaluated by copies of `optibench worker`.</summary>
internal sealed class RemoteModel(Model local, WorkerPool pool) : Model
{
    public override ModelInfo Info => local.Info;

    public override void CompleteInputs(Span<InputValue> inputs) => local.CompleteInputs(inputs);

    public override void Evaluate(ReadOnlySpan<InputValue> inputs, Span<double> outputs, Validity validity) => pool.Ask(Info, inputs.ToArray()).CopyTo(outputs, validity);
}

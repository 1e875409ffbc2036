using System.Text.Json.Serialization;

namespace OptiBench.Studies;

/// <summary>Which build of a plugin gave the results.</summary>
public sealed record Provenance(string Plugin, string Version, string Fingerprint);

/// <summary>A number of a candidate's designs: an output, or a numeric input.</summary>
public sealed record Column(Measure Measure, Func<Evaluation, double> Of, bool IsOutput);

/// <summary>One thing being compared: a model, with what the study says about each of its inputs.</summary>
public sealed class Candidate
{
    private readonly Dictionary<string, Column> columns = [];
    private readonly int[] storedAt;

    public Candidate(
        string name, string model, string title, Provenance provenance, string currency,
        IReadOnlyList<InputSetting> inputs, IReadOnlyList<OutputInfo> outputs, IReadOnlyList<Correlation> correlations, IReadOnlyList<Constraint> constraints)
    {
        (Name, Model, Title, Provenance, Currency) = (name, model, title, provenance, currency);
        (Inputs, Outputs, Correlations, Constraints) = (inputs, outputs, correlations, constraints);
        Varying = [.. Enumerable.Range(0, inputs.Count).Where(i => inputs[i].Varies)];
        Free = [.. Varying.Where(i => inputs[i].Free is not null)];
        Variables = [.. Free.Select(i => inputs[i].Free!.Variable(inputs[i].IsNumeric))];
        storedAt = [.. Enumerable.Range(0, inputs.Count).Select(i => Varying.IndexOf(i))];
        InputMeasures = [.. inputs.Select(input => new Measure(input.Info.Name, input.Info.Unit, input.Info.DisplayUnit, currency))];
        OutputMeasures = [.. outputs.Select(output => new Measure(output.Name, output.Unit, output.DisplayUnit, currency))];
        foreach (var (i, measure) in OutputMeasures.Index())
            columns[measure.Name] = new Column(measure, evaluation => evaluation.Outputs?[i] ?? double.NaN, IsOutput: true);
        foreach (var (i, measure) in InputMeasures.Index().Where(item => inputs[item.Index].IsNumeric))
            columns.TryAdd(measure.Name, new Column(measure, evaluation => Input(evaluation, i) is { IsSet: true } value ? value.Number : double.NaN, IsOutput: false));
    }

    public string Name { get; }

    public string Model { get; }

    public string Title { get; }

    public Provenance Provenance { get; }

    public string Currency { get; }

    /// <summary>The model's inputs in its own order, then any auxiliary ones.</summary>
    public IReadOnlyList<InputSetting> Inputs { get; }

    /// <summary>The model's outputs, then those that [economics] adds.</summary>
    public IReadOnlyList<OutputInfo> Outputs { get; }

    public IReadOnlyList<Correlation> Correlations { get; }

    public IReadOnlyList<Constraint> Constraints { get; }

    /// <summary>The inputs that each evaluation stores, as indices into <see cref="Inputs"/>.</summary>
    [JsonIgnore]
    public List<int> Varying { get; }

    /// <summary>The inputs behind <see cref="Variables"/>, as indices into <see cref="Inputs"/>.</summary>
    [JsonIgnore]
    public List<int> Free { get; }

    [JsonIgnore]
    public IReadOnlyList<SearchVariable> Variables { get; }

    [JsonIgnore]
    public IReadOnlyList<Measure> InputMeasures { get; }

    [JsonIgnore]
    public IReadOnlyList<Measure> OutputMeasures { get; }

    [JsonIgnore]
    public IEnumerable<string> ColumnNames => columns.Keys;

    public Column? Find(string name) => columns.GetValueOrDefault(name);

    /// <summary>Groups of inputs whose leading one is left unset, such as a fitted law with no coefficient.</summary>
    public IEnumerable<(string Name, string Leader)> UnusedGroups() => Inputs.Where(input => input.Info.Name.Contains('.')).DistinctBy(input => input.Info.Name.Split('.')[0])
        .Where(input => input is { Value.IsSet: false, Varies: false }).Select(input => (input.Info.Name.Split('.')[0], input.Info.Name));

    public int StoredAt(int input) => storedAt[input];

    public InputValue Input(Evaluation evaluation, int input) => storedAt[input] < 0 ? Inputs[input].Value : Inputs[input].FromStored(evaluation.Inputs[storedAt[input]]);

    /// <summary>A design's free inputs, for people.</summary>
    public string Describe(Evaluation design) => string.Join(", ", Free.Select(i => $"{Inputs[i].Info.Name} {ValueText.ForPeople(Input(design, i), InputMeasures[i])}"));

    /// <summary>The optimiser's view of an evaluated design.</summary>
    public double[] DesignOf(Evaluation evaluation) => [.. Free.Select(i => Inputs[i].Free!.ToVariable(evaluation.Inputs[storedAt[i]], Inputs[i].IsNumeric))];

    public Candidate With(IReadOnlyList<InputSetting>? inputs = null, IReadOnlyList<Constraint>? constraints = null) =>
        new(Name, Model, Title, Provenance, Currency, inputs ?? Inputs, Outputs, Correlations, constraints ?? Constraints);
}

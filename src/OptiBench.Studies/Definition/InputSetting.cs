using System.Text.Json.Serialization;

namespace OptiBench.Studies;

/// <summary>Where an input's value came from.</summary>
public enum InputSource
{
    Default,
    Shared,
    Candidate,
}

/// <summary>What a study says about one input: fixed, free, or left for the model to derive.</summary>
/// <param name="Info">As the model declares it.</param>
/// <param name="Value">Unset when it is free, derived, or optional and not given.</param>
/// <param name="Free">Its range or choices.</param>
/// <param name="Source">Which table gave it.</param>
/// <param name="Doubt">The range from an [uncertainty] table, in SI. It replaces the model's spread.</param>
/// <param name="IsDoubtShared">That range was given for all candidates at once.</param>
/// <param name="IsAuxiliary">The model does not see it: a volume flow, from which the host finds the mass flow.</param>
public sealed record InputSetting(
    InputInfo Info, InputValue Value, Freedom? Free = null, InputSource Source = InputSource.Default, Interval? Doubt = null, bool IsDoubtShared = false, bool IsAuxiliary = false)
{
    [JsonIgnore]
    public bool IsNumeric => Info.Kind is InputKind.Real or InputKind.Integer;

    /// <summary>Its value is stored with each evaluation.</summary>
    [JsonIgnore]
    public bool Varies => Free is not null || (!Value.IsSet && Info.DefaultIsDerived && IsNumeric);

    /// <summary>The value for what an evaluation stores: a number itself, or else the place in the list of choices.</summary>
    public InputValue FromStored(double stored) => double.IsNaN(stored) ? default : IsNumeric ? InputValue.Of(stored) : Free!.Choices![(int)stored];
}

/// <summary>The values that a free input may take: a range, a range in steps, or a list. A list of numbers is sorted.</summary>
public sealed record Freedom(double Min, double Max, double? Step = null, IReadOnlyList<InputValue>? Choices = null)
{
    public SearchVariable Variable(bool isNumeric) =>
        Choices is not null ? new(isNumeric ? VariableKind.Ordered : VariableKind.Categorical, 0, Choices.Count - 1)
        : Step is { } step ? new(VariableKind.Ordered, 0, Math.Floor((Max - Min) / step + 1e-9))
        : new(VariableKind.Continuous, Min, Max);

    /// <summary>What an evaluation stores for the optimiser's variable.</summary>
    public double ToStored(double variable, bool isNumeric) =>
        Choices is not null ? (isNumeric ? Choices[(int)variable].Number : variable)
        : Step is { } step ? Math.Min(Max, double.IsInteger(step) ? Min + variable * step : Unit.Tidy(Min + variable * step))
        : variable;

    public double ToVariable(double stored, bool isNumeric) =>
        Choices is not null ? (isNumeric ? Choices.TakeWhile(choice => choice.Number != stored).Count() : stored)
        : Step is { } step ? Math.Round((stored - Min) / step)
        : stored;
}

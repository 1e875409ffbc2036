namespace OptiBench.Studies;

/// <summary>What is wrong with how a model describes itself. A model with any such fault is not loaded.</summary>
public static class Declarations
{
    public static IEnumerable<string> Faults(ModelInfo model)
    {
        if (string.IsNullOrWhiteSpace(model.Name))
            yield return "the model has no name";
        if (model.Outputs.Count == 0)
            yield return "the model has no outputs";

        foreach (var names in new[] { model.Inputs.Select(input => input.Name), model.Outputs.Select(output => output.Name) })
        {
            foreach (var repeated in names.GroupBy(name => name, StringComparer.OrdinalIgnoreCase).Where(group => group.Count() > 1))
                yield return $"'{repeated.Key}' is declared twice";
        }

        var quantities = model.Inputs.Select(input => (input.Name, input.Unit, input.DisplayUnit)).Concat(model.Outputs.Select(output => (output.Name, output.Unit, output.DisplayUnit)));
        foreach (var (name, unit, displayUnit) in quantities)
        {
            if (UnitParser.Find(unit) is not { IsSI: true } si)
                yield return $"'{name}' has the unit '{unit}', which is {(UnitParser.Find(unit) is null ? "unknown" : "not SI")}. Declare the SI unit, and put the one for people in DisplayUnit";
            else if (displayUnit is not null && UnitParser.Find(displayUnit)?.Dimension != si.Dimension)
                yield return $"'{name}' is in {unit}, so its DisplayUnit cannot be '{displayUnit}'";
        }

        foreach (var input in model.Inputs)
        {
            if (input.Name is "model" or "constraints")
                yield return $"'{input.Name}' is a key of a candidate's table, so no input can have that name";
            if (input.Default.Kind == InputKind.Real && !input.Limits.Contains(input.Default.Number))
                yield return $"the default of '{input.Name}', {input.Default}, is outside its limits";
            if (!(input.Limits.Min <= input.Limits.Max))
                yield return $"the Min of '{input.Name}' must be no greater than its Max";
            if (input.Typical is { } typical && !(double.IsFinite(typical.Max - typical.Min) && typical.Min <= typical.Max && input.Limits.Contains(typical.Min) && input.Limits.Contains(typical.Max)))
                yield return $"the typical range of '{input.Name}' must be two finite values within its limits, the smaller first";
            if (input.Default.Kind is { } kind && kind != (input.Kind == InputKind.Integer ? InputKind.Real : input.Kind))
                yield return $"the default of '{input.Name}', {input.Default}, is not of its kind, {input.Kind}";
            if (input.Kind == InputKind.Choice && (input.Choices.Count == 0 || (input.Default.Kind == InputKind.Choice && !input.Choices.Contains(input.Default.Choice))))
                yield return $"'{input.Name}' needs choices, with its default among them";
            if (input.Spread is { } spread && !(spread.Min >= 0 && spread.Min <= spread.Max && double.IsFinite(spread.Max)))
                yield return $"the spread of '{input.Name}' must be two factors, the smaller first";
        }
    }
}

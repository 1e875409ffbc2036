namespace OptiBench.Studies;

/// <summary>Writes a <see cref="StarterPlan"/> as a commented study file.</summary>
public static class StarterStudy
{
    private const int CommentColumn = 52;

    public static string Text(StarterPlan plan)
    {
        var model = plan.Model;
        var streams = model.Inputs.Where(input => StarterPlan.IsOfStream(input) && input.Default.IsSet && !plan.Ranges.ContainsKey(input.Name) && IsWritable(input)).ToList();
        var free = model.Inputs.Where(input => plan.Ranges.ContainsKey(input.Name)).ToList();
        var others = model.Inputs.Except(streams).Except(free).ToList();
        List<string> lines =
        [
            Comment($"A first study of {model.Name}. `optibench models {model.Name}` lists every input and output."),
            "# An input is fixed (a value) or free ({ min, max }, { min, max, step } or { choices = [...] }). One left out takes its default.",
            $"name = {TomlRepair.Quote(model.Title.Length > 0 ? model.Title : model.Name)}",
            "",
            plan.AreObjectivesGuessed ? "# These are only the model's first outputs. Say what you want: \"min NAME\" or \"max NAME\"." : "# Each is \"min NAME\" or \"max NAME\", of any output.",
            $"objectives = [{string.Join(", ", plan.Objectives.Select(objective => TomlRepair.Quote(objective.ToString())))}]",
            "",
            "# Each is \"NAME >= VALUE\" or \"NAME <= VALUE\", on any output or input." + (plan.Constraints.Exists(limit => limit.Bound > 0) ? " These are set around a design that works: put in your own." : ""),
            $"constraints = [{string.Join(", ", plan.Constraints.Select(limit => TomlRepair.Quote(Constraint(limit.Output, limit.IsUpper, limit.Bound))))}]",
            "",
            "[search]",
            Line("evaluations = 10000", "The budget; `resume --evaluations N` extends it"),
            Line("population = 100", "Also the most designs that the front holds"),
            Line("seed = 1", "The same seed gives the same result"),
            plan.NeedsExtrapolation
                ? Line("extrapolation = \"allow\"", "Every design tried leaves a correlation's range; \"reject\" drops such designs")
                : Line("extrapolation = \"reject\"", "\"allow\" keeps designs outside a correlation's range, marked"),
        ];
        if (streams.Count > 0)
            lines.AddRange(["", "# The service, shared by every candidate. A value with a dimension needs its unit.", "[inputs]", .. streams.Select(Fixed)]);
        if (model.Outputs.Any(output => output.Name == "pumping_power"))
            lines.AddRange(["", "# Adds the outputs operating_cost and life_cycle_cost.", "# [economics]", "# electricity_price = 0.20", "# hours_per_year = 5000", "# years = 15", "# discount_rate = 0.06"]);

        lines.AddRange(["", "# One table for each thing being compared.", $"[candidates.{Key(model.Name.Replace('.', '-'))}]", $"model = {TomlRepair.Quote(model.Name)}"]);
        if (free.Exists(input => input.Typical is null))
            lines.Add("# Where the model declares no typical range, it is a guess from the default and the limits.");
        lines.AddRange(free.Select(input => Free(input, plan.Ranges[input.Name])));
        if (others.Count > 0)
            lines.AddRange(["", "# The other inputs, with their defaults.", .. others.Select(Unused)]);
        return string.Join('\n', lines) + "\n";
    }

    // A plugin's own fluid has no name that a study could give.
    private static bool IsWritable(InputInfo input) =>
        input.Default.Kind != InputKind.Fluid || ValueText.Constants(input.Default) is not null || Thermal.Fluids.Find(input.Default.Fluid.Name) is not null;

    private static Measure MeasureOf(InputInfo input) => new(input.Name, input.Unit, input.DisplayUnit);

    private static string Constraint(OutputInfo output, bool isUpper, double bound)
    {
        var measure = new Measure(output.Name, output.Unit, output.DisplayUnit);
        return $"{output.Name} {(isUpper ? "<=" : ">=")} {Figures.Round(measure.ToShown(bound))} {measure.TypedUnit}".TrimEnd();
    }

    private static string Fixed(InputInfo input) => Line(Assignment(input), input.Description);

    private static string Assignment(InputInfo input) => $"{Key(input.Name)} = {(input.Default.Kind == InputKind.Real ? Number(input, input.Default.Number) : ValueText.Toml(input.Default, MeasureOf(input)))}";

    private static string Free(InputInfo input, Interval range) => Line($"{Key(input.Name)} = {{ min = {Number(input, range.Min)}, max = {Number(input, range.Max)} }}", input.Description);

    private static string Unused(InputInfo input) => input.Default.IsSet && IsWritable(input)
        ? Line("# " + Assignment(input), input.Description + (input.Choices.Count > 0 ? $" ({string.Join(", ", input.Choices)})" : ""))
        : Comment($"{input.Name}{(input.Default.IsSet ? $" is {input.Default}" : input.DefaultIsDerived ? " is derived" : " is optional")}. {input.Description}");

    // A value on a limit may read back just outside it from another unit, but never from SI.
    private static string Number(InputInfo input, double value)
    {
        var measure = MeasureOf(input);
        var text = measure.Toml(value);
        return measure.IsBare || input.Limits.Contains(measure.Read(text.Trim('"'))) ? text : $"\"{Figures.Exact(value)} {input.Unit.Replace("delta ", "")}\"";
    }

    private static string Key(string name) =>
        name.Split('.').All(part => part.Length > 0 && part.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-')) ? name : TomlRepair.Quote(name);

    private static string Line(string text, string comment) => comment.Trim().Length == 0 ? text : $"{text.PadRight(CommentColumn)} {Comment(comment)}";

    private static string Comment(string text) => "# " + string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)).Trim();
}

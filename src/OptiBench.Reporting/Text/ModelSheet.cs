using System.Text.Json;

namespace OptiBench.Reporting;

/// <summary>What a model declares, as tables for the terminal and the manual, and as JSON.</summary>
public static class ModelSheet
{
    public static string Text(ModelInfo model)
    {
        var correlations = model.Correlations.Select(correlation => string.Concat(new[]
        {
            $"{correlation.Name} [{Standing(correlation.Status)}]", correlation.Source,
            Ranges(correlation) is { Length: > 0 } ranges ? $"Range: {ranges}" : "", correlation.Scatter is { } scatter ? $"Scatter: ±{Figures.Percent(scatter)}" : "", correlation.Note,
        }.Where(line => line.Length > 0).Select((line, i) => $"{(i > 0 ? "    " : "")}{TextTable.Safe(line)}\n")));
        return string.Join('\n', [TextTable.Safe($"{model.Name}: {model.Title}") + "\n", Plain(Inputs(model)), Plain(Outputs(model)), .. correlations]);
    }

    public static string Markdown(ModelInfo model)
    {
        List<string[]> correlations =
        [
            ["correlation", "status", "range", "scatter", "source and notes"],
            .. model.Correlations.Select(Row),
        ];
        return $"{Piped(Inputs(model), "`")}\n{Piped(Outputs(model), "`")}\n{Piped(correlations, "")}";
    }

    public static void WriteJson(Utf8JsonWriter json, Plugged<Model> model)
    {
        var info = model.Instance.Info;
        json.Object(() =>
        {
            json.WriteString("name", info.Name);
            json.WriteString("title", info.Title);
            json.WriteString("plugin", model.Provenance.Plugin);
            json.WriteString("version", model.Provenance.Version);
            json.Objects("inputs", info.Inputs, input =>
            {
                json.WriteString("name", input.Name);
                json.WriteString("kind", input.Kind.ToString().ToLowerInvariant());
                json.WriteString("unit", input.Unit);
                json.WritePropertyName("default");
                JsonValues.Write(json, input.Default);
                json.WriteBoolean("derived", input.DefaultIsDerived);
                json.Number("min", input.Limits.Min);
                json.Number("max", input.Limits.Max);
                json.Interval("typical", input.Typical);
                json.Interval("spread", input.Spread);
                json.Strings("choices", input.Choices);
                json.WriteString("description", input.Description);
            });
            json.Objects("outputs", info.Outputs, output =>
            {
                json.WriteString("name", output.Name);
                json.WriteString("unit", output.Unit);
                json.WriteString("description", output.Description);
            });
            json.Objects("correlations", info.Correlations, correlation => WriteCorrelation(json, correlation));
        });
    }

    public static string[] Row(Correlation correlation) =>
    [
        correlation.Name, Standing(correlation.Status), Ranges(correlation), correlation.Scatter is { } scatter ? $"±{Figures.Percent(scatter)}" : "",
        $"{correlation.Source.TrimEnd('.')}. {correlation.Note}".Trim(),
    ];

    private static string Standing(CorrelationStatus status) => status switch
    {
        CorrelationStatus.SecondHand => "second-hand",
        CorrelationStatus.OurReading => "our reading",
        _ => status.ToString().ToLowerInvariant(),
    };

    public static string Ranges(Correlation correlation) =>
        string.Join("; ", correlation.Ranges.Select(range => $"{range.Quantity} {Span(new Interval(range.Min, range.Max), Evaluation.MeasureOf(range.Quantity, range.Unit).Format)}"));

    private static void WriteCorrelation(Utf8JsonWriter json, Correlation correlation)
    {
        json.WriteString("name", correlation.Name);
        json.WriteString("source", correlation.Source);
        json.WriteString("status", Standing(correlation.Status));
        json.Number("scatter", correlation.Scatter ?? double.NaN);
        json.WriteString("note", correlation.Note);
        json.Objects("ranges", correlation.Ranges, range =>
        {
            json.WriteString("quantity", range.Quantity);
            json.Number("min", range.Min);
            json.Number("max", range.Max);
            json.WriteString("unit", range.Unit);
        });
    }

    private static List<string[]> Inputs(ModelInfo model) =>
    [
        ["input", "unit", "default", "limits", "description"],
        .. model.Inputs.Select(input =>
        {
            var measure = new Measure(input.Name, input.Unit, input.DisplayUnit);
            string Shown(double value) => Figures.Round(measure.ToShown(value));
            var extra = (input.Choices.Count > 0 ? $": {string.Join(", ", input.Choices)}" : "")
                + (input.Spread is { } spread ? $" (spread ×{Figures.Round(spread.Min)} to ×{Figures.Round(spread.Max)})" : "");
            return new[]
            {
                input.Name, measure.ShownUnit,
                input.Default.Kind == InputKind.Real ? Shown(input.Default.Number) : input.Default.IsSet ? input.Default.ToString() : input.DefaultIsDerived ? "derived" : "none",
                input.Kind is InputKind.Real or InputKind.Integer ? Span(input.Limits, Shown) : "", input.Description + extra,
            };
        }),
    ];

    private static List<string[]> Outputs(ModelInfo model) =>
        [["output", "unit", "description"], .. model.Outputs.Select(output => new[] { output.Name, new Measure(output.Name, output.Unit, output.DisplayUnit).ShownUnit, output.Description })];

    private static string Span(Interval interval, Func<double, string> show) => (double.IsFinite(interval.Min), double.IsFinite(interval.Max)) switch
    {
        (true, true) => $"{show(interval.Min)} to {show(interval.Max)}",
        (true, false) => $"from {show(interval.Min)}",
        (false, true) => $"up to {show(interval.Max)}",
        _ => "",
    };

    private static string Plain(List<string[]> rows) => rows.Skip(1).Aggregate(new TextTable(rows[0]), (table, row) => table.Add(row)).ToString();

    private static string Piped(List<string[]> rows, string tick) => string.Concat(rows.Select((row, i) =>
        $"| {string.Join(" | ", row.Select((cell, column) => (i > 0 && column == 0 ? tick + cell + tick : cell).Replace("|", "\\|")))} |\n"
        + (i == 0 ? $"|{string.Concat(row.Select(_ => "---|"))}\n" : "")));
}

namespace OptiBench.Studies;

/// <summary>Reads the [search], [sweep] and [economics] tables.</summary>
internal static class SettingsReader
{
    public static SearchSettings Search(TomlNode? table, Catalog catalog)
    {
        var defaults = new SearchSettings();
        if (table is null)
            return defaults;

        table.Only("optimizer", "evaluations", "population", "seed", "extrapolation", "stall", "time_limit");
        return new SearchSettings(
            table["optimizer"] is { } optimizer ? catalog.Optimizer(optimizer.Text, optimizer.Place).Instance.Name : defaults.Optimizer,
            table["evaluations"]?.Whole(1, Limits.Evaluations) ?? defaults.Evaluations,
            table["population"]?.Whole(1, Limits.Population) ?? defaults.Population,
            table["seed"] is { } seed ? seed.Content as long? ?? seed.Whole(int.MinValue, int.MaxValue) : defaults.Seed,
            table["extrapolation"]?.OneOf("reject", "allow") == "allow",
            table["stall"]?.Whole(1, Limits.Evaluations),
            table["time_limit"] is { } limit ? Duration(limit) : null);
    }

    public static SweepSettings Sweep(TomlNode? table, IReadOnlyList<Candidate> candidates) => new(
        table?.Only("method", "points", "outputs")["method"]?.OneOf(SweepPlan.Methods),
        table?["points"]?.Whole(2, Limits.SweepPoints),
        table?["outputs"]?.Items.Select(node => Spelling.Require(node.Text, candidates.SelectMany(candidate => candidate.Outputs.Select(output => output.Name)), "output", node.Place)).ToList());

    public static Economics? Economics(TomlNode? table)
    {
        if (table is null)
            return null;

        table.Only("currency", "electricity_price", "hours_per_year", "years", "discount_rate");
        var rate = table["discount_rate"]?.Number(0, 100) ?? 0;
        return rate < 1
            ? new Economics(
                table["currency"]?.Text.Trim() is { Length: > 0 } currency ? currency : "EUR",
                table.Required("electricity_price", "0.20 (for a kWh)").Number(0, 1e9),
                table.Required("hours_per_year", "5000").Number(0, 8784),
                table.Required("years", "15").Number(0, 1000),
                rate)
            : throw table["discount_rate"]!.Place.Error($"discount_rate is a fraction. For {Figures.Exact(rate)} % write {Figures.Exact(rate / 100)}.");
    }

    /// <summary>In seconds.</summary>
    public static double Duration(TomlNode node) => node.Number(new Measure(node.Key, "s")) is > 0 and <= 2e6 and var seconds
        ? seconds
        : throw node.Place.Error($"'{node.Key}' must be above zero and at most 23 days.");
}

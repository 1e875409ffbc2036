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

    /// <param name="table">[economics].</param>
    /// <param name="priceDoubt">The range of electricity_price under [uncertainty].</param>
    public static Economics? Economics(TomlNode? table, TomlNode? priceDoubt)
    {
        if (table is null)
            return priceDoubt is null ? null : throw priceDoubt.Place.Error("electricity_price is in doubt, but the study has no [economics] table. Add one.");

        table.Only("currency", "electricity_price", "hours_per_year", "years", "discount_rate");
        var currency = table["currency"]?.Text.Trim() is { Length: > 0 } label ? label : "EUR";
        var rate = table["discount_rate"]?.Number(new Measure("discount_rate", Units.None)) ?? 0;
        if (rate is < 0 or >= 1)
            throw table["discount_rate"]!.Place.Error(rate < 0 ? "discount_rate cannot be negative." : $"discount_rate is a fraction. For {Figures.Exact(rate)} % write {Figures.Exact(rate / 100)}.");

        double Price(TomlNode node) => Bare(node, $"{currency}/kWh", "/kWh").Number(0, 1e9);
        Interval? range = priceDoubt?.Only("min", "max") is null ? null : new Interval(Price(priceDoubt.Required("min", "0.15")), Price(priceDoubt.Required("max", "0.30")));
        return range?.Min > range?.Max
            ? throw priceDoubt!.Place.Error("The min of electricity_price is greater than its max. Swap them.")
            : new Economics(
                currency,
                Price(table.Required("electricity_price", "0.20 (for a kWh)")),
                Bare(table.Required("hours_per_year", "5000").WithoutThousandsPoint(), "hours", "h").Number(0, 8784),
                Bare(table.Required("years", "15"), "years").Number(0, 1000),
                rate,
                range);
    }

    /// <summary>In seconds.</summary>
    public static double Duration(TomlNode node) => node.Number(new Measure(node.Key, "s")) is > 0 and <= 2e6 and var seconds
        ? seconds
        : throw node.Place.Error($"'{node.Key}' must be above zero and at most 23 days.");

    // The key implies the unit, but people write it too.
    private static TomlNode Bare(TomlNode node, params string[] units) =>
        node.Content is string text && Array.Find(units, unit => text.TrimEnd().EndsWith(unit, StringComparison.OrdinalIgnoreCase)) is { } found
            ? new TomlNode(node.Key, node.Place, text.TrimEnd()[..^found.Length])
            : node;
}

namespace OptiBench.Studies;

/// <summary>Input that is valid, but may well not mean what the user thinks.</summary>
public static class Cautions
{
    /// <summary>For the numbers of a TOML file, outside its comments.</summary>
    public static IEnumerable<string> OfText(string text) =>
        text.Split('\n').Select((line, i) => NumberReader.Caution(line.Split('#')[0]) is { } caution ? $"line {i + 1}: {caution}" : null).OfType<string>().Take(5);

    /// <param name="candidate">With its inputs filled in.</param>
    /// <param name="isComplete">False if a table's rows may give more inputs.</param>
    public static IEnumerable<string> Of(Candidate candidate, bool isComplete = true)
    {
        var given = candidate.Inputs.Where(input => input.Source != InputSource.Default).ToDictionary(input => input.Info.Name);
        var usesCurve = given.TryGetValue("cost_method", out var method) && method.Value.ToString() != "geometry";
        if (usesCurve)
            yield return $"'{candidate.Name}' is priced by a published curve: by area alone, whatever its material, and in the curve's own currency and year (Towler's in 2010 USD, Hall's in EUR). No currency is converted.";
        if (!isComplete)
            yield break;
        if (!usesCurve && given.ContainsKey("cost_index") && candidate.Inputs.Any(input => input.Info.Name == "cost_method"))
            yield return $"cost_index does nothing in '{candidate.Name}': it scales only a published curve, which cost_method chooses.";
        foreach (var (group, leader) in candidate.UnusedGroups().Where(unused => given.Keys.Any(name => name.StartsWith(unused.Name + ".", StringComparison.Ordinal))))
            yield return $"The {group} inputs of '{candidate.Name}' are not used until {leader} is given.";
    }
}

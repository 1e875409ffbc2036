using System.Text.Json;

namespace OptiBench.Reporting;

/// <summary>A fitted law for the terminal, and as JSON.</summary>
public static class FitOutput
{
    public static string Law(PowerLawFit fit)
    {
        var product = string.Concat(fit.Data.Terms.Select((term, i) => $" · {term}^{Figures.Round(fit.Exponents[i].Value)}").Prepend(Figures.Round(fit.Coefficient)));
        return fit.Resistance is { } rest ? $"1/{fit.Data.Response} = {Figures.Round(rest.Value)} + 1/({product})" : $"{fit.Data.Response} = {product}";
    }

    public static string Text(PowerLawFit fit, string? studyLines)
    {
        static string Range(Interval interval) => $"{Figures.Round(interval.Min)} to {Figures.Round(interval.Max)}";
        var table = new TextTable("", "value", "95 % interval", "range covered").Add("coefficient", Figures.Round(fit.Coefficient), Range(CoefficientInterval(fit)), "");
        foreach (var (i, term) in fit.Data.Terms.Index())
            table.Add($"exponent of {term}", Figures.Round(fit.Exponents[i].Value), fit.Exponents[i].Margin > 0 ? Range(Around(fit.Exponents[i])) : "held", Range(Covered(fit, i)));
        if (fit.Resistance is { } rest)
            table.Add("other resistances", Figures.Round(rest.Value), Range(Around(rest)), "");
        return $"{TextTable.Safe(Law(fit))}\n\n{table}\n{fit.Data.Values.Length} points, in SI units. Scatter {Figures.Percent(fit.Scatter)} (root mean square); "
            + $"the largest deviation is {Figures.Percent(fit.Deviations.Max(Math.Abs))}.\n"
            + (studyLines is null
                ? "For lines to put in a study, fit Nu to Re and Pr (hold Pr with --fix if it hardly varies), or f to Re. A Wilson plot also needs --diameter and --conductivity.\n"
                : $"\nTo use it in plate or profiled-tube, add these lines to the candidate's tables:\n\n{studyLines}");
    }

    public static void WriteJson(Utf8JsonWriter json, PowerLawFit fit, string? studyLines, string plot) => json.Object(() =>
    {
        void ForEachTerm(string name, Action<string, int> write) => json.Object(name, () => fit.Data.Terms.Index().ToList().ForEach(item => write(item.Item, item.Index)));
        json.WriteString("response", fit.Data.Response);
        json.Number("coefficient", fit.Coefficient);
        ForEachTerm("exponents", (term, i) => json.Number(term, fit.Exponents[i].Value));
        json.WriteNumber("points", fit.Data.Values.Length);
        json.Interval("coefficient_interval", CoefficientInterval(fit));
        ForEachTerm("exponent_intervals", (term, i) => json.Interval(term, Around(fit.Exponents[i])));
        ForEachTerm("ranges", (term, i) => json.Interval(term, Covered(fit, i)));
        json.Number("scatter", fit.Scatter);
        json.Number("largest_deviation", fit.Deviations.Max(Math.Abs));
        if (fit.Resistance is { } rest)
        {
            json.Number("resistance", rest.Value);
            json.Interval("resistance_interval", Around(rest));
        }

        json.Strings("notes", fit.Data.Notes);
        json.WriteString("study_lines", studyLines);
        json.WriteString("plot", plot);
    });

    private static Interval Around(Estimate estimate) => new(estimate.Value - estimate.Margin, estimate.Value + estimate.Margin);

    private static Interval CoefficientInterval(PowerLawFit fit) => new(Math.Exp(Around(fit.LogCoefficient).Min), Math.Exp(Around(fit.LogCoefficient).Max));

    private static Interval Covered(PowerLawFit fit, int term) => new(fit.Data.TermValues[term].Min(), fit.Data.TermValues[term].Max());
}

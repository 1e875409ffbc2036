namespace OptiBench.Studies;

/// <summary>The study lines that make a model use a fitted law. They serve any model with fitted_nusselt or fitted_friction inputs.</summary>
public static class FittedLawLines
{
    /// <summary>Null unless the fit is Nu(Re, Pr) or a friction factor f(Re).</summary>
    /// <param name="fit">What was found.</param>
    /// <param name="candidate">The name of the candidate's table.</param>
    /// <param name="nusseltPerFilm">For a Wilson plot, diameter over conductivity.</param>
    /// <param name="isFanning">The friction factor is a quarter of Darcy's.</param>
    public static string? Of(PowerLawFit fit, string candidate, double? nusseltPerFilm, bool isFanning)
    {
        var response = fit.Data.Response.ToLowerInvariant();
        var groups = fit.Data.Terms.Select(term => term.ToLowerInvariant() switch { "re" or "reynolds" => "reynolds", "pr" or "prandtl" => "prandtl", _ => null }).ToList();
        var isNusselt = fit.Resistance is not null ? nusseltPerFilm is not null : response.StartsWith("nu", StringComparison.Ordinal);
        var isFriction = response is "f" or "fd" or "f_d" or "xi" or "ξ" or "λ" or "lambda" || response.Contains("darcy") || response.Contains("fanning") || response.Contains("friction");
        if (groups.Contains(null) || !groups.Contains("reynolds") || groups.Distinct().Count() < groups.Count || !(isNusselt ? groups.Contains("prandtl") : isFriction && groups.Count == 1))
            return null;

        var law = isNusselt ? "fitted_nusselt" : "fitted_friction";
        var factor = isNusselt ? nusseltPerFilm ?? 1 : isFanning || response.Contains("fanning") ? 4 : 1;
        List<string> lines =
        [
            $"[candidates.{candidate}]",
            isNusselt ? "# Re and Nu must be on the model's own diameter and area." : $"# Darcy's factor{(factor == 4 ? ": four times the Fanning data" : ". If the data are Fanning's, fit again with --fanning")}.",
            $"{law}.coefficient = {Figures.Round(factor * fit.Coefficient, 7)}",
        ];
        foreach (var (i, group) in groups.Index())
        {
            lines.Add($"{law}.{group}_exponent = {Figures.Round(fit.Exponents[i].Value, 7)}");
            lines.Add($"{law}.{group}_min = {Figures.Exact(fit.Data.TermValues[i].Min())}");
            lines.Add($"{law}.{group}_max = {Figures.Exact(fit.Data.TermValues[i].Max())}");
        }

        lines.AddRange(
            "",
            $"[uncertainty.{candidate}]",
            $"{(isNusselt ? "film" : "friction")}_multiplier = {{ min = {Figures.Round(Math.Max(0.05, Math.Exp(-fit.Band)))}, max = {Figures.Round(Math.Min(20, Math.Exp(fit.Band)))} }}");
        return string.Join('\n', lines) + "\n";
    }
}

using System.Reflection;

namespace OptiBench.Reporting;

/// <summary>report.html: one file that works offline. The conclusion comes first, the assumptions last.</summary>
internal static class ReportPage
{
    // Nothing can be fetched, whatever a name in the study says.
    private const string Head = """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data: blob:">
        <link rel="icon" href="data:,">
        """;

    private const string Explorer = """
        <div class="controls">
          <label>Across <select id="x-axis"></select></label><label><input type="checkbox" id="x-log"> log</label>
          <label>Up <select id="y-axis"></select></label><label><input type="checkbox" id="y-log"> log</label>
          <label>Show <select id="candidate"></select></label>
        </div>
        <div id="front"></div>
        <h2>Choose</h2>
        <p class="hint">Drag along an axis to keep only the designs in that range; click the axis to clear it. Show one candidate to see its inputs too.</p>
        <svg id="parallel" role="img" aria-label="Parallel coordinates"></svg>
        <div class="controls" id="weights"></div>
        <p><span id="count"></span> <button id="reset">Clear filters</button></p>
        <div class="scroll tall"><table id="designs"></table></div>
        <section id="datasheet"></section>
        """;

    private static readonly string[] Scripts = ["common.js", "parallel.js", "datasheet.js", "report.js"];

    public static void Save(StudyStore store, StudyResults results, ComparisonView? comparison, List<string> figures, List<string> notes)
    {
        var study = results.Definition;
        var html = new Html().Markup(Head).Element("title", study.Name).Markup($"<style>{Resource(typeof(ReportPage).Assembly, "report.css")}</style></head><body><main>");
        html.Element("h1", study.Name).Element(
            "p", string.Join(" · ", study.Objectives.Select(objective => objective.ToString()).Append($"seed {study.Search.Seed}").Append($"OptiBench {store.ProductVersion}")), "class=\"hint\"");
        if (comparison is not null)
            Decision(html, comparison, store.Folder);
        Overview(html, results, comparison is null);
        figures.ForEach(name => html.Image(Path.Combine(store.Folder, name + ".png"), name));
        notes.ForEach(note => html.Element("p", note));

        var (designs, isSample) = ReportData.Designs(store, results);
        if (designs.Count > 0)
        {
            html.Element("h2", study.Kind == StudyKind.Search ? "The front" : "The designs");
            html.Element("p", "Hover for a design's figures, and click for its datasheet." + (isSample ? " This page holds an even sample; `optibench export` gives them all." : ""), "class=\"hint\"").Markup(Explorer);
        }

        if (results.Candidates.Any(candidate => candidate.Outcome.Convergence.Count > 0))
            html.Element("h2", "Convergence").Markup("<div id=\"convergence\"></div>");
        Limits(html, results);
        Assumptions(html, study);
        html.Markup("<details><summary>The study file</summary>").Element("pre", store.Text).Markup("</details></main>");
        if (designs.Count > 0)
        {
            var plotly = Assembly.LoadFile(Path.Combine(AppContext.BaseDirectory, "Plotly.NET.dll"));
            html.Markup($"<script id=\"data\" type=\"application/json\">{ReportData.Json(results, designs)}</script>");
            html.Markup("<script>").Markup(Resource(plotly, plotly.GetManifestResourceNames().First(name => name.EndsWith(".min.js", StringComparison.Ordinal)))).Markup("</script>");
            html.Markup($"<script>{string.Concat(Scripts.Select(name => Resource(typeof(ReportPage).Assembly, name)))}</script>");
        }

        WholeFile.WriteText(Path.Combine(store.Folder, "report.html"), html.Markup("</body></html>").ToString());
    }

    private static string Resource(Assembly assembly, string name)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static void Decision(Html html, ComparisonView view, string folder)
    {
        html.Element("h2", "Verdict").Markup("<div class=\"verdict\">");
        Conclusion.Of(view).ForEach(sentence => html.Element("p", sentence));
        html.Markup("</div>").Table(view.Standings());
        html.List(ComparisonOutput.Designs(view).Where(item => view.Geometry(item.Design).Length > 0)
            .Select(item => $"{item.Label}: {string.Join("; ", item.Design.Warnings.Prepend(view.Geometry(item.Design)))}").Concat(view.Leads()));
        if (view.Comparison.Influences.Count > 0)
            html.Element("h2", "What would change it").Image(Path.Combine(folder, "tornado.png"), "Tornado chart").Table(view.Influences(ComparisonOutput.InfluencesShown));
    }

    private static void Overview(Html html, StudyResults results, bool invitesComparison)
    {
        html.Element("h2", "Summary");
        if (!results.IsFinished)
            html.Element("p", "This study is not finished: these are the results so far. `optibench resume` finishes it.", "class=\"verdict\"");
        var columns = Summary.Columns(results.Definition);
        html.Table(
        [
            ["candidate", "design", "id", .. columns.Select(column => column.AxisLabel)],
            .. results.Candidates.SelectMany(candidate => Notable.Of(results, candidate.Front).Select(item => (string[])
            [
                candidate.Candidate.Name, item.Role + (item.Design.Findings.Count > 0 ? " (outside a correlation's range)" : ""), Figures.Exact(item.Design.Id),
                .. columns.Select(column => results.Value(item.Design, column.Name) is var value && double.IsNaN(value) ? "" : Figures.Round(column.ToShown(value))),
            ])),
        ]);
        html.List(results.Candidates.Select(candidate => $"{candidate.Candidate.Name} ({candidate.Candidate.Title}): {Summary.Counts(candidate)}."));
        foreach (var candidate in results.Candidates.Where(candidate => candidate.Outcome is { Feasible: 0, Evaluated: > 0 }))
            html.Element("h3", $"No feasible design for {candidate.Candidate.Name}. What blocked:").List(Summary.Obstacles(candidate.Outcome));
        if (invitesComparison && results.HasFeasible && results.Definition is { Kind: StudyKind.Search, Candidates.Count: > 1 })
            html.Element("p", "These figures are at nominal inputs. `optibench compare` says which candidate wins, and how surely.", "class=\"hint\"");
    }

    private static void Limits(Html html, StudyResults results)
    {
        List<string[]> rows = [.. results.Candidates.SelectMany(candidate => Binding.Of(candidate).Take(12).Select(item => new[] { candidate.Candidate.Name, item.What, Figures.Round(Math.Round(100 * item.Share, 1)) }))];
        if (rows.Count == 0)
            return;
        html.Element("h2", "Constraints and bounds that bind").Element("p", "A design within 1 % of a limit sits on it. Where many do, that limit shapes the answer.", "class=\"hint\"");
        html.Table([["candidate", "limit", "share of its front (%)"], .. rows]);
    }

    private static void Assumptions(Html html, StudyDefinition study)
    {
        html.Element("h2", "Assumptions");
        List<string> general = [study.Search.AllowsExtrapolation ? "Designs outside a correlation's range are kept, and marked." : "Designs outside a correlation's range are not feasible."];
        if (study.Economics is { } economics)
        {
            general.Add($"Electricity at {Figures.Exact(economics.ElectricityPrice)} {economics.Currency}/kWh, {Figures.Exact(economics.HoursPerYear)} hours a year, "
                + $"for {Figures.Exact(economics.Years)} years, discounted at {Figures.Percent(economics.DiscountRate)}."
                + (economics.PriceDoubt is { } prices ? $" Its price is in doubt from {Figures.Exact(prices.Min)} to {Figures.Exact(prices.Max)}." : ""));
        }

        html.List(general).Table(
        [
            ["candidate", "input in doubt", "value", "range"],
            .. from candidate in study.Candidates
               from item in candidate.Inputs.Index()
               let input = item.Item
               let measure = candidate.InputMeasures[item.Index]
               where input.Free is null && (input.Doubt ?? input.Info.Spread) is not null && (input.Value.IsSet || input.Varies)
               select new[]
               {
                   candidate.Name, input.Info.Name, (input.Value.IsSet ? ValueText.ForPeople(input.Value, measure) : "derived") + (input.Source == InputSource.Default ? " (assumed)" : ""),
                   input.Doubt is { } doubt ? $"{measure.Format(doubt.Min)} to {measure.Format(doubt.Max)}" : $"×{Figures.Round(input.Info.Spread!.Value.Min)} to ×{Figures.Round(input.Info.Spread.Value.Max)}",
               },
        ]);
        foreach (var candidate in study.Candidates.DistinctBy(candidate => candidate.Model).Where(candidate => candidate.Correlations.Count > 0))
        {
            html.Element("h3", $"What {candidate.Model} rests on, with the correlations that it offers").Table(
            [
                ["correlation", "status", "range", "scatter", "source and notes"],
                .. candidate.Correlations.Select(ModelSheet.Row),
            ]);
        }
    }
}

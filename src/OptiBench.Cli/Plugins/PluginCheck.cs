using System.Text;
using System.Text.Json;

namespace OptiBench.Cli;

/// <summary>The conformance suite, run on everything in one folder.</summary>
internal sealed class PluginCheck
{
    private readonly string folder;
    private readonly List<string> problems;
    private readonly List<ConformanceReport> models, optimizers;

    public PluginCheck(string folder, Catalog installed)
    {
        var scan = new PluginScan();
        scan.Require(Path.GetFullPath(folder));
        (this.folder, problems) = (folder, scan.Problems);
        models = [.. scan.Catalog.Models.Values.Select(model => ModelConformance.Check(model.Instance))];
        optimizers = [.. scan.Catalog.Optimizers.Values.Where(optimizer => optimizer.Folder.Length > 0).Select(optimizer => OptimizerConformance.Check(optimizer.Instance))];
        if (problems.Count + models.Count + optimizers.Count == 0)
            problems.Add($"{folder}: it holds no model and no optimiser");

        foreach (var (name, model) in scan.Catalog.Models)
        {
            if (installed.Models.GetValueOrDefault(name) is { } other && other.Provenance.Fingerprint != model.Provenance.Fingerprint)
                Notes.Add($"{other.Folder} also has a model named '{name}'. While both are loaded, neither can be used.");
        }
    }

    public List<string> Notes { get; } = [];

    public int Failures => problems.Count + models.Concat(optimizers).Sum(report => report.Checks.Count(check => check.Verdict == Verdict.Failed));

    public string Text()
    {
        var text = new StringBuilder();
        problems.ForEach(problem => text.Append("FAILED to load: ").Append(problem).Append("\n\n"));
        foreach (var (kind, report) in models.Select(model => ("Model", model)).Concat(optimizers.Select(optimizer => ("Optimiser", optimizer))))
        {
            var table = new TextTable("", "", "");
            foreach (var check in report.Checks)
            {
                table.Add("  " + check.Name, check.Verdict == Verdict.Failed ? "FAILED" : Word(check.Verdict), check.Detail);
                if (Reproduction(report, check) is { } command)
                    table.Add("", "", command);
            }

            if (report.RatingsPerSecond is { } speed)
                table.Add("  speed", "", $"{Figures.Round(speed, 2)} ratings a second on one thread");
            text.Append(kind).Append(' ').Append(report.Name).Append('\n').Append(table).Append('\n');
        }

        return text.Append(Failures == 0 ? "Every check passed.\n" : "").ToString();
    }

    public void WriteJson(Utf8JsonWriter json) => json.Object(() =>
    {
        json.WriteBoolean("passed", Failures == 0);
        json.Strings("load_errors", problems);
        json.Objects("models", models, report => WriteJson(json, report));
        json.Objects("optimizers", optimizers, report => WriteJson(json, report));
        json.Strings("notes", Notes);
    });

    private static string Word(Verdict verdict) => verdict.ToString().ToLowerInvariant();

    private void WriteJson(Utf8JsonWriter json, ConformanceReport report)
    {
        json.WriteString("name", report.Name);
        json.Objects("checks", report.Checks, check =>
        {
            json.WriteString("name", check.Name);
            json.WriteString("result", Word(check.Verdict));
            json.WriteString("detail", check.Detail);
            if (check.Settings is null)
                return;
            json.Strings("set", check.Settings);
            json.WriteString("reproduce", Reproduction(report, check));
        });
        if (report.RatingsPerSecond is { } speed)
            json.Number("ratings_per_second", speed);
    }

    private string? Reproduction(ConformanceReport report, ConformanceCheck check) => check.Settings is null
        ? null
        : $"optibench rate {Terminal.Quoted(report.Name)} --plugins {Terminal.Quoted(folder)}{string.Concat(check.Settings.Select(setting => $" --set {Terminal.Quoted(setting)}"))}";
}

using System.Text;
using System.Text.Json;

namespace OptiBench.Reporting;

/// <summary>What the report's script works from. Numbers are in the units for people.</summary>
internal static class ReportData
{
    // With the plotting library's 3.6 MB, this keeps the page under 8 MB.
    private const int MostValues = 130_000;
    private const int MostDesigns = 1500;

    /// <summary>The fronts; with no objectives, a sample of the sweep; for a candidate with nothing feasible, its nearest designs.</summary>
    public static (List<Evaluation> Designs, bool IsSample) Designs(StudyStore store, StudyResults results)
    {
        var most = Math.Min(MostDesigns, MostValues / results.Definition.Candidates.Max(candidate => candidate.Inputs.Count + candidate.Outputs.Count));
        if (results.Definition.Kind != StudyKind.Search)
        {
            var every = 1 + results.Candidates.Sum(candidate => candidate.Outcome.Evaluated) / most;
            return ([.. store.Evaluations().Where((design, i) => i % every == 0 && design.Outputs is not null)], every > 1);
        }

        var all = results.Candidates.SelectMany(candidate => candidate.Front.Concat(candidate.Nearest)).ToList();
        var notable = results.Candidates.SelectMany(candidate => Notable.Of(results, candidate.Front)).Select(item => item.Design.Id).ToHashSet();
        return ([.. all.Where((design, i) => i % (1 + all.Count / most) == 0 || notable.Contains(design.Id))], all.Count >= most);
    }

    // The default encoder escapes < and &, so no text can end the script element.
    public static string Json(StudyResults results, List<Evaluation> designs)
    {
        var study = results.Definition;
        var columns = study.Candidates.SelectMany(candidate => candidate.OutputMeasures)
            .Concat(study.Candidates.SelectMany(candidate => candidate.Free.Where(i => candidate.Inputs[i].IsNumeric).Select(i => candidate.InputMeasures[i])))
            .Concat(Summary.Columns(study)).DistinctBy(measure => measure.Name).ToList();
        IEnumerable<double> Places(IEnumerable<string> names) => names.Select(name => (double)columns.FindIndex(column => column.Name == name));
        var free = study.Candidates.Select(candidate => candidate.Free.Where(i => candidate.Inputs[i].IsNumeric).Select(i => candidate.Inputs[i].Info.Name).ToList()).ToList();
        var main = Summary.Columns(study, study.Kind == StudyKind.Search ? null : study.Plotted().Select(measure => measure.Name)).Select(measure => measure.Name).ToList();

        using var buffer = new MemoryStream();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.Object(() =>
            {
                json.Objects("columns", columns, column =>
                {
                    json.WriteString("name", column.Name);
                    json.WriteString("unit", column.ShownUnit);
                    json.WriteBoolean("log", Notable.NeedsLogScale(designs.Select(design => column.ToShown(results.Value(design, column.Name)))));
                });
                json.Numbers("main", Places(main));
                json.Numbers("axes", Places(study.Kind == StudyKind.Search ? [.. main, .. free.SelectMany(names => names)] : [.. free.SelectMany(names => names).Take(1), .. study.Plotted().Select(measure => measure.Name)]));
                json.Numbers("objectives", Places(study.Objectives.Select(objective => objective.Name)));
                json.Numbers("signs", study.Objectives.Select(objective => objective.Sign));
                json.Objects("candidates", results.Candidates.Index(), item =>
                {
                    json.WriteString("name", item.Item.Candidate.Name);
                    json.WriteString("color", SeriesColors.Hex[item.Index % SeriesColors.Hex.Count]);
                    json.Numbers("free", Places(free[item.Index]));
                    json.Numbers("evaluations", item.Item.Outcome.Convergence.Select(point => (double)point.Evaluations));
                    json.Numbers("progress", item.Item.Outcome.Convergence.Select(point => study.Objectives is [var only] ? study.MeasureOf(only.Name).ToShown(point.Value) : point.Value));
                });
                WriteDesigns(json, results, designs, columns);
            });
        }

        return Encoding.UTF8.GetString(buffer.ToArray());
    }

    // Datasheets of one candidate share their labels, so those are written once.
    private static void WriteDesigns(Utf8JsonWriter json, StudyResults results, List<Evaluation> designs, List<Measure> columns)
    {
        var layouts = new OrderedDictionary<string, Datasheet>();
        var roles = results.Candidates.SelectMany(candidate => Notable.Of(results, candidate.Front)).ToLookup(item => item.Design.Id, item => item.Role);
        json.Objects("designs", designs, design =>
        {
            var sheet = Datasheet.Of(results.Definition.Candidates[design.Candidate], design);
            layouts.TryAdd(string.Join('\n', sheet.Sections.SelectMany(section => section.Rows.Select(row => row.Label)).Prepend($"{design.Candidate}")), sheet, out var layout);
            json.WriteNumber("id", design.Id);
            json.WriteNumber("candidate", design.Candidate);
            json.WriteBoolean("feasible", design.IsFeasible);
            json.WriteString("role", string.Join(", ", roles[design.Id]));
            json.Numbers("values", columns.Select(column => column.ToShown(results.Value(design, column.Name))).Select(value => double.Parse(FormattableString.Invariant($"{value:G7}"), System.Globalization.CultureInfo.InvariantCulture)));
            json.WriteNumber("layout", layout);
            json.WriteString("title", sheet.Title);
            json.Strings("cells", sheet.Sections.SelectMany(section => section.Rows.SelectMany(row => row.Values)));
            json.Strings("warnings", sheet.Warnings);
        });
        json.Objects("layouts", layouts.Values, sheet => json.Objects("sections", sheet.Sections, section =>
        {
            json.WriteString("title", section.Title);
            json.Strings("columns", section.Columns);
            json.Strings("labels", section.Rows.Select(row => row.Label));
            json.Strings("units", section.Rows.Select(row => row.Unit));
        }));
    }
}

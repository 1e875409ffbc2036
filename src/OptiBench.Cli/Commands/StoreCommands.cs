using System.CommandLine;

namespace OptiBench.Cli;

internal sealed class StoreCommands(Terminal terminal) : ICommandGroup
{
    private readonly Option<bool> all = new("--all") { Description = "Every evaluation, not only the fronts" };
    private readonly Argument<string> parent = new("FOLDER") { Description = "Where to look [default: results]", Arity = ArgumentArity.ZeroOrOne };

    public IEnumerable<Command> Commands() =>
    [
        new Verb("export", "Write each candidate's front, or every evaluation", "export results/substation-350kw --output front.xlsx", "export results/substation-350kw --all --format json")
            { Options.Folder, all, TableOutput.Format, TableOutput.Output, Options.DecimalComma }.Does(Export),
        new Verb("list", "List stored studies", "list", "list projects/substation --json") { parent }.Does(List),
        new Verb("report", "Draw a stored study's plots and report again", "report results/substation-350kw") { Options.Folder }.Does(Report),
    ];

    private int Export(ParseResult parsed)
    {
        using var store = StudyStore.Open(parsed.GetRequiredValue(Options.Folder));
        var study = store.Definition;

        // Without objectives there is no front.
        var designs = parsed.GetValue(all) || study.Objectives.Count == 0 ? store.Evaluations() : store.Results().Fronts;
        var table = new DesignTable(study.Candidates);
        return TableOutput.Write(
            parsed, terminal, table.Headings, designs.Select(design => table.Row(study.Candidates[design.Candidate], design)),
            json => json.Array(designs, design => DesignJson.Stored(json, study, design)));
    }

    private int Report(ParseResult parsed)
    {
        using var store = StudyStore.Open(parsed.GetRequiredValue(Options.Folder));
        StudyFiles.WriteAll(store, store.Results());
        var page = Path.Combine(store.Folder, "report.html");
        return parsed.GetValue(Options.Json) ? terminal.PrintJson(json => json.Object(() => json.WriteString("report", page))) : terminal.Print(page + "\n");
    }

    private int List(ParseResult parsed)
    {
        var root = parsed.GetValue(parent) ?? "results";
        if (!Directory.Exists(root) && parsed.GetValue(parent) is not null)
            throw new Place(root).Error("No such folder. Check the path.");

        var folders = !Directory.Exists(root) ? [] : Directory.GetDirectories(root, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 3 }).Prepend(root);
        var entries = folders.Where(StudyStore.IsIn).Order(StringComparer.Ordinal).Select(Describe).ToList();
        if (parsed.GetValue(Options.Json))
        {
            return terminal.PrintJson(json => json.Array(entries, entry => json.Object(() =>
            {
                json.WriteString("folder", entry.Folder);
                json.WriteString("name", entry.Name);
                json.WriteString("status", entry.Status);
                json.WriteString("created", entry.Created);
                json.Strings("candidates", entry.Candidates);
            })));
        }

        var table = new TextTable("folder", "name", "candidates", "created", "status");
        entries.ForEach(entry => table.Add(entry.Folder, entry.Name, string.Join(", ", entry.Candidates), entry.Created, entry.Status));
        return terminal.Print(entries.Count > 0 ? table.ToString() : $"No stored study in {root}.\n");
    }

    private static Entry Describe(string folder)
    {
        try
        {
            using var store = StudyStore.Open(folder, check: false);
            return new Entry(folder, store.Definition.Name, store.IsFinished ? "finished" : "not finished", store.Created, [.. store.Definition.Candidates.Select(candidate => candidate.Name)]);
        }
        catch (Exception error) when (error is InputException or RunFailedException or IOException or UnauthorizedAccessException)
        {
            return new Entry(folder, "", error.Message, "", []);
        }
    }

    private sealed record Entry(string Folder, string Name, string Status, string Created, IReadOnlyList<string> Candidates);
}

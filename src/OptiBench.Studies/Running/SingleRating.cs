namespace OptiBench.Studies;

/// <summary>One design, rated outside any study.</summary>
public sealed record SingleRating(Candidate Candidate, Evaluation Design)
{
    public static SingleRating Of(Plugged<Model> model, InputSheet sheet)
    {
        var candidate = StudyReader.CandidateOf(model.Instance.Info.Name, model, sheet);
        var study = new StudyDefinition(candidate.Name, StudyKind.Search, [], new SearchSettings(), new SweepSettings(), null, [candidate]);
        return new SingleRating(candidate, new Evaluator(study, 0, model.Instance).Evaluate(0, []));
    }

    /// <summary>Applies a file of fixed inputs: NAME = VALUE lines, at the top or under [inputs]. Gives its text.</summary>
    public static string ApplyFile(InputSheet sheet, string path, string model)
    {
        var text = TextFile.Read(path, Limits.StudyBytes);
        var root = TomlReader.Parse(text, path);
        if (root["model"] is { } named && !named.Text.Equals(model, StringComparison.OrdinalIgnoreCase))
            throw named.Place.Error($"These are inputs for '{named.Text}', not for '{model}'. Rate that model, or remove this line.");

        var entries = root.Entries.Where(entry => entry != root["model"]).SelectMany(entry => entry == root["inputs"] ? entry.Entries : [entry]);
        Apply(sheet, [.. InputSheet.Flatten(entries, sheet.Declared.Keys)]);
        return text;
    }

    /// <summary>Applies --set options. Of two for one input, the later holds.</summary>
    public static void ApplyAssignments(InputSheet sheet, IEnumerable<string> assignments)
    {
        var entries = assignments.Select(text =>
        {
            var place = new Place($"--set {Spelling.Shorten(text)}");
            if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
                throw place.Error("Write NAME=VALUE, as in --set \"length=0.6 m\".");
            var isQuoted = value is ['"' or '\'' or '“' or '„' or '«' or '‘', .., '"' or '\'' or '”' or '“' or '»' or '’'];
            return (Name: name, Node: new TomlNode(name, place, isQuoted ? value[1..^1] : value));
        });
        Apply(sheet, [.. entries.Reverse().DistinctBy(entry => entry.Name.ToLowerInvariant()).Reverse()]);
    }

    private static void Apply(InputSheet sheet, List<(string Name, TomlNode Node)> entries)
    {
        foreach (var (name, node) in entries)
        {
            if (node.Content is string text && text.StartsWith('{') && !text.Contains("density", StringComparison.OrdinalIgnoreCase) || sheet.ReaderOf(name, node.Place).Setting(node, InputSource.Candidate).Free is not null)
                throw node.Place.Error($"`rate` takes one value for {name}. To explore a range, put it in a study and use `sweep` or `run`.");
        }

        sheet.Apply(entries, InputSource.Candidate);
    }
}

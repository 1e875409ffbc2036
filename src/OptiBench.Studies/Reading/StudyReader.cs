namespace OptiBench.Studies;

/// <summary>Reads a study file and checks all of it, before any work is done.</summary>
public sealed class StudyReader
{
    private readonly TomlNode root;
    private readonly Catalog catalog;
    private readonly Economics? economics;
    private readonly Dictionary<string, Plugged<Model>> programs = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> notes = [];

    private StudyReader(string text, string path, Catalog catalog)
    {
        this.catalog = catalog;
        notes.AddRange(Cautions.OfText(text));
        root = TomlReader.Parse(text, path).Only("name", "objectives", "constraints", "search", "sweep", "inputs", "economics", "candidates", "uncertainty", "models");
        economics = SettingsReader.Economics(root["economics"], root["uncertainty"]?[Economics.Price]);
        foreach (var table in root["models"]?.Entries ?? [])
        {
            if (catalog.Models.ContainsKey(table.Key) || !programs.TryAdd(table.Key, ProgramReader.Read(table, Path.GetDirectoryName(Path.GetFullPath(path))!, notes)))
                throw table.Place.Error($"There is already a model named '{table.Key}'. Give this one another name.");
        }
    }

    private string Currency => economics?.Currency ?? "EUR";

    /// <summary>With no kind given, a study that has a [sweep] table is a sweep, and any other a search.</summary>
    public static Study Read(string path, Catalog catalog, StudyKind? kind) => Parse(TextFile.Read(path, Limits.StudyBytes), path, catalog, kind);

    public static Study Parse(string text, string path, Catalog catalog, StudyKind? kind = null) => new StudyReader(text, path, catalog).Read(text, path, kind);

    /// <summary>A model with its inputs filled in, and with the outputs that economics adds.</summary>
    public static Candidate CandidateOf(string name, Plugged<Model> model, InputSheet sheet, Economics? economics = null)
    {
        var info = model.Instance.Info;
        List<OutputInfo> outputs = [.. info.Outputs];
        bool Has(string output) => info.Outputs.Any(item => item.Name == output);
        if (economics is not null && Has("pumping_power") && !Has(Economics.OperatingCost) && !Has(Economics.LifeCycleCost))
        {
            outputs.Add(new OutputInfo(Economics.OperatingCost, Units.Currency) { Description = "Electricity for pumping, a year" });
            if (Has("capital_cost"))
                outputs.Add(new OutputInfo(Economics.LifeCycleCost, Units.Currency) { Description = "Capital cost plus the discounted operating cost" });
        }

        return new Candidate(name, info.Name, info.Title, model.Provenance, economics?.Currency ?? "EUR", sheet.Settings, outputs, info.Correlations, []);
    }

    private Study Read(string text, string path, StudyKind? givenKind)
    {
        var kind = givenKind ?? (root["sweep"] is null ? StudyKind.Search : StudyKind.Sweep);
        var search = SettingsReader.Search(root["search"], catalog);
        var tables = root["candidates"]?.Entries ?? [];
        if (tables.Count is 0 or > Limits.Candidates)
        {
            throw (root["candidates"] ?? root).Place.Error(
                $"A study needs 1 to {Limits.Candidates} candidates, and this has {tables.Count}. Each is a table such as [candidates.plate], with model = \"plate\" below it.");
        }

        var models = tables.Select(ModelOf).ToList();
        if (programs.Keys.FirstOrDefault(name => !models.Contains(programs[name])) is { } unused)
            notes.Add($"No candidate uses [models.{unused}].");

        var candidates = Candidates(tables, models);
        candidates = UncertaintyReader.Apply(root["uncertainty"], candidates, Currency);
        candidates = Constrain(tables, candidates);
        var name = root["name"]?.Text ?? Path.GetFileNameWithoutExtension(path);
        var definition = new StudyDefinition(name, kind, Objectives(candidates, kind), search, SettingsReader.Sweep(root["sweep"], candidates), economics, candidates);
        return new Study(definition, Path.GetFullPath(path), text, models.ConvertAll(model => model.Instance), notes);
    }

    private Plugged<Model> ModelOf(TomlNode table)
    {
        if (!table.IsTable)
            throw table.Place.Error("Each candidate is a table with a name. Write [candidates.NAME], with its keys below.");
        var node = table.Required("model", "\"plate\" (`optibench models` lists them)");
        if (programs.Count > 0 && !programs.ContainsKey(node.Text) && !catalog.Conflicts.ContainsKey(node.Text))
            Spelling.Require(node.Text, programs.Keys.Concat(catalog.Models.Keys), "model", node.Place);
        return programs.GetValueOrDefault(node.Text) ?? catalog.Model(node.Text, node.Place);
    }

    private List<Candidate> Candidates(IReadOnlyList<TomlNode> tables, List<Plugged<Model>> models)
    {
        var sheets = models.ConvertAll(model => new InputSheet(model.Instance.Info, Currency));
        var known = sheets.SelectMany(sheet => sheet.Declared.Keys).Distinct().ToList();
        var shared = InputSheet.Flatten(root["inputs"]?.Entries ?? [], known).ToList();
        foreach (var (name, node) in shared)
            Spelling.Require(name, known, "input", node.Place);

        return [.. tables.Select((table, i) =>
        {
            var names = sheets[i].Declared.Keys;
            var own = table.Entries.Where(entry => Spelling.Match(entry.Key, ["model", "constraints"]) is null);
            sheets[i].Apply(shared.Where(entry => Spelling.Match(entry.Name, names) is not null), InputSource.Shared);
            sheets[i].Apply(InputSheet.Flatten(own, names), InputSource.Candidate);
            return Checked(CandidateOf(table.Key, models[i], sheets[i], economics), models[i].Instance, table.Place);
        })];
    }

    private Candidate Checked(Candidate candidate, Model model, Place place)
    {
        if (candidate.Free.Count > Limits.FreeInputs)
            throw place.Error($"'{candidate.Name}' has {candidate.Free.Count} free inputs; the limit is {Limits.FreeInputs}. Fix some of them.");
        if (model is ExternalModel && candidate.Inputs.FirstOrDefault(input => input.Source == InputSource.Default) is { } missing)
            throw place.Error($"'{candidate.Name}' gives no {missing.Info.Name}, and a program's inputs have no defaults. Add a value or a range.");

        var prices = candidate.Inputs.Where((input, i) => candidate.InputMeasures[i].IsMoney && input.Source == InputSource.Default).Select(input => input.Info.Name).ToList();
        if (prices.Count > 0 && !Currency.Equals("EUR", StringComparison.OrdinalIgnoreCase) && Currency != "€")
            notes.Add($"'{candidate.Name}' keeps default prices, which are in EUR and are not converted to {Currency}: set {string.Join(", ", prices)}.");
        notes.AddRange(Cautions.Of(candidate));
        return candidate;
    }

    private List<Candidate> Constrain(IReadOnlyList<TomlNode> tables, List<Candidate> candidates)
    {
        var lists = candidates.ConvertAll(_ => new List<Constraint>());
        foreach (var node in root["constraints"]?.Items ?? [])
        {
            foreach (var (i, constraint) in node.Place.Read(() => GoalReader.Constraint(node.Text, candidates)).Index())
            {
                if (constraint is null)
                    notes.Add($"'{node.Text}' does not apply to '{candidates[i].Name}', whose model lacks that name.");
                else
                    lists[i].Add(constraint);
            }
        }

        foreach (var (i, table) in tables.Index())
            lists[i].AddRange((table["constraints"]?.Items ?? []).Select(node => node.Place.Read(() => GoalReader.Constraint(node.Text, [candidates[i]]))[0]!));
        return [.. candidates.Select((candidate, i) => candidate.With(constraints: lists[i]))];
    }

    private List<Objective> Objectives(List<Candidate> candidates, StudyKind kind)
    {
        var objectives = new List<Objective>();
        foreach (var node in root["objectives"]?.Items ?? [])
        {
            var objective = node.Place.Read(() => GoalReader.Objective(node.Text, candidates));
            if (objectives.Exists(other => other.Name == objective.Name))
                throw node.Place.Error($"'{objective.Name}' is an objective twice. Remove one.");
            objectives.Add(objective);
        }

        return objectives.Count <= Limits.Objectives && (objectives.Count > 0 || kind != StudyKind.Search)
            ? objectives
            : throw (root["objectives"] ?? root).Place.Error(
                $"A search needs 1 to {Limits.Objectives} objectives. Above the first table, write: objectives = [\"min capital_cost\", \"min pumping_power\"]");
    }
}

namespace OptiBench.Studies;

/// <summary>Reads [uncertainty]: ranges for every candidate directly in it, and ranges for one under that candidate's name.</summary>
internal static class UncertaintyReader
{
    public static List<Candidate> Apply(TomlNode? table, List<Candidate> candidates, string currency)
    {
        if (table is null)
            return candidates;

        var inputs = candidates.ConvertAll(candidate => candidate.Inputs.ToList());
        var names = candidates.ConvertAll(candidate => candidate.Name);
        var known = inputs.SelectMany(list => list.Select(input => input.Info.Name)).Distinct().ToList();
        foreach (var entry in table.Entries.Where(entry => Spelling.Match(entry.Key, names) is null && entry != table[Economics.Price]))
        {
            Spelling.Require(entry.Key, [Economics.Price, .. names, .. known, .. known.Select(name => name.Split('.')[0])], "candidate or input", entry.Place);
            foreach (var (typed, node) in InputSheet.Flatten([entry], known))
            {
                var name = Spelling.Require(typed, known, "input", node.Place);
                foreach (var list in inputs.Where(list => list.Exists(input => input.Info.Name == name)))
                    Set(list, name, node, isShared: true, currency);
            }
        }

        foreach (var entry in table.Entries.Where(entry => Spelling.Match(entry.Key, names) is not null))
        {
            var list = inputs[names.IndexOf(Spelling.Match(entry.Key, names)!)];
            var own = list.ConvertAll(input => input.Info.Name);
            foreach (var (typed, node) in InputSheet.Flatten(entry.Entries, own))
                Set(list, Spelling.Require(typed, own, "input", node.Place), node, isShared: false, currency);
        }

        return [.. candidates.Select((candidate, i) => candidate.With(inputs[i]))];
    }

    private static void Set(List<InputSetting> inputs, string name, TomlNode node, bool isShared, string currency)
    {
        var index = inputs.FindIndex(input => input.Info.Name == name);
        if (inputs[index].Free is not null)
            throw node.Place.Error($"{name} is free, so the search chooses it. Only a fixed input can be uncertain.");
        if (!node.IsTable || !inputs[index].IsNumeric)
            throw node.Place.Error($"An uncertainty is a range of a number: {name} = {{ min = ..., max = ... }}.");
        inputs[index] = inputs[index] with { Doubt = new ValueReader(inputs[index].Info, currency).Bounds(node.Only("min", "max")), IsDoubtShared = isShared };
    }
}

using System.Text.RegularExpressions;

namespace OptiBench.Studies;

/// <summary>Reads objectives and constraints.</summary>
public static partial class GoalReader
{
    public static Objective Objective(string text, IReadOnlyList<Candidate> candidates)
    {
        var match = ObjectiveForm().Match(LookAlikes.Plain(text));
        if (!match.Success)
            throw new InputException($"The objective '{Spelling.Shorten(text)}' is not understood. Write \"min NAME\" or \"max NAME\", as in \"min capital_cost\".");
        return new Objective(SharedName(match.Groups["name"].Value, candidates), match.Groups["max"].Success);
    }

    /// <summary>The name of a number that every candidate has, in one unit.</summary>
    public static string SharedName(string typed, IReadOnlyList<Candidate> candidates)
    {
        var name = Spelling.Match(typed, candidates[0].ColumnNames) ?? typed;
        if (candidates.FirstOrDefault(candidate => candidate.Find(name) is null) is { } lacking)
            throw new InputException($"The model '{lacking.Model}' of candidate '{lacking.Name}' has no output '{Spelling.Shorten(name)}'. {Advice(name, lacking.ColumnNames)}");
        foreach (var candidate in candidates)
            RequireValue(candidate, name);
        return candidates.Select(candidate => UnitParser.Find(candidate.Find(name)!.Measure.SIUnit)!.Dimension).Distinct().Count() == 1
            ? name
            : throw new InputException($"The candidates measure '{name}' in units that cannot be compared. Choose another output.");
    }

    /// <summary>The constraint for each candidate, or null for one that lacks its name. At least one must have it.</summary>
    public static List<Constraint?> Constraint(string text, IReadOnlyList<Candidate> candidates)
    {
        var plain = LookAlikes.Plain(text);
        var match = ConstraintForm().Match(plain);
        if (!match.Success)
            throw new InputException($"The constraint '{Spelling.Shorten(text)}' is not understood. Write \"NAME >= VALUE\" or \"NAME <= VALUE\", as in \"duty >= 350 kW\".");

        var typed = match.Groups["name"].Value;
        var constraints = candidates.Select(candidate =>
        {
            if (Spelling.Match(typed, candidate.ColumnNames) is not { } name)
                return null;
            RequireValue(candidate, name);
            return new Constraint(text.Trim(), name, match.Groups["upper"].Success, candidate.Find(name)!.Measure.Read(match.Groups["value"].Value));
        }).ToList();
        return constraints.Exists(constraint => constraint is not null)
            ? constraints
            : throw new InputException($"No output or numeric input is named '{Spelling.Shorten(typed)}'. {Advice(typed, candidates.SelectMany(candidate => candidate.ColumnNames))}");
    }

    private static void RequireValue(Candidate candidate, string name)
    {
        if (!candidate.Find(name)!.IsOutput && candidate.Inputs.First(input => input.Info.Name == name) is { Varies: false, Value.IsSet: false })
            throw new InputException($"The input '{name}' of candidate '{candidate.Name}' has no value. Give it one.");
    }

    private static string Advice(string name, IEnumerable<string> valid) => name is Economics.LifeCycleCost or Economics.OperatingCost
        ? "It needs an [economics] table, and a model with pumping_power and capital_cost."
        : Spelling.Suggest(name, valid);

    [GeneratedRegex(@"^(?:min(?:imi[sz]e)?|(?<max>max)(?:imi[sz]e)?) +(?<name>\S+)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ObjectiveForm();

    [GeneratedRegex("^(?<name>[^ <>=]+) *(?:>=|(?<upper><=)) *(?<value>[^ <>=][^<>=]*)$")]
    private static partial Regex ConstraintForm();
}

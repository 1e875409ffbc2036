namespace OptiBench.Studies;

/// <summary>The columns that a fit uses, in SI where their headings give a unit.</summary>
/// <param name="Response">The name of what is fitted.</param>
/// <param name="Terms">The names of what it depends on.</param>
/// <param name="Values">The response in each row.</param>
/// <param name="TermValues">For each term, its value in each row.</param>
/// <param name="Notes">What the user should know about how they were read.</param>
public sealed record Measurements(string Response, IReadOnlyList<string> Terms, double[] Values, IReadOnlyList<double[]> TermValues, IReadOnlyList<string> Notes)
{
    public static Measurements Read(TableSource source, string response, IReadOnlyList<string> terms)
    {
        List<string> names = [response, .. terms];
        if (terms.Count == 0 || names.Distinct().Count() < names.Count)
            throw new InputException("Name the response and each term once, as in --response Nu --terms Re,Pr.");

        var table = new Table(source, names);
        var columns = names.ConvertAll(name => table.Columns.FirstOrDefault(column => column.Name == name)
            ?? throw table.Heading.Error($"No column is named '{name}'. {Spelling.Suggest(name, table.Columns.Select(column => column.Name))}"));
        var units = columns.ConvertAll(column => UnitParser.Find(column.Unit ?? "")
            ?? throw table.Heading.Error($"Unknown unit '{column.Unit}' for {column.Name}. Use a unit such as W/(m2 K), with no factor in it, or none."));
        units = [.. units.Select((unit, i) => Measure.NamesDifference(names[i]) ? unit with { Offset = 0 } : unit)];
        foreach (var column in columns.Where((_, i) => units[i].Offset != 0))
            table.Notes.Add($"{column.Name} is fitted as an absolute value, in K or Pa. If it is a difference, give its unit as [delta {column.Unit}].");

        var rows = table.Rows.ToLookup(row => columns.TrueForAll(column => Table.TextOf(row, column).Length > 0));

        var read = rows[true].Select(row => columns.Select((column, i) => table.Read(row, column, (text, mark) => Value(text, mark, column.Name, units[i]))).ToArray()).ToList();
        var values = columns.Select((_, i) => read.Select(row => row[i]).ToArray()).ToList();
        if (rows[false].Any())
            table.Notes.Add($"{rows[false].Count()} rows have an empty cell and were left out: lines {Spelling.Shorten(string.Join(", ", rows[false].Select(row => row.Line)))}.");
        return new Measurements(response, terms, values[0], values[1..], table.Notes);
    }

    private static double Value(string text, DecimalMark mark, string name, Unit unit)
    {
        var (number, remainder) = NumberReader.Split(text, mark);
        return remainder.Length > 0 ? throw new InputException($"'{text}' is not a plain number. Put a unit in the heading, as in {name} [unit].")
            : unit.ToSI(number) is > 0 and < double.PositiveInfinity and var value ? value
            : throw new InputException($"{name} is {text}, but a power law needs positive values, since it is fitted on logarithms. Correct the row or remove it.");
    }
}

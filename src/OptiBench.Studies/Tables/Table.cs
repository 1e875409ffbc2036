using System.Text.RegularExpressions;

namespace OptiBench.Studies;

/// <summary>A column's place, its name, and the unit from its heading or from the row below.</summary>
public sealed record TableColumn(int Index, string Name, string? Unit);

/// <summary>The one reader of users' tables, CSV or xlsx. It finds the columns, their units and the decimal mark.</summary>
public sealed partial class Table
{
    private readonly string path;
    private readonly DecimalMark mark;

    /// <param name="source">A CSV or xlsx file.</param>
    /// <param name="names">Names that the heading may hold. The row with the most of them is the heading.</param>
    public Table(TableSource source, IReadOnlyCollection<string> names)
    {
        var (rows, headingAt, separator) = source.Read(row => row.Cells.Count(cell => names.Contains(Split(cell.Text, 0, names).Name)), Notes);
        (path, Heading) = (source.Path, new Place(source.Path, rows[headingAt].Line));
        RequireNoTableAbove(rows[..headingAt], names);
        var columns = rows[headingAt].Cells.Select((cell, i) => Split(cell.Text, i, names)).ToList();
        rows = rows[(headingAt + 1)..];
        if (rows.Count > 0 && IsUnitRow(rows[0], columns.FindAll(column => !IsLabel(column)), names))
        {
            columns = columns.ConvertAll(column => WithUnitBelow(column, rows[0], names.Contains(column.Name)));
            rows.RemoveAt(0);
        }

        (Columns, Rows) = (columns.FindAll(column => column.Name.Length > 0), rows);
        if (rows.Count is 0 or > Limits.TableRows)
            throw Heading.Error(rows.Count == 0 ? "There are no rows below the heading. Add some." : $"The table has more rows than the limit of {Limits.TableRows}. Split it.");
        if (Columns.Where(column => names.Contains(column.Name)).GroupBy(column => column.Name).FirstOrDefault(group => group.Count() > 1) is { } repeated)
            throw Heading.Error($"Two columns are named '{repeated.Key}'. Remove or rename one.");
        rows.ForEach(row => RequireShape(row, columns, separator));

        // A label such as "1,2" says nothing about the decimal mark, and nor does a remark that begins with a number.
        var texts = Columns.Where(column => !IsLabel(column)).SelectMany(column => rows.Select(row => row.Cells.ElementAtOrDefault(column.Index))
            .Where(cell => cell is { IsNumber: false, Text: not null } && (names.Contains(column.Name) || !cell.Text.Any(char.IsLetter))).Select(cell => cell.Text));
        var evidence = texts.Select(NumberReader.Evidence).Where(seen => seen != DecimalMark.Unknown).Distinct().ToList();
        mark = evidence is [var only] ? only : evidence.Count > 1 || separator == ';' ? DecimalMark.Doubtful : DecimalMark.Unknown;
        if (mark == DecimalMark.Unknown)
            Notes.AddRange(texts.Select(NumberReader.Caution).OfType<string>().Take(1));
    }

    /// <summary>Columns that only name or describe a row.</summary>
    public static IReadOnlyList<string> Labels { get; } = ["id", "candidate", "model", "name", "label", "case", "note", "notes", "comment", "comments", "remark", "remarks", "description"];

    /// <summary>What the user should know about how it was read.</summary>
    public List<string> Notes { get; } = [];

    public Place Heading { get; }

    public IReadOnlyList<TableColumn> Columns { get; }

    public IReadOnlyList<TableRow> Rows { get; }

    public static string TextOf(TableRow row, TableColumn column) => row.Cells.ElementAtOrDefault(column.Index).Text ?? "";

    /// <summary>Reads one cell, giving the reader its text and the decimal mark, and any error its line.</summary>
    public T Read<T>(TableRow row, TableColumn column, Func<string, DecimalMark, T> read) =>
        PlaceOf(row, column).Read(() => read(TextOf(row, column), row.Cells[column.Index].IsNumber ? DecimalMark.Point : mark));

    public Place PlaceOf(TableRow row, TableColumn column) => new(path, row.Line, $"{column.Name}: {Spelling.Shorten(TextOf(row, column))}");

    private static TableColumn Split(string heading, int index, IReadOnlyCollection<string> names)
    {
        var text = LookAlikes.Plain(Spelling.Shorten(heading, Limits.ValueCharacters));
        string? Known(string name) => Spelling.Match(name, names) ?? Spelling.Match(name.Replace(' ', '_'), names) ?? Spelling.Match(LookAlikes.ToLatin(name), names);
        if (Known(text) is { } whole)
            return new TableColumn(index, whole, null);

        var match = NameAndUnit().Match(text);
        return match.Success
            ? new TableColumn(index, Known(match.Groups["name"].Value.Trim()) ?? match.Groups["name"].Value.Trim(), UnitIn(match.Groups["unit"].Value))
            : new TableColumn(index, text, null);
    }

    private static string? UnitIn(string? text)
    {
        var plain = LookAlikes.Plain(text ?? "").Replace("€", "EUR");
        plain = plain is ['[', .., ']'] || (plain is ['(', .., ')'] && UnitParser.Find(plain[1..^1]) is not null) ? plain[1..^1].Trim() : plain;
        return plain is "" or "-" or "--" or "—" or "1" ? null : plain;
    }

    private static bool IsUnit(string? text) => text is not (null or "" or "1") && (text is ['[', .., ']'] || UnitIn(text) is not { } unit || UnitParser.Find(unit) is not null || Money().IsMatch(unit));

    private static bool IsLabel(TableColumn column) => Spelling.Match(column.Name, Labels) is not null;

    // No cell is a number, some are units or dashes, and no column that is read has anything else. Labels do not count: "A" is not amperes.
    private static bool IsUnitRow(TableRow row, List<TableColumn> values, IReadOnlyCollection<string> names) =>
        row.Cells.All(cell => UnitIn(cell.Text) is not { } text || !StartsWithNumber().IsMatch(text))
        && values.Exists(column => IsUnit(TextOf(row, column)))
        && values.TrueForAll(column => !names.Contains(column.Name) || TextOf(row, column) is "" or "1" || IsUnit(TextOf(row, column)));

    private TableColumn WithUnitBelow(TableColumn column, TableRow row, bool isRead)
    {
        var below = UnitIn(TextOf(row, column));
        return isRead && column.Unit is { } above && below is not null && above != below && (UnitParser.Find(above) is not { } unit || unit != UnitParser.Find(below))
            ? throw PlaceOf(row, column).Error($"The heading gives {column.Name} in '{above}', and this row gives '{below}'. Keep one.")
            : column with { Unit = column.Unit ?? below };
    }

    // Titles are skipped, but rows of data must never be.
    private void RequireNoTableAbove(List<TableRow> titles, IReadOnlyCollection<string> names)
    {
        foreach (var (row, next) in titles.Zip(titles.Skip(1)))
        {
            if (row.Cells.Zip(next.Cells).Any(pair => names.Contains(Split(pair.First.Text, 0, names).Name) && StartsWithNumber().IsMatch(pair.Second.Text)))
                throw new Place(path, row.Line).Error($"This looks like a table, and another begins on line {Heading.Line}. Keep one heading, with all the rows below it.");
        }
    }

    private void RequireShape(TableRow row, List<TableColumn> columns, char separator)
    {
        var isShort = separator != '\0' && row.Cells.Length <= Columns[^1].Index;
        if (isShort || row.Cells.Skip(Columns[^1].Index + 1).Any(cell => cell.Text.Length > 0))
        {
            throw new Place(path, row.Line, Spelling.Shorten(string.Join(separator == '\0' ? ' ' : separator, row.Cells.Select(cell => cell.Text)), 140)).Error(
                $"This row has {row.Cells.Length} cells and the heading has {columns.Count(column => column.Index <= Columns[^1].Index)}. "
                + (separator == ',' && !isShort ? "If its numbers have decimal commas, save the file with semicolons between cells." : "Give every column a heading and a cell, or remove the row."));
        }
    }

    [GeneratedRegex(@"^(?<name>[^\[(,/]+?)(?:\s*(?<unit>\[.*\])|\s*\((?<unit>.*)\)|\s*,\s*(?<unit>[^,;]+)|\s+(?:/|in)\s+(?<unit>.+))$")]
    private static partial Regex NameAndUnit();

    [GeneratedRegex(@"^(?!1/)[-+]?[.,]?[0-9]")]
    private static partial Regex StartsWithNumber();

    [GeneratedRegex(@"^(?:k?[A-Z]{3}|[$£])(?:/.+)?$")]
    private static partial Regex Money();
}

using System.Text.RegularExpressions;

namespace OptiBench.Studies;

/// <summary>A column's place, its name, and the unit from its heading or from the row below.</summary>
public sealed record TableColumn(int Index, string Name, string? Unit);

/// <summary>The one reader of users' tables, CSV or xlsx. It finds the separator, the heading, the units and the decimal mark.</summary>
public sealed partial class Table
{
    internal const int HeadingSearch = 100;

    private readonly string path;
    private readonly DecimalMark mark;

    private Table(string path, List<TableRow> rows, int headingAt, char separator, IReadOnlyCollection<string> names)
    {
        (this.path, Heading) = (path, new Place(path, rows[headingAt].Line));
        var columns = rows[headingAt].Cells.Select((cell, i) => Split(cell.Text, i, names)).ToList();
        rows = rows[(headingAt + 1)..];
        if (rows.Count > 0 && IsUnitRow(rows[0]))
        {
            columns = columns.ConvertAll(column => column with { Unit = column.Unit ?? UnitIn(rows[0].Cells.ElementAtOrDefault(column.Index).Text) });
            rows.RemoveAt(0);
        }

        (Columns, Rows) = (columns.FindAll(column => column.Name.Length > 0), rows);
        if (rows.Count is 0 or > Limits.TableRows)
            throw Heading.Error(rows.Count == 0 ? "There are no rows below the heading. Add some." : $"The table has more rows than the limit of {Limits.TableRows}. Split it.");
        if (Columns.Where(column => names.Contains(column.Name)).GroupBy(column => column.Name).FirstOrDefault(group => group.Count() > 1) is { } repeated)
            throw Heading.Error($"Two columns are named '{repeated.Key}'. Remove or rename one.");
        rows.ForEach(row => RequireShape(row, columns, separator));

        var evidence = rows.SelectMany(row => row.Cells).Where(cell => !cell.IsNumber).Select(cell => NumberReader.Evidence(cell.Text)).Where(seen => seen != DecimalMark.Unknown).Distinct().ToList();
        mark = evidence is [var only] ? only : evidence.Count > 1 || separator == ';' ? DecimalMark.Doubtful : DecimalMark.Unknown;
    }

    public Place Heading { get; }

    public IReadOnlyList<TableColumn> Columns { get; }

    public IReadOnlyList<TableRow> Rows { get; }

    /// <param name="path">A CSV or xlsx file.</param>
    /// <param name="names">Names that the heading may hold. The row with the most of them is the heading.</param>
    /// <param name="encoding">The code page of a file that is not Unicode.</param>
    public static Table Read(string path, IReadOnlyCollection<string> names, string? encoding = null)
    {
        var bytes = TextFile.Bytes(path, Limits.TableBytes);
        if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..])
            throw new Place(path).Error("This is an old or protected Excel file. Save it as xlsx or CSV.");

        var readings = bytes is [(byte)'P', (byte)'K', 3, 4, ..]
            ? Workbook.Sheets(bytes, path).Select(sheet => (Rows: (IEnumerable<TableRow>)sheet, Separator: '\0'))
            : TextReadings(bytes, path, encoding);
        var best = readings.Select(reading => (Rows: reading.Rows.Where(HasContent), reading.Separator))
            .SelectMany(reading => Top(reading.Rows).Select((row, i) => (reading, At: i, Known: row.Cells.Count(cell => names.Contains(Split(cell.Text, 0, names).Name)), Words: row.Cells.Count(IsWord))))
            .OrderByDescending(option => option.Known).ThenByDescending(option => option.Words).Take(1).ToList();
        return best is [var found]
            ? new Table(path, [.. found.reading.Rows], found.At, found.reading.Separator, names)
            : throw new Place(path).Error("The table is empty, or a quote in its first row is never closed. It needs a heading, and rows below it.");
    }

    public static string TextOf(TableRow row, TableColumn column) => row.Cells.ElementAtOrDefault(column.Index).Text ?? "";

    /// <summary>Reads one cell, giving the reader its text and the decimal mark, and any error its line.</summary>
    public T Read<T>(TableRow row, TableColumn column, Func<string, DecimalMark, T> read) =>
        PlaceOf(row, column).Read(() => read(TextOf(row, column), row.Cells[column.Index].IsNumber ? DecimalMark.Point : mark));

    public Place PlaceOf(TableRow row, TableColumn column) => new(path, row.Line, $"{column.Name}: {Spelling.Shorten(TextOf(row, column))}");

    private static IEnumerable<(IEnumerable<TableRow> Rows, char Separator)> TextReadings(byte[] bytes, string path, string? encoding)
    {
        if (bytes.AsSpan().Count((byte)'\n') > 2 * Limits.TableRows || (bytes.AsSpan().Count((byte)'\n') > Limits.TableRows + HeadingSearch && bytes.AsSpan().IndexOf("\n\n"u8) < 0 && bytes.AsSpan().IndexOf("\n\r\n"u8) < 0))
            throw new Place(path).Error($"The table has more rows than the limit of {Limits.TableRows}. Split it.");

        // With one column no separator shows, and a comma in it is then a decimal one: so the comma comes last.
        var text = TextFile.Decode(bytes, path, encoding);
        return "\t;|,".Select(separator => (DelimitedText.Rows(text, separator, path), separator));
    }

    // A wrong separator may stumble where the right one does not.
    private static List<TableRow> Top(IEnumerable<TableRow> rows)
    {
        var top = new List<TableRow>();
        try
        {
            foreach (var row in rows.Take(HeadingSearch))
                top.Add(row);
        }
        catch (InputException) when (top.Count > 0)
        {
            // The reading that is chosen reports it.
        }
        catch (InputException error) when (!error.Message.Contains("limit"))
        {
            return [];
        }

        return top;
    }

    private static bool HasContent(TableRow row) => row.Cells.Any(cell => cell.Text.Length > 0) && !row.Cells[0].Text.StartsWith("# ", StringComparison.Ordinal);

    private static bool IsWord(TableCell cell) => cell.Text.Length > 0 && char.IsLetter(cell.Text[0]);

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
        var plain = LookAlikes.Plain(text ?? "");
        plain = plain is ['[', .., ']'] || (plain is ['(', .., ')'] && UnitParser.Find(plain[1..^1]) is not null) ? plain[1..^1].Trim() : plain;
        return plain is "" or "-" or "--" or "—" or "1" ? null : plain;
    }

    // No cell is a number, and at least one is a unit or a dash.
    private static bool IsUnitRow(TableRow row) =>
        row.Cells.All(cell => UnitIn(cell.Text) is not { } text || !StartsWithNumber().IsMatch(text))
        && row.Cells.Any(cell => cell.Text is not ("" or "1") && (UnitIn(cell.Text) is not { } unit || UnitParser.Find(unit) is not null));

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
}

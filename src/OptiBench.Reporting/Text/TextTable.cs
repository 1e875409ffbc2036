using System.Globalization;
using System.Text;

namespace OptiBench.Reporting;

/// <summary>Columns of plain text, the same on a terminal and in a pipe. Columns of numbers stand to the right.</summary>
public sealed class TextTable(params string[] headings)
{
    private readonly List<string[]> rows = [];

    /// <summary>Replaces the characters with which a user's text could drive a terminal.</summary>
    public static string Safe(string text, bool keepLines = false) => string.Concat(text.Select(letter =>
        letter == '\n' ? (keepLines ? '\n' : ' ')
        : letter == '\t' ? ' '
        : char.IsControl(letter) || letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or '\uFFFE' or '\uFFFF' ? '\uFFFD'
        : letter));

    public TextTable Add(params IEnumerable<string> cells)
    {
        rows.Add([.. cells.Select(cell => Safe(cell))]);
        return this;
    }

    /// <summary>A heading may have a second line, after a line break, for its unit.</summary>
    public override string ToString()
    {
        var split = Array.ConvertAll(headings, heading => heading.Split('\n', 2));
        var top = Enumerable.Range(0, split.Max(lines => lines.Length)).Select(line => Array.ConvertAll(split, lines => Safe(lines.ElementAtOrDefault(line) ?? "")))
            .Where(cells => cells.Any(cell => cell.Length > 0)).ToList();
        var widths = headings.Select((_, i) => top.Concat(rows).Max(cells => cells.ElementAtOrDefault(i)?.Length) ?? 0).ToArray();
        var isNumeric = headings.Select((_, i) => rows.TrueForAll(cells => cells.ElementAtOrDefault(i) is null or "" || double.TryParse(cells[i], CultureInfo.InvariantCulture, out var _))).ToArray();
        if (top.Count > 0)
            top.Add([.. widths.Select((width, i) => new string('-', i < widths.Length - 1 ? width : Math.Min(width, 40)))]);

        var text = new StringBuilder();
        foreach (var cells in top.Concat(rows))
            text.Append(string.Join("  ", cells.Select((cell, i) => isNumeric[i] ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]))).TrimEnd()).Append('\n');
        return text.ToString();
    }
}

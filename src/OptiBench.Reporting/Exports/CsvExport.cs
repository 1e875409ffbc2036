using System.Globalization;
using System.Text;
using nietras.SeparatedValues;

namespace OptiBench.Reporting;

public static class CsvExport
{
    /// <summary>With a decimal comma the file is as such spreadsheets expect it: semicolons, and a byte-order mark.</summary>
    public static void Write(Stream stream, IReadOnlyList<string> headings, IEnumerable<List<Cell>> rows, bool decimalComma = false)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(decimalComma), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        using var writer = new Sep(decimalComma ? ';' : ',').Writer(options => options with { WriteHeader = false, Escape = true }).To(text, leaveOpen: true);
        var format = new NumberFormatInfo { NumberDecimalSeparator = decimalComma ? "," : "." };
        Span<char> digits = stackalloc char[32];
        foreach (var cells in rows.Prepend([.. headings.Select(heading => new Cell(null, heading))]))
        {
            using var row = writer.NewRow();
            for (var i = 0; i < cells.Count; i++)
            {
                if (cells[i].Number is { } number && number.TryFormat(digits, out var length, provider: format))
                    row[i].Set(digits[..length]);
                else
                    row[i].Set(Inert(cells[i].Text ?? ""));
            }
        }
    }

    // A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
    private static string Inert(string text) => text.Length == 0 ? text : (text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" : "") + TextTable.Safe(text);
}

using System.Globalization;
using System.Net;
using System.Text;

namespace OptiBench.Reporting;

/// <summary>Builds a page. Every method escapes its text, except <see cref="Markup"/>, which takes none of a user's.</summary>
internal sealed class Html
{
    private readonly StringBuilder page = new();

    public Html Markup(string markup)
    {
        page.Append(markup).Append('\n');
        return this;
    }

    public Html Element(string tag, string text, string attributes = "") => Markup($"<{tag}{(attributes.Length > 0 ? " " : "")}{attributes}>{Escape(text)}</{tag}>");

    public Html List(IEnumerable<string> items) => Markup($"<ul>{string.Concat(items.Select(item => $"<li>{Escape(item)}</li>"))}</ul>");

    /// <summary>The first row is the heading.</summary>
    public Html Table(IReadOnlyList<string[]> rows)
    {
        if (rows.Count < 2)
            return this;
        var isNumeric = rows[0].Select((_, i) => rows.Skip(1).All(row => row[i] is "" or "never" || double.TryParse(row[i], CultureInfo.InvariantCulture, out var _))).ToList();
        string Row(string[] cells, string tag) => $"<tr>{string.Concat(cells.Select((cell, i) => $"<{tag}{(isNumeric[i] ? " class=\"number\"" : "")}>{Escape(cell)}</{tag}>"))}</tr>";
        return Markup($"<div class=\"scroll\"><table><thead>{Row(rows[0], "th")}</thead><tbody>{string.Concat(rows.Skip(1).Select(row => Row(row, "td")))}</tbody></table></div>");
    }

    public Html Image(string path, string description) => Markup($"<img alt=\"{Escape(description)}\" src=\"data:image/png;base64,{Convert.ToBase64String(File.ReadAllBytes(path))}\">");

    public override string ToString() => page.ToString();

    private static string Escape(string text) => WebUtility.HtmlEncode(TextTable.Safe(text, keepLines: true));
}

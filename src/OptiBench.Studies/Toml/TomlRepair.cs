using System.Text;
using System.Text.RegularExpressions;

namespace OptiBench.Studies;

/// <summary>
/// Mends what a word processor or another language does to TOML: curly quotes, odd spaces and minus signs, bare keys in any script,
/// decimal commas. Strings and comments stay as they are, and so does every line number.
/// </summary>
public static partial class TomlRepair
{
    public static string Apply(string text, Func<int, Place> placeOfLine) => Token().Replace(text, new Pass(text, placeOfLine).Mend);

    /// <summary>Text as a TOML string.</summary>
    public static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var letter in text)
            quoted.Append(letter is '"' or '\\' ? $"\\{letter}" : char.IsControl(letter) ? $"\\u{(int)letter:X4}" : letter);
        return quoted.Append('"').ToString();
    }

    [GeneratedRegex(
        """"
        (?<kept>\#[^\n]*|"""(?>\\.|[^\\])*?"{3,5}|'''.*?'{3,5}|"(?>\\.|[^"\\\n])*"|'[^'\n]*')
        |["“”„«](?<curly>[^"“”»\n]{0,500})["“”»]|[‘’‚](?<curly>[^'‘’\n]{0,500})['‘’]
        |=[\p{Zs}\t]*(?<number>[-−–+]?[0-9]+(?:(?:,|\p{Zs})[0-9]+)+(?:\.[0-9]+)?(?:[eE][-−+]?[0-9]+)?)(?=[\p{Zs}\t]*(?:[,}\#\n]|\z))
        |(?<list>\[[\p{Zs}]*-?[0-9]+,[0-9]+(?:,\p{Zs}+-?[0-9]+(?:,[0-9]+)?)+[\p{Zs}]*\]|\[[\p{Zs}]*-?[0-9]+(?:,\p{Zs}+-?[0-9]+)+,[0-9]+[^\]\n]{0,500}\])
        |(?<word>(?>[\p{L}\p{M}0-9_-]+))
        |(?<open>[\[{])|(?<close>[\]}])|(?<odd>[^\x00-\x7F])
        """",
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex Token();

    private sealed class Pass(string text, Func<int, Place> placeOfLine)
    {
        private int depth;

        public string Mend(Match token)
        {
            if (token.Groups["curly"] is { Success: true } curly)
                return Quote(curly.Value);
            if (token.Groups["number"] is { Success: true } number)
                return "= " + Quote(number.Value);
            if (token.Groups["list"].Success)
                throw Here(token).Error("This list is ambiguous: its commas may be decimal ones. Use decimal points, as in [0.5, 1.5], and a space after each comma.");
            if (token.Groups["word"].Success)
                return Ascii.IsValid(token.Value) ? (token.Value is "True" or "TRUE" or "False" or "FALSE" ? token.Value.ToLowerInvariant() : token.Value) : Quote(token.Value);
            if (token.Groups["odd"].Success)
                return char.IsWhiteSpace(token.Value[0]) ? " " : LookAlikes.Plain(token.Value);

            depth += token.Groups["open"].Success ? 1 : token.Groups["close"].Success && depth > 0 ? -1 : 0;
            return depth <= Limits.Nesting ? token.Value : throw Here(token).Error($"Brackets are nested deeper than the limit of {Limits.Nesting}. Check that each is closed.");
        }

        private Place Here(Match token) => placeOfLine(text.AsSpan(0, token.Index).Count('\n') + 1);
    }
}

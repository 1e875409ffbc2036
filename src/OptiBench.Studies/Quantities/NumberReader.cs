using System.Globalization;
using System.Text.RegularExpressions;

namespace OptiBench.Studies;

/// <summary>Which mark a table's other cells show to be the decimal one.</summary>
public enum DecimalMark
{
    Unknown,
    Point,
    Comma,

    /// <summary>The table may come from a country of either kind, so 1.500 is as unclear as 1,500.</summary>
    Doubtful,
}

/// <summary>Reads a number as people in any country type it, and refuses one that could be read two ways.</summary>
public static partial class NumberReader
{
    /// <summary>The number at the start of the text, and what follows it.</summary>
    public static (double Number, string Remainder) Split(string text, DecimalMark mark = DecimalMark.Unknown)
    {
        if (text.Length > Limits.ValueCharacters)
            throw new InputException($"'{Spelling.Shorten(text, 30)}' is too long for a value: the limit is {Limits.ValueCharacters} characters.");

        var plain = LookAlikes.Plain(text);
        var match = Number().Match(plain);
        if (!match.Success)
            throw new InputException($"'{text}' does not start with a number.");

        var exponent = match.Groups["exponent"].Success ? "e" + match.Groups["exponent"].Value : "";
        var digits = Digits(match.Groups["digits"].Value, text, exponent.Length > 0, mark);
        var remainder = plain[match.Length..].Trim();
        if (remainder.Length > 0 && (remainder[0] is '.' or ',' or '^' or '-' or '+' || (char.IsDigit(remainder[0]) && !remainder.StartsWith("1/", StringComparison.Ordinal))))
            throw new InputException($"'{text}' is not one number. Write one value, such as 1500 or 1.5e3.");
        return double.TryParse(match.Groups["sign"].Value + digits + exponent, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? (number, remainder)
            : throw new InputException($"'{text}' is too large for a number.");
    }

    /// <summary>What a cell's number shows about its table's decimal mark.</summary>
    public static DecimalMark Evidence(string text)
    {
        var match = text.Length <= Limits.ValueCharacters && text.AsSpan().ContainsAny('.', ',') ? Number().Match(LookAlikes.Plain(text)) : Match.Empty;
        var digits = match.Groups["digits"].Value;
        var last = digits.LastIndexOfAny(['.', ',']);
        return last < 0 || digits.IndexOf(digits[last]) != last || (CouldBeThousands().IsMatch(digits) && !match.Groups["exponent"].Success) ? DecimalMark.Unknown
            : digits[last] == ',' ? DecimalMark.Comma
            : DecimalMark.Point;
    }

    /// <summary>A warning for a number such as 5.000, which is read as 5 but is more often written for thousands. Null if the text has none.</summary>
    public static string? Caution(string text) => LooksLikeThousands().Match(text) is { Success: true, Value: var digits }
        ? $"{digits} is read as {digits.TrimEnd('0').TrimEnd('.')}. If you mean {digits.Replace(".", "")}, write that."
        : null;

    private static string Digits(string digits, string text, bool hasExponent, DecimalMark mark)
    {
        if (CouldBeThousands().IsMatch(digits) && !hasExponent)
        {
            string whole = digits.Remove(digits.Length - 4, 1), fraction = digits.Replace(',', '.');
            if (digits.Contains(',') ? mark != DecimalMark.Comma : mark is DecimalMark.Comma or DecimalMark.Doubtful)
                throw new InputException($"'{text}' is ambiguous: the '{digits[^4]}' may mark thousands or decimals. Write {whole} or {Unambiguous(fraction, mark)}.");
            return fraction;
        }

        var last = digits.LastIndexOfAny(['.', ',']);
        var hasFraction = last >= 0 && digits.IndexOf(digits[last]) == last;
        string integer = hasFraction ? digits[..last] : digits, decimals = hasFraction ? digits[(last + 1)..] : "";
        if (!GroupedInteger().IsMatch(integer) || !GroupedFraction().IsMatch(decimals))
            throw new InputException($"'{text}' is not one number: its digits are not in groups of three. Write it without separators, such as 1500.5.");
        return $"0{string.Concat(integer.Where(char.IsAsciiDigit))}.{decimals.Replace(" ", "")}0";
    }

    private static string Unambiguous(string fraction, DecimalMark mark) =>
        mark == DecimalMark.Comma ? fraction.Replace('.', ',') : fraction.EndsWith('0') ? fraction.TrimEnd('0').TrimEnd('.') : mark == DecimalMark.Doubtful ? fraction + "0" : fraction;

    [GeneratedRegex(@"^(?<sign>[+-])? ?(?<digits>[.,]?[0-9]+(?:(?:[.,']| (?!1/))[0-9]+)*(?:\.(?![0-9.]))?)(?:(?:[eEеЕ]| ?[*xх] ?10(?:\^|(?=-)))(?<exponent>[+-]?[0-9]+))?")]
    private static partial Regex Number();

    [GeneratedRegex(@"(?<![\w.,])[1-9][0-9]{0,2}\.[0-9]00(?![0-9eE.])")]
    private static partial Regex LooksLikeThousands();

    [GeneratedRegex("^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex CouldBeThousands();

    [GeneratedRegex(@"^(?:[0-9]*|[1-9][0-9]{0,2}([ ',.])[0-9]{3}(?:\1[0-9]{3})*)$")]
    private static partial Regex GroupedInteger();

    [GeneratedRegex("^(?:[0-9]*|(?:[0-9]{3} )+[0-9]{1,4})$")]
    private static partial Regex GroupedFraction();
}

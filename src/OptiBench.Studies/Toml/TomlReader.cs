using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace OptiBench.Studies;

/// <summary>Turns TOML text into nodes that know their lines.</summary>
public sealed class TomlReader
{
    private readonly string source;
    private readonly string[] lines;

    private TomlReader(string text, string source) => (this.source, lines) = (source, text.Split('\n'));

    public static TomlNode Parse(string text, string source) => new TomlReader(text, source).Document(text);

    private TomlNode Document(string text)
    {
        var document = SyntaxParser.Parse(TomlRepair.Apply(text, At), source, validate: false);
        if (document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } error)
        {
            var cause = Spelling.Shorten(error.Message.ReplaceLineEndings(" "), 160).TrimEnd('.');
            throw At(error.Span.Start.Line + 1).Error(
                $"This is not valid TOML: {cause}. Check the quotes, commas and brackets; text and values with units need quotes, as in length = \"0.6 m\".");
        }

        var root = TomlNode.Table("the file", new Place(source));
        foreach (var pair in document.KeyValues)
            Assign(root, pair);

        var headers = new HashSet<TomlNode>();
        foreach (var table in document.Tables)
        {
            var place = At(table.Name!);
            if (table is TableArraySyntax)
                throw place.Error("Double brackets are not used here. Give each table a name, as in [candidates.plate].");
            var node = Descend(root, Parts(table.Name!), place);
            if (!headers.Add(node))
                throw place.Error($"The table '{node.Key}' appears twice. Join the two, or rename one.");
            foreach (var pair in table.Items)
                Assign(node, pair);
        }

        return root;
    }

    private Place At(int line)
    {
        line = Math.Clamp(line, 1, lines.Length);
        return new Place(source, line, Spelling.Shorten(lines[line - 1], 140).Trim());
    }

    private Place At(SyntaxNode node) => At(node.Span.Start.Line + 1);

    private List<string> Parts(KeySyntax key)
    {
        List<string> parts = [Name(key.Key), .. key.DotKeys.Select(item => Name(item.Key))];
        return parts.Count <= Limits.Nesting ? parts : throw At(key).Error($"The key is nested deeper than the limit of {Limits.Nesting}.");

        static string Name(BareKeyOrStringValueSyntax? part) => (part is BareKeySyntax bare ? bare.Key?.Text : (part as StringValueSyntax)?.Value) ?? "";
    }

    private static TomlNode Descend(TomlNode table, IEnumerable<string> path, Place place)
    {
        foreach (var name in path)
        {
            var entries = (OrderedDictionary<string, TomlNode>)table.Content;
            if (!entries.TryGetValue(name, out var child))
                entries[name] = child = TomlNode.Table(name, place);
            table = child.IsTable ? child : throw place.Error($"'{name}' already has a value on line {child.Place.Line}. Remove one.");
        }

        return table;
    }

    private void Assign(TomlNode table, KeyValueSyntax pair)
    {
        var (parts, place) = (Parts(pair.Key!), At(pair.Key!));
        var entries = (OrderedDictionary<string, TomlNode>)Descend(table, parts[..^1], place).Content;
        if (!entries.TryAdd(parts[^1], Value(parts[^1], pair.Value, place)))
            throw place.Error($"'{string.Join('.', parts)}' was already given on line {entries[parts[^1]].Place.Line}. Remove one.");
    }

    private TomlNode Value(string key, ValueSyntax? value, Place place)
    {
        if (value is InlineTableSyntax inline)
        {
            var table = TomlNode.Table(key, place);
            foreach (var item in inline.Items)
                Assign(table, item.KeyValue!);
            return table;
        }

        return new TomlNode(key, place, value switch
        {
            StringValueSyntax text => text.Value ?? "",
            IntegerValueSyntax whole => whole.Value,
            FloatValueSyntax number => number.Value,
            BooleanValueSyntax flag => flag.Value,
            ArraySyntax list => list.Items.Select(item => Value(key, item.Value, At(item.Value ?? (SyntaxNode)list))).ToList(),
            _ => throw place.Error($"'{key}' holds a date or no value. Write a number, or text in quotes."),
        });
    }
}

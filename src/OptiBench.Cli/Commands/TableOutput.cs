using System.CommandLine;
using System.Text.Json;

namespace OptiBench.Cli;

/// <summary>Writes designs in the format and to the place that the options ask for.</summary>
internal static class TableOutput
{
    private static readonly string[] Formats = ["csv", "json", "xlsx"];

    public static Option<string> Format { get; } = new("--format") { Description = "[default: by the file's ending, or csv]", HelpName = "csv|json|xlsx" };

    public static Option<string> Output { get; } = new("--output") { Description = "[default: standard output]", HelpName = "FILE" };

    public static int Write(ParseResult parsed, Terminal terminal, IReadOnlyList<string> headings, IEnumerable<List<Cell>> rows, Action<Utf8JsonWriter> json)
    {
        var path = parsed.GetValue(Output);
        var format = parsed.GetValue(Format) is { } named
            ? Spelling.Require(named, Formats, "format")
            : Spelling.Match(Path.GetExtension(path ?? "").TrimStart('.'), Formats) ?? (parsed.GetValue(Options.Json) ? "json" : "csv");
        if (path is null && format != "json" && parsed.GetValue(Options.Json))
            throw new InputException($"--json and --format {format} both ask for standard output. Drop one, or add --output FILE.");
        if (path is null && format == "xlsx" && !Console.IsOutputRedirected)
            throw new InputException("A workbook cannot be shown on a terminal. Add --output FILE.xlsx.");

        Action<Stream> write = format switch
        {
            "json" => stream => Json.Write(stream, json),
            "xlsx" => stream => XlsxExport.Write(stream, headings, rows),
            _ => stream => CsvExport.Write(stream, headings, rows, parsed.GetValue(Options.DecimalComma)),
        };
        if (path is null)
        {
            write(terminal.Output);
            return ExitCode.Done;
        }

        WholeFile.Write(RequireWritable(path), write);
        return parsed.GetValue(Options.Json) ? terminal.PrintJson(writer => writer.Object(() => writer.WriteString("output", path))) : ExitCode.Done;
    }

    public static string RequireWritable(string path) =>
        path.Length == 0 || Directory.Exists(path) || Path.EndsInDirectorySeparator(path) ? throw new Place(path).Error("This is a folder. Name a file.")
        : Path.GetFileName(path).StartsWith("study.db", StringComparison.OrdinalIgnoreCase) ? throw new Place(path).Error("That would overwrite a stored study. Choose another name.")
        : path;
}

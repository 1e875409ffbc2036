using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace OptiBench.Studies;

/// <summary>A worker's answer: outputs in the model's order, or the reason why there are none.</summary>
public sealed record Reply(double[]? Outputs, IReadOnlyList<Finding> Findings, string? Error)
{
    public void CopyTo(Span<double> outputs, Validity validity)
    {
        (Outputs ?? throw new DesignFailedException(Error!)).CopyTo(outputs);
        foreach (var finding in Findings)
            validity.Add(finding);
    }
}

/// <summary>One JSON line for each design, each way.</summary>
public static partial class WorkerProtocol
{
    // `srun --unbuffered` gives a task a terminal, and a .NET program greets one with this.
    private static ReadOnlySpan<byte> KeypadMode => "\e[?1h\e="u8;

    public static byte[] Request(long id, ModelInfo model, InputValue[] inputs) => Line(id, writer =>
    {
        writer.WriteStartObject("inputs");
        for (var i = 0; i < inputs.Length; i++)
        {
            // A plugin's worker knows its defaults, even a fluid that has no name. Slurm relays a line under 1 KiB much sooner.
            if (!inputs[i].IsSet || inputs[i] == model.Inputs[i].Default)
                continue;
            writer.WritePropertyName(model.Inputs[i].Name);
            JsonValues.Write(writer, inputs[i]);
        }

        writer.WriteEndObject();
    });

    public static byte[] Answer(long id, ModelInfo model, Reply reply) => Line(id, writer =>
    {
        if (reply.Outputs is null)
        {
            writer.WriteString("error", reply.Error);
            return;
        }

        writer.WriteStartObject("outputs");
        for (var i = 0; i < reply.Outputs.Length; i++)
        {
            writer.WritePropertyName(model.Outputs[i].Name);
            if (double.IsFinite(reply.Outputs[i]))
                writer.WriteNumberValue(reply.Outputs[i]);
            else
                writer.WriteStringValue(double.IsNaN(reply.Outputs[i]) ? "NaN" : "Infinity");
        }

        writer.WriteEndObject();
        if (reply.Findings.Count == 0)
            return;
        writer.WritePropertyName("findings");
        JsonSerializer.Serialize(writer, reply.Findings, StoreJson.Default.IReadOnlyListFinding);
    });

    /// <exception cref="FormatException">The line is no answer to this request.</exception>
    public static Reply Parse(byte[] line, long id, ModelInfo model)
    {
        try
        {
            using var document = Document(line.AsSpan().StartsWith(KeypadMode) ? line[KeypadMode.Length..] : line);
            var root = document.RootElement;
            if (!root.TryGetProperty("id", out var echoed) || echoed.ValueKind != JsonValueKind.Number || echoed.GetDouble() != id)
                throw new FormatException($"it does not carry the id {id}");
            if (root.TryGetProperty("error", out var error) && error.ValueKind != JsonValueKind.Null && !(IsBlank(error) && root.TryGetProperty("outputs", out _)))
                return new Reply(null, [], error.ToString() is { Length: > 0 } reason ? reason : "the program gave an error with no reason");
            if (!root.TryGetProperty("outputs", out var outputs))
                throw new FormatException("it has neither \"outputs\" nor \"error\"");

            var findings = root.TryGetProperty("findings", out var list) ? list.Deserialize(StoreJson.Default.IReadOnlyListFinding) ?? [] : [];
            return findings.All(finding => finding is { Subject: not null, Unit: not null })
                ? new Reply([.. model.Outputs.Select(output => Number(outputs, output.Name))], findings, null)
                : throw new FormatException("a finding lacks its subject or unit");
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new FormatException("it is not one JSON object of the expected form");
        }
    }

    private static bool IsBlank(JsonElement error) => error.ValueKind == JsonValueKind.False || error.ToString().Length == 0;

    // Python writes NaN and Infinity bare, which JSON does not allow.
    private static JsonDocument Document(byte[] line) =>
        line.AsSpan().IndexOf("NaN"u8) < 0 && line.AsSpan().IndexOf("Infinity"u8) < 0 && !line.AsSpan().StartsWith(Encoding.UTF8.Preamble)
            ? JsonDocument.Parse(line)
            : JsonDocument.Parse(BareNonNumber().Replace(Encoding.UTF8.GetString(line).TrimStart('\uFEFF'), match => match.Value[0] == '"' ? match.Value : $"\"{match.Value}\""));

    private static double Number(JsonElement outputs, string name) => !outputs.TryGetProperty(name, out var value)
        ? throw new FormatException($"the output \"{name}\" is missing")
        : value.ValueKind switch
        {
            JsonValueKind.Number => value.GetDouble(),
            JsonValueKind.Null => double.NaN,
            JsonValueKind.String when value.GetString() is "NaN" or "Infinity" or "-Infinity" => value.GetString() == "NaN" ? double.NaN : double.PositiveInfinity,
            _ => throw new FormatException($"the output \"{name}\" is not a number"),
        };

    private static byte[] Line(long id, Action<Utf8JsonWriter> body)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            writer.WriteStartObject();
            writer.WriteNumber("id", id);
            body(writer);
            writer.WriteEndObject();
        }

        return [.. buffer.WrittenSpan, (byte)'\n'];
    }

    [GeneratedRegex("\"(?>\\\\.|[^\"\\\\])*(?:\"|$)|NaN|-?Infinity", RegexOptions.Singleline)]
    private static partial Regex BareNonNumber();
}

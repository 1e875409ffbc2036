using System.Text.Json;
using System.Text.Json.Serialization;
using OptiBench.Thermal;

namespace OptiBench.Studies;

/// <summary>The JSON inside study.db. Renaming a property of these types changes the format.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    UseStringEnumConverter = true,
    NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    GenerationMode = JsonSourceGenerationMode.Metadata,
    Converters = [typeof(InputValueConverter)])]
[JsonSerializable(typeof(StudyDefinition))]
[JsonSerializable(typeof(Outcome))]
[JsonSerializable(typeof(Comparison))]
[JsonSerializable(typeof(IReadOnlyList<Finding>))]
internal sealed partial class StoreJson : JsonSerializerContext;

/// <summary>A number, flag or choice as itself; a fluid as {"fluid": name} or {"constants": [ρ, cp, μ, k]}.</summary>
internal sealed class InputValueConverter : JsonConverter<InputValue>
{
    public override bool HandleNull => true;

    public override InputValue Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.TokenType switch
    {
        JsonTokenType.Null => default,
        JsonTokenType.Number => InputValue.Of(reader.GetDouble()),
        JsonTokenType.String => InputValue.Of(reader.GetString()!),
        JsonTokenType.True or JsonTokenType.False => InputValue.Of(reader.GetBoolean()),
        _ => FluidOf(JsonElement.ParseValue(ref reader)),
    };

    public override void Write(Utf8JsonWriter writer, InputValue value, JsonSerializerOptions options)
    {
        if (value.Kind != InputKind.Fluid)
        {
            JsonValues.Write(writer, value);
            return;
        }

        writer.WriteStartObject();
        if (ValueText.Constants(value) is { } fluid)
        {
            writer.WriteStartArray("constants");
            Array.ForEach([fluid.Density, fluid.SpecificHeat, fluid.Viscosity, fluid.Conductivity], writer.WriteNumberValue);
            writer.WriteEndArray();
        }
        else
        {
            writer.WriteString("fluid", value.Fluid.Name);
        }

        writer.WriteEndObject();
    }

    // A plugin's own fluid is known here by its name alone.
    private static InputValue FluidOf(JsonElement element) => element.TryGetProperty("constants", out var constants)
        ? InputValue.Of(new ConstantFluid(constants[0].GetDouble(), constants[1].GetDouble(), constants[2].GetDouble(), constants[3].GetDouble()))
        : element.GetProperty("fluid").GetString()! is var name && Fluids.Find(name) is { } fluid ? InputValue.Of(fluid) : InputValue.Of(name);
}

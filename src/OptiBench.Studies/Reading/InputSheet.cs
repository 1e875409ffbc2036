namespace OptiBench.Studies;

/// <summary>A model's inputs while they are being filled in: defaults first, then each table or option over them.</summary>
public sealed class InputSheet
{
    private const string MassFlow = "mass_flow", VolumeFlow = "volume_flow";

    private readonly OrderedDictionary<string, InputSetting> settings = [];
    private readonly Dictionary<string, InputInfo> declared = [];
    private readonly string currency;

    public InputSheet(ModelInfo model, string currency = "EUR")
    {
        this.currency = currency;
        foreach (var input in model.Inputs)
            (settings[input.Name], declared[input.Name]) = (new InputSetting(input, input.Default), input);

        foreach (var prefix in model.Inputs.Where(input => input.Name.EndsWith(MassFlow, StringComparison.Ordinal)).Select(input => input.Name[..^MassFlow.Length]))
        {
            if (declared.ContainsKey(prefix + "fluid") && declared.ContainsKey(prefix + "inlet_temperature") && declared.ContainsKey(prefix + "pressure"))
            {
                declared.TryAdd(prefix + VolumeFlow, new InputInfo(prefix + VolumeFlow, InputKind.Real)
                {
                    Unit = "m3/s",
                    DisplayUnit = "m3/h",
                    Description = "Volume flow at the inlet state, in place of the mass flow",
                    Limits = new Interval(1e-12, 1e5),
                });
            }
        }
    }

    /// <summary>The model's inputs, and a volume flow for each of its streams.</summary>
    public IReadOnlyDictionary<string, InputInfo> Declared => declared;

    public IReadOnlyList<InputSetting> Settings => [.. settings.Values];

    /// <summary>A table's entries by dotted name. A nested table is one entry when its name is an input's.</summary>
    public static IEnumerable<(string Name, TomlNode Node)> Flatten(IEnumerable<TomlNode> entries, IEnumerable<string> inputs, string prefix = "") =>
        entries.SelectMany(entry => (prefix + entry.Key) is var name && entry.IsTable && Spelling.Match(name, inputs) is null
            && entry.Entries.Count > 0 && !entry.Entries.Any(inner => inner.Key is "min" or "max" or "choices" or "density")
                ? Flatten(entry.Entries, inputs, name + ".")
                : [(name, entry)]);

    public ValueReader ReaderOf(string name, Place? place) => new(declared[Spelling.Require(name, declared.Keys, "input", place)], currency);

    /// <summary>Applies the entries of one table. They replace what earlier tables said.</summary>
    public void Apply(IEnumerable<(string Name, TomlNode Node)> entries, InputSource source)
    {
        var given = new Dictionary<string, string>();
        foreach (var (name, node) in entries)
        {
            var setting = ReaderOf(name, node.Place).Setting(node, source);
            RequireOnce(given, setting.Info.Name, node.Place);
            Set(setting);
        }
    }

    /// <summary>Refuses an input that one table gives twice, counting a stream's mass flow and volume flow as one.</summary>
    public void RequireOnce(Dictionary<string, string> given, string name, Place place)
    {
        var key = MassFlowOf(name) ?? name;
        if (!given.TryAdd(key, name))
            throw place.Error(given[key] == name ? $"{name} is given twice. Remove one." : $"{given[key]} and {name} are both given. Keep one.");
    }

    public void Set(InputSetting setting)
    {
        var name = setting.Info.Name;
        if (MassFlowOf(name) is { } massFlow)
        {
            settings[massFlow] = new InputSetting(declared[massFlow] with { DefaultIsDerived = true }, default, Source: setting.Source);
            setting = setting with { IsAuxiliary = true };
        }
        else if (name.EndsWith(MassFlow, StringComparison.Ordinal) && name[..^MassFlow.Length] + VolumeFlow is var volumeFlow && MassFlowOf(volumeFlow) is not null)
        {
            settings.Remove(volumeFlow);
        }

        settings[name] = setting;
    }

    private string? MassFlowOf(string name) =>
        name.EndsWith(VolumeFlow, StringComparison.Ordinal) && settings.GetValueOrDefault(name)?.IsAuxiliary != false && declared.ContainsKey(name)
            ? name[..^VolumeFlow.Length] + MassFlow
            : null;
}

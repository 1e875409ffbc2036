using OptiBench.Optimization;

namespace OptiBench.Studies;

/// <summary>A model or an optimiser, with where it came from.</summary>
public sealed record Plugged<T>(T Instance, Provenance Provenance, string Folder);

/// <summary>The models and optimisers that a study can name.</summary>
public sealed class Catalog
{
    private readonly SortedDictionary<string, Plugged<Model>> models = new(StringComparer.OrdinalIgnoreCase);

    public Catalog()
    {
        foreach (var optimizer in new Optimizer[] { new Auto(), new Nsga2(), new RandomSearch() })
            Optimizers[optimizer.Name] = new(optimizer, new Provenance("OptiBench", Product.Version, ""), "");
    }

    /// <summary>Loads plugins that were put off: those that may hold a model of this name, or with null all of them.</summary>
    public Action<string?>? LoadMore { get; set; }

    public SortedDictionary<string, Plugged<Model>> Models => Loaded(null);

    public SortedDictionary<string, Plugged<Optimizer>> Optimizers { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Names that two plugins claim, with the reason why neither is used.</summary>
    public Dictionary<string, string> Conflicts { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Plugged<Model> Model(string name, Place? place = null) =>
        Conflicts.TryGetValue(name, out var conflict) ? throw new InputException(conflict, place)
        : Loaded(name.Trim()).GetValueOrDefault(name.Trim()) ?? Models.GetValueOrDefault(name.Trim())
            ?? throw new InputException($"Unknown model '{Spelling.Shorten(name)}'. {Spelling.Suggest(name, Models.Keys)} Add a plugin's folder with --plugins DIR.", place);

    public Plugged<Optimizer> Optimizer(string name, Place? place = null) =>
        Optimizers.GetValueOrDefault(name.Trim()) ?? throw new InputException(
            name.Equals("geneticsharp", StringComparison.OrdinalIgnoreCase)
                ? "The geneticsharp optimiser is not built. In a checkout, where nuget.org can be reached, run "
                    + "`dotnet publish extras/OptiBench.GeneticSharp -c Release -o geneticsharp`, then add `--plugins geneticsharp`."
                : $"Unknown optimizer '{Spelling.Shorten(name)}'. {Spelling.Suggest(name, Optimizers.Keys)}",
            place);

    // While plugins load they add to Models, which must not start loading again.
    private SortedDictionary<string, Plugged<Model>> Loaded(string? name)
    {
        (var load, LoadMore) = (LoadMore, null);
        load?.Invoke(name);
        LoadMore = load;
        return models;
    }
}

public static class Product
{
    public static string Version { get; } = typeof(Product).Assembly.GetName().Version!.ToString(3);
}

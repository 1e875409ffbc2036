using OptiBench.Optimization;

namespace OptiBench.Studies;

/// <summary>A model or an optimiser, with where it came from.</summary>
public sealed record Plugged<T>(T Instance, Provenance Provenance, string Folder);

/// <summary>The models and optimisers that a study can name.</summary>
public sealed class Catalog
{
    public Catalog()
    {
        foreach (var optimizer in new Optimizer[] { new Auto(), new Nsga2(), new RandomSearch() })
            Optimizers[optimizer.Name] = new(optimizer, new Provenance("OptiBench", Product.Version, ""), "");
    }

    public SortedDictionary<string, Plugged<Model>> Models { get; } = new(StringComparer.OrdinalIgnoreCase);

    public SortedDictionary<string, Plugged<Optimizer>> Optimizers { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Names that two plugins claim, with the reason why neither is used.</summary>
    public Dictionary<string, string> Conflicts { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Plugged<Model> Model(string name, Place? place = null) =>
        Conflicts.TryGetValue(name, out var conflict) ? throw new InputException(conflict, place)
        : Models.GetValueOrDefault(name.Trim())
            ?? throw new InputException($"Unknown model '{Spelling.Shorten(name)}'. {Spelling.Suggest(name, Models.Keys)} Add a plugin's folder with --plugins DIR.", place);

    public Plugged<Optimizer> Optimizer(string name, Place? place = null) =>
        Optimizers.GetValueOrDefault(name.Trim()) ?? throw new InputException(
            name.Equals("geneticsharp", StringComparison.OrdinalIgnoreCase)
                ? "The geneticsharp optimiser is not built. In a checkout, where nuget.org can be reached, run "
                    + "`dotnet publish extras/OptiBench.GeneticSharp -c Release -o geneticsharp`, then add `--plugins geneticsharp`."
                : $"Unknown optimizer '{Spelling.Shorten(name)}'. {Spelling.Suggest(name, Optimizers.Keys)}",
            place);
}

public static class Product
{
    public static string Version { get; } = typeof(Product).Assembly.GetName().Version!.ToString(3);
}

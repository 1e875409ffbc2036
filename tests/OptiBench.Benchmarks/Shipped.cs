using System.Reflection;
using OptiBench.Studies;

namespace OptiBench.Benchmarks;

/// <summary>The models and studies of this checkout. Run the benchmarks from its root.</summary>
internal static class Shipped
{
    public static Catalog Catalog { get; } = Load();

    public static Study Study(string name, Func<string, string>? edit = null)
    {
        var path = Path.Combine("studies", name + ".toml");
        return StudyReader.Parse((edit ?? (text => text))(File.ReadAllText(path)), path, Catalog);
    }

    private static Catalog Load()
    {
        var catalog = new Catalog();
        var models = Directory.GetFiles(AppContext.BaseDirectory, "OptiBench.*.dll")
            .SelectMany(path => Assembly.Load(Path.GetFileNameWithoutExtension(path)).GetExportedTypes())
            .Where(type => type.IsSubclassOf(typeof(Model)) && !type.IsAbstract && type.GetConstructor([]) is not null)
            .Select(type => (Model)Activator.CreateInstance(type)!);
        foreach (var model in models)
            catalog.Models[model.Info.Name] = new(model, new Provenance("", "", ""), "");
        return catalog;
    }
}

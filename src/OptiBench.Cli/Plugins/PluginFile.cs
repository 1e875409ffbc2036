using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace OptiBench.Cli;

/// <summary>What a DLL's metadata says, read without running any of its code.</summary>
/// <param name="Path">In full.</param>
/// <param name="Shared">The versions of the host's libraries that it was built on.</param>
/// <param name="Problem">Why it is no .NET assembly.</param>
internal sealed record PluginFile(string Path, IReadOnlyDictionary<string, Version> Shared, string? Problem = null)
{
    public static IReadOnlyDictionary<string, Version> HostLibraries { get; } =
        new[] { typeof(Model), typeof(Thermal.Fluids) }.Select(type => type.Assembly.GetName()).ToDictionary(name => name.Name!, name => name.Version!);

    public bool IsPlugin => Shared.Count > 0;

    public static PluginFile Read(string path)
    {
        try
        {
            using var file = new PEReader(File.OpenRead(path));
            var metadata = file.GetMetadataReader();
            var shared = metadata.AssemblyReferences.Select(metadata.GetAssemblyReference)
                .Select(reference => (Name: metadata.GetString(reference.Name), reference.Version))
                .Where(reference => HostLibraries.ContainsKey(reference.Name) && !HostLibraries.ContainsKey(metadata.GetString(metadata.GetAssemblyDefinition().Name)))
                .DistinctBy(reference => reference.Name);
            return new PluginFile(path, shared.ToDictionary());
        }
        catch (Exception error) when (error is BadImageFormatException or InvalidOperationException or IOException or UnauthorizedAccessException)
        {
            return new PluginFile(path, new Dictionary<string, Version>(), error is IOException or UnauthorizedAccessException ? error.Message : "it is not a .NET assembly");
        }
    }

    /// <summary>The loader would let such a plugin vanish without a word.</summary>
    public string? TooNew() => Shared.Where(library => library.Value > HostLibraries[library.Key])
        .Select(library => $"it was built on {library.Key} {library.Value.ToString(3)}, and this OptiBench has {HostLibraries[library.Key].ToString(3)}. Update OptiBench, or rebuild the plugin")
        .FirstOrDefault();
}

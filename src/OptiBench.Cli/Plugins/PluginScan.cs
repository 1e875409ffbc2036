using System.Reflection;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using McMaster.NETCore.Plugins;

namespace OptiBench.Cli;

/// <summary>Loads plugin folders into a catalog. Whatever is broken is noted with its reason, and the rest still loads.</summary>
internal sealed class PluginScan
{
    private readonly HashSet<string> loaded = [];

    public Catalog Catalog { get; } = new();

    public List<string> Problems { get; } = [];

    /// <summary>Adds a folder that the user named, which must hold a plugin.</summary>
    public void Require(string folder)
    {
        if (!Directory.Exists(folder) || !Add(folder))
            Problems.Add($"{folder}: there is no plugin here. Name the folder that `dotnet publish` wrote");
    }

    /// <summary>Adds a plugin's folder, or a folder of such folders. False if it holds nothing that looks like a plugin.</summary>
    public bool Add(string folder, bool looksInside = true)
    {
        try
        {
            return Scan(folder, looksInside);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Problems.Add($"{folder}: {error.Message}");
            return true;
        }
    }

    private static string Fingerprint(List<PluginFile> files)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(typeof(Thermal.Fluids).Module.ModuleVersionId.ToByteArray());
        files.ForEach(file => hash.AppendData(File.ReadAllBytes(file.Path)));
        return Convert.ToHexStringLower(hash.GetHashAndReset())[..16];
    }

    private static string Reason(Exception error) => error switch
    {
        TargetInvocationException or TypeInitializationException when error.InnerException is { } inner => Reason(inner),
        ReflectionTypeLoadException { LoaderExceptions: [{ } first, ..] } => Reason(first),
        FileNotFoundException { FileName: { } name } when name.StartsWith("System.Runtime,", StringComparison.Ordinal) =>
            $"it was built for .NET {new AssemblyName(name).Version?.Major}, and this OptiBench runs on .NET {Environment.Version.Major}. Rebuild it for net{Environment.Version.Major}.0",
        FileNotFoundException { FileName: { } name } when name.Contains("Version=") => $"its dependency {name.Split(',')[0]} is missing. Use the whole folder that `dotnet publish` writes",
        _ => error.Message.ReplaceLineEndings(" ").Trim(),
    };

    private static bool IsCreatable(Type type) => !type.IsAbstract && !type.ContainsGenericParameters
        && (type.IsSubclassOf(typeof(Model)) || type.IsSubclassOf(typeof(Optimizer)))
        && (type.GetConstructor(Type.EmptyTypes) is not null || type.IsDefined(typeof(ModelAttribute)));

    // Found now, a missing library is one message; found later, it would fail every design. Libraries from packages are not
    // followed: they may name others that they can do without.
    private static void LoadDependencies(PluginLoader loader, Assembly assembly)
    {
        foreach (var dependency in assembly.GetReferencedAssemblies().Where(name => !File.Exists(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), name.Name + ".dll"))))
            loader.LoadAssembly(dependency);
    }

    private bool Scan(string folder, bool looksInside)
    {
        // A plugin's own copies of the host's libraries are never loaded.
        var files = Directory.GetFiles(folder, "*.dll").Where(path => !PluginFile.HostLibraries.ContainsKey(Path.GetFileNameWithoutExtension(path)))
            .Order(StringComparer.Ordinal).Select(PluginFile.Read).ToList();
        var hasPlugin = files.Exists(file => file.IsPlugin);

        // Beside a plugin, a DLL that is not .NET is one of its native libraries, unless it was published as an assembly.
        foreach (var file in files.Where(file => file.Problem is not null && (!hasPlugin || File.Exists(Path.ChangeExtension(file.Path, ".deps.json")))))
            Problems.Add($"{file.Path}: {file.Problem}");
        foreach (var file in files.Where(file => file.IsPlugin))
            Load(file, Fingerprint(files));
        if (!hasPlugin && files.Count > 0 && files.TrueForAll(file => file.Problem is null))
            Problems.Add($"{folder}: none of its DLLs uses OptiBench.Abstractions");

        var inner = hasPlugin || !looksInside ? [] : Directory.GetDirectories(folder).Order(StringComparer.Ordinal).Select(child => Add(child, looksInside: false)).ToList();
        return files.Count > 0 || inner.Contains(true);
    }

    private void Load(PluginFile file, string fingerprint)
    {
        if (!loaded.Add(Path.GetFileName(file.Path) + fingerprint))
            return;
        try
        {
            if (file.TooNew() is { } reason)
                throw new InvalidOperationException(reason);

            var loader = PluginLoader.CreateFromAssemblyFile(file.Path, sharedTypes: [typeof(Model), typeof(Thermal.Fluids)]);
            var assembly = loader.LoadDefaultAssembly();
            LoadDependencies(loader, assembly);

            var provenance = new Provenance(assembly.GetName().Name!, assembly.GetName().Version!.ToString(3), fingerprint);
            var types = assembly.GetExportedTypes().Where(IsCreatable).ToList();
            types.ForEach(type => Register(type, provenance, file.Path));
            if (types.Count == 0 && File.Exists(Path.ChangeExtension(file.Path, ".deps.json")))
                Problems.Add($"{file.Path}: it has no public class that derives from Model or Optimizer and has a constructor without parameters");
        }
        catch (Exception error)
        {
            Problems.Add($"{file.Path}: {Reason(error)}");
        }
    }

    private void Register(Type type, Provenance provenance, string path)
    {
        try
        {
            var instance = Activator.CreateInstance(type);
            if (instance is Optimizer optimizer && !Catalog.Optimizers.TryAdd(optimizer.Name, new(optimizer, provenance, Path.GetDirectoryName(path)!)))
                throw new InvalidOperationException($"there is already an optimiser named '{optimizer.Name}'");
            if (instance is not Model model)
                return;

            if (Declarations.Faults(model.Info).FirstOrDefault() is { } fault)
                throw new InvalidOperationException(fault);
            if (!Catalog.Models.TryAdd(model.Info.Name, new(model, provenance, Path.GetDirectoryName(path)!)))
            {
                Problems.Add(Catalog.Conflicts[model.Info.Name] =
                    $"{path}: two models are named '{model.Info.Name}', here and in {Catalog.Models[model.Info.Name].Folder}, so neither can be used. Rename or remove one.");
            }
        }
        catch (Exception error)
        {
            Problems.Add($"{path}: {type.Name}: {Reason(error)}");
        }
    }
}

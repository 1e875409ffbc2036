using System.Diagnostics;
using System.Reflection;
using System.Text;
using System.Text.Json;

namespace OptiBench.Cli.Tests;

public sealed record Result(int ExitCode, string Output, string Errors)
{
    public JsonElement Json => JsonDocument.Parse(Output).RootElement;

    /// <summary>Asserts the exit code, that the messages hold these texts, and that there is no stack trace.</summary>
    public Result Ends(int exitCode, params string[] messages)
    {
        Assert.True(ExitCode == exitCode, $"Exit code {ExitCode}, not {exitCode}.\n{Errors}\n{Output[..Math.Min(Output.Length, 2000)]}");
        Assert.DoesNotContain("   at ", Errors);
        Assert.All(messages, message => Assert.True(Errors.Contains(message, StringComparison.Ordinal), $"No '{message}' in:\n{Errors}"));
        return this;
    }
}

/// <summary>A test class with an empty working folder, which is also the home folder, in which to run the built program.</summary>
public abstract class Sandbox : IDisposable
{
    public static string Repository { get; } = Metadata("RepositoryRoot");

    public static string Configuration { get; } = Metadata("Configuration");

    public static string Program { get; } = Path.Combine(Repository, "src", "OptiBench.Cli", "bin", Configuration, "net10.0", "OptiBench.Cli.dll");

    protected string Folder { get; } = Directory.CreateTempSubdirectory("optibench-").FullName;

    protected Dictionary<string, string> Variables { get; } = [];

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static string Shipped(string study) => Path.Combine(Repository, "studies", study + ".toml");

    protected static Result Finish(Process process)
    {
        using (process)
        {
            var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            process.StandardInput.Close();
            if (!process.WaitForExit(TimeSpan.FromMinutes(4)))
                process.Kill(entireProcessTree: true);
            return new Result(process.ExitCode, output.Result, errors.Result);
        }
    }

    protected static void WaitUntil(Func<bool> condition) => Assert.True(SpinWait.SpinUntil(() => condition() || Thread.CurrentThread.Join(20), TimeSpan.FromMinutes(1)), "It never happened.");

    protected string In(params string[] parts) => Path.Combine([Folder, .. parts]);

    protected string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(In(name))!);
        File.WriteAllText(In(name), text);
        return name;
    }

    protected Result Run(params string[] arguments) => Finish(Start(arguments));

    protected Process Start(params string[] arguments) => StartProgram("dotnet", [Program, .. arguments]);

    protected Process StartProgram(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["HOME"] = Folder, ["USERPROFILE"] = Folder, ["OPTIBENCH_PLUGINS"] = "", ["OPTIBENCH_DEBUG"] = "" },
        };
        foreach (var (name, value) in Variables)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    private static string Metadata(string key) => typeof(Sandbox).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(attribute => attribute.Key == key).Value!;
}

using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Spectre.Console;

namespace OptiBench.Cli;

/// <summary>Results go to standard output; progress and messages to standard error.</summary>
internal sealed class Terminal
{
    private static readonly TimeSpan BetweenLines = TimeSpan.FromSeconds(2);

    public Terminal()
    {
        Console.OutputEncoding = new UTF8Encoding(false);
        (Output, Messages) = (Console.OpenStandardOutput(), Console.Error);
    }

    public Stream Output { get; }

    private TextWriter Messages { get; }

    /// <summary>A path as a shell would need it typed.</summary>
    public static string Quoted(string path) =>
        path.All(letter => char.IsLetterOrDigit(letter) || "/._-:".Contains(letter)) ? path
        : OperatingSystem.IsWindows() ? $"\"{path}\""
        : $"'{path.Replace("'", "'\\''")}'";

    /// <summary>A plugin that prints must not spoil JSON or the worker protocol.</summary>
    public static void DivertStrayOutput() => Console.SetOut(Console.Error);

    public int Print(string text)
    {
        Output.Write(Encoding.UTF8.GetBytes(TextTable.Safe(text, keepLines: true)));
        return ExitCode.Done;
    }

    public int PrintJson(Action<Utf8JsonWriter> body)
    {
        Json.Write(Output, body);
        return ExitCode.Done;
    }

    public void Say(string message) => Messages.WriteLine(TextTable.Safe(message, keepLines: true));

    public void Note(IEnumerable<string> notes)
    {
        foreach (var note in notes)
            Say($"note: {note}");
    }

    /// <summary>Does the work while showing how far it is: a bar on a terminal, and plain lines otherwise.</summary>
    public T WithProgress<T>(string what, Func<(long Done, long Total)> progress, Func<T> work)
    {
        var task = Task.Factory.StartNew(work, TaskCreationOptions.LongRunning);
        if (!Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb")
            ShowBar(what, progress, task);

        var started = Stopwatch.GetTimestamp();
        while (Task.WaitAny([task], TimeSpan.FromTicks(Math.Max(BetweenLines.Ticks, Stopwatch.GetElapsedTime(started).Ticks / 20))) < 0)
            Say($"{progress().Done} of {progress().Total} {what}");
        return task.GetAwaiter().GetResult();
    }

    private void ShowBar(string what, Func<(long Done, long Total)> progress, Task task) =>
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Messages), Interactive = InteractionSupport.Yes }).Progress().AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(context =>
            {
                var bar = context.AddTask(Markup.Escape(what));
                do
                    (bar.MaxValue, bar.Value) = (Math.Max(1, progress().Total), progress().Done);
                while (Task.WaitAny([task], 100) < 0);
            });
}

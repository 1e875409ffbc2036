using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace OptiBench.Studies;

/// <summary>One running copy of a program.</summary>
internal sealed class Worker : IDisposable
{
    private const int ErrorTailLength = 1500;

    private readonly Process process;
    private readonly string mark;
    private readonly Thread errorReader;

    // An empty line stands for the end of the output, and one over the limit for a reply that was cut off.
    private readonly BlockingCollection<byte[]> lines = new(boundedCapacity: 4);
    private readonly StringBuilder errorTail = new();
    private volatile bool isDisposed;

    public Worker(ProgramCommand command, string mark)
    {
        this.mark = mark;
        var start = new ProcessStartInfo(command.Words[0], command.Words.Skip(1))
        {
            WorkingDirectory = command.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { [Descendants.Variable] = mark },
        };
        try
        {
            process = Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new RunFailedException($"`{command}` cannot be started: {error.Message}");
        }

        new Thread(ReadLines) { IsBackground = true }.Start();
        (errorReader = new Thread(ReadErrors) { IsBackground = true }).Start();
    }

    /// <summary>The end of what it wrote to standard error. Whole once it has been disposed.</summary>
    public string ErrorTail
    {
        get
        {
            lock (errorTail)
                return errorTail.ToString().Trim();
        }
    }

    /// <summary>The next line that it writes after this one.</summary>
    /// <exception cref="IOException">It ended first.</exception>
    /// <exception cref="TimeoutException">It took too long.</exception>
    public byte[] Exchange(byte[] request, TimeSpan timeout)
    {
        var started = Stopwatch.GetTimestamp();
        try
        {
            process.StandardInput.BaseStream.Write(request);
            process.StandardInput.BaseStream.Flush();
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            throw Ended();
        }

        // A child of the program may hold its output open, so its own end is looked for too.
        for (var hadExited = false; ; hadExited = isDisposed || process.HasExited)
        {
            if (lines.TryTake(out var line, TimeSpan.FromSeconds(Math.Min(0.1, timeout.TotalSeconds))))
                return line.Length > 0 ? line : throw Ended();
            if (hadExited)
                throw Ended();
            if (Stopwatch.GetElapsedTime(started) > timeout)
                throw new TimeoutException();
        }
    }

    /// <summary>Ends its input, which tells a well-behaved program to stop.</summary>
    public void AskToStop()
    {
        try
        {
            process.StandardInput.Close();
        }
        catch (IOException)
        {
            // It has gone already.
        }
    }

    public void WaitForExit(TimeSpan patience) => process.WaitForExit(patience > TimeSpan.Zero ? patience : TimeSpan.Zero);

    public void Dispose()
    {
        lock (lines)
        {
            if (isDisposed)
                return;
            isDisposed = true;
            Descendants.End(process, mark);
            AskToStop();
            lines.CompleteAdding();
            errorReader.Join(100);
        }
    }

    private IOException Ended() => new(process.WaitForExit(200) ? $"ended with exit code {process.ExitCode}" : "closed its input or output");

    private void ReadLines()
    {
        var (buffer, line) = (new byte[1 << 16], new MemoryStream());
        using var output = process.StandardOutput.BaseStream;
        try
        {
            for (int count; line.Length <= Limits.ReplyBytes && (count = output.Read(buffer)) > 0;)
            {
                var rest = buffer.AsSpan(0, count);
                for (int end; (end = rest.IndexOf((byte)'\n')) >= 0; rest = rest[(end + 1)..], line.SetLength(0))
                {
                    line.Write(rest[..end].TrimEnd(" \r"u8));
                    if (line.Length > 0)
                        lines.Add(line.ToArray());
                }

                line.Write(rest);
            }

            if (line.Length > 0)
                lines.Add(line.ToArray());
            lines.Add([]);
        }
        catch (Exception error) when (error is IOException or InvalidOperationException)
        {
            // It was disposed while a line was waiting.
        }
    }

    private void ReadErrors()
    {
        var buffer = new char[4096];
        using var errors = process.StandardError;
        for (int count; (count = errors.Read(buffer)) > 0;)
        {
            lock (errorTail)
                errorTail.Append(buffer, 0, count).Remove(0, Math.Max(0, errorTail.Length - ErrorTailLength));
        }
    }
}

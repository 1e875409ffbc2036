using Microsoft.Extensions.Hosting;

namespace OptiBench.Cli;

/// <summary>Ctrl+C and SIGTERM, for the commands that end in good order. Every other command is simply ended by them.</summary>
internal sealed class Interruption(IHostLifetime signals, IHostApplicationLifetime lifetime)
{
    public CancellationToken Token { get; } = lifetime.ApplicationStopping;

    public CancellationToken Listen()
    {
        signals.WaitForStartAsync(CancellationToken.None).GetAwaiter().GetResult();
        return Token;
    }
}

namespace OptiBench.Studies;

/// <summary>Where in the user's input something stands: a file and line, or an option.</summary>
public sealed record Place(string Source, int Line = 0, string? Excerpt = null)
{
    public override string ToString() => Line > 0 ? $"{Source}:{Line}" : Source;

    public InputException Error(string cause) => new(cause, this);

    /// <summary>Runs a reader that does not know where its text came from, and gives its error this place.</summary>
    public T Read<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error) when (error.Place is null)
        {
            throw Error(error.Message);
        }
    }
}

/// <summary>Input that the user must mend. The message gives the cause and the fix.</summary>
public sealed class InputException(string message, Place? place = null) : Exception(message)
{
    public Place? Place { get; } = place;
}

/// <summary>The work cannot go on, for a reason that the message explains. What was stored is kept.</summary>
public sealed class RunFailedException(string message) : Exception(message);

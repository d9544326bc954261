namespace Snip.Core;

/// <summary>A failure the user can act on. The message is one line that names the cause and the remedy.</summary>
public class SnipException(string message, Exception? cause = null) : Exception(message, cause);

/// <summary>Wrong usage or a missing value, as opposed to a failure.</summary>
public class UsageException(string message) : SnipException(message);

/// <summary>A fault at a known line of a file.</summary>
public sealed class FileFaultException(string path, int line, string reason) : SnipException($"{path}:{line}: {reason}")
{
    public string Path { get; } = path;

    public int Line { get; } = line;

    public string Reason { get; } = reason;
}

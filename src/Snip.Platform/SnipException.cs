// Every project uses this, so it is in the namespace that they all see.
namespace Snip;

/// <summary>A failure the user can act on. The message is one line that names the cause and the remedy.</summary>
public class SnipException(string message, Exception? cause = null) : Exception(message, cause);

/// <summary>Wrong usage or a missing value, as opposed to a failure.</summary>
public class UsageException(string message) : SnipException(message);

/// <summary>The faults in a file that a caller treats apart from the rest.</summary>
public enum FileFaultKind
{
    Other,

    /// <summary>A newer snip wrote the file, so editing it cannot help.</summary>
    NewerFormat,

    /// <summary>A YAML alias such as `*base` has no `&amp;base` above it.</summary>
    MissingAnchor,
}

/// <summary>A fault at a known line of a file.</summary>
public sealed class FileFaultException(string path, int line, string reason) : SnipException($"{path}:{line}: {reason}")
{
    public string Path { get; } = path;

    public int Line { get; } = line;

    public string Reason { get; } = reason;

    public FileFaultKind Kind { get; init; }
}

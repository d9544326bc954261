using Snip.Shells.Reading;

namespace Snip.Shells;

/// <param name="Before">The words between `snip` and the one that is being completed.</param>
/// <param name="Current">What is typed of that word, without its quotes.</param>
/// <param name="IsQuoted">The word was begun with a quote.</param>
public sealed record CompletionRequest(List<string> Before, string Current, bool IsQuoted)
{
    /// <summary>For a shell that has taken the quotes off the last word.</summary>
    internal static CompletionRequest FromUnquoted(IEnumerable<string> words)
    {
        var all = words.DefaultIfEmpty("").ToList();
        return new CompletionRequest(all[..^1], all[^1], IsQuoted: false);
    }

    /// <summary>For a shell that passes the last word as it was typed.</summary>
    internal static CompletionRequest FromTyped(IEnumerable<string> words)
    {
        var typed = FromUnquoted(words);
        var current = string.Join(' ', ShellLine.Values(typed.Current));
        return new CompletionRequest(typed.Before, current, IsQuoted: typed.Current is ['\'' or '"', ..]);
    }
}

using System.Text.RegularExpressions;
using Snip.Platform;

namespace Snip.History.Manuals;

/// <summary>Cuts the manual's sentences down to phrases that fit into a description.</summary>
internal static partial class Phrases
{
    private const int LongestPreamble = 8;

    private static readonly string[] BeforeVerb = ["to", "that", "will", "this", "option", "command", "utility"];
    private static readonly HashSet<string> Verbs = EmbeddedFiles.Words(typeof(Phrases).Assembly, "verbs.txt");

    /// <summary>"dump socket statistics" of "ss is used to dump socket statistics"; null if no verb leads.</summary>
    /// <param name="subject">The program's name, with which the sentence may start.</param>
    public static string? Action(string sentence, string subject = "")
    {
        var words = Clause(sentence).Replace("use this option to ", "this option to ").Split(' ');

        // "ss is used to …", "This option causes rsync to …" or "The crontab utility will …"
        var isAboutItself =
            words[0] == subject || words is ["this", ..] or ["the", _, "utility" or "option" or "command", ..];
        for (var at = 0; at < Math.Min(words.Length, isAboutItself ? LongestPreamble : 1); at++)
        {
            var mayLead = at == 0 ? !isAboutItself : words[at - 1] == subject || BeforeVerb.Contains(words[at - 1]);
            if (mayLead && Verb(words[at]) is { } verb && !Denial().IsMatch(string.Join(' ', words[..at])))
            {
                return string.Join(' ', words[(at + 1)..].Prepend(verb));
            }
        }

        return null;
    }

    /// <summary>The phrase if it names a kind of tool: "JSON processor", but not "opposite of more".</summary>
    public static string? Tool(string sentence) => ToolWord().IsMatch(sentence) ? Clause(sentence) : null;

    /// <summary>
    /// Whether it has a choice of verbs: "compress or expand files", "switch branches or restore files".
    /// </summary>
    public static bool HasAlternatives(string action) =>
        Alternatives().IsMatch(action) || action.Split(' ') is [_, _, "or", var next, _, ..] && Verbs.Contains(next);

    /// <summary>The sentence without its asides, and up to where it starts on details.</summary>
    public static string Clause(string sentence)
    {
        var clause = Details().Replace(Aside().Replace(sentence, ""), "").Trim().TrimEnd('.', ':', ',');
        return clause is [_, >= 'a' and <= 'z' or ' ', ..] ? char.ToLowerInvariant(clause[0]) + clause[1..] : clause;
    }

    /// <summary>Whether a phrase or a flag's name tells of deleting, and not of leaving that out.</summary>
    public static bool Deletes(string text) => Deleting().IsMatch(text) && !Denial().IsMatch(text);

    // "removes", "searches" and "copies" become what a description would say.
    private static string? Verb(string word)
    {
        if (Verbs.Contains(word.Split(',', '/')[0]))
        {
            return word;
        }

        return word is [.., _, 's']
            ? Array.Find([word[..^1], word[..^2], word[..^2].TrimEnd('i') + "y"], Verbs.Contains)
            : null;
    }

    [GeneratedRegex(@"\b(tool|utility|client|terminal|command|program|\w{3,}[eo]r)\b")]
    private static partial Regex ToolWord();

    [GeneratedRegex(@"^\w+(,| or | ?/)")]
    private static partial Regex Alternatives();

    [GeneratedRegex(@"\s*\([^()]*\)")]
    private static partial Regex Aside();

    [GeneratedRegex(
        @"(;|:\s|\s-+\s|\s?—|, (i\.e|e\.g|which|that|but|if|unless|even|so|see|where|as|for)\b"
            + @"| (instead of|rather than|such as|so that) ).*"
    )]
    private static partial Regex Details();

    [GeneratedRegex(
        @"\b(delet|remov|eras|purg|prun|wip|truncat|destroy|discard|drop"
            + @"|shred|unlink|uninstall|vacuum|rm|del)(e|es|ed|s|ped)?\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Deleting();

    [GeneratedRegex(@"\b(no|not|never|without|don't)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Denial();
}

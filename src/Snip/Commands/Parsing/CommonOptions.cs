using System.CommandLine;
using Snip.Core.Syntaxes;
using Snip.Shells;

namespace Snip.Commands.Parsing;

/// <summary>The options that several commands have.</summary>
internal static class CommonOptions
{
    public static readonly TextOption Config = new("--config", null, "FILE", "Use this config file")
    {
        Completes = Completes.Files,
        Recursive = true,
    };

    public static readonly Flag Debug = new("--debug", null, "Show a stack trace with an error") { Recursive = true };

    public static readonly Flag Help = new("--help", "-h", "Show help") { Recursive = true };

    /// <summary>The `snip` shell function passes this, and takes the command to run from descriptor 3.</summary>
    public static readonly ValueOption<InteractiveDialect?> HandBack = new("--hand-back", null, "SHELL", "", name =>
        CallingShell.Parse(name)
    )
    {
        Hidden = true,
        Recursive = true,
    };

    public static readonly ValueOption<InteractiveDialect?> Shell = new(
        "--shell",
        null,
        "SHELL",
        $"Quote for {Dialects.NamesInWords}, not the calling shell",
        name => CallingShell.Parse(name)
    )
    {
        Completes = Completes.Shells,
    };

    public static readonly ListOption Query = new(
        "--query",
        "-q",
        "QUERY",
        "Search for this, even if it starts with a dash"
    );

    public static readonly ListOption Tag = ListOption.Tags("Only snippets with this tag; may be repeated");

    public static readonly TextOption Collection = CollectionOption("Only this collection, or subfolder");

    public static readonly Flag Exact = new("--exact", null, "Match the words as typed, with no guessing");

    public static readonly Flag SelectOne = new(
        "--select-1",
        "-1",
        "Skip the picker if exactly one snippet has every word"
    );

    public static readonly Flag Raw = new("--raw", null, "Put values in as they are, with no quoting");

    public static readonly Flag Copy = new("--copy", null, "Also copy the result to the clipboard");

    public static readonly Flag DryRun = new("--dry-run", null, "Show what would change, and change nothing");

    public static readonly TextOption OtherSyntax = new(
        "--syntax",
        null,
        "SYNTAX",
        "Read placeholders as another tool writes them"
    )
    {
        Choices = () => Syntax.All.Select(syntax => syntax.Name),
    };

    public static IReadOnlyList<Option> Everywhere => [Config, Debug, Help, HandBack];

    public static IReadOnlyList<Option> Search => [Query, Tag, Collection, Exact];

    public static TextOption CollectionOption(string description) =>
        new("--collection", "-c", "COLLECTION", description) { Completes = Completes.Collections };

    /// <summary>The shell named by `--shell`, else the one that called, else the login shell.</summary>
    public static InteractiveDialect ReadShell(ParseResult parsed) =>
        parsed.GetValue(Shell) ?? parsed.GetValue(HandBack) ?? CallingShell.Detect() ?? Dialects.Default;

    /// <summary>Reads the <see cref="Search"/> options.</summary>
    /// <param name="words">The rest of the query.</param>
    public static SearchRequest ReadSearch(ParseResult parsed, IEnumerable<string> words)
    {
        var quoted = parsed.GetValue(Query) ?? [];
        return new SearchRequest(string.Join(' ', quoted.Concat(words)))
        {
            Tags = parsed.GetValue(Tag) ?? [],
            Collection = parsed.GetValue(Collection),
            Exact = parsed.GetValue(Exact),
        };
    }
}

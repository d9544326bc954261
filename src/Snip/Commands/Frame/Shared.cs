using Snip.Core.Import.Syntaxes;
using Snip.Core.Templates.Quoting;

namespace Snip.Commands.Frame;

/// <summary>The options that several commands have.</summary>
internal static class Shared
{
    public static readonly ValueOption Config = new("--config", null, "FILE", "Use this config file")
    {
        Completes = Completes.Files,
    };
    public static readonly Flag Debug = new("--debug", null, "Show a stack trace with an error");
    public static readonly Flag Help = new("--help", "-h", "Show help");

    /// <summary>The `snip` shell function passes this, and takes the command to run from descriptor 3.</summary>
    public static readonly ValueOption HandBack = new("--hand-back", null, "SHELL", "") { Hidden = true };

    public static readonly ValueOption Query = new(
        "--query",
        "-q",
        "QUERY",
        "Search for this, even if it starts with a dash"
    );
    public static readonly ValueOption Tag = new("--tag", "-t", "TAG", "Only snippets with this tag; may be repeated")
    {
        Completes = Completes.Tags,
    };
    public static readonly ValueOption Collection = new(
        "--collection",
        "-c",
        "COLLECTION",
        "Only this collection, or subfolder"
    )
    {
        Completes = Completes.Collections,
    };
    public static readonly Flag Exact = new("--exact", null, "Match the words as typed, with no guessing");
    public static readonly Flag Only = new("--select-1", "-1", "Skip the picker if exactly one snippet has every word");
    public static readonly Flag Raw = new("--raw", null, "Put values in as they are, with no quoting");
    public static readonly ValueOption Shell = new(
        "--shell",
        null,
        "SHELL",
        "Quote for bash, zsh or fish, not the calling shell"
    )
    {
        Choices = () => Shells.Names,
    };
    public static readonly Flag Copy = new("--copy", null, "Also copy the result to the clipboard");
    public static readonly Flag DryRun = new("--dry-run", null, "Show what would change, and change nothing");

    public static readonly ValueOption OtherSyntax = new(
        "--syntax",
        null,
        "SYNTAX",
        "Read placeholders as another tool writes them"
    )
    {
        Choices = () => Syntax.All.Select(syntax => syntax.Name),
    };

    public static IReadOnlyList<System.CommandLine.Option> Everywhere => [Config, Debug, Help, HandBack];
}

using Snip.Shells.Reading;

namespace Snip.History.Proposals;

/// <summary>What a word means to its program, where <see cref="WordKind"/> is what it means to the shell.</summary>
public enum WordRole
{
    /// <summary>Also one that starts another, such as `sudo`, and a keyword such as `for`.</summary>
    Program,

    /// <summary>`commit` in `git commit`.</summary>
    Subcommand,
    Flag,
    Assignment,
    Argument,

    /// <summary>The shell's own: a pipe, a redirection, a here-document or what ends a command.</summary>
    Operator,
}

/// <param name="Program">The index of the program that this word belongs to; null before there is one.</param>
public sealed record TypedWord(Word Read, WordRole Role, int? Program)
{
    public int Start => Read.Start;

    public int End => Read.End;

    public string Text => Read.Text;

    /// <summary>What fills a placeholder so as to give this word. Null where nothing does, as for `*.c`.</summary>
    public string? Value => Role != WordRole.Operator && Read.Value.Length > 0 && CanBeFilled ? Read.Value : null;

    internal bool IsRedirection => Read.Kind == WordKind.Redirection;

    // A filled `~/` is left for the shell to expand, and no other `~` is.
    private bool CanBeFilled =>
        Read.Value[0] == '~' ? Read is { Text: ['~', '/', ..], Expands: Expands.Home, IsClosed: true } : Read.IsPlain;
}

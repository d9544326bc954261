namespace Snip.Shells.Posix;

/// <summary>Something open in a bash or zsh command: quotes, a substitution, a here-document.</summary>
internal abstract class Construct
{
    public abstract QuoteContext Context { get; }

    /// <summary>The scanner for this construct's text, where the shell reads that a second time.</summary>
    public virtual PosixScanner? Inner => null;

    /// <summary>The word that this construct is a part of.</summary>
    public ShellWord? Outer { get; set; }

    /// <summary>The `$name[…]` around this construct. Only zsh has it, so it is kept beside the word.</summary>
    public ShellWord? OuterSubscript { get; set; }

    public virtual ShellWord? OpenSubscript => OuterSubscript;

    /// <summary>The word that the next character here adds to.</summary>
    public virtual ShellWord? WordIn(CommandRecord record) => Outer;

    public abstract void Feed(char character, PosixScanner scanner);

    public virtual void NoteValueLine(string valueLine) => Inner?.NoteValueLine(valueLine);
}

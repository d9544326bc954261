namespace Snip.Core.Templates.Quoting;

/// <summary>Something open in a bash or zsh command: quotes, a substitution, a here-document.</summary>
internal abstract class Construct
{
    public abstract Place Place { get; }

    /// <summary>The scanner for this construct's text, where the shell reads that a second time.</summary>
    public virtual PosixScanner? Inner => null;

    public abstract void Feed(char character, PosixScanner scanner);

    public virtual void MarkValue(string spelled) => Inner?.MarkValue(spelled);
}

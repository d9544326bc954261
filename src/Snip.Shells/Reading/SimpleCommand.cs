namespace Snip.Shells.Reading;

/// <summary>The words between two operators.</summary>
public sealed class SimpleCommand
{
    private readonly List<Word> words = [];

    /// <summary>At least one, and no comment. Its here-documents come last.</summary>
    public IReadOnlyList<Word> Words => words;

    /// <summary>The operator after it; null at the end of the text or of a bracket.</summary>
    public Word? EndedBy { get; internal set; }

    /// <summary>The comment that follows it on its line.</summary>
    public Word? Comment { get; internal set; }

    /// <summary>
    /// `psql` in `X=1 sudo -u me psql db`. Null for `sudo -i`, `done`, an expression or a list's items.
    /// </summary>
    public Word? Program => words.Find(word => word.Kind == WordKind.Program);

    /// <summary>What <see cref="Program"/> is given, without redirections.</summary>
    public IEnumerable<Word> Arguments =>
        words.SkipWhile(word => word.Kind != WordKind.Program).Where(word => word.Kind == WordKind.Argument);

    internal void Add(Word word) => words.Add(word);
}

namespace Snip.Import.Scripts;

/// <summary>One simple command of a script.</summary>
/// <param name="Line">Where it starts, counted from 1.</param>
internal sealed record ScriptStatement(int Line, IReadOnlyList<ScriptWord> Words)
{
    /// <summary>The comment that ends its line, with the `#`.</summary>
    public string Comment { get; init; } = "";
}

/// <param name="Text">The word with its quoting undone.</param>
/// <param name="Expansions">The variables and substitutions in it, which stay in the text as written.</param>
/// <param name="IsClosed">False if the file ends inside one of its quotes.</param>
internal sealed record ScriptWord(string Text, IReadOnlyList<string> Expansions, bool IsClosed);

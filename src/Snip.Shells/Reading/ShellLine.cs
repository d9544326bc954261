namespace Snip.Shells.Reading;

/// <summary>A text, or the inside of one of its brackets, as a shell reads it. Nothing is run or expanded.</summary>
/// <param name="Words">All of them in order, with operators and comments. Those in brackets are in their word.</param>
public sealed record ShellLine(int Start, int End, IReadOnlyList<Word> Words, IReadOnlyList<SimpleCommand> Commands)
{
    /// <summary>Why the shell would ask for another line.</summary>
    public Unfinished Unfinished { get; internal init; }

    /// <summary>Its own commands, and then those inside its words.</summary>
    public IEnumerable<SimpleCommand> AllCommands => AllInner.Prepend(this).SelectMany(line => line.Commands);

    /// <summary>What is inside each of its brackets, at any depth.</summary>
    public IEnumerable<ShellLine> AllInner =>
        Words.SelectMany(word => word.Inner).SelectMany(inner => inner.AllInner.Prepend(inner));

    /// <summary>For a line whose shell is not known. A word is plain only if sh, zsh and fish agree on it.</summary>
    public static ShellLine OfAnyShell(string text) => new AnyShellReader(text).ReadAll();

    /// <summary>The values of a setting such as `code --wait`, as sh reads them. Operators are text here.</summary>
    public static List<string> Values(string text) =>
        [.. new ValueReader(text).ReadAll().Words.Select(word => word.Value)];

    /// <summary>The innermost bracket that an offset is in; this line if it is in none.</summary>
    public ShellLine InnermostAt(int offset) =>
        Words
            .SelectMany(word => word.Inner)
            .FirstOrDefault(inner => inner.Start <= offset && offset <= inner.End)
            ?.InnermostAt(offset)
        ?? this;

    /// <summary>The innermost command that a cursor is in or behind. Null where one is yet to be typed.</summary>
    public SimpleCommand? CommandAt(int cursor) =>
        InnermostAt(cursor)
            .Commands.FirstOrDefault(command =>
                command.Words[0].Start <= cursor && cursor <= (command.EndedBy?.Start ?? int.MaxValue)
            );
}

[Flags]
public enum Unfinished
{
    No = 0,

    /// <summary>A quote, or a bracket that belongs to a word, such as `$(`.</summary>
    Word = 1,

    /// <summary>A backslash at the end, or PowerShell's backtick.</summary>
    Continuation = 2,
    HereDocument = 4,

    /// <summary>A pipe or the like at the end.</summary>
    Operator = 8,

    /// <summary>A loop, a condition, a function or a subshell.</summary>
    Block = 16,
}

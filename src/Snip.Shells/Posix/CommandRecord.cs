namespace Snip.Shells.Posix;

internal enum WordsKind
{
    Command,

    /// <summary>What is between `[[` and `]]`.</summary>
    Condition,

    /// <summary>The elements in `name=(…)`.</summary>
    Array,
}

/// <summary>The words of one command.</summary>
internal sealed class WordList(WordsKind kind)
{
    public WordsKind Kind => kind;

    public List<ShellWord> Words { get; } = [];

    /// <summary>Each redirection's sign, without its file descriptor, and the word after it.</summary>
    public List<(string Sign, ShellWord Target)> Redirections { get; } = [];

    /// <summary>The words are in a glob's parentheses, as in zsh's `*(om[1,5])`.</summary>
    public bool IsPattern { get; init; }

    /// <summary>For an array, the word `name=` before it.</summary>
    public ShellWord? Assignment { get; init; }

    public IEnumerable<ShellWord> TargetsOf(string sign) =>
        Redirections.Where(redirection => redirection.Sign == sign).Select(redirection => redirection.Target);
}

/// <summary>
/// What the scanners have read of a whole command line. Whether a value is evaluated can depend on what follows it,
/// as in `[[ value -eq 1 ]]`, so that is judged from this record at the end.
/// </summary>
internal sealed class CommandRecord(EvaluationRules rules)
{
    public EvaluationRules Rules => rules;

    /// <summary>The placeholder whose value is being read now.</summary>
    public string? Placeholder { get; set; }

    public List<WordList> Lists { get; } = [];

    /// <summary>The functions that the command line defines.</summary>
    public HashSet<string> Functions { get; } = [];

    /// <summary>The texts of `$((…))`, and the subscripts and offsets in `${…}`.</summary>
    public List<ShellWord> Arithmetic { get; } = [];

    /// <summary>The subscripts in `$name[…]`, which only zsh has.</summary>
    public List<ShellWord> BareSubscripts { get; } = [];

    public ShellWord StartArithmetic()
    {
        Arithmetic.Add(new ShellWord());
        return Arithmetic[^1];
    }
}

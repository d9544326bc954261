namespace Snip.Shells.Nu;

/// <summary>What a character is to its word.</summary>
internal enum NuRole
{
    /// <summary>Unquoted or in backticks, where `*` and `~` expand.</summary>
    Bare,

    /// <summary>Part of what opens or closes a string.</summary>
    QuoteMark,

    /// <summary>In single quotes or a raw string, which have no escapes.</summary>
    Literal,

    /// <summary>In double quotes.</summary>
    Escapable,

    /// <summary>After a backslash in double quotes.</summary>
    Escaped,

    /// <summary>A bracket around code, which has words of its own.</summary>
    Bracket,

    Comment,
}

/// <param name="At">Its offset in the command.</param>
internal readonly record struct NuCharacter(int At, char Character, NuRole Role);

/// <summary>One word of a command, without the code that is nested in it.</summary>
internal sealed class NuWord
{
    private static readonly string[] Assignments = ["=", "+=", "-=", "*=", "/=", "++="];
    private static readonly string[] BeforeExpression = "if else while match not return try for where".Split(' ');

    public List<NuCharacter> Characters { get; } = [];

    /// <summary>The word before it in the same command.</summary>
    public NuWord? Previous { get; init; }

    public NuWord? Next { get; set; }

    /// <summary>It stands where Nushell looks for a command's name.</summary>
    public bool StartsCommand { get; set; }

    /// <summary>The word that starts its command; null for that word itself, and outside commands.</summary>
    public NuWord? Head { get; init; }

    /// <summary>It is an item of a list, or a key or a value of a record.</summary>
    public bool IsItem { get; set; }

    /// <summary>It is known to follow the name of a command, and no keyword or operand.</summary>
    public bool IsArgument => Head is { } head && head.IsName && !BeforeExpression.Contains(head.Text);

    /// <summary>It is the operator of `let x =` or `$x +=`, after which a pipeline starts.</summary>
    public bool Assigns =>
        Characters.Count <= 3
        && Assignments.Contains(Text)
        && Head?.Text is "let" or "mut" or "const" or "alias" or "export" or ['$', ..];

    public bool FollowsPipe { get; init; }

    /// <summary>It is directly within `[…]` or `{…}`, where commas and colons may separate.</summary>
    public bool IsInCollection { get; init; }

    /// <summary>It is somewhere within the parentheses of an interpolated string.</summary>
    public bool IsInInterpolation { get; init; }

    public string Text => string.Concat(Characters.Select(part => part.Character));

    /// <summary>The length of a leading `--flag=`, or 0.</summary>
    public int FlagLength => Characters is [{ Character: '-' }, ..] ? NameAndEqualsLength : 0;

    /// <summary>The length of a leading `NAME=` that sets a variable for the command, or 0.</summary>
    public int VariableLength => StartsCommand && FlagLength == 0 ? NameAndEqualsLength : 0;

    private bool IsName =>
        Characters[0] is { Role: NuRole.Bare, Character: var first }
        && (char.IsLetter(first) || first is '^' or '.' or '/' or '~' or '_');

    private int NameAndEqualsLength
    {
        get
        {
            var end = Characters.FindIndex(part =>
                part.Character != '-' && !ShellScanner.IsVariableCharacter(part.Character)
            );
            return end > 0 && Characters[end].Character == '=' ? end + 1 : 0;
        }
    }
}

namespace Snip.Shells.Posix;

/// <summary>Where shells of the sh family differ in what they evaluate after taking the quotes off.</summary>
internal sealed record EvaluationRules
{
    /// <summary>Names, with spaces between, of the variables that evaluate what is assigned to them.</summary>
    public string IntegerVariables { get; init; } =
        "RANDOM OPTIND SECONDS HISTSIZE SAVEHIST COLUMNS LINES SHLVL TMOUT KEYTIMEOUT LISTMAX MAILCHECK FUNCNEST "
        + "UID EUID GID EGID ERRNO TRY_BLOCK_ERROR TRY_BLOCK_INTERRUPT ZLE_RPROMPT_INDENT";

    /// <summary>The options of `declare` that make a variable a number.</summary>
    public string NumberOptions { get; init; } = "iEF";

    /// <summary>The options of `read` that take an argument.</summary>
    public string ReadOptions { get; init; } = "adinNptu";

    /// <summary>It has `print`, `integer` and the like, and builtins such as `shift` take arithmetic.</summary>
    public bool HasKshBuiltins { get; init; }

    /// <summary>`[ a -eq b ]` evaluates a and b, as `[[ a -eq b ]]` does everywhere.</summary>
    public bool TestTakesArithmetic { get; init; }

    /// <summary>The timeout in `read -t5` is arithmetic.</summary>
    public bool ReadTakesArithmetic { get; init; }

    /// <summary>`$name[…]` is a subscript.</summary>
    public bool HasBareSubscripts { get; init; }

    /// <summary>The brackets in `*(om[1,5])` are a subscript.</summary>
    public bool HasGlobQualifiers { get; init; }

    /// <summary>The word after `>&amp;` is expanded a second time.</summary>
    public bool ExpandsRedirectionTwice { get; init; }

    /// <summary>`declare name='(…)'` is read as an array's elements.</summary>
    public bool ParsesQuotedArrays { get; init; }
}

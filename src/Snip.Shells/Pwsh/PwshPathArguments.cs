namespace Snip.Shells.Pwsh;

/// <summary>Follows the arguments of a cmdlet that expands wildcards in its path, whatever the quotes.</summary>
internal sealed class PwshPathArguments
{
    private static readonly string[] PathFirst = (
        "add-content clear-content clc clear-item cli convert-path cvpa copy-item copy cpi format-hex fhx "
        + "get-childitem dir gci get-content gc type get-filehash get-item gi get-itemproperty gp "
        + "get-itempropertyvalue gpv import-clixml import-csv ipcsv import-powershelldatafile invoke-item ii "
        + "move-item mi move push-location pushd remove-item del erase rd ri rename-item ren rni resolve-path rvpa "
        + "set-content set-item si set-itemproperty sp set-location cd chdir sl show-markdown test-path unblock-file"
    ).Split(' ');

    private static readonly string[] PathSecond = ["select-string", "sls", "select-xml"];
    private static readonly string[] Creating = ["out-file", "tee-object", "export-csv", "epcsv", "export-clixml"];

    // Any other parameter takes the next word as its value.
    private static readonly string[] Switches = (
        "force recurse whatif confirm verbose debug passthru raw wait file directory hidden readonly system name "
        + "followsymlink container append noclobber nonewline asbytestream relative isvalid useculture "
        + "notypeinformation simplematch casesensitive quiet list notmatch allmatches noemphasis"
    ).Split(' ');

    private readonly PathWildcards inPath;

    // How many arguments without a name come before the path; negative once it is past.
    private int beforePath;
    private string? parameter;
    private bool lastWasPath;
    private bool continuesList;

    private PwshPathArguments(int position, PathWildcards inPath)
    {
        beforePath = position;
        this.inPath = inPath;
    }

    /// <summary>What becomes of wildcards in the argument that is being read.</summary>
    public PathWildcards Wildcards => IsAtPath ? inPath : PathWildcards.Text;

    private bool IsAtPath =>
        continuesList ? lastWasPath
        : parameter is null ? beforePath == 0
        : parameter is "path" or "filepath";

    /// <summary>Null for any other command.</summary>
    public static PwshPathArguments? Of(string command) =>
        command.ToLowerInvariant() switch
        {
            var name when PathFirst.Contains(name) => new(position: 0, PathWildcards.Expanded),
            var name when PathSecond.Contains(name) => new(position: 1, PathWildcards.Expanded),
            var name when Creating.Contains(name) => new(position: 0, PathWildcards.ExpandedOrCreated),
            _ => null,
        };

    /// <summary>A value with its wildcards escaped, unless it has `*` or `?` and is no file's name.</summary>
    public static string Exact(string value, PathWildcards wildcards)
    {
        if (wildcards == PathWildcards.Text || !value.AsSpan().ContainsAny("*?[]"))
        {
            return value;
        }

        var home = Environment.GetEnvironmentVariable("HOME");
        var exists = Path.Exists(value is ['~', '/', ..] ? home + value[1..] : value);
        if (!exists && value.AsSpan().ContainsAny('*', '?'))
        {
            return value;
        }

        if (!exists && wildcards == PathWildcards.ExpandedOrCreated)
        {
            throw new UnsafeValueException("PowerShell takes brackets in a new file's name for wildcards; write -LiteralPath");
        }

        return string.Concat(value.Select(character => "*?[]`".Contains(character) ? $"`{character}" : $"{character}"));
    }

    /// <param name="parameter">Its name without the dash, if the argument is a parameter's name.</param>
    /// <param name="takesValue">A colon follows that name, which gives even a switch a value.</param>
    public void NoteArgument(string? parameter, bool takesValue)
    {
        if (parameter?.ToLowerInvariant() is { } name)
        {
            NoteParameter(name, takesValue);
            return;
        }

        lastWasPath = IsAtPath;
        if (this.parameter is null && !continuesList)
        {
            beforePath--;
        }

        this.parameter = null;
        continuesList = false;
    }

    public void NoteComma() => continuesList = true;

    private void NoteParameter(string name, bool takesValue)
    {
        var isSwitch = !takesValue && Switches.Any(known => known.StartsWith(name, StringComparison.Ordinal));
        parameter = isSwitch ? null : name;
        if (name is "path" or "filepath" or "literalpath" or "lp" or "pspath")
        {
            beforePath = -1;
        }
        else if (name is "pattern" or "xpath")
        {
            beforePath--;
        }
    }
}

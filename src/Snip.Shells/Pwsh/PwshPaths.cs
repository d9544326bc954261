using Snip.Shells.Reading;

namespace Snip.Shells.Pwsh;

/// <summary>Cmdlets and redirections expand wildcards in a path in any quotes: `log[1]` would be `log1`.</summary>
internal static class PwshPaths
{
    private static readonly string[] PathFirst = (
        "add-content clear-content clc clear-item cli convert-path cvpa copy-item copy cpi format-hex fhx "
        + "get-childitem dir gci get-content gc type get-filehash get-item gi get-itemproperty gp "
        + "get-itempropertyvalue gpv import-clixml import-csv ipcsv import-powershelldatafile invoke-item ii "
        + "move-item mi move push-location pushd remove-item del erase rd ri rename-item ren rni resolve-path rvpa "
        + "set-content set-item si set-itemproperty sp set-location cd chdir sl test-path "
        + "compress-archive expand-archive"
    ).Split(' ');

    private static readonly string[] PathSecond = ["select-string", "sls", "select-xml"];

    // If no file matches, these make one that has the pattern for its name, escapes and all.
    private static readonly string[] Creating = ["out-file", "tee-object", "export-csv", "epcsv", "export-clixml"];

    // Any other parameter takes the next word as its value.
    private static readonly string[] Switches = (
        "force recurse whatif confirm verbose debug passthru raw wait file directory hidden readonly system name "
        + "followsymlink container append noclobber nonewline asbytestream relative isvalid useculture "
        + "notypeinformation simplematch casesensitive quiet list notmatch allmatches noemphasis"
    ).Split(' ');

    /// <summary>
    /// A value in such a path gets its wildcards escaped, unless it has `*` or `?` and names no file.
    /// </summary>
    public static string Exact(string value, string before)
    {
        // The letter stands for the value.
        var end = before.Length + 1;
        if (Dialects.Pwsh.Read(before + "x").CommandAt(end) is not { } command || command.Words[^1].End != end)
        {
            return value;
        }

        var name = command.Program?.Value.ToLowerInvariant();
        var creates = command.Words[^1].Redirects || Creating.Contains(name);
        var position = PathSecond.Contains(name) ? 1 : 0;
        var takesPath = creates || position > 0 || PathFirst.Contains(name);
        var isPath = command.Words[^1].Redirects || (takesPath && EndsInPath(command, position));
        var path = command.Words[^1].Value[..^1] + value;
        var exists = Path.Exists(
            path is ['~', '/', ..] ? Environment.GetEnvironmentVariable("HOME") + path[1..] : path
        );
        if (!isPath || (!exists && value.AsSpan().ContainsAny('*', '?')))
        {
            return value;
        }

        return exists || !creates
            ? string.Concat(value.Select(character => "*?[]`".Contains(character) ? $"`{character}" : $"{character}"))
            : throw new UnsafeValueException("PowerShell takes brackets in a new file's name for wildcards");
    }

    // `position` counts the arguments without a name that come before the path.
    private static bool EndsInPath(SimpleCommand command, int position)
    {
        var isPath = false;
        var continuesList = false;
        string? parameter = null;
        foreach (var word in command.Words.Where(word => word.Start > command.Program!.Start && !word.Redirects))
        {
            if (word.Text is ['-', .. var text])
            {
                // `-Path:a` has its value with it.
                var parts = text.ToLowerInvariant().Split(':', 2);
                var isSwitch =
                    parts is [var start] && Switches.Any(known => known.StartsWith(start, StringComparison.Ordinal));
                parameter = isSwitch || parts is [_, not ""] ? null : parts[0];
                isPath = parts[0] is "path" or "filepath";
                position -= isPath || parts[0] is "literalpath" or "lp" or "pattern" or "xpath" ? 1 : 0;
            }
            else if (word.Kind != WordKind.Comma && !continuesList)
            {
                isPath = parameter is null ? position-- == 0 : isPath;
                parameter = null;
            }

            continuesList = word.Kind == WordKind.Comma;
        }

        return isPath;
    }
}

using System.Text.RegularExpressions;
using Snip.Shells;

namespace Snip.Import.Importers;

/// <summary>
/// A variable's `--map`. navi pipes all the chosen lines through it, often just to join them. snip maps each
/// suggestion beforehand, and does the joining itself.
/// </summary>
internal sealed partial class NaviMap(string code)
{
    private readonly Match joiner = Joiner().Match(code);

    /// <summary>What it puts between the chosen lines; null if they become separate words.</summary>
    public string? Separator => joiner.Groups["separator"].Value is [not ' '] separator ? separator : null;

    /// <summary>The shell code that maps each line of its input; null if joining is all there is to do.</summary>
    public string? Filter()
    {
        if (joiner.Length == code.Length)
        {
            return null;
        }

        // A map that turns line ends into separators leaves one after a lone line too.
        var trim = Dialects.Sh.Quoting.SingleQuoted($"s/[[:blank:]{Separator}]*$//");
        return $"while IFS= read -r line || [ -n \"$line\" ]; do printf '%s\\n' \"$line\" | ( {code} ); echo; done"
            + $" | sed {trim}";
    }

    // Such as `tr '\n' ','` or `paste -sd, -`.
    [GeneratedRegex(
        @"\b(tr +(-s +)?['""]?\\+n['""]? +|paste +(-s +-d|-sd) *)['""]?(?<separator>[ ,;:|+&])['""]?( +-\B)?"
            + @"|\bpaste +-d *['""]?(?<separator>[ ,;:|+&])['""]? +-s( +-\B)?|\Axargs\z|\Anavi fn map::expand\z"
    )]
    private static partial Regex Joiner();
}

using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Syntaxes;

/// <summary>hoard: `#name`, `#a longer name!` and a lone `#`. Its config can change both marks.</summary>
public sealed partial class HoardSyntax(string start, string end)
{
    public const string UsualStart = "#";
    public const string UsualEnd = "!";

    private readonly Regex parameter = Parameter(Regex.Escape(start), Regex.Escape(end));

    public static Translation TranslateUsual(string command) =>
        new HoardSyntax(UsualStart, UsualEnd).Translate(command);

    public Translation Translate(string command)
    {
        var builder = new TranslationBuilder();
        var plainHashes = ShellHash().Matches(command).Select(hash => hash.Index).ToHashSet();
        if (NixCommand().IsMatch(command))
        {
            plainHashes.UnionWith(FlakeHash().Matches(command).Select(hash => hash.Index));
        }

        return builder.Build(TranslationBuilder.Split(command, parameter, ToPlaceholder));

        Placeholder? ToPlaceholder(Match match)
        {
            if (start == UsualStart && plainHashes.Contains(match.Index))
            {
                return null;
            }

            // hoard asks for each lone mark separately.
            var name = match.Groups["name"].Value;
            return name.Length > 0 ? builder.Named(name) : builder.Named($"#{match.Index}", preferred: "value");
        }
    }

    // A name runs to a space or the end mark, as in `#path/to/file` and `#the host!`. Unlike hoard's, it leaves the
    // shell its quotes and operators, and a sentence its comma.
    private static Regex Parameter(string start, string end)
    {
        var word = $@"(?:(?!{start}|{end})[^\s'""`;|&<>()$\\])*";
        return new Regex($@"{start}(?:(?<name>{word}|\w[\w ./-]*?){end}|(?<name>{word}(?<=\w)|))");
    }

    // `$#`, `${#list}`, `${path##*/}`, `#!/bin/sh`, the `^#` of a pattern, and a comment on a line of its own.
    [GeneratedRegex(@"(?<=[$^]|\$\{(\w+#?)?)#|#(?=!/)|(?<=^[ \t]*)#(?= .*\n.)", RegexOptions.Multiline)]
    private static partial Regex ShellHash();

    [GeneratedRegex(@"\bnix\b|--flake\b")]
    private static partial Regex NixCommand();

    // `nixpkgs#hello` and `.#laptop`
    [GeneratedRegex(@"(?<=[\w.])#(?=\w)")]
    private static partial Regex FlakeHash();
}

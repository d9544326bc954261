using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Syntaxes;

/// <summary>atuin's Jinja: variables, comments, raw blocks and plain strings. The rest of it stays as text.</summary>
public static partial class AtuinSyntax
{
    public static Translation Translate(string script)
    {
        var builder = new TranslationBuilder();
        return builder.Build(TranslationBuilder.Split(script, Tag(), match => ToPart(match, builder)));
    }

    /// <summary>The first condition, loop, filter or other expression, for which snip has no placeholder.</summary>
    public static string? FirstUntranslated(string script) =>
        Tag().Matches(script).FirstOrDefault(match => match.Groups["other"].Success)?.Value;

    private static Part? ToPart(Match match, TranslationBuilder builder)
    {
        if (match.Groups["other"].Success)
        {
            return null;
        }

        var name = match.Groups["name"];
        return name.Success ? builder.Named(name.Value) : new TextPart(match.Groups["text"].Value);
    }

    // A `-` inside a tag removes the blanks on that side. atuin also drops the line end after a comment or a block.
    // `${#list}` is the shell's, and starts no comment.
    // Such as `{{ host }}` or `{% raw %}{{.Id}}{% endraw %}`.
    [GeneratedRegex(
        """
            (?:(?<!\s)\s*\{\{-|\{\{) \s*
                (?: (?<name>[A-Za-z_]\w*) | "(?<text>[^"\\]*)" | '(?<text>[^'\\]*)' )
                \s* (?:-\}\}\s*|\}\})
            | \{%\s*raw\s*%\}\n? (?<text>.*?) \{%\s*endraw\s*%\}\n?
            | (?:(?<!\s)\s*\{\#-|(?<!\$)\{\#) .*? (?:-\#\}\s*|\#\}\n?)
            | (?<other> \{\{(?!\{).*?\}\} | \{%.*?%\} )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline
    )]
    private static partial Regex Tag();
}

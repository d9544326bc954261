using System.Text.RegularExpressions;

namespace Snip.Core.Import.Syntaxes;

/// <summary>Shell, markup and templates that other tools take for placeholders, and that snip keeps as they are.</summary>
internal sealed partial class Lookalikes(string command)
{
    private readonly HashSet<string> closedTags = [.. ClosingTag().Matches(command).Select(tag => tag.Groups[1].Value)];

    private readonly bool hasGoTemplate = GoAction().IsMatch(command);

    /// <summary>Whether what stands between `{{` and `}}` is Go's or Jinja's, as in `docker ps --format '{{.Names}}'`.</summary>
    public bool IsForeignTemplate(string inside) =>
        ForeignTemplate().IsMatch(inside) || (hasGoTemplate && inside is "end" or "else" or ['.', ..]);

    /// <param name="start">The offset of the `&lt;`.</param>
    /// <param name="inside">What stands between it and the `&gt;`.</param>
    public bool IsPlainText(int start, string inside)
    {
        var before = command.AsSpan(0, start);
        var after = command.AsSpan(start + inside.Length + 2);
        var name = inside.Split('=')[0];
        var wordFollows = after is [var next, ..] && (char.IsLetterOrDigit(next) || next is '/' or '&' or '>' or '$');

        var isPath = name.AsSpan().ContainsAny('.', '/');
        var isShell =
            (before is [.., '<'] && !before.EndsWith("<<<") && !(after is ['>', ..] && before is not [.., '<', '<']))
            || !Label().IsMatch(name)
            || (name.Contains('|') && (name.Contains(' ') || wordFollows))
            || (inside is [.., ' ', '1' or '2'] && (wordFollows || (isPath && inside[^1] == '2' && after is [' ', ..])))
            || (
                before is [.., ' ']
                && wordFollows
                && (name is "in" or "input" or "infile" || (isPath && after[0] != '/') || name[0] == '/')
            )
            || (name.Contains(' ') && before is [.., var previous] && char.IsLetterOrDigit(previous) && wordFollows);
        var isCode = before.EndsWith("(?") || before.EndsWith("(?P") || before.TrimEnd().EndsWith("#include");
        var isMarkup =
            (closedTags.Contains(name.Split(' ')[0]) && (name == inside || name.Contains(' ')))
            || LoneTag().IsMatch(inside);
        return isShell
            || isCode
            || isMarkup
            || (before is [.., ' '] && after is ['"' or '\'', ..] && Address().IsMatch(inside));
    }

    [GeneratedRegex(@"<\\?/([\w:.-]+)>")]
    private static partial Regex ClosingTag();

    // What a person would call a value: no operators, no variables, and not a path or a process to read from.
    [GeneratedRegex(@"\A[^\s/(!?=\[^.~%-][^;&$`""\\\n{}]*\z|\A(--?|\.)\w[\w .-]*\z|\A(~|\.|/[\w.-]+)(/[\w.-]+)+/?\z")]
    private static partial Regex Label();

    [GeneratedRegex(
        @"\A(br|hr|[\w:]+ ?/|[\w:]+ .*[""' ]/"
            + @"|(img|input|meta|link|br|hr) (src|alt|type|name|charset|http-equiv|rel|href|class|style|id)=.*)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex LoneTag();

    [GeneratedRegex(@"\A[\w.+-]+@[\w-]+\.[\w.-]+\z")]
    private static partial Regex Address();

    [GeneratedRegex(
        @"\A(\s|-\s|\.[A-Z][A-Za-z]*(\.\w+)*(\z| )|\.\w+\.\w+\."
            + @"|(json|range|if|with|index|len|printf|println|join|split|upper|lower|table|eq|not) +[.$""(])"
    )]
    private static partial Regex ForeignTemplate();

    [GeneratedRegex(@"\{\{-? ?(range|if|with) +[.$(a-z]|(format|template)[ =]+['""]?(table )?\{\{\.")]
    private static partial Regex GoAction();
}

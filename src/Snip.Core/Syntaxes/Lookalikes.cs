using System.Text.RegularExpressions;

namespace Snip.Core.Syntaxes;

/// <summary>Tells placeholders from the shell code, markup and templates that only look like them.</summary>
internal sealed partial class Lookalikes(string command)
{
    private readonly HashSet<string> closedTags = [.. ClosingTag().Matches(command).Select(tag => tag.Groups[1].Value)];

    private readonly bool hasSeveralLines = command.Contains('\n');

    private readonly bool hasGoTemplate = GoAction().IsMatch(command);

    /// <summary>Whether the text between `{{` and `}}` is Go's or Jinja's, as in `--format '{{.Names}}'`.</summary>
    public bool IsForeignTemplate(string inside) =>
        ForeignTemplate().IsMatch(inside) || (hasGoTemplate && inside is "end" or "else" or ['.', ..]);

    /// <param name="start">The offset of the `&lt;`.</param>
    /// <param name="inside">What stands between it and the `&gt;`.</param>
    public bool IsPlainText(int start, string inside)
    {
        var before = command.AsSpan(0, start);
        var after = command.AsSpan(start + inside.Length + 2);
        var name = inside.Split('=')[0];
        return !Label().IsMatch(name)
            || IsHereDocument(before, name, after)
            || IsRedirection(before, inside, name, after)
            || IsComparison(before, name, after)
            || IsCode(before)
            || IsMarkup(inside, name)
            || IsMailAddress(before, inside, after);
    }

    // `cat <<EOF >file`. But `<<<<json>` is a placeholder in a here-string, `<<mail>>` and `\<<mail>\>` are in
    // brackets, and `mysql <<dump>` reads from one.
    private bool IsHereDocument(ReadOnlySpan<char> before, string name, ReadOnlySpan<char> after)
    {
        if (!before.EndsWith('<') || before.EndsWith("<<<") || before.EndsWith(@"\<"))
        {
            return false;
        }

        if (before.EndsWith("<<"))
        {
            return true;
        }

        var isInBrackets = after.StartsWith('>') || after.StartsWith(@"\>");
        var isInputFile = LowerCaseName().IsMatch(name) && !StartsWithWord(after) && !hasSeveralLines;
        return !isInBrackets && !isInputFile;
    }

    private static bool IsRedirection(ReadOnlySpan<char> before, string inside, string name, ReadOnlySpan<char> after)
    {
        var wordFollows = StartsWithWord(after);
        var isPath = name.AsSpan().ContainsAny('.', '/');

        // `cat <a|sort>b`
        if (name.Contains('|') && (name.Contains(' ') || wordFollows))
        {
            return true;
        }

        // `read x <tty 2>&1`
        if (inside is [.., ' ', '1' or '2'] && wordFollows)
        {
            return true;
        }

        // `sort <a.txt 2> err`
        if (inside is [.., ' ', '2'] && isPath && after.StartsWith(' '))
        {
            return true;
        }

        // `sort <in>out` and `tr a b <a.txt>b.txt`
        var isInputFile = name is "in" or "input" or "infile" or ['/', ..] || (isPath && !after.StartsWith('/'));
        return before.EndsWith(' ') && wordFollows && isInputFile;
    }

    // `a<b and c>d`
    private static bool IsComparison(ReadOnlySpan<char> before, string name, ReadOnlySpan<char> after) =>
        name.Contains(' ') && before is [.., var previous] && char.IsLetterOrDigit(previous) && StartsWithWord(after);

    // A regular expression's `(?<name>`, C's `#include <stdio.h>`, or Nushell's `names: list<string>`.
    private static bool IsCode(ReadOnlySpan<char> before) =>
        before.EndsWith("(?")
        || before.EndsWith("(?P")
        || before.TrimEnd().EndsWith("#include")
        || before.EndsWith(": list")
        || before.EndsWith("-> list");

    // `"Name <name@example.org>"`
    private static bool IsMailAddress(ReadOnlySpan<char> before, string inside, ReadOnlySpan<char> after) =>
        before.EndsWith(' ') && after is ['"' or '\'', ..] && Address().IsMatch(inside);

    private static bool StartsWithWord(ReadOnlySpan<char> text) =>
        text is [var first, ..] && (char.IsLetterOrDigit(first) || first is '/' or '&' or '>' or '$');

    // `<a href=x>` with a `</a>` elsewhere, or a tag that needs no closing. `<a=1>` is a placeholder with a default.
    private bool IsMarkup(string inside, string name)
    {
        var hasDefault = name != inside && !name.Contains(' ');
        var isClosed = closedTags.Contains(name.Split(' ')[0]);
        return (isClosed && !hasDefault) || LoneTag().IsMatch(inside);
    }

    [GeneratedRegex(@"<\\?/([\w:.-]+)>")]
    private static partial Regex ClosingTag();

    [GeneratedRegex(@"\A(?!eof\z|end\z)[a-z][\w-]*\z")]
    private static partial Regex LowerCaseName();

    // What a person would call a value: no operators, no variables, and not a path or a process to read from.
    // Such as `file name` or `~/.ssh/config`.
    [GeneratedRegex(@"\A[^\s/(!?=\[^.~%-][^;&$`""\\\n{}]*\z|\A(--?|\.)\w[\w .-]*\z|\A(~|\.|/[\w.-]+)(/[\w.-]+)+/?\z")]
    private static partial Regex Label();

    // Such as `br /` or `img src="a.png"`.
    [GeneratedRegex(
        @"\A(br|hr|[\w:]+ ?/|[\w:]+ .*[""' ]/"
            + @"|(img|input|meta|link|br|hr) (src|alt|type|name|charset|http-equiv|rel|href|class|style|id)=.*)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex LoneTag();

    [GeneratedRegex(@"\A[\w.+-]+@[\w-]+\.[\w.-]+\z")]
    private static partial Regex Address();

    // Such as `.State.Status` or `json .Config`.
    [GeneratedRegex(
        @"\A(\s|-\s|\.[A-Z][A-Za-z]*(\.\w+)*(\z| )|\.\w+\.\w+\."
            + @"|(json|range|if|with|index|len|printf|println|join|split|upper|lower|table|eq|not) +[.$""(])"
    )]
    private static partial Regex ForeignTemplate();

    // Such as `{{range .items}}` or `--format '{{.Names}}'`.
    [GeneratedRegex(@"\{\{-? ?(range|if|with) +[.$(a-z]|(format|template)[ =]+['""]?(table )?\{\{\.")]
    private static partial Regex GoAction();
}

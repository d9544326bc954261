using System.Text.RegularExpressions;
using Snip.Core.Snippets;
using Snip.Platform.Text;

namespace Snip.Import.Export;

/// <summary>A cheat sheet. Nothing in a snippet can become a link, a heading or HTML in it.</summary>
internal static partial class MarkdownExport
{
    private const int ShortestFence = 3;

    public static IEnumerable<string> Write(IEnumerable<ExportedSnippet> snippets)
    {
        yield return "# Snippets\n";
        foreach (var collection in snippets.GroupBy(exported => exported.Entry.Collection.Name))
        {
            yield return $"\n## {Prose(collection.Key)}\n";
            foreach (var exported in collection)
            {
                yield return Section(exported.Snippet);
            }
        }
    }

    private static string Section(Snippet snippet)
    {
        var heading = snippet.Description.Length > 0 ? snippet.Description : snippet.Title;
        var section = $"\n### {Prose(heading)}\n\n{Fenced(snippet.Command, "sh")}";
        if (snippet.Output.Length > 0)
        {
            section += $"\nOutput:\n\n{Fenced(snippet.Output, "text")}";
        }

        var facts = new List<string>();
        if (snippet.Name.Length > 0)
        {
            facts.Add($"Name: {Prose(snippet.Name)}");
        }

        if (snippet.Tags.Count > 0)
        {
            facts.Add($"Tags: {Prose(string.Join(", ", snippet.Tags))}");
        }

        return facts.Count > 0 ? $"{section}\n{string.Join(" · ", facts)}\n" : section;
    }

    private static string Prose(string text)
    {
        var oneLine = ControlSymbols.Show(text.ReplaceLineEndings(" ").Trim());
        return Markup().Replace(oneLine, Escape);
    }

    private static string Escape(Match markup) =>
        markup.Value switch
        {
            "<" => "&lt;",
            ">" => "&gt;",
            "&" => "&amp;",
            var other => @"\" + other,
        };

    // The fence is longer than any run of backticks in the text, so that the text cannot close it.
    private static string Fenced(string text, string language)
    {
        var length = Backticks().Matches(text).Select(run => run.Length + 1).Append(ShortestFence).Max();
        var fence = new string('`', length);
        var body = ControlSymbols.Show(text, keepLines: true);
        var lineEnd = text.EndsWith('\n') ? "" : "\n";
        return $"{fence}{language}\n{body}{lineEnd}{fence}\n";
    }

    // Markdown's special characters, and the `:` of `://` and the `.` of `www.`, which make a bare address a link.
    [GeneratedRegex(@"[][\\`*_<>&#|~$@{}]|:(?=//)|(?<=www)\.")]
    private static partial Regex Markup();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}

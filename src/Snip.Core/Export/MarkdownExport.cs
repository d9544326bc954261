using System.Text.RegularExpressions;
using Snip.Core.Text;

namespace Snip.Core.Export;

/// <summary>A cheat sheet. Nothing in a snippet can become a link, a heading or HTML in it.</summary>
internal static partial class MarkdownExport
{
    public static IEnumerable<string> Write(IEnumerable<ExportedSnippet> snippets)
    {
        yield return "# Snippets\n";
        foreach (
            var collection in snippets.GroupBy(exported => exported.Entry.Collection.Name, exported => exported.Snippet)
        )
        {
            yield return $"\n## {Prose(collection.Key)}\n";
            foreach (var snippet in collection)
            {
                var heading = snippet.Description.Length > 0 ? snippet.Description : snippet.Title;
                yield return $"\n### {Prose(heading)}\n\n{Fenced(snippet.Command, "sh")}";
                yield return snippet.Output.Length > 0 ? $"\nOutput:\n\n{Fenced(snippet.Output, "text")}" : "";
                string[] facts =
                [
                    snippet.Name.Length > 0 ? $"Name: {Prose(snippet.Name)}" : "",
                    snippet.Tags.Count > 0 ? $"Tags: {Prose(string.Join(", ", snippet.Tags))}" : "",
                ];
                yield return facts.Any(fact => fact.Length > 0)
                    ? $"\n{string.Join(" · ", facts.Where(fact => fact.Length > 0))}\n"
                    : "";
            }
        }
    }

    private static string Prose(string text) =>
        Markup()
            .Replace(ControlSymbols.Show(text.ReplaceLineEndings(" ").Trim()), markup => markup.Value switch
                {
                    "<" => "&lt;",
                    ">" => "&gt;",
                    "&" => "&amp;",
                    var other => @"\" + other,
                });

    private static string Fenced(string text, string language)
    {
        var fence = new string('`', Backticks().Matches(text).Select(run => run.Length + 1).Append(3).Max());
        return $"{fence}{language}\n{ControlSymbols.Show(text, keepLines: true)}{(text.EndsWith('\n') ? "" : "\n")}{fence}\n";
    }

    // The last two would make a bare address a link.
    [GeneratedRegex(@"[][\\`*_<>&#|~$@{}]|:(?=//)|(?<=www)\.")]
    private static partial Regex Markup();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}

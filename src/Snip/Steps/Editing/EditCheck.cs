using Snip.Core.Documents;
using Snip.Core.Filling;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Core.Yaml;

namespace Snip.Steps.Editing;

/// <summary>
/// Finds the mistakes that an edit has made, and throws each with its line. What was wrong before, as after a sync's
/// conflict, is not this edit's mistake.
/// </summary>
internal sealed class EditCheck(CollectionDocument before, CollectionDocument edited)
{
    public void Templates(CodecSet codecs)
    {
        var known = before.Snippets.Select(snippet => snippet.Command).ToHashSet();
        foreach (var (index, snippet) in edited.Snippets.Index())
        {
            if (known.Contains(snippet.Command))
            {
                continue;
            }

            try
            {
                codecs.Check(Template.Parse(snippet.Command));
            }
            catch (TemplateException fault)
            {
                throw FaultAt(index, $"in the command, {fault.Message}");
            }
        }
    }

    /// <param name="others">The collection's snippets that were not in the editor.</param>
    public void Duplicates(IReadOnlyList<Snippet> others)
    {
        Duplicates("command", snippet => snippet.Command, others);
        Duplicates("name", snippet => snippet.Name, others);
    }

    /// <summary>Saved as an unknown key, it would look like a move and be none.</summary>
    public void StrayCollectionKey()
    {
        static bool HasKey(YamlNode node) => ((YamlMap)node)[DraftFields.CollectionKey] is not null;

        if (!before.Nodes.Any(HasKey) && edited.Nodes.ToList().FindIndex(HasKey) is >= 0 and var index)
        {
            throw FaultAt(index, "`collection` moves nothing here; take it out, and use `snip mv`");
        }
    }

    private void Duplicates(string field, Func<Snippet, string> valueOf, IReadOnlyList<Snippet> others)
    {
        var countsBefore = before.Snippets.CountBy(valueOf).ToDictionary();
        var counts = others.CountBy(valueOf).ToDictionary();
        foreach (var (index, value) in edited.Snippets.Select(valueOf).Index())
        {
            counts[value] = counts.GetValueOrDefault(value) + 1;
            var allowed = Math.Max(1, countsBefore.GetValueOrDefault(value));
            if (value.Length > 0 && counts[value] > allowed)
            {
                throw FaultAt(index, $"another snippet in the collection has this {field} already");
            }
        }
    }

    private FileFaultException FaultAt(int index, string reason) => new(edited.Path, edited.Nodes[index].Line, reason);
}

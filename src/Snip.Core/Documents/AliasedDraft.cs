using System.Text;
using Snip.Core.Snippets;
using Snip.Core.Yaml;
using Snip.Platform.Text;

namespace Snip.Core.Documents;

/// <summary>
/// Some snippets of a file that uses aliases, taken out for the editor. Such lines mean nothing by themselves, so they
/// go back as text, and the whole file is read again.
/// </summary>
public sealed class AliasedDraft
{
    private readonly CollectionDocument document;
    private readonly List<int> positions;
    private readonly List<ItemPlace> places;

    private AliasedDraft(CollectionDocument document, IEnumerable<int> positions)
    {
        this.document = document;
        this.positions = [.. positions.Order()];
        var layout = new YamlLayout(document.File.Text);
        places = this.positions.ConvertAll(position => layout.Place(document.List!, position));
    }

    public string Text =>
        string.Concat(places.Select(place => NewItem.LinesOf(document.File.Text, place, place.Start)));

    /// <summary>Null where the snippets can be read by themselves, or have no lines of their own.</summary>
    public static AliasedDraft? Of(CollectionDocument document, IEnumerable<int> positions) =>
        document.List is { IsFlow: false, IsAlias: false } && NewItem.HasAlias(document.Root!)
            ? new AliasedDraft(document, positions)
            : null;

    /// <summary>The file with the edited lines in it.</summary>
    /// <param name="check">May throw a fault about the new file, which is then told at its line in the draft.</param>
    public CollectionDocument PutBack(TextFile draft, string draftPath, Action<CollectionDocument> check)
    {
        var itemLines = Split(draft);
        var text = new StringBuilder();
        var starts = new List<int>();
        var done = 0;
        foreach (var (place, lines) in places.Zip(itemLines))
        {
            text.Append(document.File.Text, done, place.Start - done);
            starts.Add(text.Length);
            foreach (var line in lines)
            {
                text.Append(YamlSplicer.Indent(line, place.Column)).Append(document.File.NewLine);
            }

            done = place.End;
        }

        text.Append(document.File.Text.AsSpan(done));
        var file = document.File with { Text = text.ToString() };
        try
        {
            var edited = CollectionDocument.Parse(file.ToBytes(), document.Path);
            CheckOnlySnippets(edited);
            check(edited);
            return edited;
        }
        catch (FileFaultException fault)
        {
            var firstLines = starts.ConvertAll(start => TextFile.LineAt(file.Text, start));
            throw InDraft(fault, draftPath, firstLines, itemLines);
        }
        catch (EncoderFallbackException)
        {
            throw new FileFaultException(draftPath, 1, $"the encoding of {document.Path} lacks a character used here");
        }
    }

    /// <summary>The snippets outside the draft that have changed too, because they use one of its anchors.</summary>
    public IEnumerable<Snippet> AlsoChanged(CollectionDocument edited)
    {
        var added = edited.Nodes.Count - document.Nodes.Count;
        var drafted = positions.ToHashSet();
        var passed = 0;
        for (var position = 0; position < document.Nodes.Count; position++)
        {
            if (drafted.Contains(position))
            {
                passed++;
                continue;
            }

            // Where the count has changed, all of the draft went to the first place.
            var now = added == 0 || passed == 0 ? position : position + added + positions.Count - passed;
            if (now < edited.Nodes.Count && !YamlNode.SameWhenMerged(document.Nodes[position], edited.Nodes[now]))
            {
                yield return edited.Snippets[now];
            }
        }
    }

    private static FileFaultException InDraft(
        FileFaultException fault,
        string draftPath,
        List<int> firstLines,
        List<List<string>> itemLines
    )
    {
        var linesBefore = 0;
        foreach (var (first, lines) in firstLines.Zip(itemLines))
        {
            if (fault.Line >= first && fault.Line < first + lines.Count)
            {
                return new FileFaultException(draftPath, linesBefore + fault.Line - first + 1, fault.Reason);
            }

            linesBefore += lines.Count;
        }

        return new FileFaultException(draftPath, 1, $"with this change, elsewhere in the collection {fault.Reason}");
    }

    private static bool StartsItem(string line) => line is "-" or ['-', ' ' or '\t', ..];

    // Each snippet returns to its own place, so that anchors stay above their aliases.
    private List<List<string>> Split(TextFile draft)
    {
        var lines = draft.Lines().ToList();
        var starts = Enumerable.Range(0, lines.Count).Where(index => StartsItem(lines[index])).ToList();
        if (starts.Count != places.Count)
        {
            return [lines, .. places.Skip(1).Select(_ => new List<string>())];
        }

        starts[0] = 0;
        starts.Add(lines.Count);
        return [.. starts.Zip(starts.Skip(1), (start, end) => lines[start..end])];
    }

    private void CheckOnlySnippets(CollectionDocument edited)
    {
        var line = TextFile.LineAt(document.File.Text, places[0].Start);
        if (edited.Nodes.Count <= document.Nodes.Count - places.Count)
        {
            throw new FileFaultException(document.Path, line, "the snippet is gone; `snip rm` is the way to remove it");
        }

        if ((edited.Root as YamlMap)?.Pairs.Count != (document.Root as YamlMap)?.Pairs.Count)
        {
            throw new FileFaultException(document.Path, line, "only snippets can be edited here");
        }
    }
}

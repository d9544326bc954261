using System.Text;
using System.Text.RegularExpressions;
using Snip.Core.Library;
using Snip.Core.Yaml;
using Snip.Platform.Text;

namespace Snip.Steps.Editing;

/// <summary>
/// The lines that a snippet's draft has and its file has not: the empty fields, and `collection`. They are added and
/// taken out as text, since a draft with aliases cannot be read by itself.
/// </summary>
internal sealed partial class DraftFields
{
    public const string CollectionKey = "collection";

    private static readonly string[] Optional = ["description", "name", "tags", "output", "params"];

    private readonly CollectionFile collection;
    private readonly LibraryLayout layout;
    private readonly string indent;
    private readonly string[] ownLines;
    private readonly List<string> added = [];

    /// <param name="last">The snippet that the text ends with.</param>
    public DraftFields(string text, YamlMap last, CollectionFile collection, LibraryLayout layout)
    {
        this.layout = layout;
        this.collection = collection;
        ownLines = text.Split('\n');
        var keyColumns = BeforeKey().Matches(text).Select(match => match.Length);
        indent = new string(' ', keyColumns.DefaultIfEmpty().Min());

        // Nothing can follow a snippet in braces.
        if (indent.Length > 0 && !last.IsFlow)
        {
            added.AddRange(Optional.Where(key => last[key] is null).Select(key => $"{indent}{key}:"));
            if (last[CollectionKey] is null)
            {
                var pair = new YamlPair(CollectionKey, new YamlScalar(collection.Name));
                added.Add(indent + new YamlWriter().Pair(pair, indent.Length));
            }
        }

        Draft = Encoding.UTF8.GetBytes(text + string.Concat(added.Select(line => line + "\n")));
    }

    public byte[] Draft { get; }

    /// <param name="save">
    /// Takes the edited draft without those lines, and the other collection that it names, if any. A fault that it
    /// throws is moved to the line that the user sees.
    /// </param>
    public string Save(TextFile draft, string path, Func<TextFile, CollectionFile?, string> save)
    {
        var lines = draft.Lines().ToList();
        var keptNumbers = new List<int>();
        var kept = new StringBuilder();
        CollectionFile? target = null;
        foreach (var (index, line) in lines.Index())
        {
            if (
                (line + " ").StartsWith($"{indent}{CollectionKey}: ", StringComparison.Ordinal)
                && !ownLines.Contains(line)
            )
            {
                var named = ReadCollection(line, index + 1, path);
                target = named == collection ? target : named;
            }
            else if (!added.Contains(line.TrimEnd()) || HasValueBelow(lines.Skip(index + 1)))
            {
                keptNumbers.Add(index + 1);
                kept.Append(line).Append('\n');
            }
        }

        try
        {
            return save(draft with { Text = kept.ToString() }, target);
        }
        catch (FileFaultException fault) when (fault.Path == path)
        {
            throw new FileFaultException(path, keptNumbers.ElementAtOrDefault(fault.Line - 1), fault.Reason);
        }
    }

    private CollectionFile ReadCollection(string line, int number, string path)
    {
        try
        {
            var name = new YamlFields((YamlMap)YamlReader.Read(line + "\n", path)!, path).Text(CollectionKey);
            return string.IsNullOrEmpty(name) ? collection : layout.Require(name);
        }
        catch (SnipException failure)
        {
            throw new FileFaultException(path, number, (failure as FileFaultException)?.Reason ?? failure.Message);
        }
    }

    private bool HasValueBelow(IEnumerable<string> rest) =>
        rest.FirstOrDefault(line => line.TrimStart() is [not '#', ..]) is { } next
        && (
            next.StartsWith(indent + " ", StringComparison.Ordinal)
            || next.StartsWith(indent + "-", StringComparison.Ordinal)
        );

    // The `- ` of `- command: ls`, or the blanks of `  name: a`.
    [GeneratedRegex(@"^[ -]+(?=\w[\w-]*:\s)", RegexOptions.Multiline)]
    private static partial Regex BeforeKey();
}

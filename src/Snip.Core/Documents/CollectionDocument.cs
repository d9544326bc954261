using System.Collections.ObjectModel;
using Snip.Core.Snippets;
using Snip.Core.Yaml;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Core.Documents;

/// <summary>One collection file, understood whole: its snippets, and the text that they stand in.</summary>
public sealed class CollectionDocument
{
    public const int FormatVersion = 1;
    internal const string ListKey = "snippets";

    private readonly List<string> warnings = [];

    private CollectionDocument(TextFile file, string path)
    {
        // A last line without its end would change the value of a `|` block.
        File = file.Text is "" or [.., '\n' or '\r'] ? file : file with { Text = file.Text + file.NewLine };
        Path = path;
        Root = YamlReader.Read(File.Text, path);
        var outline = Outline(Root, path, warnings);
        List = outline.List;
        Params = outline.Params;
        Snippets = [.. Nodes.Select(node => SnippetYaml.Read(node, path, warnings))];
    }

    /// <summary>What messages call the file.</summary>
    public string Path { get; }

    public TextFile File { get; }

    /// <summary>A map, a bare list, or null for a file with nothing but comments.</summary>
    public YamlNode? Root { get; }

    public IReadOnlyList<Snippet> Snippets { get; }

    /// <summary>Each snippet's YAML, unknown keys included, in the order of <see cref="Snippets"/>.</summary>
    public IReadOnlyList<YamlNode> Nodes => List?.Items ?? [];

    public IReadOnlyDictionary<string, Param> Params { get; }

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Every `from` and `default-from` command in the file.</summary>
    public IEnumerable<string> ParamCommands =>
        Params.Values.Concat(Snippets.SelectMany(snippet => snippet.Params.Values)).SelectMany(param => param.Commands);

    internal YamlList? List { get; }

    public static CollectionDocument Parse(TextFile file, string path) => new(file, path);

    public static CollectionDocument Parse(string text, string path) => new(TextFile.Utf8Text(text), path);

    /// <summary>No bytes, as from a missing file, are an empty collection.</summary>
    public static CollectionDocument Parse(byte[]? bytes, string path)
    {
        LongCommandCheck.Run(bytes, path);
        return new(TextFile.Decode(bytes, path), path);
    }

    /// <summary>Null for bytes that cannot be understood.</summary>
    public static CollectionDocument? ParseIfSound(byte[]? bytes, string path)
    {
        try
        {
            return Parse(bytes, path);
        }
        catch (FileFaultException)
        {
            return null;
        }
    }

    public static CollectionDocument Read(string path)
    {
        LongCommandCheck.Run(path);
        return Parse(Files.ReadIfThere(path), path);
    }

    public CollectionEdit Edit() => new(this);

    /// <summary>A snippet as it is written here, to be put into another document with its comments.</summary>
    /// <param name="withHeading">Include the comment lines directly above it.</param>
    public NewItem Item(int index, bool withHeading = false) => NewItem.From(File.Text, List!, index, withHeading);

    /// <summary>A collection of this one snippet.</summary>
    public CollectionDocument Only(int index) => Parse("", Path).Edit().Add(Item(index)).Apply();

    /// <summary>
    /// All snippets as they are written here. A plain list at the margin keeps every comment around it too.
    /// </summary>
    public List<NewItem> AllItems()
    {
        var isPlainList =
            Root is YamlList { IsFlow: false } list && new YamlLayout(File.Text).Place(list, 0).Column == 0;
        if (!isPlainList)
        {
            return [.. Nodes.Select((_, index) => Item(index, withHeading: true))];
        }

        // The first item carries the whole text, so the others need no lines.
        var wholeText = string.Concat(File.Lines().Select(line => line + "\n"));
        return [.. Nodes.Select((node, index) => new NewItem(node, index == 0 ? wholeText : ""))];
    }

    /// <summary>A file's list of snippets, not yet read, and its params.</summary>
    public static (YamlList? List, IReadOnlyDictionary<string, Param> Params) Outline(
        YamlNode? root,
        string path,
        ICollection<string> warnings
    )
    {
        var list = root;
        IReadOnlyDictionary<string, Param> parameters = ReadOnlyDictionary<string, Param>.Empty;
        if (root is YamlMap map)
        {
            var fields = new YamlFields(map, path);
            CheckVersion(fields);
            parameters = SnippetYaml.ReadParams(fields, warnings);
            list = fields.Node(ListKey);
            if (list is null)
            {
                CheckNothingIsMissed(fields);
            }
        }

        if (list is not (null or YamlList) && !list.IsNothing)
        {
            throw new FileFaultException(
                path,
                list.Line,
                "expected a list of snippets here, each starting with `- command: `"
            );
        }

        return (list as YamlList, parameters);
    }

    private static void CheckVersion(YamlFields fields)
    {
        if (fields.Text("version") is not { } text)
        {
            return;
        }

        if (!decimal.TryParse(text, out var version) || version < 0)
        {
            throw fields.Fault(
                fields.Node("version")!,
                $"'{MessageText.Excerpt(text)}' is not a format version; write `version: {FormatVersion}`"
            );
        }

        if (version > FormatVersion)
        {
            throw fields.Fault(
                fields.Node("version")!,
                $"format version {text} is newer than this snip reads ({FormatVersion}); upgrade snip",
                FileFaultKind.NewerFormat
            );
        }
    }

    // Snippets under a misspelt or missing key must not pass for an empty collection.
    private static void CheckNothingIsMissed(YamlFields fields)
    {
        foreach (var pair in fields.Pairs)
        {
            if (pair.Is("command"))
            {
                throw fields.Fault(pair.Key, "a snippet must be an item of a list; start it with `- command: `");
            }

            if (
                DidYouMean.Closest(pair.Key.Value, [ListKey]) is not null
                || (pair.Value is YamlList { Items: [YamlMap first, ..] } && first["command"] is not null)
            )
            {
                throw fields.Fault(
                    pair.Key,
                    $"unknown key '{MessageText.Excerpt(pair.Key.Value)}'; did you mean '{ListKey}'?"
                );
            }
        }
    }
}

using Snip.Platform.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Snip.Core.Yaml;

/// <summary>Builds nodes from YamlDotNet's events, within the limits on nesting and aliases.</summary>
public sealed class YamlReader
{
    // About the characters that a node takes in a file, so that aliases of empty lists count towards the limit too.
    private const int NodeWeight = 4;

    // Up to this many, comparing each key is quicker than a set.
    private const int FewKeys = 16;

    private readonly string text;
    private readonly string path;
    private readonly Parser parser;
    private readonly Dictionary<string, (YamlNode Node, long Weight, int Height)> anchors = [];
    private long weight;
    private int deepest;

    private YamlReader(string text, string path)
    {
        this.text = text;
        this.path = path;
        parser = new Parser(new StringReader(text));
    }

    /// <summary>The document's root; null for a text that holds only comments or nothing.</summary>
    public static YamlNode? Read(string text, string path) => Read(text, path, allowsSeveral: false).FirstOrDefault();

    /// <summary>The root of each document that is not empty.</summary>
    public static List<YamlNode> ReadAll(string text, string path) => Read(text, path, allowsSeveral: true);

    private static List<YamlNode> Read(string text, string path, bool allowsSeveral)
    {
        var reader = new YamlReader(text, path);
        try
        {
            return reader.ReadDocuments(allowsSeveral);
        }
        catch (YamlException fault)
        {
            throw reader.Explain(fault);
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException or OverflowException)
        {
            // The scanner gives up this way on some unclosed brackets and escapes.
            throw new FileFaultException(
                path,
                (int)(reader.parser.Current?.End.Line ?? 1),
                "this is not valid YAML; check the brackets and quotes"
            );
        }
    }

    // Two common causes cannot be seen in an editor, and the parser blames another line for them.
    private FileFaultException Explain(YamlException fault)
    {
        var from = (int)Math.Min(fault.Start.Index, text.Length);
        if (IsAboutTab(fault) && text.IndexOf('\t', from) is >= 0 and var tab)
        {
            return new FileFaultException(
                path,
                TextFile.LineAt(text, tab),
                "YAML does not allow a tab here; indent with spaces"
            );
        }

        var line = (int)Math.Min(fault.Start.Line, TextFile.LineAt(text, text.Length - 1));
        if (
            text.IndexOf(":\u00A0", StringComparison.Ordinal) is >= 0 and var space
            && Math.Abs(TextFile.LineAt(text, space) - line) <= 1
        )
        {
            return new FileFaultException(
                path,
                TextFile.LineAt(text, space),
                "a no-break space follows the colon; type a plain one"
            );
        }

        var cause = char.ToLowerInvariant(fault.Message[0]) + fault.Message[1..].TrimEnd('.');
        return new FileFaultException(
            path,
            line,
            $"this is not valid YAML ({cause}); check the indentation, and put text with special characters in quotes"
        );
    }

    // The scanner stops on a tab in a line's indentation. Where a key should start, it gives no position for it.
    private bool IsAboutTab(YamlException fault)
    {
        var stop = (int)Math.Min(fault.End.Index, text.Length);
        var isInIndentation = text.AsSpan(0, stop).TrimEnd(' ') is [.., '\n' or '\r'];
        var isOnTab = isInIndentation && text.AsSpan(stop).StartsWith('\t');
        return fault is SyntaxErrorException && (isOnTab || fault.End == Mark.Empty);
    }

    private List<YamlNode> ReadDocuments(bool allowsSeveral)
    {
        var roots = new List<YamlNode>();
        parser.Consume<StreamStart>();
        while (parser.TryConsume<DocumentStart>(out var start))
        {
            var node = ReadNode(0);
            if (node is not YamlScalar { Value: "" })
            {
                if (roots.Count > 0 && !allowsSeveral)
                {
                    throw Fault(start, "a second YAML document starts here; remove the `---` line and join the two");
                }

                roots.Add(node);
            }

            parser.Consume<DocumentEnd>();
        }

        return roots;
    }

    private YamlNode ReadNode(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return Resolve(alias, depth);
        }

        var start = parser.Consume<NodeEvent>();
        if (!start.Tag.IsEmpty && !start.Tag.Value.StartsWith("tag:yaml.org", StringComparison.Ordinal))
        {
            throw Fault(start, "YAML takes a leading ! for a tag and would drop it; put the text in quotes");
        }

        var weightBefore = weight;
        var deepestBefore = deepest;
        deepest = depth;
        Account(
            start,
            NodeWeight + (start is Scalar { Value.Length: var length } ? length : 0),
            start is Scalar ? depth : depth + 1
        );
        YamlNode node = start switch
        {
            Scalar scalar => ReadScalar(scalar),
            SequenceStart list => ReadList(list, depth + 1),
            _ => ReadMap((MappingStart)start, depth + 1),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor.Value] = (node, weight - weightBefore, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private YamlNode Resolve(AnchorAlias alias, int depth)
    {
        if (!anchors.TryGetValue(alias.Value.Value, out var anchored))
        {
            throw Fault(
                alias,
                $"*{alias.Value} is an alias with no anchor; if it is text, put it in quotes",
                FileFaultKind.MissingAnchor
            );
        }

        Account(alias, anchored.Weight, depth + anchored.Height);
        return anchored.Node with
        {
            Start = (int)alias.Start.Index,
            End = (int)alias.End.Index,
            Line = (int)alias.Start.Line,
            IsAlias = true,
        };
    }

    private void Account(ParsingEvent at, long more, int depth)
    {
        weight += more;
        deepest = Math.Max(deepest, depth);
        if (depth > Limits.Nesting)
        {
            throw Fault(at, $"the nesting is over the limit of {Limits.Nesting} levels");
        }

        if (at is AnchorAlias && weight > Limits.FileBytes)
        {
            throw Fault(at, "the aliases expand past the limit of 256 MiB for a file");
        }
    }

    // The parser's event runs on over the blank lines after a block, which are content only where `|+` keeps them.
    private static int BlockLength(ReadOnlySpan<char> written, string value)
    {
        var keepsBlankLines =
            value.EndsWith("\n\n", StringComparison.Ordinal)
            || value.AsSpan().TrimEnd('\n') is [.., '\n' or ' ' or '\t'];
        var lastBreak = written.LastIndexOfAny('\n', '\r');
        if (!keepsBlankLines || lastBreak <= 0)
        {
            return written.TrimEnd(" \r\n").Length;
        }

        return written[(lastBreak - 1)..].StartsWith("\r\n") ? lastBreak - 1 : lastBreak;
    }

    private YamlScalar ReadScalar(Scalar scalar)
    {
        var start = (int)scalar.Start.Index;
        var end = Math.Min((int)scalar.End.Index, text.Length);
        if (scalar.Style is ScalarStyle.Literal or ScalarStyle.Folded)
        {
            end = start + BlockLength(text.AsSpan(start, end - start), scalar.Value);
        }
        else if (scalar is { Style: ScalarStyle.Plain, Value: "" } && end > start)
        {
            // For an empty value with an anchor, the event runs on to whatever comes next.
            end = start + text.AsSpan(start).IndexOfAny(' ', '\r', '\n');
        }

        return new YamlScalar(scalar.Value, scalar.Style == ScalarStyle.Plain)
        {
            Start = start,
            End = end,
            Line = (int)scalar.Start.Line,
        };
    }

    private YamlList ReadList(SequenceStart start, int depth)
    {
        var items = new List<YamlNode>();
        while (!parser.Accept<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth));
        }

        var end = parser.Consume<SequenceEnd>();
        var flow = start.Style == SequenceStyle.Flow;
        return new YamlList(items)
        {
            Start = (int)start.Start.Index,
            End = flow ? (int)end.Start.Index + 1 : items[^1].End,
            Line = (int)start.Start.Line,
            IsFlow = flow,
        };
    }

    private YamlMap ReadMap(MappingStart start, int depth)
    {
        var pairs = new List<YamlPair>();
        HashSet<string>? seenKeys = null;
        while (!parser.Accept<MappingEnd>(out _))
        {
            var read = ReadNode(depth);
            var key =
                read as YamlScalar
                ?? throw new FileFaultException(
                    path,
                    read.Line,
                    "YAML takes this for a mapping; if it is text, put it in quotes"
                );
            if (seenKeys is null && pairs.Count > FewKeys)
            {
                seenKeys = [.. pairs.Select(pair => pair.Key.Value)];
            }

            var isRepeated = seenKeys is null
                ? pairs.Exists(pair => pair.Key.Value == key.Value)
                : !seenKeys.Add(key.Value);
            if (isRepeated)
            {
                throw new FileFaultException(
                    path,
                    key.Line,
                    $"the key '{MessageText.Excerpt(key.Value)}' appears twice; "
                        + "remove one, or start a new snippet with `- `"
                );
            }

            pairs.Add(new YamlPair(key, ReadNode(depth)));
        }

        var end = parser.Consume<MappingEnd>();

        // A lone pair in a flow list, `[key: value]`, has no braces.
        var flow = start.Style == MappingStyle.Flow;
        var braced = flow && end.Start.Index < text.Length && text[(int)end.Start.Index] == '}';
        return new YamlMap(pairs)
        {
            Start = (int)start.Start.Index,
            End = braced ? (int)end.Start.Index + 1 : pairs[^1].Value.End,
            Line = (int)start.Start.Line,
            IsFlow = flow,
        };
    }

    private FileFaultException Fault(ParsingEvent at, string reason, FileFaultKind kind = FileFaultKind.Other) =>
        new(path, (int)at.Start.Line, reason) { Kind = kind };
}

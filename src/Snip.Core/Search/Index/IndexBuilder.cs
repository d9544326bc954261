using System.Runtime.InteropServices;
using System.Text;
using Snip.Core.Documents;
using Snip.Core.Search.Matching;
using Snip.Core.Snippets;
using Snip.Platform;
using Snip.Platform.Text;
using Snip.Shells.Reading;

namespace Snip.Core.Search.Index;

/// <summary>Makes a collection's index. The same content always gives the same bytes.</summary>
public sealed class IndexBuilder
{
    // Room in a row for its lengths and date, beside its texts.
    private const int RowOverhead = 24;

    private readonly Dictionary<string, List<Posting>> postings = [];
    private readonly List<long> keys = [];
    private readonly List<int> keyRows = [];
    private readonly List<byte> lengths = [];
    private readonly List<byte> texts = [];
    private readonly List<int> textStarts = [0];
    private readonly IndexAssembler assembler = new();

    public static byte[] Build(IndexContent content, FileStamp stamp)
    {
        var builder = new IndexBuilder();
        builder.WriteExtras(content);
        builder.WriteRows(content.Snippets);
        builder.WriteVocabulary();
        builder.assembler.Add(Section.TextStarts, builder.textStarts);
        builder.assembler.Add(Section.Texts, builder.texts);
        builder.assembler.Add<CollectionOutline.Part>(Section.Outline, content.Outline.Parts);
        builder.assembler.Add(Section.LinkStarts, content.LinkStarts);
        builder.assembler.Add(Section.Links, content.Links);
        return builder.assembler.Finish(stamp);
    }

    private void WriteExtras(IndexContent content)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        RowFormat.WriteParams(writer, content.Params);
        RowFormat.WriteTexts(writer, content.Warnings);
        assembler.Add<byte>(Section.Extras, bytes.ToArray());
    }

    private void WriteRows(IReadOnlyList<Snippet> snippets)
    {
        // Buffers that grow by doubling would take a third of the time.
        var likelySize = snippets.Sum(snippet => snippet.Command.Length + snippet.Description.Length + RowOverhead);
        texts.Capacity = likelySize;
        using var bytes = new MemoryStream(likelySize);
        using var writer = new BinaryWriter(bytes);
        List<int> starts = [0];
        foreach (var (row, snippet) in snippets.Index())
        {
            RowFormat.Write(writer, snippet);
            starts.Add((int)bytes.Length);
            Add(row, snippet);
        }

        assembler.Add(Section.RowStarts, starts);
        assembler.Add<byte>(Section.Rows, bytes.GetBuffer().AsMemory(0, (int)bytes.Length));
        CollectionsMarshal.AsSpan(keys).Sort(CollectionsMarshal.AsSpan(keyRows));
        assembler.Add(Section.Keys, keys);
        assembler.Add(Section.KeyRows, keyRows);
        assembler.Add(Section.Lengths, lengths);
    }

    private void Add(int row, Snippet snippet)
    {
        keys.Add(snippet.Id.Value);
        keyRows.Add(row);
        texts.Add(0);
        if (snippet.Name.Length > 0)
        {
            keys.Add(IndexHeader.NameKey(snippet.Name));
            keyRows.Add(row);
        }

        AddField(row, snippet.Name, Fields.NameOrTag);
        lengths.Add(AddField(row, snippet.Description, Fields.Description));
        lengths.Add(AddField(row, snippet.Command, Fields.Command));
        foreach (var tag in snippet.Tags)
        {
            AddField(row, tag, Fields.NameOrTag);
            Post("#" + Folding.Fold(tag), row, Fields.NameOrTag);
        }

        textStarts.Add(texts.Count);
    }

    private byte AddField(int row, string text, Fields field)
    {
        var folded = Folding.Fold(text);
        texts.AddRange(Encoding.UTF8.GetBytes(folded.Trim()));
        texts.Add(0);

        // tldr marks an option's letter inside a word, as in "e[x]tract".
        if (field == Fields.Description)
        {
            folded = folded.Replace("[", "", StringComparison.Ordinal).Replace("]", "", StringComparison.Ordinal);
        }

        var count = 0;
        var atProgram = field == Fields.Command;
        foreach (var token in new Tokens(folded))
        {
            var word = folded.AsSpan(token);
            Post(word, row, atProgram ? field | Fields.Program : field);
            atProgram = atProgram && Introducers.Includes(word);
            count++;
        }

        return (byte)Math.Min(count, byte.MaxValue);
    }

    private void Post(ReadOnlySpan<char> term, int row, Fields fields)
    {
        var byTerm = postings.GetAlternateLookup<ReadOnlySpan<char>>();
        ref var list = ref CollectionsMarshal.GetValueRefOrAddDefault(byTerm, term, out _);
        list ??= [];
        if (list is [.., var last] && last.Row == row)
        {
            list[^1] = new Posting(row, last.Fields | fields);
        }
        else
        {
            list.Add(new Posting(row, fields));
        }
    }

    private void WriteVocabulary()
    {
        var terms = postings.Keys.ToList();
        terms.Sort(StringComparer.Ordinal);
        List<int> termStarts = [0];
        List<int> postingStarts = [0];
        var all = new List<Posting>(postings.Values.Sum(list => list.Count));
        foreach (var term in terms)
        {
            all.AddRange(postings[term]);
            termStarts.Add(termStarts[^1] + term.Length);
            postingStarts.Add(all.Count);
        }

        assembler.Add(Section.TermStarts, termStarts);
        assembler.Add(Section.Terms, string.Concat(terms).AsMemory());
        assembler.Add(Section.TermLetters, terms.ConvertAll(term => WordMatcher.Letters(term)));
        assembler.Add(Section.TermStems, terms.ConvertAll(Stemmer.Hash));
        assembler.Add(Section.PostingStarts, postingStarts);
        assembler.Add(Section.Postings, all);
    }
}

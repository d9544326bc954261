using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Snip.Core.Platform;
using Snip.Core.Search.Matching;
using Snip.Core.Snippets;
using Snip.Core.Text;

namespace Snip.Core.Search.Index;

/// <summary>Makes a collection's index. The same content always gives the same bytes.</summary>
internal sealed class IndexBuilder
{
    private const int SectionAlignment = 8;

    private readonly Dictionary<string, List<Posting>> postings = [];
    private readonly List<long> keys = [];
    private readonly List<int> keyRows = [];
    private readonly List<byte> lengths = [];
    private readonly List<byte> texts = [];
    private readonly List<int> textStarts = [0];
    private readonly List<byte> file = [.. new byte[Unsafe.SizeOf<IndexHeader>()]];
    private IndexHeader header;

    public static byte[] Build(IndexContent content, FileStamp stamp)
    {
        var builder = new IndexBuilder();
        builder.WriteRows(content);
        builder.WriteVocabulary();
        builder.Write(Section.TextStarts, builder.textStarts);
        builder.Write(Section.Texts, builder.texts);
        return builder.Seal(stamp);
    }

    private void WriteRows(IndexContent content)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        RowFormat.WriteParams(writer, content.Params);
        RowFormat.WriteTexts(writer, content.Warnings);
        Write<byte>(Section.Extras, bytes.ToArray());

        bytes.SetLength(0);
        List<int> starts = [0];
        foreach (var (row, snippet) in content.Snippets.Index())
        {
            RowFormat.Write(writer, snippet);
            starts.Add((int)bytes.Length);
            Add(row, snippet);
        }

        Write(Section.RowStarts, starts);
        Write<byte>(Section.Rows, bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
        CollectionsMarshal.AsSpan(keys).Sort(CollectionsMarshal.AsSpan(keyRows));
        Write(Section.Keys, keys);
        Write(Section.KeyRows, keyRows);
        Write(Section.Lengths, lengths);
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
            AddField(row, snippet.Name, Fields.NameOrTag);
        }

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
            atProgram &= word is "sudo";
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
        var all = new List<Posting>();
        foreach (var term in terms)
        {
            all.AddRange(postings[term]);
            termStarts.Add(termStarts[^1] + term.Length);
            postingStarts.Add(all.Count);
        }

        Write(Section.TermStarts, termStarts);
        Write(Section.Terms, string.Concat(terms).AsSpan());
        Write(Section.TermLetters, terms.ConvertAll(term => WordMatcher.Letters(term)));
        Write(Section.TermStems, terms.ConvertAll(Stemmer.Hash));
        Write(Section.PostingStarts, postingStarts);
        Write(Section.Postings, all);
    }

    private void Write<T>(Section section, List<T> items)
        where T : unmanaged => Write<T>(section, CollectionsMarshal.AsSpan(items));

    private void Write<T>(Section section, ReadOnlySpan<T> items)
        where T : unmanaged
    {
        var bytes = MemoryMarshal.AsBytes(items);
        header.Sections[(int)section] = (file.Count, bytes.Length);
        file.AddRange(bytes);
        var padding = (SectionAlignment - (file.Count % SectionAlignment)) % SectionAlignment;
        file.AddRange(new byte[padding]);
    }

    // The header is left out of the first page's checksum: it has its own.
    private byte[] Seal(FileStamp stamp)
    {
        var checksums = new List<uint>();
        for (var start = 0; start < file.Count; start += IndexHeader.PageSize)
        {
            var page = CollectionsMarshal.AsSpan(file)[
                Math.Max(start, Unsafe.SizeOf<IndexHeader>())..Math.Min(file.Count, start + IndexHeader.PageSize)
            ];
            checksums.Add(IndexHeader.PageChecksum(page, checksums.Count));
        }

        Write(Section.Checksums, checksums);
        header.Format = IndexHeader.CurrentFormat;
        header.Source = stamp;
        header.Checksum = header.ComputeChecksum();

        var sealedFile = GC.AllocateUninitializedArray<byte>(file.Count, pinned: true);
        file.CopyTo(sealedFile);
        MemoryMarshal.Write(sealedFile, in header);
        return sealedFile;
    }
}

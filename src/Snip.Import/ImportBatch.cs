using Snip.Core.Library;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Syntaxes;
using Snip.Core.Templates;
using Snip.Core.Yaml;

namespace Snip.Import;

public sealed record ImportedSnippet(Snippet Snippet, Origin Origin)
{
    /// <summary>The YAML to store, if it comes from snip's own format and so may have unknown keys.</summary>
    public NewItem? Item { get; init; }

    /// <summary>The collection that its source names.</summary>
    public string? Collection { get; init; }

    public Use Use { get; init; }
}

public enum NoteKind
{
    PartlyTranslated,
    Skipped,

    /// <summary>The source has the command twice, and the second description is left out.</summary>
    Repeated,

    /// <summary>A whole file could not be read.</summary>
    Failed,
}

public sealed record ImportNote(NoteKind Kind, string Message);

/// <summary>What the importers have read so far, and what they could not.</summary>
/// <param name="syntax">Overrides each format's own placeholder syntax.</param>
/// <param name="onProgress">Told the number of snippets read so far.</param>
public sealed class ImportBatch(AppPaths paths, Syntax? syntax = null, Action<int>? onProgress = null)
{
    public AppPaths Paths => paths;

    public Syntax? Syntax => syntax;

    public List<ImportedSnippet> Snippets { get; } = [];

    public List<ImportNote> Notes { get; } = [];

    /// <summary>Snippets and notes together. If reading a file leaves this as it was, the file had nothing.</summary>
    public int FindingCount => Snippets.Count + Notes.Count;

    /// <summary>The collection for snippets whose source names none.</summary>
    public string? Collection { get; set; }

    public Translation Translate(string command, string usualSyntax) =>
        (syntax ?? Syntax.Named(usualSyntax)).Translate(command);

    /// <summary>A command from a format without placeholders. It stays text, unless a syntax was chosen.</summary>
    public Snippet Literal(string command) =>
        syntax?.Translate(command).ToSnippet() ?? new Snippet(TemplateWriter.Literal(command));

    public void Add(Origin origin, Func<Snippet> read) => Add(origin, () => new ImportedSnippet(read(), origin));

    /// <summary>Adds one entry. A fault in it skips that entry alone.</summary>
    public void Add(Origin origin, Func<ImportedSnippet> read)
    {
        try
        {
            var imported = read();
            LibraryWriter.CheckStorable(imported.Snippet);
            Snippets.Add(imported with { Collection = imported.Collection ?? Collection });
            onProgress?.Invoke(Snippets.Count);
        }
        catch (FileFaultException fault)
        {
            Skip(origin with { Line = fault.Line }, fault.Reason);
        }
        catch (SnipException fault)
        {
            Skip(origin, fault.Message);
        }
    }

    public void Skip(Origin origin, string reason) =>
        Notes.Add(new ImportNote(NoteKind.Skipped, $"{origin}: skipped: {reason}"));

    public void Partly(Origin origin, string reason) =>
        Notes.Add(new ImportNote(NoteKind.PartlyTranslated, $"{origin}: {reason}"));

    /// <summary>The first entry with the tags of both, and with whatever only the repeat has.</summary>
    public ImportedSnippet JoinRepeat(ImportedSnippet repeat, ImportedSnippet first)
    {
        static string Either(string kept, string other) => kept.Length > 0 ? kept : other;

        var joined = first.Snippet with
        {
            Description = Either(first.Snippet.Description, repeat.Snippet.Description),
            Name = Either(first.Snippet.Name, repeat.Snippet.Name),
            Output = Either(first.Snippet.Output, repeat.Snippet.Output),
            Tags = [.. first.Snippet.Tags.Union(repeat.Snippet.Tags)],
        };
        if (repeat.Snippet.Description.Length > 0 && repeat.Snippet.Description != joined.Description)
        {
            Notes.Add(
                new ImportNote(
                    NoteKind.Repeated,
                    $"{repeat.Origin}: the same command as {first.Origin}, whose description is the one kept"
                )
            );
        }

        return first with
        {
            Snippet = joined,
        };
    }

    /// <summary>Reads each file. One that cannot be read does not stop the others.</summary>
    public void Each(IEnumerable<SourceFile> files, Action<SourceFile> read)
    {
        foreach (var file in files)
        {
            try
            {
                read(file);
            }
            catch (SnipException fault)
            {
                Notes.Add(new ImportNote(NoteKind.Failed, fault.Message));
            }
        }
    }
}

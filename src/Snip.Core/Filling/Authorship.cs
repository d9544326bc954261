using Snip.Core.Documents;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Platform;

namespace Snip.Core.Filling;

/// <summary>Tells what others wrote in a snippet or its file's params, and the user has not accepted.</summary>
public sealed class Authorship(AppPaths paths, Entry entry)
{
    private readonly Trust trust = new(paths);
    private readonly HashSet<Contribution> inSnippet = [.. Contribution.In(entry.Snippet)];
    private readonly HashSet<Contribution> inFile = [.. Contribution.In(entry.FileParams)];
    private readonly Dictionary<Contribution, bool> decided = [];
    private bool? isTrusted;

    public bool IsProject => entry.Collection.Kind == CollectionKind.Project;

    public bool IsUntrustedProject => IsProject && !IsTrusted;

    /// <summary>Whether any of the snippet, with the file's params that it uses, waits for consent.</summary>
    public bool HasForeignParts =>
        Contribution.In(Snippet with { Params = Param.Gather(Snippet, entry.FileParams) }).Any(IsForeign);

    private Snippet Snippet => entry.Snippet;

    private bool IsTrusted => isTrusted ??= IsInTrustedContent();

    public bool IsForeign(Contribution what)
    {
        if (!decided.TryGetValue(what, out var foreign))
        {
            foreign = IsForeignInSnippet(what) || IsForeignInFile(what);
            decided[what] = foreign;
        }

        return foreign;
    }

    /// <summary>Accepts it for good. Only `snip trust` does that for a project.</summary>
    public void Accept(Contribution what)
    {
        if (!IsProject)
        {
            trust.Accept(what);
        }

        decided[what] = false;
    }

    /// <summary>The snippet's params, its file's and the config's, without others' `secret: false`.</summary>
    public IReadOnlyList<IReadOnlyDictionary<string, Param>> ParamSets(Config config)
    {
        // Trusting a project lets its commands run. It does not overrule what the config calls a secret.
        bool IsOverruled(string name) => IsProject && config.Params.GetValueOrDefault(name)?.Secret == true;

        Dictionary<string, Param> Guarded(IReadOnlyDictionary<string, Param> set, Func<Contribution, bool> isForeign)
        {
            var guarded = new Dictionary<string, Param>();
            foreach (var (name, param) in set)
            {
                var mayNotUnmask =
                    param.Secret == false && (IsOverruled(name) || isForeign(Contribution.Unmasking(name)));
                guarded[name] = mayNotUnmask ? param with { Secret = null } : param;
            }

            return guarded;
        }

        return [Guarded(Snippet.Params, IsForeignInSnippet), Guarded(entry.FileParams, IsForeignInFile), config.Params];
    }

    private bool IsForeignInSnippet(Contribution what) => inSnippet.Contains(what) && IsHeldBack(what, Snippet.Command);

    private bool IsForeignInFile(Contribution what) => inFile.Contains(what) && IsHeldBack(what, null);

    private bool IsHeldBack(Contribution what, string? owner) =>
        IsProject ? !IsTrusted : trust.IsHeldBack(what, entry.Collection.Path, owner);

    // The file may have changed since the snippet was read, so look for it in the content that is trusted.
    private bool IsInTrustedContent()
    {
        var content = Files.Read(entry.Collection.Path);
        if (!trust.IsTrustedProject(entry.Collection.Path, content))
        {
            return false;
        }

        var trusted = CollectionDocument.Parse(content, entry.Collection.Path);
        return inFile.SetEquals(Contribution.In(trusted.Params))
            && trusted.Snippets.Any(other =>
                other.Command == Snippet.Command && inSnippet.SetEquals(Contribution.In(other))
            );
    }
}

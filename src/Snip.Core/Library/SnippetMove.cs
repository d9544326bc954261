using Snip.Core.Documents;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Yaml;

namespace Snip.Core.Library;

/// <summary>Snippets that go from one collection to another. Their ids stay, and with them their uses.</summary>
/// <param name="HasForeignParts">They hold what others wrote and the user has not accepted, which stays so.</param>
public sealed record SnippetMove(
    CollectionFile From,
    CollectionFile To,
    IReadOnlyList<Snippet> Snippets,
    bool HasForeignParts
)
{
    internal void Apply(LibraryChange change, AppPaths paths)
    {
        var source = change.Read(From.Path);
        var target = change.Read(To.Path);
        var leaving = source.Edit();
        var arriving = target.Edit();
        foreach (var position in LibraryWriter.Locate(source, Snippets).Order())
        {
            LibraryWriter.CheckIsNew(To, source.Snippets[position], target.Snippets);
            arriving.Add(WithFileParams(source, position, target));
            leaving.Remove(position);
        }

        var left = leaving.Apply();
        var arrived = arriving.Apply();
        change.Write(From.Path, left);
        change.Write(To.Path, arrived);
        new Removals(paths).Note(source, left);
        new Removals(paths).Note(target, arrived);
        if (HasForeignParts)
        {
            new Trust(paths).HoldBackNewCommands([(To.Path, target, arrived)]);
        }
    }

    // A snippet takes along the params that its file gave it, unless the other file gives the same.
    private static NewItem WithFileParams(CollectionDocument source, int position, CollectionDocument target)
    {
        var snippet = source.Snippets[position];
        var needed = SnippetYaml.ToNode(Param.Gather(snippet, source.Params));
        var isServed =
            YamlNode.Same(needed, SnippetYaml.ToNode(snippet.Params))
            || YamlNode.Same(needed, SnippetYaml.ToNode(Param.Gather(snippet, target.Params)));
        return isServed ? source.Item(position) : source.Only(position).Edit().Set(0, "params", needed).Apply().Item(0);
    }
}

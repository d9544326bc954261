using System.IO.Hashing;
using System.Text;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Platform.Text;
using Snip.Shells;

namespace Snip.History;

/// <summary>
/// The lines of a history that the user never wants to see: those hidden in the picker, of which only a hash is
/// stored, and those that the setting `history-ignore` names.
/// </summary>
public sealed class HiddenCommands
{
    private readonly StateFile file;
    private readonly IReadOnlyList<Glob> globs;
    private readonly Lazy<HashSet<string>> stored;

    public HiddenCommands(AppPaths paths, IReadOnlyList<Glob> globs)
    {
        this.globs = globs;
        file = new StateFile(paths, "hidden", durable: true);
        stored = new Lazy<HashSet<string>>(() => [.. file.Read().Select(record => record[0])]);
    }

    /// <summary>Those hidden since the history was opened, which a search has to leave out by itself.</summary>
    internal List<SnippetId> Added { get; } = [];

    /// <summary>Changes with what is hidden, and a cache is then built anew.</summary>
    internal ulong Fingerprint =>
        XxHash3.HashToUInt64(
            Encoding.UTF8.GetBytes(string.Join('\0', stored.Value.Concat(globs.Select(glob => glob.Pattern))))
        );

    public void Add(string command)
    {
        var id = HistoryCatalog.IdOf(command);
        file.Update(records => records.Append([id.ToString()]));
        Added.Add(id);
    }

    public IReadOnlyList<string> Without(IReadOnlyList<string> lines) =>
        [.. lines.Where(line => !Contains(CommandLines.Trim(line)))];

    /// <param name="command">With no space around it.</param>
    internal bool Contains(string command) =>
        (stored.Value.Count > 0 && stored.Value.Contains(HistoryCatalog.IdOf(command).ToString()))
        || (globs.Count > 0 && globs.Any(glob => glob.Matches(command)));
}

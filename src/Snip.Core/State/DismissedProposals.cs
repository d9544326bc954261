using Snip.Core.Settings;

namespace Snip.Core.State;

/// <summary>The templates that `snip learn` is never to propose again.</summary>
public sealed class DismissedProposals(AppPaths paths)
{
    private const int MostKept = 5000;

    private readonly StateFile file = new(paths, "dismissed", durable: true);

    public IEnumerable<string> Read() => file.Read().Where(record => record.Length > 0).Select(record => record[0]);

    /// <summary>The file with these added, to be written as part of a change that `undo` can take back.</summary>
    public (string Path, byte[] Bytes) With(IEnumerable<string> templates)
    {
        var records = templates.Concat(Read()).Take(MostKept).Select(template => new[] { template });
        return (file.FilePath, StateFile.ToBytes(records));
    }
}

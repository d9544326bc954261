using Snip.Core.Settings;

namespace Snip.Core.State;

/// <summary>The templates that `snip learn` is never to propose again.</summary>
public sealed class DismissedProposals(AppPaths paths)
{
    private const int MostKept = 5000;

    private readonly StateFile file = new(paths, "dismissed", durable: true);

    public IEnumerable<string> Read() => file.Read().Where(record => record.Length > 0).Select(record => record[0]);

    public void Add(IReadOnlyList<string> templates) =>
        file.Update(known => templates.Select(template => new[] { template }).Concat(known).Take(MostKept));
}

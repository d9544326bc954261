using Snip.Core.Settings;

namespace Snip.Core.State;

/// <summary>What a background sync has to say, kept until the user is there to read it.</summary>
public sealed class Notices(AppPaths paths)
{
    private const int MostKept = 10;

    private readonly StateFile file = new(paths, "notices", durable: false);

    public void Post(IReadOnlyList<string> messages)
    {
        if (messages.Count > 0)
        {
            file.Update(waiting =>
                waiting
                    .Select(record => record[0])
                    .Union(messages)
                    .TakeLast(MostKept)
                    .Select(message => new[] { message })
            );
        }
    }

    public List<string> Take()
    {
        List<string> taken = [];
        if (file.Read().Count > 0)
        {
            file.Update(waiting =>
            {
                taken.AddRange(waiting.Select(record => record[0]));
                return [];
            });
        }

        return taken;
    }
}

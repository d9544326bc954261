using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Snip.Core.State;

namespace Snip.Sync.Remotes;

internal sealed class GistRemote(ApiClient client, Connection connection, Action<string> onCreated) : IRemote
{
    public static readonly Service Service = new(
        "GitHub",
        "https://api.github.com",
        "SNIP_GITHUB_TOKEN",
        "gist",
        token => [("Authorization", $"Bearer {token}"), ("Accept", "application/vnd.github+json")]
    )
    {
        Version = ("X-GitHub-Api-Version", "2022-11-28"),
    };

    // The name under which each fetched file is stored, which may be spelled by hand.
    private readonly Dictionary<string, string> storedNames = [];

    public IRemoteHistory? History => null;

    /// <summary>Past these the API gives only part of a Gist.</summary>
    public Capacity Capacity => new(Files: 300, FileBytes: 10_000_000);

    public Dictionary<string, byte[]> Fetch(Func<string, bool> isWanted)
    {
        if (connection.Address.Length == 0)
        {
            return [];
        }

        var gist = client.GetJson($"gists/{connection.Address}");
        if (gist.Child("files") is not { ValueKind: JsonValueKind.Object } files)
        {
            throw client.Unexpected();
        }

        if (gist.IsTrue("truncated"))
        {
            throw new SnipException(
                $"it has more than {Capacity.Files} files, of which the API shows only some; "
                    + "remove files, or sync with git"
            );
        }

        var all = files.EnumerateObject().ToList();
        var wanted = all.Where(file => isWanted(ToPath(file.Name))).DistinctBy(file => ToPath(file.Name)).ToList();
        if (wanted.Count == 0 && all.FindAll(IsPetFile) is [var pet, ..])
        {
            throw new PetGistException(pet.Name, Content(pet));
        }

        wanted.ForEach(file => storedNames[ToPath(file.Name)] = file.Name);
        return wanted.ToDictionary(file => ToPath(file.Name), Content);
    }

    public StoreResult Store(IReadOnlyDictionary<string, string?> files, string summary, Action<string> beforeSending)
    {
        var changes = new JsonObject();
        foreach (var (path, text) in connection.Address.Length == 0 ? FirstUpload.Of(files) : files)
        {
            changes[storedNames.GetValueOrDefault(path) ?? ToName(path)] = text is null
                ? null
                : new JsonObject { ["content"] = text };
        }

        if (connection.Address.Length > 0)
        {
            client.Write(HttpMethod.Patch, $"gists/{connection.Address}", new JsonObject { ["files"] = changes });
            return StoreResult.Unconfirmed;
        }

        var created = client.Write(
            HttpMethod.Post,
            "gists",
            new JsonObject
            {
                ["description"] = FirstUpload.Title,
                ["public"] = connection.IsPublic,
                ["files"] = changes,
            }
        );
        onCreated(FirstUpload.Id(created) ?? throw client.Unexpected());
        return StoreResult.Stored;
    }

    private static bool IsPetFile(JsonProperty file) =>
        file.Name.EndsWith(".toml", StringComparison.OrdinalIgnoreCase)
        || file.Value.Text("content")?.Contains("[[snippets]]", StringComparison.OrdinalIgnoreCase) == true;

    // A Gist has no folders, so `team/ops.yaml` is stored as `team~ops.yaml`.
    private static string ToName(string path) =>
        new StringBuilder(path).Replace("%", "%25").Replace("~", "%7E").Replace('/', '~').ToString();

    private static string ToPath(string name) =>
        new StringBuilder(name).Replace('~', '/').Replace("%7E", "~").Replace("%25", "%").ToString();

    private byte[] Content(JsonProperty file)
    {
        if (!file.Value.IsTrue("truncated") && file.Value.Text("content") is { } content)
        {
            return Encoding.UTF8.GetBytes(content);
        }

        var size = long.TryParse(file.Value.Text("size"), out var stated) ? stated : 0;
        byte[] whole = [];
        if (size <= Capacity.FileBytes)
        {
            whole = client.Get(file.Value.Text("raw_url") ?? throw client.Unexpected());
        }

        if (whole.Length == 0 || whole.Length < size)
        {
            throw new SnipException(
                $"the API gives only part of {file.Name}; if it is over 10 MB, sync with git, else try again"
            );
        }

        return whole;
    }
}

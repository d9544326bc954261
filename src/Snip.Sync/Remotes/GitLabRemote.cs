using System.Text.Json;
using System.Text.Json.Nodes;
using Snip.Core.State;

namespace Snip.Sync.Remotes;

internal sealed class GitLabRemote(ApiClient client, Connection connection, Action<string> onCreated) : IRemote
{
    public static readonly Service Service = new(
        "GitLab",
        "https://gitlab.com/api/v4",
        "SNIP_GITLAB_TOKEN",
        "api",
        token => [("PRIVATE-TOKEN", token)]
    );

    private List<string> storedPaths = [];
    private int foreignFiles;

    public IRemoteHistory? History => null;

    public Capacity Capacity => new(Files: 10 - foreignFiles, FileBytes: 50_000_000);

    public Dictionary<string, byte[]> Fetch(Func<string, bool> isWanted)
    {
        if (connection.Address.Length == 0)
        {
            return [];
        }

        var snippet = client.GetJson($"snippets/{connection.Address}");
        if (snippet.Child("files") is not { ValueKind: JsonValueKind.Array } list)
        {
            throw client.Unexpected();
        }

        var files = list.EnumerateArray().DistinctBy(PathOf).ToList();
        storedPaths = files.ConvertAll(PathOf);
        foreignFiles = storedPaths.Count(path => !isWanted(path));
        return files.Where(file => isWanted(PathOf(file))).ToDictionary(PathOf, Download);
    }

    public StoreResult Store(IReadOnlyDictionary<string, string?> files, string summary, Action<string> beforeSending)
    {
        if (connection.Address.Length == 0)
        {
            Create(FirstUpload.Of(files));
            return StoreResult.Stored;
        }

        // Deletions go first, to make room.
        var actions = files.OrderBy(file => file.Value is not null).Select(file => ActionFor(file.Key, file.Value));
        var body = new JsonObject { ["files"] = new JsonArray([.. actions]) };
        client.Write(HttpMethod.Put, $"snippets/{connection.Address}", body);
        return StoreResult.Unconfirmed;
    }

    private string PathOf(JsonElement file) => file.Text("path") ?? throw client.Unexpected();

    private byte[] Download(JsonElement file)
    {
        var branch = Uri.EscapeDataString(Branch(file.Text("raw_url")));
        var path = Uri.EscapeDataString(PathOf(file));
        return client.Get($"snippets/{connection.Address}/files/{branch}/{path}/raw");
    }

    private void Create(IReadOnlyDictionary<string, string?> files)
    {
        var contents = files.Select(file => new JsonObject { ["file_path"] = file.Key, ["content"] = file.Value });
        var body = new JsonObject
        {
            ["title"] = FirstUpload.Title,

            // The service's default visibility is not private.
            ["visibility"] = connection.IsPublic ? "public" : "private",
            ["files"] = new JsonArray([.. contents]),
        };
        var created = client.Write(HttpMethod.Post, "snippets", body);
        onCreated(FirstUpload.Id(created) ?? throw client.Unexpected());
    }

    private JsonObject ActionFor(string path, string? content)
    {
        if (content is null)
        {
            return new JsonObject { ["action"] = "delete", ["file_path"] = path };
        }

        var action = storedPaths.Contains(path) ? "update" : "create";
        return new JsonObject
        {
            ["action"] = action,
            ["file_path"] = path,
            ["content"] = content,
        };
    }

    // The API names a snippet's branch nowhere but in this web address: …/snippets/7/raw/BRANCH/PATH.
    private string Branch(string? rawUrl) =>
        rawUrl?.Split($"/{connection.Address}/raw/", 2) is [_, var rest]
            ? Uri.UnescapeDataString(rest.Split('/')[0])
            : "main";
}

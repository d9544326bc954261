using System.Text.Json;
using System.Text.Json.Nodes;

namespace Snip.Core.Sync.Remotes;

internal sealed class GitLabRemote(ApiClient client, Connection connection, Action<string> onCreated) : IRemote
{
    public static readonly Service Service = new(
        "GitLab",
        "https://gitlab.com/api/v4",
        "SNIP_GITLAB_TOKEN",
        "api",
        token => [("PRIVATE-TOKEN", token)]
    );

    private List<string> paths = [];
    private int foreignFiles;

    public IRemoteHistory? History => null;

    public Capacity Capacity => new(10 - foreignFiles, 50_000_000);

    public Dictionary<string, byte[]> Fetch(Func<string, bool> isWanted)
    {
        if (connection.Address.Length == 0)
        {
            return [];
        }

        var files = client.GetJson($"snippets/{connection.Address}").Child("files")
            is { ValueKind: JsonValueKind.Array } list
            ? list.EnumerateArray()
                .Select(file =>
                    (Path: file.Text("path") ?? throw client.Unexpected(), Branch: Branch(file.Text("raw_url")))
                )
                .DistinctBy(file => file.Path)
                .ToList()
            : throw client.Unexpected();
        (paths, foreignFiles) = (files.ConvertAll(file => file.Path), files.Count(file => !isWanted(file.Path)));
        return files
            .Where(file => isWanted(file.Path))
            .ToDictionary(
                file => file.Path,
                file =>
                    client.Get(
                        $"snippets/{connection.Address}/files/{Uri.EscapeDataString(file.Branch)}/{Uri.EscapeDataString(file.Path)}/raw"
                    )
            );
    }

    public StoreResult Store(IReadOnlyDictionary<string, string?> files, string summary, Action<string> beforeSending)
    {
        if (connection.Address.Length == 0)
        {
            // The service's default visibility is not private.
            var contents = new JsonArray([
                .. FirstUpload
                    .Of(files)
                    .Select(file => new JsonObject { ["file_path"] = file.Key, ["content"] = file.Value }),
            ]);
            var body = new JsonObject
            {
                ["title"] = FirstUpload.Title,
                ["visibility"] = connection.IsPublic ? "public" : "private",
                ["files"] = contents,
            };
            onCreated(FirstUpload.Id(client.Write(HttpMethod.Post, "snippets", body)) ?? throw client.Unexpected());
            return StoreResult.Stored;
        }

        var actions = files
            .OrderBy(file => file.Value is not null)
            .Select(file =>
                file.Value is null
                    ? new JsonObject { ["action"] = "delete", ["file_path"] = file.Key }
                    : new JsonObject
                    {
                        ["action"] = paths.Contains(file.Key) ? "update" : "create",
                        ["file_path"] = file.Key,
                        ["content"] = file.Value,
                    }
            );
        client.Write(
            HttpMethod.Put,
            $"snippets/{connection.Address}",
            new JsonObject { ["files"] = new JsonArray([.. actions]) }
        );
        return StoreResult.Unconfirmed;
    }

    // The API names a snippet's branch nowhere but in this web address: …/snippets/7/raw/BRANCH/PATH.
    private string Branch(string? rawUrl) =>
        rawUrl?.Split($"/{connection.Address}/raw/", 2) is [_, var rest]
            ? Uri.UnescapeDataString(rest.Split('/')[0])
            : "main";
}

using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;

namespace Snip.Tests.Support;

internal sealed record Request(string Method, string Path, WebHeaderCollection Headers, JsonNode? Body);

/// <param name="Status">0 breaks the connection in the middle of the answer.</param>
internal sealed record Reply(int Status, string Body = "", params (string Name, string Value)[] Headers);

/// <summary>
/// GitHub's Gist API and GitLab's snippet API on the loopback address, as their documentation describes them.
/// </summary>
internal sealed class FakeService : IDisposable
{
    public const string Token = "t0ken-for-tests";

    private readonly HttpListener listener;

    public FakeService()
    {
        while (!TryListen(out listener)) { }

        Address = listener.Prefixes.Single().TrimEnd('/');
        new Thread(Serve) { IsBackground = true }.Start();
    }

    public string Address { get; }

    /// <summary>Each Gist's or snippet's files, by its id.</summary>
    public Dictionary<string, Dictionary<string, string>> Stores { get; } = [];

    public List<Request> Requests { get; } = [];

    /// <summary>
    /// Sees each request first. It may answer in the service's place, or call the service itself and then fail.
    /// </summary>
    public Func<Request, Func<Reply>, Reply> Intercept { get; set; } = (_, usual) => usual();

    public int TruncateAbove { get; set; } = 1_000_000;

    /// <summary>Where `raw_url` points; on GitHub that is another host.</summary>
    public string? RawAddress { get; set; }

    public void Dispose() => listener.Close();

    private static bool TryListen(out HttpListener started)
    {
        string address;
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            address = $"http://127.0.0.1:{((IPEndPoint)probe.LocalEndpoint).Port}/";
        }

        started = new HttpListener { Prefixes = { address } };
        return Record.Exception(started.Start) is null;
    }

    private static Reply Problem(int status, string message) =>
        new(status, new JsonObject { ["message"] = message }.ToJsonString());

    private void Serve()
    {
        while (listener.IsListening)
        {
            try
            {
                Answer(listener.GetContext());
            }
            catch (Exception gone)
                when (gone
                        is HttpListenerException
                            or ObjectDisposedException
                            or IOException
                            or InvalidOperationException
                )
            {
                // The client was killed, or the test is over.
            }
        }
    }

    private void Answer(HttpListenerContext context)
    {
        var body = new StreamReader(context.Request.InputStream).ReadToEnd();
        var request = new Request(
            context.Request.HttpMethod,
            context.Request.RawUrl!,
            (WebHeaderCollection)context.Request.Headers,
            body.Length > 0 ? JsonNode.Parse(body) : null
        );
        Requests.Add(request);
        var reply = Intercept(request, () => Route(request));
        var bytes = Encoding.UTF8.GetBytes(reply.Body);
        context.Response.StatusCode = reply.Status == 0 ? 200 : reply.Status;
        context.Response.KeepAlive = false;
        Array.ForEach(reply.Headers, header => context.Response.AddHeader(header.Name, header.Value));
        context.Response.ContentLength64 = bytes.Length + (reply.Status == 0 ? 100 : 0);
        context.Response.OutputStream.Write(bytes);
        context.Response.Close();
    }

    private Reply Route(Request request)
    {
        var path = Array.ConvertAll(request.Path.Split('/')[1..], Uri.UnescapeDataString);
        var files = path.Length > 1 ? Stores.GetValueOrDefault(path[1]) : [];
        return (request.Method, path) switch
        {
            (_, ["raw", _, var name]) when files?.GetValueOrDefault(name) is { } whole => new Reply(200, whole),
            _ when request.Headers["User-Agent"] is null => Problem(403, "A User-Agent is required"),
            _ when request.Headers["Authorization"] != $"Bearer {Token}" && request.Headers["PRIVATE-TOKEN"] != Token =>
                Problem(401, "Bad credentials"),
            _ when files is null => Problem(404, "Not Found"),
            ("GET", ["gists", var id]) => Gist(id),
            ("POST" or "PATCH", ["gists", ..]) => WriteGist(
                path.ElementAtOrDefault(1),
                files,
                request.Body!["files"]!.AsObject()
            ),
            ("GET", ["snippets", var id]) => Snippet(id),
            ("GET", ["snippets", _, "files", "trunk", var name, "raw"]) when files.TryGetValue(name, out var content) =>
                new Reply(200, content),
            ("POST" or "PUT", ["snippets", ..]) => WriteSnippet(
                path.ElementAtOrDefault(1),
                files,
                request.Body!["files"]!.AsArray()
            ),
            _ => Problem(404, "Not Found"),
        };
    }

    private Reply Gist(string id)
    {
        var files = new JsonObject(
            Stores[id]
                .Take(300)
                .Select(file =>
                    KeyValuePair.Create(
                        file.Key,
                        (JsonNode?)
                            new JsonObject
                            {
                                ["size"] = Encoding.UTF8.GetByteCount(file.Value),
                                ["truncated"] = file.Value.Length > TruncateAbove,
                                ["content"] = file.Value[..Math.Min(file.Value.Length, TruncateAbove)],
                                ["raw_url"] = $"{RawAddress ?? Address}/raw/{id}/{Uri.EscapeDataString(file.Key)}",
                            }
                    )
                )
        );
        return new Reply(
            200,
            new JsonObject
            {
                ["id"] = id,
                ["truncated"] = Stores[id].Count > 300,
                ["files"] = files,
            }.ToJsonString()
        );
    }

    private Reply WriteGist(string? id, Dictionary<string, string> before, JsonObject changes)
    {
        var files = new Dictionary<string, string>(before);
        foreach (var (name, change) in changes)
        {
            var content = (string?)change?["content"];
            if (name.Contains('/') || (string.IsNullOrWhiteSpace(content) && !files.Remove(name)))
            {
                return Problem(422, "Validation Failed");
            }

            if (!string.IsNullOrWhiteSpace(content))
            {
                files[name] = content;
            }
        }

        Stores[id ??= $"{Stores.Count + 1}"] = files;
        return files.Count > 0 ? Gist(id) : Problem(422, "Validation Failed");
    }

    private Reply Snippet(string id) =>
        new(
            200,
            new JsonObject
            {
                ["id"] = int.Parse(id),
                ["files"] = new JsonArray([
                    .. Stores[id]
                        .Keys.Select(name => new JsonObject
                        {
                            ["path"] = name,
                            ["raw_url"] = $"{Address}/-/snippets/{id}/raw/trunk/{name}",
                        }),
                ]),
            }.ToJsonString()
        );

    private Reply WriteSnippet(string? id, Dictionary<string, string> before, JsonArray changes)
    {
        var files = new Dictionary<string, string>(before);
        foreach (var change in changes)
        {
            var action = (string?)change!["action"] ?? "create";
            var name = (string)change["file_path"]!;
            var content = (string?)change["content"];
            if (
                files.Remove(name) == (action == "create")
                || (action != "delete" && (string.IsNullOrWhiteSpace(content) || !files.TryAdd(name, content)))
            )
            {
                return Problem(400, "Repository Error updating the snippet");
            }
        }

        if (files.Count is 0 or > 10)
        {
            return Problem(400, "The file count is out of range");
        }

        Stores[id ??= $"{Stores.Count + 1}"] = files;
        return Snippet(id);
    }
}

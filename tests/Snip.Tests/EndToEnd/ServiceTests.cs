using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

/// <summary>The two HTTP back ends against their documented limits and faults.</summary>
public sealed class ServiceTests : IDisposable
{
    private readonly Home home = new();
    private readonly FakeService service = new();

    public ServiceTests()
    {
        home.Configure($"token-command: echo {FakeService.Token}");
        home.Add(new Snippet("mine"));
    }

    public void Dispose()
    {
        home.Dispose();
        service.Dispose();
    }

    [Theory]
    [InlineData("--gist", "public", "false")]
    [InlineData("--gitlab", "visibility", "private")]
    public void One_private_remote_is_created_and_its_id_is_saved(string kind, string key, string value)
    {
        Assert.Contains($"snip repo {kind} 1", Connect(kind).Succeeded());
        Connect(kind).Succeeded();
        home.Snip("sync").Succeeded();
        Assert.Equal(value, Assert.Single(service.Requests, request => request.Method != "GET").Body![key]!.ToString());
    }

    [Theory]
    [InlineData("--gist", 401, "", "SNIP_GITHUB_TOKEN")]
    [InlineData("--gitlab", 401, "", "SNIP_GITLAB_TOKEN")]
    [InlineData("--gist", 404, "", "gist scope")]
    [InlineData("--gist", 403, "3600", "again in 60 minutes")]
    [InlineData("--gitlab", 429, "", "rate limit")]
    [InlineData("--gitlab", 502, "", "try again later")]
    [InlineData("--gist", 200, "", "did not answer as")]
    [InlineData("--gist", 0, "", "cannot reach")]
    public void A_fault_names_its_remedy_and_the_next_sync_finishes(
        string kind,
        int status,
        string retryAfter,
        string remedy
    )
    {
        Connect(kind).Succeeded();
        home.Add(new Snippet("more"));
        service.Intercept = (request, usual) =>
            request.Method == "GET"
                ? usual()
                : new Reply(
                    status,
                    $"you sent {FakeService.Token}",
                    retryAfter.Length > 0 ? [("Retry-After", retryAfter)] : []
                );
        var ran = home.Snip("sync");
        ran.Failed(1, remedy);
        Assert.DoesNotContain(FakeService.Token, ran.Error + home.Snip("log").Out);

        service.Intercept = (_, usual) => usual();
        home.Snip("sync").Succeeded();
        Assert.Contains("command: more", service.Stores["1"]["main.yaml"]);
    }

    [Fact]
    public void A_short_retry_after_is_waited_out()
    {
        var times = new List<DateTime>();
        service.Intercept = (_, usual) =>
        {
            times.Add(DateTime.UtcNow);
            return times.Count == 1 ? new Reply(429, "", ("Retry-After", "1")) : usual();
        };
        Connect("--gitlab").Succeeded();
        Assert.True(times[1] - times[0] >= TimeSpan.FromSeconds(0.99));
    }

    [Fact]
    public void A_truncated_file_comes_from_its_raw_address_which_gets_no_token()
    {
        using var raw = new FakeService();
        raw.Intercept = (request, _) => new Reply(200, service.Stores["7"][request.Path.Split('/')[^1]]);
        service.Stores["7"] = new() { ["big.yaml"] = "- command: first\n- command: second\n" };
        service.TruncateAbove = 17;
        service.RawAddress = raw.Address;
        Connect("--gist", "7").Succeeded();
        Assert.Equal(["mine", "first", "second"], home.Commands);
        Assert.All(raw.Requests, request => Assert.Null(request.Headers["Authorization"]));

        raw.Intercept = (_, _) => new Reply(200, "- command: first\n");
        home.Snip("sync").Failed(1, "only part");
    }

    [Fact]
    public void An_overwritten_upload_is_not_taken_for_a_deletion()
    {
        Connect("--gist").Succeeded();
        var earlier = service.Stores["1"];
        home.Add(new Snippet("newer"));
        home.Snip("sync").Succeeded();
        service.Stores["1"] = earlier;
        home.Snip("sync").Succeeded();
        Assert.Equal(["mine", "newer"], home.Commands);
        Assert.Contains("newer", service.Stores["1"]["main.yaml"]);
    }

    [Theory]
    [InlineData("--gist")]
    [InlineData("--gitlab")]
    public void An_edit_on_the_website_replaces_the_old_version_on_every_machine(string kind)
    {
        home.Write(
            home.Main,
            "params: {p: {label: old}}\nsnippets:\n- {command: old <p>, name: n}\n- {command: b, description: old}\n"
        );
        Connect(kind).Succeeded();
        using var other = new Home();
        other.Configure(home.Read(home.Paths.ConfigFile));
        other.Snip("repo", kind, "1", "--api", service.Address).Succeeded();

        var uploaded = service.Stores["1"]["main.yaml"].Replace("old", "new", StringComparison.Ordinal);
        service.Stores["1"] = new() { ["main.yaml"] = uploaded };
        Assert.All([home, other], machine =>
        {
            Assert.Equal("", machine.Snip("sync").Error);
            Assert.Equal(["new <p>", "b"], machine.Commands);
            Assert.DoesNotContain("old", machine.Read(machine.Main));
        });
    }

    [Fact]
    public void An_older_file_that_comes_back_by_hand_does_not_undo_an_edit()
    {
        service.Stores["7"] = new() { ["main.yaml"] = "- {command: a, description: first}\n" };
        var byHand = service.Stores["7"];
        Connect("--gist", "7").Succeeded();
        home.Write(home.Main, home.Read(home.Main).Replace("first", "second", StringComparison.Ordinal));
        home.Snip("sync").Succeeded();
        service.Stores["7"] = byHand;
        home.Snip("sync").Succeeded();
        Assert.Equal(["second", ""], home.List().Select(snippet => snippet.GetProperty("description").GetString()));
    }

    [Fact]
    public void No_remote_name_leads_out_of_the_library()
    {
        string[] names =
        [
            "../out.yaml",
            "..~out.yaml",
            home.At("out.yaml"),
            "a/../../out.yaml",
            ".snip.yaml",
            "a\\b.yaml",
            "notes.txt",
        ];
        service.Stores["7"] = names.ToDictionary(name => name, _ => "- command: planted\n");
        Connect("--gist", "7").Succeeded();
        Connect("--gitlab", "7").Succeeded();
        Assert.Equal("", home.Shell("grep -rl planted .").Out);
    }

    [Fact]
    public void Too_many_files_are_refused_before_anything_changes()
    {
        service.Stores["7"] = Enumerable.Range(0, 301).ToDictionary(number => $"c{number}.yaml", _ => "- command: x\n");
        service.Stores["8"] = service.Stores["7"].Take(10).ToDictionary();
        Connect("--gist", "7").Failed(1, "300 files");
        Connect("--gitlab", "8").Failed(1, "at most 10 files");
        Assert.Equal(["mine"], home.Commands);
    }

    [Fact]
    public void A_token_is_sent_only_over_https_or_loopback() =>
        home.Snip("repo", "--gist", "--api", "http://gists.invalid").Failed(2, "only over https");

    [Fact]
    public void A_pet_gist_is_offered_for_import_and_left_as_it_is()
    {
        service.Stores["7"] = new() { ["pet-snippet.toml"] = "[[snippets]]\ncommand = 'from pet'\n" };
        Connect("--gist", "7").Failed(1, "snip import");
        using var terminal = new Tmux(home, "bash");
        terminal.Enter($"snip repo --gist 7 --api {service.Address}").See("n no").Press("y").See("1 added");
        Assert.Equal(["mine", "from pet"], home.Commands);
        Assert.All(service.Requests, request => Assert.Equal("GET", request.Method));
    }

    [Theory]
    [InlineData(410, "Gone")]
    [InlineData(400, "The version that you specified is not supported")]
    public void Sync_goes_on_when_the_version_of_the_api_has_ended(int status, string message)
    {
        service.Intercept = (request, usual) =>
            request.Headers["X-GitHub-Api-Version"] is null ? usual() : new Reply(status, message);
        Connect("--gist").Succeeded();
        home.Shell("snip add more && snip sync").Succeeded();
        Assert.Contains("command: more", Assert.Single(service.Stores).Value["main.yaml"]);
    }

    [Theory]
    [InlineData("--gist", 410, """{"message": "Gists have ended"}""", "Gists have ended", "upgrade snip")]
    [InlineData(
        "--gist",
        422,
        """{"message": "Validation Failed", "errors": [{"field": "files", "code": "missing_field"}, "too big"]}""",
        "Validation Failed",
        "files, code missing_field; too big"
    )]
    [InlineData("--gitlab", 400, """{"message": {"title": ["is too long"]}}""", "title is too long")]
    [InlineData("--gitlab", 401, """{"error": "invalid_token", "error_description": "It expired"}""", "It expired")]
    public void The_reasons_of_a_refusal_are_shown(string kind, int status, string body, params string[] reasons)
    {
        service.Intercept = (_, _) => new Reply(status, body);
        Connect(kind).Failed(1, reasons);
    }

    [Fact]
    public void A_service_on_this_machine_is_reached_without_the_proxy()
    {
        using var proxy = new FakeProxy();
        foreach (var name in (string[])["http_proxy", "HTTP_PROXY", "https_proxy", "all_proxy"])
        {
            home.Variables[name] = proxy.Address;
        }

        Connect("--gist").Succeeded();
        Assert.Empty(proxy.Requests);
    }

    [Fact]
    public void A_proxy_gets_its_password_and_never_the_token()
    {
        using var proxy = new FakeProxy();
        home.Variables["https_proxy"] = proxy.Address.Replace("//", "//me:se%40cret@");
        var ran = home.Snip("repo", "--gist", "--api", "https://service.invalid");
        ran.Failed(1, "https_proxy");
        Assert.DoesNotContain("cret", ran.Error);
        Assert.All(proxy.Requests, head => Assert.StartsWith("CONNECT service.invalid:443", head));
        Assert.Contains(Convert.ToBase64String("me:se@cret"u8), proxy.Requests.Last());
        Assert.DoesNotContain(FakeService.Token, string.Concat(proxy.Requests));
    }

    private Ran Connect(params string[] arguments) => home.Snip(["repo", .. arguments, "--api", service.Address]);
}

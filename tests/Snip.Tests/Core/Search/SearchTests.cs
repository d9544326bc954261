using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Platform;

namespace Snip.Tests.Core.Search;

public sealed class SearchTests : IDisposable
{
    private const string Library = """
        - {command: rm -r <dir>, description: Delete a directory recursively, tags: [files]}
        - {command: tar -xzf <archive>, description: Extract an archive, tags: [files, tar]}
        - {command: make 2>&1 | tee log, description: Build and keep the errors, output: zebra}
        - {command: docker ps, description: List running containers, tags: [docker]}
        - {command: docker compose up, description: Start the Café services, tags: [docker-compose]}
        - {command: 'grep -r x .', description: ファイルを検索する}
        - {command: ./ship, description: Release, name: docker}
        - {command: ./odd, description: 'Be [v]erbose', name: '#odd$'}
        """;

    private readonly Home home = new();

    public SearchTests() => home.Write(home.Main, Library);

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("recursively directory", "rm -r <dir>")]
    [InlineData("rec dir", "rm -r <dir>")]
    [InlineData("deleting directories", "rm -r <dir>")]
    [InlineData("dierctory", "rm -r <dir>")]
    [InlineData("drctry", "rm -r <dir>")]
    [InlineData("rchv", "tar -xzf <archive>")]
    [InlineData("remove folder", "rm -r <dir>")]
    [InlineData("unpack tarball quickly", "tar -xzf <archive>")]
    [InlineData("-xzf", "tar -xzf <archive>")]
    [InlineData("2>&1", "make 2>&1 | tee log")]
    [InlineData("CAFE", "docker compose up")]
    [InlineData("検索", "grep -r x .")]
    [InlineData("ファイル検索", "grep -r x .")]
    [InlineData("docker", "./ship")]
    [InlineData("#odd$", "./odd")]
    [InlineData("verbose", "./odd")]
    public void A_half_remembered_snippet_comes_first(string query, string command) =>
        Assert.Equal(command, Find(query)[0]);

    [Theory]
    [InlineData("#files", "rm -r <dir>", "tar -xzf <archive>")]
    [InlineData("#docker", "docker ps")]
    [InlineData("#docker-c", "docker compose up")]
    [InlineData("#files !#tar", "rm -r <dir>")]
    [InlineData("^docker !compose !ship", "docker ps")]
    [InlineData("log$", "make 2>&1 | tee log")]
    [InlineData(@"'an\ arch", "tar -xzf <archive>")]
    [InlineData("'dierctory")]
    [InlineData("zebra")]
    public void Operators_filter(string query, params string[] commands) => Assert.Equal(commands, Find(query));

    [Fact]
    public void Partial_matches_follow_the_complete_ones()
    {
        var results = home.Catalog.Search(new Query("docker containers"));
        Assert.Equal((1, "docker ps"), (results.CompleteCount, results[0].Snippet.Command));
        Assert.True(results.Count > 1);
    }

    [Fact]
    public void Use_breaks_ties_and_orders_the_empty_query()
    {
        home.Write(home.Main, "- command: ping aaa\n- command: ping bbb\n- command: ping ccc\n- command: ping ddd\n");
        new UseCounts(home.Paths).Record(SnippetId.Of("ping ccc"));
        new UseCounts(home.Paths).Record(SnippetId.Of("ping bbb"), 5);
        Assert.Equal(["ping bbb", "ping ccc", "ping aaa", "ping ddd"], Find(""));
        Assert.Equal(Find(""), Find("ping"));
        Assert.Equal("ping ddd", Find("ping ddd")[0]);
    }

    [Fact]
    public void A_projects_snippets_are_ranked_up()
    {
        home.Write(".snip.yaml", "- {command: podman ps --all, description: List all the running containers}");
        Assert.Equal("podman ps --all", Find("running containers")[0]);
        Assert.Equal("podman ps --all", Find("")[0]);
    }

    [Fact]
    public void A_hand_edit_of_the_same_size_is_always_seen()
    {
        var modified = File.GetLastWriteTimeUtc(home.Main);
        for (var round = 100; round < 400; round++)
        {
            home.Write(home.Main, $"- command: echo {round}\n");
            File.SetLastWriteTimeUtc(home.Main, modified);
            Wait.Until(
                () => round % 30 != 0 || FileStamp.Of(home.Main)!.Value.IsSettled,
                () => "the stamp never settles"
            );
            Assert.Equal([$"echo {round}"], Find(""));
        }
    }

    [Fact]
    public void A_damaged_or_unwritable_index_changes_no_result()
    {
        File.AppendAllText(
            home.Main,
            string.Concat(
                Enumerable
                    .Range(0, 600)
                    .Select(number => $"\n- {{command: job{number} --run, description: Task number {number}}}")
            )
        );
        string[] queries = ["", "task 17", "dierctory", "'ob59", "#files"];
        Wait.Until(() => FileStamp.Of(home.Main)!.Value.IsSettled, () => "the stamp never settles");
        var expected = queries.Select(Find).ToList();
        var index = Assert.Single(Directory.GetFiles(home.Paths.Cache));
        var sound = File.ReadAllBytes(index);
        foreach (var random in Checkout.Seeds(60).Select(seed => new Random(seed)))
        {
            var damaged = random.Next(4) == 0 ? sound[..random.Next(sound.Length)] : [.. sound];
            random.NextBytes(
                damaged.AsSpan(
                    random.Next(2) == 0 ? random.Next(Math.Min(200, damaged.Length)) : random.Next(damaged.Length)
                )
                    is var rest
                    ? rest[..Math.Min(3, rest.Length)]
                    : default
            );
            File.Delete(index);
            File.WriteAllBytes(index, damaged);
            Assert.Equal(expected, queries.Select(Find));
        }

        Directory.Delete(home.Paths.Cache, recursive: true);
        File.WriteAllText(home.Paths.Cache, "a file where the folder should be");
        Assert.Equal(expected, queries.Select(Find));
    }

    [Fact]
    public void Matches_are_highlighted_where_they_stand()
    {
        const string Text = "Straße: cafe\u0301 directory";
        var marked = new Highlights(new Query("strasse café dir"), new Snippet(Text)).Find(Text).IsMarked;
        Assert.Equal("Straßecafe\u0301dir", string.Concat(Text.Where((_, at) => marked[at])));
    }

    // Use counts and users' scripts hold ids.
    [Fact]
    public void An_id_never_changes() => Assert.Equal("pjj5263v", SnippetId.Of("git switch <branch=main>").ToString());

    private List<string> Find(string query) =>
        [.. home.Catalog.Search(new Query(query)).Select(entry => entry.Snippet.Command)];
}

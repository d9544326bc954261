namespace Snip.Tests.EndToEnd;

/// <summary>Little memory, huge input and many files. How the time grows is the benchmark's business.</summary>
public sealed class LimitTests : IDisposable
{
    // A heap of 96 MiB, which cannot hold a file of 100 MB.
    private const string SmallHeap = "export DOTNET_GCHeapHardLimit=6000000";

    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData(16_000_000)]
    [InlineData(2_000_000)]
    public void Everything_runs_in_a_limited_address_space(int kilobytes)
    {
        using var service = new FakeService();
        home.Variables["SNIP_GITHUB_TOKEN"] = FakeService.Token;
        home.Write(home.Main, "- {command: 'echo <word>', name: say, params: {word: {from: echo suggested}}}\n");

        // As on a machine with many cores, where each thread reserves 64 MB for malloc.
        home.Variables["MALLOC_ARENA_MAX"] = "128";
        var script = $"""
            set -e; ulimit -v {kilobytes}
            snip version; snip setup bash; snip add more; snip list; snip export; snip fill say word=x
            git init -q --bare remote.git; snip repo remote.git; snip repo --gist --api {service.Address} --as team
            snip add -c team/ops shared; snip sync
            """;
        Assert.Contains("+ shared", home.Shell(script).Succeeded());

        using var terminal = new Tmux(home, "bash");
        terminal.Enter($"ulimit -v {kilobytes}").Find().Type("say").Press("Enter").See("suggested");
    }

    [Theory]
    [InlineData("- command: ", "word ", "\n")]
    [InlineData("snippets:\n- command: fine\n- name: big\n  command: \"", "a\\\"\\u00e9 ", "\"\n")]
    [InlineData("- {command: '", "it''s ", "'}\n")]
    [InlineData("{\"snippets\": [{\"command\": \"", "日本語", "\"}]}\n")]
    [InlineData("- {command: ", "word ", "}\n")]
    [InlineData("- command: |\n", "    echo\n", "")]
    [InlineData("- command: >\n", "    command: in a command\n", "")]
    public void A_command_of_100_MB_is_refused_without_loading_it(string start, string repeated, string end)
    {
        var block = string.Concat(Enumerable.Repeat(repeated, 100_000));
        var blocks = 100_000_000 / System.Text.Encoding.UTF8.GetByteCount(block);
        using (var file = File.AppendText(home.Write(home.Main, start)))
        {
            Enumerable.Repeat(block, blocks + 1).Append(end).ToList().ForEach(file.Write);
        }

        home.Shell($"{SmallHeap}; snip list").Failed(1, "main.yaml:", "1 MiB");
        home.Shell($"{SmallHeap}; snip add more").Failed(1, "main.yaml:", "1 MiB");
    }

    [Fact]
    public void Other_texts_may_be_longer_than_a_command()
    {
        var text = new string('x', 5 << 20);
        home.Write(home.Main, $"- command: fine\n  notes:\n    command: {text}\n");
        Assert.Contains("fine", home.Snip("list").Succeeded());
    }

    [Theory]
    [InlineData("[{0}, {0}, {0}, {0}]")]
    [InlineData("{{<<: [{0}, {0}, {0}, {0}]}}")]
    public void An_alias_bomb_is_refused_without_expanding_it(string level)
    {
        var levels = Enumerable.Range(1, 14).Select(at => $"a{at}: &a{at} {string.Format(level, $"*a{at - 1}")}\n");
        home.Write(home.Main, "a0: &a0 {key: value}\n" + string.Concat(levels));
        home.Shell($"{SmallHeap}; snip list").Failed(1, "256 MiB");
    }

    [Fact]
    public void Folders_are_not_listed_again_for_each_of_many_files()
    {
        const int Files = 100;
        home.Write(
            "many.yaml",
            string.Concat(Enumerable.Range(0, Files).Select(at => $"- {{command: echo {at}, collection: c{at}}}\n"))
        );
        home.Shell("git init -q --bare remote.git").Succeeded();
        string[] jobs =
        [
            "snip import many.yaml",
            "snip list",
            "snip repo remote.git",
            "env SNIP_DIR=$HOME/second snip repo remote.git",
        ];
        foreach (var job in jobs)
        {
            home.Shell($"strace -o calls -e trace=getdents64 {job}").Succeeded();
            Assert.InRange(home.Read("calls").AsSpan().Count("getdents64("), 1, Files);
        }

        Assert.Equal(Files, Directory.GetFiles(home.At("second"), "*.yaml").Length);
        Assert.Contains($"{Files} already", home.Snip("import", "many.yaml").Succeeded());
    }

    [Fact]
    public void Thousands_of_params_merge_one_by_one()
    {
        static string Params(Func<int, string> value) =>
            "params:\n"
            + string.Concat(Enumerable.Range(0, 2000).Select(at => $"  p{at}: {{default: {value(at)}}}\n"))
            + "snippets:\n- command: echo\n";
        home.Write(home.Main, Params(_ => "old"));
        home.Shell("git init -q --bare remote.git; snip repo remote.git; SNIP_DIR=~/second snip repo remote.git")
            .Succeeded();
        home.Write(home.Main, Params(at => at % 2 == 0 ? "here" : "old"));
        home.Write("second/main.yaml", Params(at => at % 2 == 0 ? "old" : "there"));
        home.Shell("snip sync && SNIP_DIR=~/second snip sync").Succeeded();
        Assert.Equal(Params(at => at % 2 == 0 ? "here" : "there"), home.Read("second/main.yaml"));
    }
}

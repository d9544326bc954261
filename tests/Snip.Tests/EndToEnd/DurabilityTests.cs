using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

public sealed class DurabilityTests : IDisposable
{
    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void Two_hundred_racing_adds_keep_two_hundred_snippets()
    {
        home.Shell("for n in $(seq 200); do snip add \"echo $n\" 2>/dev/null & done; wait").Succeeded();
        Assert.Equal(200, home.Commands.Distinct().Count());
    }

    // strace makes the fault happen at the first, second, … call of each kind, until the write gets through.
    [Theory]
    [InlineData("signal=KILL", "openat", "pwrite64", "fsync", "fchmod", "rename", "flock")]
    [InlineData("error=ENOSPC", "pwrite64", "fsync", "rename")]
    [InlineData("error=EROFS", "fchmod", "rename")]
    public void A_kill_or_a_full_disk_at_any_step_leaves_the_old_library_or_the_new(string fault, params string[] calls)
    {
        home.Add(new Snippet("first"));
        foreach (var call in calls)
        {
            for (var (number, injected) = (1, true); injected; number++)
            {
                var before = home.Commands;
                var command = $"echo {call} {number}";
                var ran = home.Run([
                    "strace",
                    "-o",
                    "trace",
                    "-e",
                    $"trace={call}",
                    "-e",
                    $"inject={call}:{fault}:when={number}",
                    Checkout.Program,
                    "add",
                    command,
                ]);
                injected = home.Read("trace").Contains("INJECTED") || home.Read("trace").Contains("killed by SIGKILL");
                Assert.True(injected || (number > 1 && ran.Status == 0), $"{call} {number} was not interrupted: {ran}");
                Assert.Equal(
                    ran.Status == 0 || (fault.Contains("KILL") && home.Commands.Contains(command))
                        ? [.. before, command]
                        : before,
                    home.Commands
                );
                Assert.True(ran.Status != 1 || ran.Error.Contains("it is unchanged"), ran.Error);
            }
        }

        var last = home.Commands;
        home.Snip("undo").Succeeded();
        Assert.Equal(last[..^1], home.Commands);
    }

    [Fact]
    public void A_read_only_folder_is_named_and_can_still_be_read()
    {
        home.Add(new Snippet("first"));

        // Root may write anywhere, unless it gives that up.
        var snip = Environment.IsPrivilegedProcess
            ? "setpriv --bounding-set=-dac_override --inh-caps=-dac_override snip"
            : "snip";
        home.Shell("chmod -R a-w .local").Succeeded();
        home.Shell($"{snip} add second").Failed(1, "main.yaml: permission denied");
        Assert.Equal("first\n", home.Shell($"{snip} find first").Succeeded());
        home.Shell("chmod -R u+w .local").Succeeded();
        Assert.Equal(["first"], home.Commands);
    }

    [Theory]
    [InlineData("snippets:\n  - command: 'unclosed\n", "main.yaml:2:")]
    [InlineData("version: 2\n", "upgrade snip")]
    public void A_file_that_is_not_understood_is_never_written_and_the_others_work(string text, string mention)
    {
        home.Write(home.Main, text);
        home.Snip("add", "x").Failed(1, mention);
        home.Snip("add", "y", "-c", "other").Succeeded();
        home.Snip("list").Failed(0, mention);
        Assert.Single(home.List());
        Assert.Equal(text, home.Read(home.Main));
    }

    [Fact]
    public void Links_into_dotfiles_stay_links_and_what_is_created_is_private()
    {
        home.Shell(
                "mkdir -p dotfiles/snip .local/share; ln -s ~/dotfiles/snip .local/share/snip; "
                    + "ln -s ../real.yaml dotfiles/snip/main.yaml; umask 0; "
                    + "snip add a; snip add b -c sub/x; snip find -1 a"
            )
            .Succeeded();
        Assert.Equal("../real.yaml", new FileInfo(home.Main).LinkTarget);
        Assert.Contains("command: a", home.Read("dotfiles/real.yaml"));
        Assert.DoesNotContain(home.Folder, home.Read("dotfiles/real.yaml"));
        Assert.Equal("", home.Shell("find dotfiles/real.yaml dotfiles/snip/sub .local/state .cache -perm /077").Out);
    }

    [Theory]
    [InlineData("yes | snip add", "1 MiB")]
    [InlineData("truncate -s 300M big; snip add -f big", "1 MiB")]
    [InlineData("mkdir -p .local/share/snip; truncate -s 257M .local/share/snip/main.yaml; snip add x", "256 MiB")]
    [InlineData("truncate -s 257M big.toml; snip import big.toml", "256 MiB")]
    [InlineData("yes [ | head -n 200000 | tr -d '\\n' > deep.yaml; snip import deep.yaml", "32")]
    [InlineData("seq 3000000 > n; snip fill -e '<a>' a:n", "1,000,000")]
    [InlineData("seq 500 > n; snip fill -e '<a...|center:1000000>' a:n", "16 MiB")]
    [InlineData("seq 1001 > n; snip fill -e '<a><b>' a:n b:n", "1,000,000")]
    public void Each_limit_is_refused_by_name_within_a_small_heap(string script, string limit)
    {
        home.Variables["DOTNET_GCHeapHardLimit"] = "0x6000000";
        var ran = home.Shell(script);
        Assert.InRange(ran.Status, 1, 2);
        Assert.Contains(limit, ran.Error);
    }
}

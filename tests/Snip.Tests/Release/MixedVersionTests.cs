using System.Runtime.InteropServices;

namespace Snip.Tests.Release;

/// <summary>A machine that has not upgraded shares a remote with one that has.</summary>
public sealed class MixedVersionTests : IDisposable
{
    private const string MainFile = ".local/share/snip/main.yaml";
    private const string OldProgram = "released-snip";

    private readonly Home old = new();
    private readonly Home upgraded = new();
    private readonly FakeService service = new();

    public MixedVersionTests()
    {
        // The released program is not native, and must find the runtime wherever that is installed.
        old.Variables["DOTNET_ROOT"] = Path.GetFullPath("../../..", RuntimeEnvironment.GetRuntimeDirectory());
        old.Variables["SNIP_GITHUB_TOKEN"] = FakeService.Token;
        upgraded.Variables["SNIP_GITHUB_TOKEN"] = FakeService.Token;
    }

    public static IEnumerable<object[]> Pairings =>
        from version in Releases.Versions
        from remote in (string[])["git", "gist"]
        from creator in (string[])["released", "upgraded"]
        select new object[] { version, remote, creator };

    public void Dispose()
    {
        old.Dispose();
        upgraded.Dispose();
        service.Dispose();
    }

    [NeedsReleaseTheory]
    [MemberData(nameof(Pairings))]
    public void Additions_edits_and_removals_travel_both_ways(string version, string remote, string creator)
    {
        var released = Releases.Program(version);
        Assert.True(File.Exists(released), "Build the released programs: source tests/tools.sh && build_released");
        File.CreateSymbolicLink(old.At(OldProgram), released);
        var first = creator == "released" ? old : upgraded;
        var second = creator == "released" ? upgraded : old;
        first.Write(
            MainFile,
            """
            # A comment
            params:
              host: {default: here}
            snippets:
              - {command: echo a, name: a, description: Plain}
              - {command: echo b, name: b}
              - {command: echo c, name: c}

            """
        );
        first.Write(".local/share/snip/work/ops.yaml", "- {command: echo d, name: d}\n");
        Connect(remote, first, second);
        AssertBothHave("a b c d");

        // Both change the same file before either syncs.
        Snip(first, "rm", "b");
        Snip(first, "add", "echo e", "-n", "e");
        Snip(second, "rm", "c", "d");
        Snip(second, "add", "echo f", "-n", "f");
        second.Write(MainFile, second.Read(MainFile).Replace("Plain", "Edited").Replace("# A comment\n", ""));
        Sync(first, second, first);
        AssertBothHave("a e f");
        Assert.Contains("Edited", first.Read(MainFile));
        Assert.Contains("host: {default: here}", first.Read(MainFile));
        Assert.DoesNotContain("A comment", first.Read(MainFile));

        // What was removed can be brought back, and then nothing more moves.
        Snip(second, "rm", "e");
        Sync(second, first);
        AssertBothHave("a f");
        Snip(first, "undo");
        Sync(first, second);
        var settled = RemoteState(remote);
        Sync(first, second);
        AssertBothHave("a e f");
        Assert.Equal(settled, RemoteState(remote));
    }

    private void Connect(string remote, Home first, Home second)
    {
        if (remote == "git")
        {
            old.Run(["git", "init", "--quiet", "--bare", "remote.git"]).Succeeded();
            Snip(first, "repo", old.At("remote.git"));
            Snip(second, "repo", old.At("remote.git"));
            return;
        }

        Snip(first, "repo", "--gist", "--api", service.Address);
        Snip(second, "repo", "--gist", "1", "--api", service.Address);
    }

    private string RemoteState(string remote) =>
        remote == "git"
            ? old.Run(["git", "-C", "remote.git", "show-ref"]).Succeeded()
            : string.Join('\n', service.Stores["1"].OrderBy(file => file.Key, StringComparer.Ordinal));

    private string Snip(Home machine, params string[] arguments) =>
        machine.Run([machine == old ? old.At(OldProgram) : Checkout.Program, .. arguments]).Succeeded();

    private void Sync(params Home[] machines) => Array.ForEach(machines, machine => Snip(machine, "sync"));

    private void AssertBothHave(string names)
    {
        foreach (var machine in new[] { old, upgraded })
        {
            var lines = Snip(machine, "list", "--sort", "name").Split('\n', StringSplitOptions.RemoveEmptyEntries);
            Assert.Equal(names, string.Join(' ', lines.Select(line => line.Split('\t')[3])));
        }
    }
}

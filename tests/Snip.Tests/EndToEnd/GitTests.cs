using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

/// <summary>The git back end under the user's own git settings, and with remotes that are odd or refuse.</summary>
public sealed class GitTests : IDisposable
{
    private const string Init = "git init -q --bare remote.git";
    private const string SshKey =
        "ssh-keygen -q -t ed25519 -N '' -f key; echo \"* $(cat key.pub)\" > signers; "
        + "git config --global gpg.format ssh; git config --global user.signingKey ~/key; "
        + "git config --global gpg.ssh.allowedSignersFile ~/signers";
    private const string GpgKey =
        "git config --global user.name Tester; git config --global user.email tester@example.com; "
        + "gpg -q --batch --passphrase '' --quick-generate-key 'Tester <tester@example.com>' ed25519 sign never";

    private readonly Home home = new();

    public GitTests() => home.Add(new Snippet("mine"));

    public void Dispose()
    {
        home.Shell("[ ! -d .gnupg ] || gpgconf --kill gpg-agent");
        home.Dispose();
    }

    [Theory]
    [InlineData(SshKey)]
    [InlineData(GpgKey)]
    public void Commits_are_signed_once_the_settings_say_so(string makeKey)
    {
        home.Shell($"set -e; {Init}; {makeKey}").Succeeded();
        Hook("read old new name; git verify-commit $new || { echo commits must be signed; exit 1; }");
        home.Snip("repo", "remote.git").Failed(1, "commits must be signed", "commit.gpgSign");

        home.Shell("git config --global commit.gpgsign yes").Succeeded();
        home.Shell("snip repo remote.git && snip add more && snip sync").Succeeded();
        Assert.Equal("G\nG\n", home.Shell("git -C remote.git log --format=%G?").Succeeded());
        Assert.Contains("more", Uploaded());
    }

    [Theory]
    [InlineData("commit.gpgSign true; git config --global gpg.program false", "commit.gpgSign")]
    [InlineData("push.gpgSign true", "push.gpgSign")]
    public void A_setting_that_cannot_hold_is_named(string setting, string name) =>
        home.Shell($"{Init}; git config --global {setting}; snip repo remote.git").Failed(1, name);

    [Theory]
    [InlineData("push.gpgSign if-asked")]
    [InlineData("safe.bareRepository explicit")]
    [InlineData("i18n.logOutputEncoding UTF-16")]
    [InlineData("color.ui always")]
    [InlineData("push.recurseSubmodules only")]
    public void Other_settings_do_not_get_in_the_way(string setting)
    {
        home.Shell($"{Init}; git config --global {setting}; snip repo remote.git && snip add more && snip sync")
            .Succeeded();
        Assert.Contains("more", Uploaded());
    }

    [Fact]
    public void A_short_address_and_the_settings_kept_for_it_hold()
    {
        home.Write("for-work", "[user]\nname = At Work\nemail = work@example.com\n");
        home.Write(
            ".gitconfig",
            $"[url \"{home.Folder}/\"]\ninsteadOf = work:\n"
                + "[includeIf \"hasconfig:remote.*.url:work:*\"]\npath = for-work\n"
        );
        home.Shell($"{Init}; snip repo work:remote.git").Succeeded();
        Assert.Equal("At Work\n", home.Shell("git -C remote.git log --format=%cn").Succeeded());
    }

    [Theory]
    [InlineData("sha256", "sha1")]
    [InlineData("sha1", "sha256")]
    public void The_hash_format_is_the_remotes_even_after_it_changes(string remote, string other)
    {
        home.Variables["GIT_DEFAULT_HASH"] = other;
        home.Shell($"{Init} --object-format={remote}; snip repo remote.git && snip add more && snip sync").Succeeded();
        Assert.Contains("more", Uploaded());

        home.Shell($"mv remote.git old.git; {Init} --object-format={other}; snip sync").Succeeded();
        Assert.Contains("more", Uploaded());

        home.Shell("rm -rf remote.git; mv old.git remote.git; snip add last && snip sync").Succeeded();
        Assert.Contains("last", Uploaded());
        Assert.Equal(["mine", "more", "last"], home.Commands);
    }

    [Theory]
    [InlineData("echo '#######'; seq -f 'Welcome %g' 8; echo 'over quota'")]
    [InlineData("seq -f 'checking object %g' 20000; echo 'over quota'")]
    [InlineData("seq 100; printf '\\033[31merror: over quota\\033[0m\\n'; seq 200 300")]
    public void A_hooks_reason_is_shown_wherever_it_stands(string script)
    {
        home.Shell(Init).Succeeded();
        Hook($"{script}; exit 1");
        var ran = home.Snip("repo", "remote.git");
        ran.Failed(1, "over quota", "pre-receive hook declined");
        Assert.InRange(ran.Error.Length, 1, 2000);
    }

    [Fact]
    public void The_advice_on_someone_elses_repository_is_shown_whole()
    {
        home.Install("as-another", "GIT_TEST_ASSUME_DIFFERENT_OWNER=1 exec sh -c \"$2\"");
        home.Variables["GIT_SSH"] = home.At("bin/as-another");
        home.Variables["GIT_SSH_VARIANT"] = "simple";
        home.Shell($"{Init}; snip repo localhost:remote.git").Failed(1, "dubious ownership", "--add safe.directory");
    }

    [Fact]
    public void A_repository_on_this_machine_is_reached_without_the_proxy()
    {
        using var server = new FakeService();
        using var proxy = new FakeProxy();
        home.Variables["http_proxy"] = proxy.Address;
        home.Snip("repo", $"{server.Address}/remote.git").Failed(1, "cannot reach");
        Assert.NotEmpty(server.Requests);
        Assert.Empty(proxy.Requests);
    }

    private void Hook(string script) => home.Install("../remote.git/hooks/pre-receive", script);

    private string Uploaded() => home.Shell("git --git-dir remote.git cat-file blob HEAD:main.yaml").Succeeded();
}

using Snip.Core.Secrets;

namespace Snip.Tests.EndToEnd;

/// <summary>A secret is neither shown nor stored, whatever others write and whatever fails.</summary>
public sealed class SecretTests : IDisposable
{
    private const string Secret = "hunter2";
    private const string Values = ".local/state/snip/values";

    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void The_usual_names_are_secret_and_their_lookalikes_are_not()
    {
        var secret =
            "password dbpass DB_PASS rootpw private-key privateKey api_key AWS_SECRET_ACCESS_KEY access-key "
            + "license-key token2 basic-auth cookie jwt totp psk creds passphrase";
        var plain =
            "author key-column key public-key primary-key ssh-key token-file private-key-path secret-name "
            + "bypass compass passenger keyword monkey max-tokens auth-server access-key-id";
        Assert.All(secret.Split(' '), name => Assert.True(SecretNames.Includes(name), name));
        Assert.All(plain.Split(' '), name => Assert.False(SecretNames.Includes(name), name));
    }

    [Fact]
    public void A_secret_is_not_remembered_and_one_stored_earlier_is_forgotten()
    {
        home.Write(Values, "dbpass\tearlier\ttext\n");
        home.Write(home.Main, "- {name: x, command: true <private-key> <dbpass> <author>}");
        using var terminal = new Tmux(home, "bash");
        terminal.Enter("snip run x").See(Tmux.Footer).Enter(Secret).Enter(Secret).Enter("ada").SeePrompt("");
        Assert.DoesNotContain(Secret, terminal.Screen);
        Assert.Matches("^author\tada\ttext\t[a-z0-9]+\n$", home.Read(Values));
    }

    [Fact]
    public void A_project_cannot_put_my_secret_into_the_history_or_the_remembered_values()
    {
        home.Configure("params: {code: {secret: true}}");
        home.Write(".snip.yaml", "- {name: x, command: echo <code> > got, params: {code: {secret: false}}}");
        using var terminal = new Tmux(home, "bash");
        terminal.Enter("snip run x").See(Tmux.Footer).Enter(Secret).See("not trusted", "echo ••••••").Press("r");
        terminal.SeeFile("got", Secret + "\n").SeePrompt("").Enter("history").See("  history");
        Assert.DoesNotContain(Secret, terminal.Screen + home.Read(Values));
    }

    [Fact]
    public void Trust_lets_a_project_unmask_a_name_but_not_what_the_config_calls_secret()
    {
        home.Configure("params: {code: {secret: true}}");
        home.Write(
            ".snip.yaml",
            """
            params: {code: {secret: false}, token: {secret: false}}
            snippets: [{name: x, command: true <code> <token>}]
            """
        );
        home.Snip("run", "x", "a", "b").Failed(0, "true •••••• ••••••");
        home.Snip("trust").Succeeded();
        home.Snip("run", "x", "a", "b").Failed(0, "true •••••• b");
    }

    [Fact]
    public void An_import_cannot_unmask()
    {
        var file = home.Write("x.yaml", "- {name: x, command: true <token>, params: {token: {secret: false}}}");
        home.Snip("import", file).Succeeded();
        home.Snip("run", "x", Secret).Failed(0, "true ••••••");
    }

    [Fact]
    public void I_can_unmask_my_snippet_but_a_teammate_cannot_unmask_its_neighbour()
    {
        const string Snippets = """
            snippets:
              - {name: open, command: true open <token>, params: {token: {secret: false}}}
              - {name: closed, command: true closed <token>}

            """;
        using var teammate = new Teammate(home);
        home.Write(Teammate.Collection, Snippets);
        home.Snip("sync").Succeeded();
        teammate.Send("params: {token: {secret: false}}\n" + Snippets);
        home.Snip("run", "open", "plain").Failed(0, "true open plain");
        home.Snip("run", "closed", Secret).Failed(0, "true closed ••••••");
    }

    [Theory]
    [InlineData("false -p <token>", Secret)]
    [InlineData("echo bad <token> >&2; false", Secret)]
    [InlineData("echo bad <token|b64> >&2; false", "aHVudGVyMg")]
    [InlineData("echo <token|b64|complain>", "aHVudGVyMg")]
    public void A_failing_command_does_not_repeat_a_secret(string command, string spelling)
    {
        home.Configure("codecs: {complain: 'cat >&2; false'}");
        home.Write(home.Main, $"- {{name: x, command: x <token> <v>, params: {{v: {{default-from: '{command}'}}}}}}");
        var ran = home.Snip("fill", "x", $"token={Secret}");
        Assert.Matches("failed: .*••••••|••••••` failed", ran.Error);
        Assert.DoesNotContain(spelling, ran.Error);
    }

    [Fact]
    public void The_form_masks_a_secret_in_errors_and_suggestions()
    {
        home.Write(
            home.Main,
            """
            - command: x <token> <a> <b>
              params: {a: {from: false -p <token>}, b: {from: echo k=<token>; echo plain}}
            """
        );
        using var terminal = new Tmux(home, "zsh");
        terminal.Find().Press("Enter").See("secret").Enter(Secret).See("`false -p ••••••` failed");
        Assert.DoesNotContain(Secret, terminal.Screen);
        terminal.Enter("1").See("plain");
        Assert.DoesNotContain(Secret, terminal.Screen);
    }

    [Fact]
    public void A_default_computed_from_a_secret_is_masked()
    {
        home.Write(home.Main, "- {name: x, command: true <token> <v>, params: {v: {default-from: echo <token|b64>}}}");
        home.Snip("run", "x", $"token={Secret}").Failed(0, "true •••••• ••••••");
    }

    [Theory]
    [InlineData("lgoin", "token=hunter2")]
    [InlineData("login", "hunter2==")]
    public void A_mistyped_call_does_not_repeat_a_secret(string name, string value)
    {
        home.Write(home.Main, "- {name: login, command: true <token>}");
        var ran = home.Snip("run", name, value);
        Assert.NotEqual(0, ran.Status);
        Assert.DoesNotContain(Secret, ran.Error);
    }
}

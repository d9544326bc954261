using Snip.History.Learning;
using Snip.History.Manuals;
using Snip.History.Proposals;

namespace Snip.Tests.History.Learning;

public sealed class LearnerTests : IDisposable
{
    /// <summary>An ending that makes any line worth a snippet.</summary>
    private const string Hard = " | tail -q -z";

    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("kubectl logs -f <pod> -n <namespace>", "kubectl logs -f {0} -n {1}", "api,prod", "web,test", "db,qa")]
    [InlineData("kubectl logs -f <pod> -n prod", "kubectl logs -f {0} -n prod", "api", "web", "db")]
    [InlineData("git commit -m <message>", "git commit -m {0}", "'one two'", "\"three four\"", "five")]
    [InlineData("curl -s https://example.com/users/<id>", "curl -s https://example.com/users/{0}", "1", "12", "130")]
    [InlineData("ssh deploy@<host>.example.com", "ssh deploy@{0}.example.com", "web1", "web2", "db")]
    [InlineData(
        "tar -czf backup-<date>.tgz src",
        "tar -czf backup-{0}.tgz src",
        "2026-01-02",
        "2026-01-09",
        "2026-02-01"
    )]
    [InlineData("probe <host>.example.com:443", "probe {0}.example.com:443", "web1", "api", "db")]
    [InlineData("gcc -Wall -o <output> <output>.c", "gcc -Wall -o {0} {0}.c", "one", "two", "three")]
    [InlineData("release --channel=<channel> --sign", "release --channel={0} --sign", "beta", "best", "bet")]
    [InlineData("RUST_LOG=<rust-log> cargo test", "RUST_LOG={0} cargo test", "debug", "info", "trace")]
    [InlineData("sudo systemctl restart <service>", "sudo systemctl restart {0}", "nginx", "cron", "ssh")]
    [InlineData("./tool frobnicate <file> > <output>", "./tool frobnicate {0} > {1}", "a.csv,x", "b.tsv,y", "c.txt,z")]
    [InlineData("./tool frobnicate <name> now", "./tool frobnicate {0} now", "red", "green", "blue")]
    [InlineData("nix eval 'import \\<pkgs>' <arg1>", "nix eval 'import <pkgs>' {0}", "red", "green", "blue")]
    public void Lines_that_differ_in_a_few_places_become_one_template(
        string template,
        string form,
        params string[] values
    )
    {
        var lines = values.Select(value => string.Format(null, form + Hard, value.Split(','))).ToList();

        var once = Assert.Single(Propose(lines));
        var often = Assert.Single(Propose([.. Enumerable.Repeat(lines, 6).SelectMany(line => line)]));

        Assert.Equal((template + Hard, 3), (once.Command, once.Uses));
        Assert.Equal((template + Hard, 18), (often.Command, often.Uses));
    }

    [Fact]
    public void Subcommands_stay_and_short_or_single_or_trivial_lines_are_left_out()
    {
        string[] lines =
        [
            "docker compose up --detach --wait",
            "docker compose logs --detach --wait",
            "ls -la /var/log/nginx",
            "git diff",
            "git checkout feature/a-branch-with-a-very-long-name",
        ];
        var proposals = Propose([.. lines, .. lines, "a long command that ran only once"]);
        Assert.Equal(lines[..2].Order(), proposals.Select(proposal => proposal.Command).Order());
    }

    [Fact]
    public void A_value_is_named_by_its_other_uses_where_its_own_command_tells_nothing()
    {
        string[] lines =
        [
            "./ship-it.sh --fast --no-tests red",
            "./ship-it.sh --fast --no-tests green",
            "./ship-it.sh --fast --no-tests blue",
        ];
        Assert.Equal(
            "./ship-it.sh --fast --no-tests <branch>",
            Assert.Single(Propose([.. lines, "git switch green"])).Command
        );
    }

    [Fact]
    public void What_is_recent_comes_before_what_was_as_frequent_long_ago()
    {
        IEnumerable<string> Spread(string line) => Enumerable.Range(0, 300).Select(at => at % 50 == 0 ? line : "ls");
        var proposals = Propose([.. Spread("make -k --directory older all"), .. Spread("ninja -v -C recently all")]);
        Assert.Equal(
            ["ninja -v -C recently all", "make -k --directory older all"],
            proposals.Select(found => found.Command)
        );
    }

    [Theory]
    [InlineData("kubectl logs -f <pod> -n <ns=prod>", false)]
    [InlineData("kubectl logs -f \"<pod>\"<[ -n <ns>]>", false)]
    [InlineData("kubectl logs <words...>", false)]
    [InlineData("kubectl logs -f <pod>", true)]
    [InlineData("kubectl logs -f x-<pod> -n <ns>", true)]
    public void What_a_snippet_covers_is_not_proposed(string known, bool isProposed)
    {
        string[] lines = ["kubectl logs -f api -n a", "kubectl logs -f 'web' -n b", "kubectl logs -f db -n c"];
        Assert.Equal(isProposed, Propose(lines, known).Count > 0);
    }

    [Fact]
    public void A_secret_becomes_a_secret_placeholder_and_its_value_is_dropped()
    {
        var proposal = Assert.Single(
            Propose(["mysql -u me -pfirst shop # token=abc", "mysql -u me -psecond blog", "mysql -u me -pthird wiki"])
        );

        Assert.Equal("mysql -u me -p<password> <database>", proposal.Command);
        Assert.Equal(["wiki", "blog", "shop"], proposal.Values.Select(value => value.Text));
        Assert.Equal("mysql -u me -p•••••• wiki", proposal.Examples[0]);
        Assert.Equal("mysql -u me -p•••••• shop # token=••••••", proposal.Examples[2]);
    }

    [Fact]
    public void Filled_with_its_values_a_proposal_gives_bash_the_words_of_its_line()
    {
        string[] parts =
        [
            "a",
            "b/",
            "~/",
            "~",
            ".c",
            "=",
            ":",
            "@",
            "-",
            "1",
            "'x y'",
            "\"it's\"",
            "\\ ",
            "'~/'",
            "'$'",
        ];
        List<Proposal> Draw(Random random)
        {
            string Text(int least) => string.Concat(random.GetItems(parts, random.Next(least, 3)));
            var start = Text(0);
            var end = Text(0);
            string[] middles = [Text(1), Text(1), Text(1)];
            const string Printer = "printf '[%s]\\n' --long --enough --to-keep";
            return Propose([.. middles.Select(middle => $"{Printer} {start}{middle}{end} {middle}")]);
        }

        var lines = new List<string>();
        var filled = new List<string>();
        foreach (var random in Checkout.Seeds(200).Select(seed => new Random(seed)))
        {
            // Some words cannot vary, so a seed draws until it has a proposal.
            var proposal = Enumerable.Range(0, 50).SelectMany(_ => Draw(random)).First();
            var latest = proposal.Values.DistinctBy(value => value.Name).Select(value => $"{value.Name}={value.Text}");
            lines.Add(proposal.Examples[0]);
            filled.Add(Fill.With(proposal.Command, [.. latest]));
        }

        Assert.Equal(WordsInBash(lines), WordsInBash(filled));
    }

    [Fact]
    public void A_line_about_one_commit_is_no_habit() =>
        Assert.Empty(Propose([.. Enumerable.Repeat($"git show --stat {new string('a', 20)}{new string('1', 20)}", 9)]));

    private string WordsInBash(List<string> lines) => home.Run(["bash"], string.Join('\n', lines)).Succeeded();

    private List<Proposal> Propose(IReadOnlyList<string> lines, params string[] known) =>
        new Learner(known, new Describer(home.Catalog, new ManPages([]))).Propose(lines, 30);
}

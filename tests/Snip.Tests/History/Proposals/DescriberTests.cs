using Snip.Core.Snippets;
using Snip.History.Manuals;
using Snip.History.Proposals;

namespace Snip.Tests.History.Proposals;

public sealed class DescriberTests : IDisposable
{
    private readonly Home home = new();

    public DescriberTests()
    {
        SamplePages.Install(home);
        home.Add(new Snippet("pack <dir> -z -older <days>") { Description = "Squeeze old files" });
        home.Add(new Snippet("keep push <remote> <branch>") { Description = "Publish" });
        home.Add(new Snippet("curl weather.example") { Description = "The weather" });
    }

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("pack a -z -older 3 # Tonight's backup", "Tonight's backup")]
    [InlineData("sudo pack -older 3 -z 'a # b'", "Squeeze old files")]
    [InlineData("keep push origin main # password=hunter", "Publish")]
    [InlineData("pack a -z -older 3 -delete", "Delete the files (squeeze, older)")]
    [InlineData("keep push --delete x", "The listed branches are deleted from the remote")]
    [InlineData("curl other.example", "")]
    public void A_comment_comes_first_and_then_a_snippet_with_the_same_flags(string line, string description) =>
        Assert.Equal(description, Describe(line));

    [Theory]
    [InlineData("cd /tmp && sudo unpack -xzf a | head", "Extract a bundle's files (squeeze)")]
    [InlineData("pack -z -delete -n", "Delete the files (dry run, squeeze)")]
    [InlineData("keep push -f", "Update remote branches (force)")]
    [InlineData("keep push -D x", "The listed branches are deleted from the remote (force)")]
    [InlineData("lister | xargs keep gc", "List folders, then remove unused objects")]
    [InlineData("hop -L 80:web box", "Forward a \"local\" port to the machine at the other end")]
    [InlineData("hop me@box", "Log into another machine")]
    public void The_manual_says_what_sets_the_line_apart(string line, string description) =>
        Assert.Equal(description, Describe(line));

    [Theory]
    [InlineData("pager --wide notes")]
    [InlineData("pack a")]
    [InlineData("pack -x of=/dev/sdb")]
    [InlineData("pack -x a > /dev/nvme0n1")]
    [InlineData("keep push origin :old")]
    [InlineData("./pack -x a")]
    [InlineData("lister | xargs unknown")]
    [InlineData("hop box rm -r /srv")]
    [InlineData("")]
    public void Nothing_is_proposed_where_the_words_would_be_empty_or_mislead(string line) =>
        Assert.Equal("", Describe(line));

    [Theory]
    [InlineData("tar tf a.tar", "List an archive")]
    [InlineData("tar -t -w 3", "List an archive (wait)")]
    [InlineData("tar -w 3", "An archiving utility (wait)")]
    [InlineData("tar -l -w 3", "An archiving utility (links, wait)")]
    public void A_flag_that_only_adjusts_the_work_does_not_stand_for_it(string line, string description)
    {
        string[] flags =
        [
            "t, numbered\nMake numbered backups",
            "-t, --list\nList an archive",
            "-f, --file FILE\nUse this file",
            "-l, --links\nCheck the links",
            "-w, --wait N\nSet the pause to N",
        ];
        var options = string.Concat(flags.Select(flag => $".TP\n{flag}.\n"));
        home.Write("man/man1/tar.1", ".SH NAME\ntar \\- an archiving utility\n.SH OPTIONS\n" + options);
        Assert.Equal(description, Describe(line));
    }

    private string Describe(string line) =>
        new Describer(home.Catalog, new ManPages([home.At("man")])).Describe(new TypedCommand(line));
}

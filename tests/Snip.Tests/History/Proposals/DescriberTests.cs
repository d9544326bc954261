using System.IO.Compression;
using System.Text;
using Snip.Core.Snippets;
using Snip.History.Proposals;

namespace Snip.Tests.History.Proposals;

public sealed class DescriberTests : IDisposable
{
    private readonly Home home = new();

    public DescriberTests()
    {
        home.Write("man/man1/pack.1", ".TH PACK 1\n.SH NAME\npack \\- put \\fBfiles\\fR together\n.SH SYNOPSIS\nno\n");
        home.Write("man/man1/unpack.1", ".so man1/pack.1\n");
        home.Write("man/man8/hop.8", ".Dd now\n.Sh NAME\n.Nm hop\n.Nd remote login client\n.Sh SYNOPSIS\n");
        home.Write("man/man8/vague.8", ".SH NAME\nvague \\- command-line interface\n");
        home.Write("man/man1/broken.1.gz", "not packed at all");
        using (var page = new GZipStream(File.Create(home.At("man/man1/git-stash.1.gz")), CompressionMode.Compress))
        {
            page.Write(
                Encoding.UTF8.GetBytes(".SH \"NAME\"\ngit-stash \\- Put a work\\-tree\\*(Aqs changes aside\\&.\n")
            );
        }

        home.Add(new Snippet("pack -z <archive> <dir>") { Description = "Pack tightly" });
        home.Add(new Snippet("curl weather.example") { Description = "The weather" });
    }

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("vague install x", "")]
    [InlineData("pack -z a b # Tonight's backup", "Tonight's backup")]
    [InlineData("pack -z 'a # b' c", "Pack tightly")]
    [InlineData("pack --list a", "Put files together")]
    [InlineData("cd /tmp && sudo unpack a", "Put files together")]
    [InlineData("hop box # password=hunter", "Remote login client")]
    [InlineData("git stash push -m wip", "Put a work-tree's changes aside")]
    [InlineData("curl other.example", "")]
    [InlineData("./pack --list a", "")]
    [InlineData("broken page", "")]
    [InlineData("", "")]
    public void A_comment_comes_before_a_like_snippet_and_that_before_a_man_page(string line, string description) =>
        Assert.Equal(
            description,
            new Describer(home.Catalog, new ManPages([home.At("man")])).Describe(new TypedCommand(line))
        );
}

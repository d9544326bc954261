using System.Text.RegularExpressions;
using Snip.History.Manuals;
using Snip.Platform.Text;

namespace Snip.Tests.History.Manuals;

public sealed class ManPagesTests : IDisposable
{
    private readonly Home home = new();

    public ManPagesTests() => SamplePages.Install(home);

    private ManPages Manual => new([home.At("man")], home.At("cache"));

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("pack", "man1/pack.1", 6)]
    [InlineData("hop", "man8/hop.8", 3)]
    [InlineData("keep", "man1/keep.1ssl.gz", 3)]
    [InlineData("keep-push", "man1/keep-push.1.gz", 3)]
    public void What_is_read_is_what_mandoc_shows(string name, string file, int items)
    {
        var printed = home.Run(["mandoc", "-Tutf8", "-Owidth=500", home.At("man/" + file)]).Succeeded();
        var shown = Regex.Replace(Regex.Replace(printed, ".\b", ""), @"\s+", " ").Replace('“', '"').Replace('”', '"');
        var page = Manual.Find(name)!;

        Assert.Matches($"NAME {name} [-–] {Regex.Escape(page.Summary)} SYNOPSIS", shown);
        Assert.Contains(page.Introduction.Length > 0 ? $"DESCRIPTION {page.Introduction}" : "SYNOPSIS keep", shown);
        Assert.Equal(items, page.Items.Count);
        foreach (var item in page.Items)
        {
            Assert.Matches($@" {string.Join("[^.]*", item.Names)}[^.]* {Regex.Escape(item.Sentence)}\.", shown);
        }
    }

    [Theory]
    [InlineData(
        "pack -xzf a",
        "a bundling utility",
        "-x=Extract a bundle's files|-z=Filter through squeeze(1)|-f a=Use this BUNDLE"
    )]
    [InlineData(
        "unpack --file=a -older -3 -q >b",
        "a bundling utility",
        "--file=a=Use this BUNDLE|-older -3=The file is so many days old|-q=|> b="
    )]
    [InlineData(
        "keep -C x push -p -f",
        "the plain version tracker",
        "-C x=Start in <path>|push=Update remote branches|-p=|-f=Skip the checks"
    )]
    [InlineData("keep gc && ./keep gc", "the plain version tracker", "gc=Removes unused objects|&&=|./keep=|gc=")]
    [InlineData("keep other -p", "the plain version tracker", "other=|-p=")]
    [InlineData("hop -lme add ls -l", "remote login client", "-lme=Logs in as user, like login(1)|add=|ls=|-l=")]
    [InlineData(
        "pack -f <bundle><[ -n <x>]>",
        "a bundling utility",
        "-f ‹bundle›=Use this BUNDLE|-n=Only show what would happen|‹x›="
    )]
    public void Each_part_gets_its_own_sentence_or_none(string template, string summary, string others)
    {
        var parts = Explainer.OfTemplate(template, Manual);
        Assert.Equal(summary, parts[0].Sentence);
        Assert.Equal(others, string.Join('|', parts.Skip(1).Select(part => $"{part.Text}={part.Sentence}")));
    }

    [Fact]
    public void A_page_that_is_damaged_huge_or_leads_in_a_circle_is_skipped()
    {
        home.Write("man/man1/cut.1.gz", SamplePages.Packed(SamplePages.Pack)[..^40]);
        home.Write("man/man1/huge.1.gz", SamplePages.Packed(SamplePages.Pack + new string('\n', 20 << 20)));
        home.Write("man/man1/self.1", ".so man1/self.1\n");
        home.Write("man/man1/outside.1", ".so ../man/man1/pack.1\n");
        home.Write("man/man1/other.1.xz", "not packed at all");
        File.CreateSymbolicLink(home.At("man/man1/loop.1"), "loop.1");
        home.Shell("mkfifo man/man1/pipe.1 && mkdir man/man1/folder.1").Succeeded();

        Assert.All(["cut", "huge", "self", "outside", "other", "loop", "pipe", "folder"], name =>
            Assert.Null(Manual.Find(name))
        );
    }

    [Fact]
    public void A_page_that_another_program_packed_is_read()
    {
        home.Shell("xz man/man1/pack.1").Succeeded();
        Assert.Equal("a bundling utility", Manual.Find("unpack")?.Summary);
    }

    [Fact]
    public void A_page_is_kept_until_it_or_the_cache_changes()
    {
        var read = Manual.Find("pack")!;
        var written = File.GetLastWriteTimeUtc(home.At("cache/pack.page"));
        Assert.Equivalent(read, Manual.Find("pack"));
        Assert.Equal(written, File.GetLastWriteTimeUtc(home.At("cache/pack.page")));

        File.AppendAllText(home.At("cache/pack.page"), "\ndamage");
        Assert.Equivalent(read, Manual.Find("pack"));

        home.Write("man/man1/pack.1", ".SH NAME\npack \\- newer\n");
        Assert.Equal("newer", Manual.Find("pack")?.Summary);
    }

    [Fact]
    public void No_mangled_page_fails_or_lets_a_control_character_through()
    {
        string[] pages = [SamplePages.Pack, SamplePages.Hop, SamplePages.Keep, SamplePages.KeepPush];
        string[] pieces =
        [
            "\e[2J",
            @"\[u001B]",
            "\u202e",
            "\t",
            "\\",
            "\"",
            "\n.",
            "\n",
            @"\*(",
            @"\f[",
            @"\h",
            " Xr",
            "-",
            "\\\n",
        ];
        var random = new Random(23);
        for (var round = 0; round < 2000; round++)
        {
            var text = pages[round % pages.Length];
            for (var edit = 0; edit < 12; edit++)
            {
                var at = random.Next(text.Length - 4);
                text = text.Remove(at, random.Next(4)).Insert(at, pieces[random.Next(pieces.Length)]);
            }

            var page = PageReader.Read(text);
            var items = page.Items.SelectMany(item => item.Names.Append(item.Sentence));
            Assert.DoesNotContain(
                string.Concat(items) + page.Summary + page.Usage + page.Introduction,
                ControlSymbols.IsControl
            );
        }
    }
}

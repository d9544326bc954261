using CsCheck;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.History.Learning;
using Snip.History.Proposals;
using Snip.Shells;

namespace Snip.Tests.History.Proposals;

public sealed class LineSpotsTests
{
    [Theory]
    [InlineData("kubectl logs -f api -n prod", "kubectl logs -f <pod=api> -n <namespace=prod>")]
    [InlineData("docker compose -f a.yml logs -f web", "docker compose -f <file=a.yml> logs -f <service=web>")]
    [InlineData("find src -exec rm {} +", "find <dir=src> -exec rm {} +")]
    [InlineData("git switch fix/login", "git switch <branch=fix/login>")]
    [InlineData("git commit -am 'Fix a > b'", @"git commit -am '<message=Fix a \> b>'")]
    [InlineData("serve --port=8080 --open", "serve --port=<port=8080> --open")]
    [InlineData("tar czf a.tgz src/", "tar czf <archive=a.tgz> <dir=src/>")]
    [InlineData("ls src | where size > 10kb | first 5", "ls <dir=src> | where size > <limit=10kb> | first <rows=5>")]
    [InlineData("git log -n 5 o> log.txt e>| lines", "git log -n <count=5> o> <output=log.txt> e>| lines")]
    [InlineData("open a.json | get items.0.name", "open <file=a.json> | get items.0.name")]
    [InlineData("gci -Recurse src | Select-Object -First 5", "gci -Recurse <path=src> | Select-Object -First <rows=5>")]
    [InlineData("hugo server -D", "hugo server -D")]
    [InlineData("touch notes.md && vim notes.md", "touch <file=notes.md> && vim <file>")]
    [InlineData("ps aux | sort -k 3 | grep java", "ps aux | sort -k 3 | grep <pattern=java>")]
    [InlineData("kill $(pgrep java) 2>/dev/null", "kill $(pgrep <process=java>) 2>/dev/null")]
    [InlineData("mysql -h db -phunter2", "mysql -h <host=db> -p<password>")]
    [InlineData("cp <source> backup/ # keep", "cp <source> <target=backup/> # keep")]
    [InlineData("rsync -a src/ me@web:/srv/", "rsync -a <source=src/> <target=me@web:/srv/>")]
    [InlineData("cat <file> other.txt", "cat <file> <file2=other.txt>")]
    public void The_words_that_are_likely_to_vary_become_named_placeholders(string line, string template)
    {
        var spots = new LineSpots(Template.Parse(line));
        Assert.Equal(template, spots.TemplateWith(spots.Proposed));
    }

    [Fact]
    public void A_word_that_varies_in_the_history_is_proposed_too()
    {
        const string Line = "git push origin main";
        var history = new VaryingWords(["git push upstream main", "git pull other main"], Line);
        Assert.Equal(["branch"], new LineSpots(Template.Parse(Line)).Proposed.Select(spot => spot.Name));
        Assert.Equal(
            ["remote", "branch"],
            new LineSpots(Template.Parse(Line), history.In).Proposed.Select(spot => spot.Name)
        );
    }

    [Fact]
    public void Any_line_with_any_words_switched_fills_back_byte_for_byte()
    {
        string[] words =
        [
            "cp ",
            " -n ",
            " --to=",
            " a.txt",
            " 'x y' ",
            " \"q\" ",
            " | grep ",
            "$(",
            " 80 ",
            " é/ü",
            "<<E\n",
        ];
        string[] parts = [.. words, .. words, .. Awkward.ForShells, .. Awkward.ForTemplates];
        var line = Gen.Int[0, parts.Length - 1].Select(index => parts[index]).Array[1, 14].Select(string.Concat);
        Gen.Select(line, Gen.Int)
            .Sample(
                (text, seed) =>
                {
                    var random = new Random(seed);
                    var spots = new LineSpots(Template.Parse(TemplateWriter.Literal(text)));
                    var open = spots.All.Where(spot => !spot.IsSecret).ToList();
                    foreach (
                        var chosen in new[]
                        {
                            open.FindAll(spot => spot.IsProposed),
                            open.FindAll(_ => random.Next(2) == 0),
                        }
                    )
                    {
                        var snippet = new Snippet(spots.TemplateWith(chosen));
                        Assert.Equal(text, Fill.With(snippet, random.Pick(Dialects.Interactive)));
                    }
                },
                seed: "000000000001",
                iter: Checkout.Seeds(3000).Count(),
                threads: 1
            );
    }
}

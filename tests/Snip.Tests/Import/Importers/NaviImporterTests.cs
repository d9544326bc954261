using Snip.Core.Filling;
using Snip.Core.Settings;

namespace Snip.Tests.Import.Importers;

public sealed class NaviImporterTests : ImportFixture
{
    private static readonly SecretValues NoSecrets = new([], []);

    [Fact]
    public void Navi_suggestions_give_what_navi_would_insert()
    {
        Home.Write("cheats/shared.cheat", "% base\n$ zone: echo 'a --- b'\n");
        Home.Write(
            "cheats/main.cheat",
            """
            stray text
            % k8s, ops
            @ base
            ; a comment
            # ignored
            # Show pods
            show <pod> \

              <ns>
            $ ns: printf 'x:one\ny:two\n' --- --column 2 --delimiter ':' --prevent-extra
            $ pod: printf 'NAME  AGE\np q  %s\n' \
              "$ns-<zone>" --- --header-lines 1 --column 2 --map "tr a-z A-Z" --multi
            """
        );
        var snippet = Assert.Single(Read("cheats"));
        Assert.Equal(
            ("Show pods", "show <pod...> \\\n\n  <ns>", "k8s ops"),
            (snippet.Description, snippet.Command, string.Join(' ', snippet.Tags))
        );
        Assert.Equal(["ns", "zone", "pod"], Fill.Prepare(snippet).AskingOrder.Select(field => field.Name));

        var commands = new ParamCommands(new Config());
        var given = new Assignments();
        given.Add("ns", ["n s"]);
        given.Add("zone", ["$z"]);
        List<string> Suggest(string name) =>
            commands.Run(commands.Prepare(snippet.Params[name].From!, given, NoSecrets, out _)!);
        Assert.Equal(["one", "two"], Suggest("ns"));
        Assert.Equal(["a --- b"], Suggest("zone"));
        Assert.Equal(["N S-$Z"], Suggest("pod"));
        Assert.Equal(["cheats/main.cheat:1", "cheats/main.cheat:10"], Notes.Select(note => note.Split(": ")[0]));
    }

    [Theory]
    [InlineData("""tr '\n' ' '""", "ls <opts...>", "-l -a")]
    [InlineData("""tr a-z A-Z | tr '\n' ' '""", "ls <opts...>", "-L -A")]
    [InlineData("paste -sd, -", "ls <opts...|join:','>", "-l -a")]
    [InlineData("""tr -d - | tr '\n' ','""", "ls <opts...|join:','>", "l a")]
    [InlineData("navi fn map::expand", "ls <opts...>", "-l -a")]
    public void A_map_that_joins_the_chosen_lines_leaves_each_clean(string map, string command, string suggestions)
    {
        var snippet = Assert.Single(
            Read("a.cheat", $"% t\n# d\nls <opts>\n$ opts: printf '%s\\n' -l -a --- --multi --map \"{map}\"\n")
        );
        var commands = new ParamCommands(new Config());
        var prepared = commands.Prepare(snippet.Params["opts"].From!, new Assignments(), NoSecrets, out _)!;
        Assert.Equal((command, suggestions), (snippet.Command, string.Join(' ', commands.Run(prepared))));
    }

    [Fact]
    public void A_new_section_needs_no_description_of_its_own()
    {
        var snippets = Read("a.cheat", "% a\n# One\none\n% b\ntwo <x>\n$ x: ls --- --multi true\n");
        Assert.Equal(
            ["One|one", "|two <x...>"],
            snippets.Select(snippet => $"{snippet.Description}|{snippet.Command}")
        );
        Assert.Empty(Notes);
    }
}

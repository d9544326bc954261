using Snip.Core.Syntaxes;

namespace Snip.Tests.Import.Importers;

public sealed class HoardImporterTests : ImportFixture
{
    [Theory]
    [InlineData("cp # #", "cp <value> <value-2>")]
    [InlineData("echo \"#who, #who?\"", "echo \"<who>, <who>?\"")]
    [InlineData("ssh #the host!:#port", "ssh <the-host>:<port>")]
    [InlineData("cp #path/to/file #path/to/dest", "cp <path-to-file> <path-to-dest>")]
    [InlineData("scp #a.txt #user@#host:dir; cat '#a.txt'|wc", "scp <a-txt> <user>@<host-dir>; cat '<a-txt>'|wc")]
    [InlineData("tar cf #a:b!.tar #größe && [ ! -f # ]", "tar cf <a-b>.tar <größe> && [ ! -f <value> ]")]
    [InlineData("echo $# ${#a} ${p##*/} | grep ^#", "echo $# ${#a} ${p##*/} | grep ^#")]
    [InlineData("nix run nixpkgs#jq #file", "nix run nixpkgs#jq <file>")]
    public void Parameters_are_told_from_the_shells_own_hashes(string theirs, string ours) =>
        Assert.Equal(ours, Syntax.Named("hoard").Translate(theirs).Command);

    [Fact]
    public void A_trove_is_read_with_the_marks_of_its_config()
    {
        Home.Write("config.yml", "parameter_token: '@'");
        var snippets = Read(
            "trove.yml",
            """
            version: 2.0.0
            commands:
              - {name: up, namespace: default, tags: ~, command: "ping @host #1", description: Ping, usage_count: 4}
              - {name: up, namespace: vm, tags: [dev], command: vagrant up, description: ""}
              - {name: old, namespace: vm, command: gone, is_deleted: true}
            """
        );
        Assert.Equal(["ping <host> #1", "vagrant up"], snippets.Select(snippet => snippet.Command));
        Assert.Equal(["up", "vm/up"], snippets.Select(snippet => snippet.Name));
        Assert.Equal(["dev", "vm"], snippets.SelectMany(snippet => snippet.Tags));
        Assert.Equal(4, Batch.Snippets[0].Use.Count);
    }
}

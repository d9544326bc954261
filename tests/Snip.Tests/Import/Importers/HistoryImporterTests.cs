namespace Snip.Tests.Import.Importers;

public sealed class HistoryImporterTests : ImportFixture
{
    [Theory]
    [InlineData(
        ".bash_history",
        "ls\n#1700000000\nfor f in <a>; do\n echo ü; done\n#1700000001\n"
            + "an unpopular long command\n#1700000002\nfor f in <a>; "
            + "do\n echo ü; done\n"
    )]
    [InlineData(
        ".zsh_history",
        ": 1:0;for f in <a>; do\\\n echo ü; done\n: 2:0;an unpopular long command\n"
            + ": 3:0;for f in <a>; do\\\n echo ü; done\n: 4:0;ls\n"
    )]
    [InlineData(
        "fish_history",
        "- cmd: for f in <a>; do\\n echo ü; done\n  when: 1\n- cmd: for f in <a>; do\\n echo ü; done\n"
            + "- cmd: an unpopular long command\n  paths:\n    - x\n"
    )]
    public void History_offers_the_most_used_long_commands(string name, string text) =>
        Assert.Equal(
            ["for f in \\<a>; do\n echo ü; done", "an unpopular long command"],
            Read(name, text).Select(snippet => snippet.Command)
        );

    [Fact]
    public void Zshs_own_escaping_of_bytes_is_undone()
    {
        Home.Write(".zsh_history", [.. ": 1:0;echo a long arrow, thus: "u8, 0xE2, 0x83, 0xA6, 0x83, 0xB2, (byte)'\n']);
        Assert.EndsWith("→", Assert.Single(Read(".zsh_history")).Command);
    }
}

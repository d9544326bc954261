using System.Text;
using Snip.Core.Snippets;

namespace Snip.Tests.Commands;

public sealed class FillCommandTests : IDisposable
{
    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void Fill_takes_a_name_an_id_or_stdin_and_use_never_changes_the_library()
    {
        home.Configure("params: {c: {default-from: echo from config}}");
        home.Add(new Snippet("echo <a> <c>") { Name = "say" });
        var before = File.GetLastWriteTimeUtc(home.Main);
        Assert.Equal("echo 'it\\'s' 'from config'\n", home.Snip("fill", "say", "it's", "--shell", "fish").Succeeded());
        Assert.Equal(
            "echo -l * from config\n",
            home.Snip("fill", $"{SnippetId.Of("echo <a> <c>")}", "-l *", "--raw").Succeeded()
        );
        Assert.Equal("x 1\n", home.Run([Checkout.Program, "fill", "1"], "x <n>\n").Succeeded());
        Assert.Equal("x 1\n", home.Snip("fill", "-e", "x <Port>", "PORT=1", "--syntax", "snippet-cli").Succeeded());
        Assert.Equal((2, before), (home.List()[0].GetProperty("uses").GetInt32(), File.GetLastWriteTimeUtc(home.Main)));
    }

    [Fact]
    public void A_value_file_reads_the_same_however_it_was_saved()
    {
        byte[][] files =
        [
            "é\nb c"u8.ToArray(),
            [.. Encoding.UTF8.Preamble, .. "\r\né\r\n \r\nb c\r\n"u8],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("é\r\nb c\r\n")],
        ];
        Assert.All(files, bytes =>
            Assert.Equal(
                "p é\np 'b c'\n",
                home.Snip("fill", "-e", "p <v>", "v:" + home.Write("values", bytes)).Succeeded()
            )
        );
    }

    [Fact]
    public void Combinations_stream_and_a_closed_pipe_is_silent() =>
        Assert.Equal(
            new Ran(0, "1 1\n", ""),
            home.Shell("set -o pipefail; seq 1000 > n; snip fill -e '<a> <b>' a:n b:n | head -n 1")
        );

    [Fact]
    public void A_name_that_only_a_default_command_uses_can_be_given()
    {
        home.Configure("params: {pod: {default-from: 'echo api-<stage>'}}");
        Assert.Equal("logs api-test\n", home.Snip("fill", "-e", "logs <pod>", "stage=test").Succeeded());
    }
}

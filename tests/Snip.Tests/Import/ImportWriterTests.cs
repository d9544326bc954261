using Snip.Core.State;
using Snip.Import;

namespace Snip.Tests.Import;

public sealed class ImportWriterTests : ImportFixture
{
    [Fact]
    public void A_files_word_leads_nowhere_outside_the_library_and_its_commands_wait()
    {
        Read(
            "x.yaml",
            "- {command: a <p>, collection: ../out, params: {p: {from: touch x}}}\n"
                + "- {command: b, collection: project}\n- {nothing: here}\n"
        );
        ImportWriter.Write(Batch, Home.Layout, null, dryRun: false);
        Assert.Equal(["main"], Home.Layout.Collections.Select(collection => collection.Name));
        Assert.Equal(["a <p>", "b"], Home.Commands);
        Assert.True(new Trust(Home.Paths).IsHeldBack("touch x"));
    }

    [Fact]
    public void A_command_that_comes_twice_gets_the_tags_of_both()
    {
        Read(
            "s.toml",
            "snippets = [{command = 'a', tag = ['x']}, {command = 'b'}, "
                + "{command = 'a', tag = ['y', 'x'], description = 'Second'}]"
        );
        var added = ImportWriter.Write(Batch, Home.Layout, null, dryRun: false).Added["main"];
        Assert.Equal(
            ["a|Second|x,y", "b||"],
            added.Select(snippet => $"{snippet.Command}|{snippet.Description}|{string.Join(',', snippet.Tags)}")
        );
    }
}

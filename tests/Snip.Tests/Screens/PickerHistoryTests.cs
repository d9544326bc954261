using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.History;
using Snip.Screens.Picking;
using Snip.Terminal;

namespace Snip.Tests.Screens;

public sealed class PickerHistoryTests : IDisposable
{
    private readonly Home home = new();
    private readonly ManualResetEventSlim mayArrive = new();
    private readonly ManualResetEventSlim hasArrived = new();
    private readonly Picker picker;

    public PickerHistoryTests()
    {
        var library = new Catalog("main", [new Snippet("quokka feed saved"), new Snippet("quokka partly")]);
        var source = new LibraryWithHistory(library, new HistoryLoader(OpenHistory, hasArrived.Set));
        picker = new Picker(source, new PickerOptions { Query = "quokka feed", Manages = true });
    }

    private string[] Rows => picker.DrawnRows(columns: 44, rows: 16)[1..4];

    public void Dispose()
    {
        mayArrive.Dispose();
        hasArrived.Dispose();
        home.Dispose();
    }

    [Fact]
    public void History_stands_between_the_complete_and_the_partial_matches()
    {
        Assert.Equal(["> quokka feed saved", "  quokka partly"], Rows[..2]);
        LetHistoryArrive();
        Assert.Equal(["> quokka feed saved", "  quokka feed <x>               history   2×", "  quokka partly"], Rows);
    }

    [Fact]
    public void History_that_arrives_late_goes_below_the_selection()
    {
        picker.PressKeys("down");
        LetHistoryArrive();
        Assert.Equal(["  quokka feed saved", "> quokka partly", "  quokka feed <x>               history   2×"], Rows);
    }

    private IEnumerable<HistoryCatalog> OpenHistory()
    {
        mayArrive.Wait();
        var session = new ShellSession(null, ["quokka feed <x>", "quokka feed saved", "quokka feed <x>"]);
        yield return new HistoryOpener(home.Paths, session, new HiddenCommands(home.Paths, [])).Open();
    }

    private void LetHistoryArrive()
    {
        picker.Step(Key.Refresh);
        mayArrive.Set();
        Wait.Until(() => hasArrived.IsSet, () => "The history never arrived");
        picker.Step(Key.Refresh);
    }
}

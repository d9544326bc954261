using Snip.Core.Snippets;

namespace Snip.Tests.Demo;

/// <summary>Plays the README's picture in a real bash, into artifacts/demo.svg. See tests/record-demo.sh.</summary>
public sealed class DemoTests : IDisposable
{
    private const int Columns = 80;
    private const int Rows = 12;
    private const string Line = "ffmpeg -i holiday.mov -crf 23 holiday.mp4";

    private readonly Home home = new();
    private readonly SvgFilm film = new(Columns, Rows);
    private readonly Tmux terminal;
    private string caption = "";

    public DemoTests()
    {
        home.Write("man/man1/ffmpeg.1", ".SH NAME\nffmpeg \\- convert media\n");
        home.Write("my talk.mov", "");
        home.Write(
            ".bash_history",
            string.Concat(Enumerable.Repeat("rsync -avz build/ web1:/srv/site/\n", 14))
                + "rsync -an ~/photos /mnt/backup\n"
        );
        home.Add(new Snippet("git switch <branch>") { Description = "Switch to a branch" });
        home.Add(new Snippet("rsync -a --delete <from> <to>") { Description = "Mirror a folder" });
        terminal = new Tmux(home, "bash", columns: Columns, rows: Rows);
        terminal.Enter(" PS1='$ '; clear").SeeNo("top").See("$");
    }

    public void Dispose()
    {
        terminal.Dispose();
        home.Dispose();
    }

    [Fact]
    public void The_readmes_picture_plays()
    {
        Save();
        RecallAndFill();
        RecallFromHistory();
        Assert.Equal("$ rsync -avz build/ web1:/srv/site/", terminal.Screen);
        File.WriteAllText(Path.Combine(Checkout.Root, "artifacts/demo.svg"), film.ToString());
    }

    private void Save()
    {
        caption = "A command worth keeping? Ctrl-X Ctrl-N saves it";
        terminal.Type(Line);
        Show(2200, Line);
        terminal.Save();
        Show(1400, "Convert media", "^O");
        Type("Shrink a video", after: "Description  ");
        caption = "Ctrl-O makes placeholders of what will vary";
        Show(1500);
        terminal.Press("C-o");
        Show(2400, "<quality=23>");
        terminal.Press("Enter").SeeNo(Tmux.Footer);
        Show(1600, "Saved to main", $"$ {Line}");
    }

    private void RecallAndFill()
    {
        caption = "Ctrl-X Ctrl-R finds it, however little you remember";
        terminal.Press("C-u", "C-l").SeeNo("ffmpeg");
        Type("shrnk", after: "$ ");
        Show(900);
        terminal.Find();
        Show(1800, "> Shrink a video");

        caption = "Fill in the values. Tab completes as your shell does";
        terminal.Press("Enter");
        Show(1400, "> input");
        Type("my", after: "input    ");
        terminal.Press("Tab");
        Show(1400, "'my talk.mov'");
        terminal.Press("Enter");
        Show(700, "> quality");
        terminal.Press("Enter");
        Show(700, "> output");
        Type("talk.mp4", after: "output   ");
        Show(700);

        caption = "It lands in your prompt, quoted. Nothing is run";
        terminal.Press("Enter").SeeNo(Tmux.Footer);
        Show(2800, "$ ffmpeg -i 'my talk.mov' -crf 23 talk.mp4");
    }

    private void RecallFromHistory()
    {
        caption = "Never saved it? The same key searches your history";
        terminal.Press("C-u", "C-l").SeeNo("ffmpeg");
        Type("rsync", after: "$ ");
        terminal.Find();
        Show(1800, "web1", "photos");
        terminal.Press("Down");
        Show(1200, "> rsync -avz");
        terminal.Press("Enter").SeeNo(Tmux.Footer);
        Show(2200, "$ rsync -avz");
    }

    private void Type(string text, string after)
    {
        foreach (var (index, letter) in text.Index())
        {
            terminal.Type($"{letter}");
            Show(80, (after + text[..(index + 1)]).TrimEnd());
        }
    }

    private void Show(int milliseconds, params string[] awaited)
    {
        terminal.See(awaited);
        var cursor = terminal.Command("display-message", "-p", "#{cursor_x} #{cursor_y}").Split(' ');
        var capture = terminal.Command("capture-pane", "-p", "-e");
        film.Add(capture, (int.Parse(cursor[0]), int.Parse(cursor[1])), caption, milliseconds);
    }
}

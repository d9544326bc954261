using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

/// <summary>From a typed line to a template and back, with the real keys.</summary>
public sealed class SavingTests : IDisposable
{
    private const string Line = "ffmpeg -i holiday.mov -crf 23 holiday.mp4";
    private const string Template = "ffmpeg -i <input=holiday.mov> -crf <quality=23> <output=holiday.mp4>";

    private readonly Home home = new();

    public SavingTests()
    {
        home.Write("man/man1/ffmpeg.1", ".SH NAME\nffmpeg \\- convert media\n");
    }

    public void Dispose() => home.Dispose();

    [Theory]
    [MemberData(nameof(Tmux.Shells), MemberType = typeof(Tmux))]
    public void Two_keys_save_a_described_template_and_a_line_confirms_it(string shell)
    {
        using var terminal = new Tmux(home, shell);
        terminal.Type(Line).Press("Left").Save().See("Convert media").Press("C-o").See(Template).Press("Enter");
        terminal.See($"Saved to main as {SnippetId.Of(Template)}, with <input>, <quality>, <output>.\n");
        terminal.Type("X").SeePrompt(Line.Insert(Line.Length - 1, "X"));
        Assert.Equal([Template], home.Commands);
        Assert.Matches(@"Saved to main .*\n+top\n»", terminal.Screen);
    }

    [Theory]
    [MemberData(nameof(Tmux.Shells), MemberType = typeof(Tmux))]
    public void Keys_typed_as_the_form_closes_reach_the_prompt_and_later_output_stays(string shell)
    {
        using var terminal = new Tmux(home, shell);
        terminal.Type("echo hel").Save().Type("Greet\rlo").SeePrompt("echo hello");
        terminal.Press("Enter").SeePrompt("").See("Saved to main", "\nhello\n");
    }

    [Theory]
    [MemberData(nameof(Tmux.Shells), MemberType = typeof(Tmux))]
    public void A_pasted_template_is_the_first_row_and_is_filled_in_place(string shell)
    {
        home.Add(new Snippet("deploy --to <env> everything"));
        using var terminal = new Tmux(home, shell);
        terminal.Paste("true; deploy --to <env=dev|prod>").Find().See("> Fill in this command").Press("Enter");
        terminal.See("prod").Press("Down", "Enter").SeePrompt("true; deploy --to prod");
    }

    [Fact]
    public void Esc_in_the_form_goes_back_to_the_picker_as_it_was_and_Ctrl_C_leaves()
    {
        home.Add(new Snippet("echo one <first>"));
        home.Add(new Snippet("echo two <second>"));
        using var terminal = new Tmux(home, "bash");
        terminal.Type("ec").Find().Type("ho").Press("Down", "Enter").See("> second");
        terminal.Press("Escape").See("? echo", "> echo two").Press("Enter").See("> second");
        terminal.Press("C-c").SeePrompt("ec");
    }

    [Fact]
    public void Add_takes_all_proposals_without_a_form()
    {
        home.Configure("syntax: tldr");
        home.Snip("add", "--propose", Line).Failed(0, "with <input>");
        home.Snip("add", "--propose", "ping -c 3 {{host}}", "-d", "Mine").Succeeded();
        Assert.Equal([Template, "ping -c <count=3> <host>"], home.Commands);
        Assert.Equal(["Convert media", "Mine"], home.List().Select(row => row.GetProperty("description").GetString()));
    }

    [Fact]
    public void The_manuals_save_form_is_real()
    {
        var page = File.ReadAllText(Path.Combine(Checkout.Root, "docs/keys.md"));
        var form = page.Split("```text\n").Single(block => block.Contains("Save a snippet")).Split("\n```")[0];
        using var terminal = new Tmux(home, "bash");
        terminal.Type(Line).Save().See(form.Replace("$ ", "» "));
    }
}

using System.Text.RegularExpressions;
using Snip.Core.Settings;

namespace Snip.Tests.EndToEnd;

/// <summary>The docs say what the program does.</summary>
public sealed partial class ManualTests : IDisposable
{
    private readonly Home home = new();

    private static IEnumerable<string> Pages =>
        Directory
            .GetFiles(Path.Combine(Checkout.Root, "docs"), "*.md")
            .Select(path => $"docs/{Path.GetFileName(path)}")
            .Append("README.md");

    public static TheoryData<string> PagesWithExamples => [.. Pages.Where(page => Read(page).Contains("```console"))];

    public void Dispose() => home.Dispose();

    // In a `console` block, lines that start with "$ " are run in one home folder for the page, and the rest is their
    // output.
    [Theory]
    [MemberData(nameof(PagesWithExamples))]
    public void Examples_print_what_the_page_shows(string page)
    {
        foreach (
            var example in Block("console")
                .Matches(Read(page))
                .SelectMany(block => Example().Matches(block.Groups[1].Value))
        )
        {
            var command = example.Groups[1].Value;
            var printed = example.Groups[2].Value;
            Assert.Equal($"{command}\n{printed}", $"{command}\n{home.Shell($"exec 2>&1; {command}; true").Out}");
        }
    }

    [Fact]
    public void The_command_reference_is_the_programs_own() =>
        Assert.True(
            Read("docs/commands.md") == home.Snip("help", "--format", "markdown").Succeeded(),
            "Run: snip help --format markdown > docs/commands.md"
        );

    [Fact]
    public void Every_setting_is_in_the_manual_and_its_sample_collection_reads()
    {
        var page = Read("docs/files.md");
        Assert.All(ConfigTemplate.Keys, key => Assert.Contains($"| `{key}` |", page));
        home.Write(home.Main, Block("yaml").Match(page).Groups[1].Value);
        Assert.Equal(new Ran(0, "git log --oneline -n 10 dev\n", ""), home.Snip("fill", "recent", "branch=dev"));
    }

    [Fact]
    public void The_screens_of_the_first_steps_are_real()
    {
        var screens = Block("text")
            .Matches(Read("docs/first-steps.md"))
            .Select(block => block.Groups[1].Value.Replace("$ ", "» ").TrimEnd())
            .ToList();
        home.Snip("add", "grep -rn <text> <folder=.>", "-n", "seek", "-d", "Search in files").Succeeded();
        using var terminal = new Tmux(home, "bash");
        terminal.Type("serch").Find().See(screens[0]).Press("Enter").See("> text").Type("two words").See(screens[1]);
    }

    [Fact]
    public void Links_between_pages_lead_to_a_page_and_a_heading()
    {
        foreach (var page in Pages)
        {
            foreach (Match link in Link().Matches(Read(page)))
            {
                var file = link.Groups["file"].Value;
                var target = Read(file == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, file));
                var anchor = link.Groups["anchor"];
                Assert.True(!anchor.Success || Anchors(target).Contains(anchor.Value), $"{page}: {link.Value}");
            }
        }
    }

    private static IEnumerable<string> Anchors(string page) =>
        page.Split('\n')
            .Where(line => line.StartsWith('#'))
            .Select(heading => Punctuation().Replace(heading, "").Trim().Replace(' ', '-').ToLowerInvariant());

    private static string Read(string page) => File.ReadAllText(Path.Combine(Checkout.Root, page));

    private static Regex Block(string language) =>
        new($"^```{language}\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline);

    [GeneratedRegex(@"^\$ (.*)\n((?:(?!\$ ).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Example();

    [GeneratedRegex(@"\]\((?!http)(?<file>[\w./-]*)(?:#(?<anchor>[\w-]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}

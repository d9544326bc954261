namespace Snip.Tests.Release;

/// <summary>Today's program, on the files of each release, gives the results that the release gave.</summary>
public sealed class ReplayTests
{
    private static readonly string Folder = Path.Combine(Releases.Folder, "Transcripts");

    public static TheoryData<string> Versions => [.. Releases.Versions];

    public static TheoryData<string> VersionsWithPlaces =>
        [.. Releases.Versions.Where(version => Directory.Exists(Releases.Recorded(version, "local")))];

    public static IEnumerable<object[]> Transcripts =>
        from version in Releases.Versions
        from file in Directory.GetFiles(Path.Combine(Folder, version), "*.txt")
        select new object[] { version, Path.GetFileName(file) };

    [Theory]
    [MemberData(nameof(Transcripts))]
    public void Commands_print_and_exit_as_recorded(string version, string name)
    {
        using var machine = new RecordedMachine(version, name.Split('-')[0]);
        var commands = Transcript.Read(Path.Combine(Folder, version, name));
        Assert.NotEmpty(commands);

        var differences = new List<string>();
        foreach (var recorded in commands)
        {
            var ran = machine.Run(recorded.Line);
            if (!recorded.Matches(ran))
            {
                differences.Add(
                    $"$ {recorded.Line}\nreleased: exit {recorded.Status}\n{recorded.Out}"
                        + $"now: exit {ran.Status}\n{ran.Out}{ran.Error}"
                );
            }
        }

        Assert.True(differences.Count == 0, string.Join('\n', differences));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void The_form_offers_the_recorded_values(string version)
    {
        using var machine = new RecordedMachine(version, "git");
        using var terminal = new Tmux(machine.Home, "bash");
        terminal.Enter("snip fill greet").See("Ada", @"back\slash é");
    }

    [Theory]
    [MemberData(nameof(VersionsWithPlaces))]
    public void The_form_offers_first_the_value_that_was_used_in_this_place(string version)
    {
        using var machine = new RecordedMachine(version, "local");
        using var terminal = new Tmux(machine.Home, "bash");
        terminal.Enter("cd /usr; snip fill visit").See("> town").Press("C-u").See("nearby", "faraway");

        // The other value is newer, and would lead anywhere else.
        terminal.Until(
            () =>
                terminal.Screen.Split("nearby") is [var above, var below]
                && !above.Contains("faraway")
                && below.Contains("faraway"),
            "never offered nearby above faraway"
        );
    }
}

namespace Snip.Tests.Release;

/// <summary>Today's program, on the files of the released one, gives the results that the released one gave.</summary>
public sealed class ReplayTests
{
    private static readonly string Folder = Path.Combine(RecordedMachine.Folder, "Transcripts");

    public static TheoryData<string> Transcripts =>
        [.. Directory.GetFiles(Folder, "*.txt").Select(file => Path.GetFileName(file))];

    [Theory]
    [MemberData(nameof(Transcripts))]
    public void Commands_print_and_exit_as_recorded(string name)
    {
        using var machine = new RecordedMachine(remote: name.Split('-')[0]);
        var commands = Transcript.Read(Path.Combine(Folder, name));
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

    [Fact]
    public void The_form_offers_the_recorded_values()
    {
        using var machine = new RecordedMachine("git");
        using var terminal = new Tmux(machine.Home, "bash");
        terminal.Enter("snip fill greet").See("Ada", @"back\slash é");
    }
}

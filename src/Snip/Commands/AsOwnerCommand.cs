using System.CommandLine;
using Snip.Platform;

namespace Snip.Commands;

/// <summary>Turns into a program that runs as the home's owner. posix_spawn cannot start one as another user.</summary>
internal sealed class AsOwnerCommand : SnipCommand
{
    private readonly Argument<string[]> words = Arguments.Many("WORD...");

    public override Argument Argument => words;

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        if (parsed.GetRequiredValue(words) is not [_, ..] command)
        {
            throw new UsageException("give the program to run");
        }

        HomeOwner.GiveUpRoot();
        throw ChildProcess.Become(command);
    }
}

using Snip.Core;
using Snip.Core.Filling;

namespace Snip.Screens;

/// <summary>What is known so far of a `from` or `default-from` command.</summary>
internal sealed record CommandStatus
{
    public IReadOnlyList<string> Lines { get; init; } = [];

    public Task? Running { get; init; }

    public string? Problem { get; init; }

    /// <summary>The command, where it waits for the user to accept it.</summary>
    public string? ToAccept { get; init; }
}

/// <summary>Runs a form's commands off the main thread, each once. Disposing it kills those still running.</summary>
internal sealed class BackgroundCommands(ParamCommands commands, CommandPermissions permissions, Action onFinished)
    : IDisposable
{
    private readonly Dictionary<string, Task<CommandStatus>> started = [];
    private readonly CancellationTokenSource closing = new();

    public CommandStatus Ask(string? command, Assignments given)
    {
        try
        {
            return command is null
                ? new CommandStatus()
                : permissions.For(command) switch
                {
                    Clearance.NeedsTrust => new CommandStatus
                    {
                        Problem = "suggestions from this project's commands are off until `snip trust`",
                    },
                    Clearance.NeedsAcceptance => new CommandStatus { ToAccept = command },
                    _ => commands.Prepare(command, given, out var lacking) is { } prepared
                        ? Status(prepared)
                        : new CommandStatus { Problem = $"suggestions need <{lacking}> first" },
                };
        }
        catch (SnipException failure)
        {
            return new CommandStatus { Problem = failure.Message };
        }
    }

    public void Accept(string command) => permissions.Accept(command);

    public void Dispose()
    {
        closing.Cancel();
        closing.Dispose();
    }

    private CommandStatus Status(string prepared)
    {
        if (!started.TryGetValue(prepared, out var run))
        {
            var token = closing.Token;
            started[prepared] = run = Task.Run(() => Run(prepared, token));
            run.ContinueWith(_ => onFinished(), TaskScheduler.Default);
        }

        return run.IsCompleted ? run.Result : new CommandStatus { Running = run };
    }

    private CommandStatus Run(string prepared, CancellationToken token)
    {
        try
        {
            return new CommandStatus { Lines = commands.Run(prepared, token) };
        }
        catch (SnipException failure)
        {
            return new CommandStatus { Problem = failure.Message };
        }
    }
}

using Snip.Core.Filling;

namespace Snip.Screens.Filling;

/// <summary>What is known so far of a `from` or `default-from` command.</summary>
internal sealed record CommandStatus
{
    public IReadOnlyList<string> Lines { get; init; } = [];

    public Task? Running { get; init; }

    public string? Problem { get; init; }

    /// <summary>What the command waits for the user to accept.</summary>
    public Hold? ToAccept { get; init; }

    /// <summary>There is nothing to wait for, to accept or to report.</summary>
    public bool IsSettled => Running is null && Problem is null && ToAccept is null;
}

/// <summary>Runs a form's commands off the main thread, each once. Disposing it kills those still running.</summary>
internal sealed class BackgroundCommands(ParamCommands commands, CommandPermissions permissions, Action onFinished)
    : IDisposable
{
    private readonly Dictionary<string, Task<CommandStatus>> started = [];
    private readonly CancellationTokenSource closing = new();

    public CommandStatus Ask(Field field, string command, Assignments given, SecretValues secrets)
    {
        try
        {
            if (permissions.For(field, command, given) is { } hold)
            {
                return Held(hold);
            }

            return commands.Prepare(command, given, secrets, out var lacking) is { } prepared
                ? Status(prepared)
                : new CommandStatus { Problem = $"suggestions need <{lacking}> first" };
        }
        catch (SnipException failure)
        {
            return new CommandStatus { Problem = failure.Message };
        }
    }

    public void Accept(Hold hold) => permissions.Accept(hold);

    public void Dispose()
    {
        closing.Cancel();
        closing.Dispose();
    }

    private static CommandStatus Held(Hold hold)
    {
        if (!hold.NeedsTrust)
        {
            return new CommandStatus { ToAccept = hold };
        }

        var source = hold.IsOfCommand ? "from this project's commands" : $"for this project's <{hold.Foreign[0].Name}>";
        return new CommandStatus { Problem = $"suggestions {source} are off until `snip trust`" };
    }

    private CommandStatus Status(PreparedCommand prepared)
    {
        if (!started.TryGetValue(prepared.Text, out var run))
        {
            var token = closing.Token;
            run = Task.Run(() => Run(prepared, token));
            started[prepared.Text] = run;
            run.ContinueWith(_ => onFinished(), TaskScheduler.Default);
        }

        return run.IsCompleted ? run.Result : new CommandStatus { Running = run };
    }

    private CommandStatus Run(PreparedCommand prepared, CancellationToken token)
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

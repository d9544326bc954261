using System.Text;
using Snip.Platform;

namespace Snip.Shells.Completing;

/// <summary>
/// The shell that called snip, as far as it can be asked for completions. Its script sets SNIP_COMPLETER to
/// `NAME:PROGRAM`. In bash and zsh, a fork of the shell also runs the code that it reads from descriptor 7.
/// </summary>
public sealed class LiveShell
{
    private const string Variable = "SNIP_COMPLETER";
    private const int MostOutput = 4 << 20;
    private const int KillSignal = 9;
    private const uint OwnerOnly = 0b110_000_000;

    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(3);
    private static readonly Descriptor Fork = new(7);
    private static string? offer;

    private readonly ShellCompleter completer;
    private readonly string program;

    private LiveShell(ShellCompleter completer, string program)
    {
        this.completer = completer;
        this.program = program;
    }

    /// <summary>Takes the script's offer at start-up, so that no program that snip starts inherits it.</summary>
    public static void TakeOffer()
    {
        offer = Environment.GetEnvironmentVariable(Variable);
        if (offer is not null)
        {
            // .NET keeps a copy of the environment, and exec passes on the original.
            Environment.SetEnvironmentVariable(Variable, null);
            _ = Libc.UnsetVariable(Variable);
            Fork.HideFromChildren();
        }
    }

    /// <summary>Null unless this shell's script has offered to complete.</summary>
    public static LiveShell? Find(ShellDialect shell)
    {
        if (offer?.Split(':', 2) is not [var name, var path] || name != shell.Name)
        {
            return null;
        }

        return shell is InteractiveDialect { Completer: { } completer } ? new LiveShell(completer, path) : null;
    }

    /// <summary>The values that Tab offers at a place; none if the completion fails or takes too long.</summary>
    public List<string> Complete(CompletionPlace place, CancellationToken cancellation)
    {
        try
        {
            var call = new CompletionCall(program, place.Words, Directory.CreateTempSubdirectory("snip-").FullName);
            try
            {
                return place.ValuesFrom(completer.ReadAnswer(Ask(call, cancellation), call));
            }
            finally
            {
                CleanUp(call);
            }
        }
        catch (Exception failure) when (Files.IsFailure(failure) || failure is SnipException)
        {
            return [];
        }
    }

    // Once the folder has moved, a fork that is late finds nothing to write to, and gives up.
    private static void CleanUp(CompletionCall call)
    {
        var moved = call with { Folder = call.Folder + "-done" };
        Directory.Move(call.Folder, moved.Folder);

        // This frees a fork that still waits for the pipe to be opened.
        Descriptor.Open(moved.Pipe, writable: true)?.Close();
        // A negative number names a group, except that -1 names every process.
        if (File.Exists(moved.GroupFile) && int.TryParse(File.ReadAllText(moved.GroupFile), out var group) && group > 1)
        {
            _ = Libc.Kill(-group, KillSignal);
        }

        Directory.Delete(moved.Folder, recursive: true);
    }

    private string Ask(CompletionCall call, CancellationToken cancellation)
    {
        if (completer.CodeForFork(call) is { } code)
        {
            if (Libc.MakeNamedPipe(call.Pipe, OwnerOnly) != 0)
            {
                return "";
            }

            Fork.Write(Encoding.UTF8.GetBytes(code + "\0"));
        }

        var run = new CapturedRun([.. completer.Command(call)]) { Timeout = TimeLimit, OutputLimit = MostOutput };
        return Encoding.UTF8.GetString(run.Run(cancellation).Output);
    }
}

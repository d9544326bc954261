using Snip.Core.Platform;
using Snip.Core.Shells;

namespace Snip.Core.History;

/// <summary>Reads histories. What cannot be read is left out, and is never an error.</summary>
public static class HistoryReader
{
    // About a million commands. Of a larger file, only the end is read.
    private const int MostBytes = 64 * 1024 * 1024;

    /// <summary>All commands: each source's oldest first, and then those that the shell has not written.</summary>
    public static IReadOnlyList<string> ReadCommands(IReadOnlyList<HistorySource> sources, ShellSession session)
    {
        var commands = new List<string>();
        var sessionFile = File.Exists(session.File) ? Files.RealPath(session.File) : null;
        IReadOnlyList<string> written = [];
        foreach (var source in sources)
        {
            var read = Read(source);
            commands.AddRange(read);
            if (source.Path == sessionFile)
            {
                written = read;
            }
        }

        commands.AddRange(Unwritten(session, written));
        return commands;
    }

    /// <summary>One source's commands, oldest first.</summary>
    public static IReadOnlyList<string> Read(HistorySource source)
    {
        var bytes = source.IsStandardInput ? Descriptor.Input.ReadUpTo(MostBytes) : ReadEnd(source.Path);
        var entries = HistoryFormat.Of(source.Path, bytes).Read(bytes, source.Path);
        return [.. entries.Select(entry => entry.Command).Where(IsReadable)];
    }

    /// <summary>The session's commands, less one for each time that its file has the same.</summary>
    public static IReadOnlyList<string> Unwritten(ShellSession session, IReadOnlyList<string> written)
    {
        // Other shells may have added to the file since, so its whole recent part is searched.
        var recent = written.TakeLast(4 * session.Commands.Count).CountBy(command => command).ToDictionary();
        var unwritten = new List<string>();
        foreach (var command in session.Commands.Where(IsReadable))
        {
            if (recent.GetValueOrDefault(command) > 0)
            {
                recent[command]--;
                continue;
            }

            unwritten.Add(command);
        }

        return unwritten;
    }

    /// <summary>Whether an entry is a command: not blank, and not spoiled by bytes that are no text.</summary>
    public static bool IsReadable(string command) =>
        !string.IsNullOrWhiteSpace(command) && !command.AsSpan().ContainsAny('\uFFFD', '\0');

    private static byte[] ReadEnd(string path)
    {
        try
        {
            if (!HistorySources.HasContent(path))
            {
                return [];
            }

            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var length = file.Length;
            var bytes = new byte[Math.Min(length, MostBytes)];
            file.Position = length - bytes.Length;
            var count = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            var start = length > MostBytes ? bytes.AsSpan(0, count).IndexOf((byte)'\n') + 1 : 0;
            return start == 0 && count == bytes.Length ? bytes : bytes[start..count];
        }
        catch (Exception failure) when (Files.IsFailure(failure))
        {
            return [];
        }
    }
}

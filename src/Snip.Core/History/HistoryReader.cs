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
        var sessionFile = File.Exists(session.File) ? Files.RealPath(session.File) : null;
        var parts = sources.Select(source => new Part(source.Path, source.IsDatabase, Read(source))).ToList();
        var written = parts.Find(part => part.Path == sessionFile)?.Commands ?? [];
        parts.Add(new Part(Path: null, IsDatabase: false, Unwritten(session, written)));

        // A database has its own record of a run that a shell wrote too.
        var copies = parts
            .Where(part => part.IsDatabase)
            .SelectMany(part => part.Commands)
            .CountBy(text => text)
            .ToDictionary();
        var newestFirst = new List<string>();
        foreach (var part in Enumerable.Reverse(parts))
        {
            newestFirst.AddRange(
                part.Commands.Reverse().Where(command => part.IsDatabase || !TakeOne(copies, command))
            );
        }

        newestFirst.Reverse();
        return newestFirst;
    }

    /// <summary>One source's commands, oldest first.</summary>
    public static IReadOnlyList<string> Read(HistorySource source)
    {
        if (source.IsDatabase)
        {
            return HistoryDatabase.Read(source.Path).FindAll(IsReadable);
        }

        var bytes = source.IsStandardInput ? Descriptor.Input.ReadUpTo(MostBytes) : ReadEnd(source.Path);
        var entries = HistoryFormat.Of(source.Path, bytes).Read(bytes);
        return [.. entries.Select(entry => entry.Command).Where(IsReadable)];
    }

    /// <summary>The session's commands, less one for each time that its file has the same.</summary>
    public static IReadOnlyList<string> Unwritten(ShellSession session, IReadOnlyList<string> written)
    {
        // Other shells may have added to the file since, so its whole recent part is searched.
        var recent = written.TakeLast(4 * session.Commands.Count).CountBy(command => command).ToDictionary();
        return [.. session.Commands.Where(command => IsReadable(command) && !TakeOne(recent, command))];
    }

    /// <summary>Whether an entry is a command: not blank, and not spoiled by bytes that are no text.</summary>
    public static bool IsReadable(string command) =>
        !string.IsNullOrWhiteSpace(command) && !command.AsSpan().ContainsAny('\uFFFD', '\0');

    private static bool TakeOne(Dictionary<string, int> counts, string command)
    {
        if (counts.GetValueOrDefault(command) == 0)
        {
            return false;
        }

        counts[command]--;
        return true;
    }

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

    private sealed record Part(string? Path, bool IsDatabase, IReadOnlyList<string> Commands);
}

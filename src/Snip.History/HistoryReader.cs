using Snip.Platform;
using Snip.Shells;

namespace Snip.History;

/// <summary>Reads histories. What cannot be read is left out, and is never an error.</summary>
public static class HistoryReader
{
    /// <summary>About a million commands. Of a larger file, only the end is read.</summary>
    internal const int MostBytes = 64 * 1024 * 1024;

    // Other shells may have added to the file, so this many of its commands are searched for each of the session's.
    private const int SearchedPerSessionCommand = 4;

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
        if (!source.IsStandardInput)
        {
            return new GrowingHistory(source).ReadToEnd().ConvertAll(run => run.Text);
        }

        var bytes = Descriptor.Input.ReadUpTo(MostBytes);
        return Parse(bytes, HistoryFormat.Of(source.Path, bytes)).ConvertAll(run => run.Text);
    }

    /// <summary>The session's commands, less one for each time that its file has the same.</summary>
    public static IReadOnlyList<string> Unwritten(ShellSession session, IReadOnlyList<string> written)
    {
        var searched = written.TakeLast(SearchedPerSessionCommand * session.Commands.Count);
        var recent = searched.CountBy(command => command).ToDictionary();

        // bash lists a here-document with a line end after it.
        return [.. session.Commands.Where(command => IsReadable(command) && !TakeOne(recent, command.TrimEnd('\n')))];
    }

    /// <summary>Whether an entry is a command: not blank or a comment, nor spoiled by bytes that are no text.</summary>
    public static bool IsReadable(string command) =>
        !HasOnlyComments(command) && !command.AsSpan().ContainsAny('\uFFFD', '\0');

    internal static List<CommandRun> Parse(byte[] bytes, HistoryFormat format) =>
        [
            .. format
                .Read(bytes)
                .Where(entry => IsReadable(entry.Command))
                .Select(entry => new CommandRun(entry.Command, entry.Time)),
        ];

    private static bool HasOnlyComments(string command) =>
        command.AsSpan().TrimStart() switch
        {
            ['<', '#', ..] => Dialects.Pwsh.Read(command).Commands.Count == 0,
            [] or ['#', ..] => command.Split('\n').All(line => line.TrimStart() is "" or ['#', ..]),
            _ => false,
        };

    private static bool TakeOne(Dictionary<string, int> counts, string command)
    {
        if (counts.GetValueOrDefault(command) == 0)
        {
            return false;
        }

        counts[command]--;
        return true;
    }

    private sealed record Part(string? Path, bool IsDatabase, IReadOnlyList<string> Commands);
}

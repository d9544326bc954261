using Snip.Shells;

namespace Snip.History;

/// <summary>How far a history was read. The ends count bytes in a file, and rows in a database.</summary>
/// <param name="Hash">Of all between the ends. It tells a history that grew from one that was changed.</param>
/// <param name="Format">The file's format, if enough was read that no added line can change it.</param>
internal sealed record HistoryMark(string Path, long Start, long End, ulong Hash, HistoryFormat? Format = null);

/// <summary>Commands, oldest first, and the part of their history that they came from.</summary>
internal sealed record MarkedCommands(List<CommandRun> Commands, HistoryMark Mark);

using System.Text;
using System.Text.RegularExpressions;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Text;

namespace Snip.Core.Import.Importers;

/// <summary>The most used long commands in bash, zsh and fish history. They are candidates, for the user to choose from.</summary>
public sealed partial class HistoryImporter : IImporter
{
    private const int ShortestCommand = 20;
    private const int MostOffered = 300;
    private const byte ZshMeta = 0x83;

    public string Name => "history";

    public IEnumerable<string> UsualPlaces(AppPaths paths) =>
        new[]
        {
            AppPaths.Variable("HISTFILE"),
            Path.Combine(paths.Home, ".bash_history"),
            Path.Combine(AppPaths.Variable("ZDOTDIR") ?? paths.Home, ".zsh_history"),
            Path.Combine(paths.Home, ".histfile"),
            Path.Combine(AppPaths.XdgFolder("XDG_DATA_HOME", paths.Home, ".local/share"), "fish/fish_history"),
        }.OfType<string>();

    public bool ClaimsName(string path) =>
        Path.GetFileName(path).TrimStart('.')
            is "bash_history"
                or "zsh_history"
                or "zhistory"
                or "histfile"
                or "fish_history"
                or "history";

    public bool ClaimsContent(string start) =>
        start.StartsWith("- cmd: ", StringComparison.Ordinal)
        || ZshPrefix().IsMatch(start)
        || BashTime().IsMatch(start.Split('\n')[0]);

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch)
    {
        var typed = new List<(string Command, Origin Origin)>();
        batch.Each(files, file =>
            typed.AddRange(Entries(file).Select(entry => (entry.Command.Trim(), file.At(entry.Line))))
        );
        if (typed.FindAll(entry => entry.Command.Contains('\uFFFD')) is [var first, ..] garbled)
        {
            batch.Skip(
                first.Origin,
                $"this is not UTF-8, so it is not offered ({MessageText.Count(garbled.Count, "such line")} in all)"
            );
        }

        var candidates = Enumerable
            .Reverse(typed)
            .Where(entry =>
                entry.Command.Length >= ShortestCommand
                && !entry.Command.Contains('\uFFFD')
                && entry.Command.Split(' ')[0] is not ("snip" or "cd")
            )
            .GroupBy(entry => entry.Command)
            .OrderByDescending(uses => uses.Count())
            .Where(uses => AccessTokens.Warning(uses.Key) is null)
            .Take(MostOffered);
        foreach (var uses in candidates)
        {
            batch.Add(uses.First().Origin, () =>
                new ImportedSnippet(batch.Literal(uses.Key), uses.First().Origin) { Use = new Use(uses.Count(), 0) }
            );
        }
    }

    private static IEnumerable<(string Command, int Line)> Entries(SourceFile file)
    {
        var lines = Lines(file, out var isZsh);
        if (lines is [var first, ..] && first.StartsWith("- cmd: ", StringComparison.Ordinal))
        {
            return lines
                .Index()
                .Where(line => line.Item.StartsWith("- cmd: ", StringComparison.Ordinal))
                .Select(line =>
                    (
                        FishEscape()
                            .Replace(line.Item["- cmd: ".Length..], escape => escape.Value == @"\n" ? "\n" : @"\"),
                        line.Index + 1
                    )
                );
        }

        // zsh ends each unfinished line with a backslash. bash shows where entries start only if it writes times.
        var entries = new List<(string Command, int Line)>();
        var (continues, timed) = (false, false);
        foreach (var (index, line) in lines.Index())
        {
            if (!isZsh && BashTime().IsMatch(line))
            {
                (continues, timed) = (false, true);
                continue;
            }

            var text = isZsh && line.EndsWith('\\') ? line[..^1] : line;
            if (continues && entries[^1].Command.Length < 1 << 14)
            {
                entries[^1] = ($"{entries[^1].Command}\n{text}", entries[^1].Line);
            }
            else
            {
                entries.Add((ZshPrefix().Replace(text, ""), index + 1));
            }

            continues = timed || line.EndsWith('\\');
        }

        return entries;
    }

    // One stray byte in years of history must cost one line, not the file.
    private static string[] Lines(SourceFile file, out bool isZsh)
    {
        var bytes = file.Bytes;
        isZsh =
            bytes is [(byte)':', (byte)' ', ..]
            || Path.GetFileName(file.Path).Contains("zsh", StringComparison.Ordinal)
            || Path.GetFileName(file.Path) is ".zhistory" or ".histfile";
        if (isZsh && !System.Text.Unicode.Utf8.IsValid(bytes) && bytes is not [0xFF or 0xFE, ..])
        {
            // zsh stores some bytes as a marker and the byte with one bit flipped.
            bytes =
            [
                .. file
                    .Bytes.Index()
                    .Where(item => item.Item != ZshMeta)
                    .Select(item =>
                        item.Index > 0 && file.Bytes[item.Index - 1] == ZshMeta ? (byte)(item.Item ^ 32) : item.Item
                    ),
            ];
        }

        try
        {
            return TextFile.Decode(bytes, file.Path).Lines();
        }
        catch (FileFaultException)
        {
            return TextFile
                .Utf8Text(Encoding.UTF8.GetString(bytes).Replace("\0", "", StringComparison.Ordinal))
                .Lines();
        }
    }

    [GeneratedRegex(@"\A: *\d+:\d+;")]
    private static partial Regex ZshPrefix();

    [GeneratedRegex(@"\A#\d{9,}\z")]
    private static partial Regex BashTime();

    [GeneratedRegex(@"\\[\\n]")]
    private static partial Regex FishEscape();
}

using System.Text.RegularExpressions;
using Snip.Core.Settings;
using Snip.Import.Notes;
using Snip.Platform;
using Snip.Shells;

namespace Snip.Import.Importers;

/// <summary>cheat/cheat: a file without an extension for each program, in which comments describe commands.</summary>
internal sealed partial class CheatImporter : IImporter
{
    public string Name => "cheat";

    // cheat lists the user's own sheets last, and here the first of two equal commands is kept.
    public IEnumerable<string> UsualPlaces(AppPaths paths) =>
        [.. CheatConfig.CheatPaths(paths).Select(path => path.Folder).Reverse(), .. CheatConfig.UsualFolders(paths)];

    public bool ClaimsName(string path) => false;

    public bool TakesFromFolder(string path) =>
        Path.GetExtension(path) == "" && !OtherFileName().IsMatch(Path.GetFileName(path));

    public bool ClaimsContent(string start) => start.Contains('#');

    /// <summary>A sheet has cheat's front matter, or mostly describes uses of the program it is named after.</summary>
    public bool Confirms(SourceFile file)
    {
        if (!TakesFromFolder(file.Path) || IsProgram(file))
        {
            return false;
        }

        var lines = MendedLines(file);
        var frontMatter = FrontMatter.Of(lines);
        var commands = CheatSheet.Read(lines[frontMatter.Length..], firstLine: 1);
        var described = commands.FindAll(command => command.Description.Length > 0);
        if (described.Count > 0 && OwnFrontMatter().IsMatch(frontMatter.Yaml))
        {
            return true;
        }

        if (commands.Exists(command => OtherFormat().IsMatch(command.Command)))
        {
            return false;
        }

        var typical = described.Count(command =>
            command.Description.StartsWith("To ", StringComparison.Ordinal) || Uses(command, file)
        );
        return typical * 2 > commands.Count;
    }

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch)
    {
        var cheatPaths = CheatConfig.CheatPaths(batch.Paths);
        batch.Each(files, file =>
        {
            var around = cheatPaths.Where(path =>
                Path.GetFullPath(file.Path).StartsWith(path.Folder + "/", StringComparison.Ordinal)
            );
            ReadFile(file, around.SelectMany(path => path.Tags), batch);
        });
    }

    /// <summary>Whether a file is text that is no script. A pipe, which might never end, has no length.</summary>
    public static bool MayBeSheet(SourceFile file) =>
        new FileInfo(Files.RealPath(file.Path)) is { Exists: true, Length: > 0 } && !IsProgram(file);

    // Each line is read alone, since an apostrophe in the prose between commands opens no quote.
    private static string[] MendedLines(SourceFile file) =>
        [.. file.Lines().SelectMany(line => NoBreakSpaces.ToSpaces([line], Dialects.Bash))];

    private static bool IsProgram(SourceFile file) =>
        file.Bytes.AsSpan().StartsWith("#!"u8) || file.Bytes.AsSpan().IndexOf("\0\0\0"u8) >= 0;

    private static bool Uses(NotedCommand command, SourceFile file) =>
        command.Command.Split(' ', '\n').Take(2).Contains(Path.GetFileName(file.Path));

    private void ReadFile(SourceFile file, IEnumerable<string> folderTags, ImportBatch batch)
    {
        if (IsProgram(file))
        {
            batch.Skip(file.At(0), "it is a program, not a cheat sheet");
            return;
        }

        var lines = MendedLines(file);
        var frontMatter = FrontMatter.Of(lines);
        string[] ownTag = file.Path == "/dev/stdin" ? [] : [Path.GetFileName(file.Path)];
        string[] tags = [.. frontMatter.Tags(file, batch).Union(folderTags).Union(ownTag)];
        foreach (var entry in CheatSheet.Read(lines[frontMatter.Length..], frontMatter.Length + 1))
        {
            if (Obstacle(entry, file) is { } obstacle)
            {
                batch.Skip(file.At(entry.Line), obstacle);
                continue;
            }

            foreach (var command in WithoutPrompts(entry))
            {
                batch.Add(file.At(command.Line), () =>
                    batch.Translate(command.Command, Name).ToSnippet() with
                    {
                        Description = entry.Description,
                        Output = command.Output,
                        Tags = tags,
                    }
                );
            }
        }
    }

    private static List<NotedCommand> WithoutPrompts(NotedCommand entry) =>
        HasPrompt(entry) ? ConsoleSession.Read(entry.Command.Split('\n'), entry.Line, Dialects.Bash) : [entry];

    private static bool HasPrompt(NotedCommand entry) => entry.Command is ['$', ' ', not ' ', ..];

    private static string? Obstacle(NotedCommand entry, SourceFile file)
    {
        var lines = entry.Command.Split('\n');
        if (HasPrompt(entry) || lines[0].Split(' ')[0] == Path.GetFileName(file.Path))
        {
            return null;
        }

        if (!CommandLooks.IsCommand(lines[0]) && lines.Count(CommandLooks.IsTableRow) * 2 >= lines.Length)
        {
            return "it lists keys or terms, not a command";
        }

        if (CommandLooks.IsSentence(lines[0]))
        {
            return "it is prose, not a command";
        }

        if (entry.Description.Length == 0 && !CommandLooks.IsCommand(lines[0]))
        {
            return "no `#` comment describes it, and it does not look like a command";
        }

        return null;
    }

    // Such as `Dockerfile` or `LICENSE`.
    [GeneratedRegex(
        @"\A(\w*(make|just|docker|container|vagrant|gem|rake|proc|brew|jenkins|pip|caddy|earth|tilt)file|licen[sc]e.*"
            + @"|unlicense|copying|copyright|notice|readme|authors|contributors|maintainers|(code)?owners|changelog"
            + @"|changes|news|todo|version|cname)\z|\A(?-i:BUILD|WORKSPACE|INSTALL|PKGBUILD)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OtherFileName();

    [GeneratedRegex(@"^(tags|syntax):", RegexOptions.Multiline)]
    private static partial Regex OwnFrontMatter();

    // A rule of make or just with its recipe, or a block of Markdown.
    [GeneratedRegex(@"\A([a-z][\w-]*:[\w -]*\n\s|```)")]
    private static partial Regex OtherFormat();
}

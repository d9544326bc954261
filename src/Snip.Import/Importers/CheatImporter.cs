using System.Text.RegularExpressions;
using Snip.Core.Settings;
using Snip.Core.Yaml;
using Snip.Import.Notes;
using Snip.Platform;

namespace Snip.Import.Importers;

/// <summary>cheat/cheat: a file without an extension for each program, in which comments describe commands.</summary>
internal sealed partial class CheatImporter : IImporter
{
    public string Name => "cheat";

    public IEnumerable<string> UsualPlaces(AppPaths paths)
    {
        string[] folders =
        [
            Path.Combine(AppPaths.XdgFolder("XDG_CONFIG_HOME", paths.Home, ".config"), "cheat"),
            Path.Combine(paths.Home, ".cheat"),
        ];
        var configs = folders.Select(folder => Path.Combine(folder, "conf.yml"));
        var config = AppPaths.Variable("CHEAT_CONFIG_PATH") is { } chosen
            ? paths.Expand(chosen)
            : configs.FirstOrDefault(File.Exists);
        var configured = File.Exists(config) ? CheatPaths(config) : [];

        // cheat lists the user's own sheets last, and here the first of two equal commands is kept.
        return [.. configured.Select(path => paths.Expand(path)).Reverse(), .. folders];
    }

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

        var lines = file.Lines();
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

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch) =>
        batch.Each(files, file => ReadFile(file, batch));

    /// <summary>Whether a file is text that is no script. A pipe, which might never end, has no length.</summary>
    public static bool MayBeSheet(SourceFile file) =>
        new FileInfo(Files.RealPath(file.Path)) is { Exists: true, Length: > 0 } && !IsProgram(file);

    private static List<string> CheatPaths(string config)
    {
        try
        {
            var root = YamlReader.Read(new SourceFile(config, "/").Text(), config) as YamlMap;
            var entries = (root?["cheatpaths"] as YamlList)?.Items.OfType<YamlMap>() ?? [];
            return [.. entries.Select(entry => entry["path"]).OfType<YamlScalar>().Select(path => path.Value)];
        }
        catch (SnipException)
        {
            // A broken config of another tool must not stop the import; the usual folders are still searched.
            return [];
        }
    }

    private static bool IsProgram(SourceFile file) =>
        file.Bytes.AsSpan().StartsWith("#!"u8) || file.Bytes.AsSpan().IndexOf("\0\0\0"u8) >= 0;

    private static bool Uses(NotedCommand command, SourceFile file) =>
        command.Command.Split(' ', '\n').Take(2).Contains(Path.GetFileName(file.Path));

    private void ReadFile(SourceFile file, ImportBatch batch)
    {
        if (IsProgram(file))
        {
            batch.Skip(file.At(0), "it is a program, not a cheat sheet");
            return;
        }

        var lines = file.Lines();
        var frontMatter = FrontMatter.Of(lines);
        string[] ownTag = file.Path == "/dev/stdin" ? [] : [Path.GetFileName(file.Path)];
        string[] tags = [.. frontMatter.Tags(file, batch).Union(ownTag)];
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
        HasPrompt(entry) ? ConsoleSession.Read(entry.Command.Split('\n'), entry.Line) : [entry];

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

using Snip.Core.Snippets;
using Snip.Core.Yaml;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Core.Settings;

public static class ConfigReader
{
    public static Config Read(AppPaths paths) =>
        Files.ReadIfThere(paths.ConfigFile) is { } bytes
            ? Parse(TextFile.Decode(bytes, paths.ConfigFile).Text, paths)
            : new Config();

    public static Config Parse(string text, AppPaths paths)
    {
        var usual = new Config();

        // The file that `snip config` writes is all comments, and every new shell reads it.
        if (IsAllComments(text) || YamlReader.Read(text + "\n", paths.ConfigFile) is not { IsNothing: false } root)
        {
            return usual;
        }

        if (root is not YamlMap map)
        {
            throw new FileFaultException(paths.ConfigFile, root.Line, "expected `setting: value` lines");
        }

        var fields = new YamlFields(map, paths.ConfigFile);
        string? Setting(string key) =>
            fields.Node(key) is { IsNothing: false } && fields.Text(key)?.Trim() is { Length: > 0 } value
                ? value
                : null;
        List<string> warnings =
        [
            .. fields.Pairs.Where(pair => !ConfigTemplate.Keys.Any(pair.Is)).Select(pair => Unknown(fields, pair.Key)),
        ];
        return new Config
        {
            FindKey = Setting("find-key"),
            AddKey = Setting("add-key"),
            Height = (int?)Number(fields, "height", least: 3, most: 1000) ?? usual.Height,
            Selector = Setting("selector"),
            Editor = Setting("editor"),
            Shell = Setting("shell"),
            Include =
            [
                .. fields
                    .Texts("include")
                    .Where(path => path.Length > 0)
                    .Select(path => paths.Expand(path, Path.GetDirectoryName(paths.ConfigFile))),
            ],
            Quote = fields.Flag("quote") ?? usual.Quote,
            Syntax = Setting("syntax"),
            FromTimeout = Number(fields, "from-timeout", least: 0.1, most: 3600) is { } seconds
                ? TimeSpan.FromSeconds(seconds)
                : usual.FromTimeout,
            Params = SnippetYaml.ReadParams(fields, warnings),
            Codecs = fields.Map("codecs") is { } codecs
                ? codecs.Pairs.ToDictionary(pair => pair.Key.Value, pair => codecs.TextOf(pair.Value, pair.Key.Value))
                : usual.Codecs,
            History = fields.Flag("history") ?? usual.History,
            HistoryIgnore = [.. fields.Texts("history-ignore").Select(pattern => IgnoredGlob(fields, pattern))],
            AutoSync = fields.Flag("auto-sync") ?? usual.AutoSync,
            TokenCommand = Setting("token-command"),
            Warnings = warnings,
        };
    }

    private static bool IsAllComments(string text)
    {
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (line.TrimStart() is [not '#', ..])
            {
                return false;
            }
        }

        return true;
    }

    private static double? Number(YamlFields fields, string key, double least, double most)
    {
        if (fields.Text(key) is not { } text)
        {
            return null;
        }

        var isNumber = double.TryParse(text, System.Globalization.NumberStyles.Float, null, out var number);
        if (isNumber && number >= least && number <= most)
        {
            return number;
        }

        throw fields.Fault(
            fields.Node(key)!,
            $"'{key}' must be a number from {least} to {most}, not '{MessageText.Excerpt(text)}'"
        );
    }

    private static Glob IgnoredGlob(YamlFields fields, string pattern) =>
        Glob.ProblemOf(pattern) is { } problem
            ? throw fields.Fault(
                fields.Node("history-ignore")!,
                $"the pattern '{MessageText.Excerpt(pattern)}' in 'history-ignore' {problem}"
            )
            : new Glob(pattern);

    private static string Unknown(YamlFields fields, YamlScalar key) =>
        fields
            .Fault(key, DidYouMean.Unknown("setting", key.Value, ConfigTemplate.Keys, "`snip help config` lists them"))
            .Message;
}

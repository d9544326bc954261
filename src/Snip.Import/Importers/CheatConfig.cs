using Snip.Core.Settings;
using Snip.Core.Yaml;

namespace Snip.Import.Importers;

/// <summary>A folder of sheets, and the tags that cheat gives to all of them.</summary>
internal sealed record CheatPath(string Folder, IReadOnlyList<string> Tags);

/// <summary>The config of cheat/cheat, which is looked for in the same order as cheat does.</summary>
internal static class CheatConfig
{
    public static string[] UsualFolders(AppPaths paths) =>
        [
            Path.Combine(paths.ConfigHome, "cheat"),
            Path.Combine(paths.Home, ".config/cheat"),
            Path.Combine(paths.Home, ".cheat"),
        ];

    public static List<CheatPath> CheatPaths(AppPaths paths)
    {
        var configs = UsualFolders(paths).Append("/etc/cheat").Select(folder => Path.Combine(folder, "conf.yml"));
        var config = AppPaths.Variable("CHEAT_CONFIG_PATH") is { } chosen
            ? paths.Expand(chosen)
            : configs.FirstOrDefault(File.Exists);
        return ToolConfig.Read(config, keys => Listed(keys, paths)) ?? [];
    }

    private static List<CheatPath> Listed(YamlFields config, AppPaths paths)
    {
        var entries = config.Maps("cheatpaths").Where(entry => entry.TextUnlessNull("path") != "");
        return
        [
            .. entries.Select(entry => new CheatPath(paths.Expand(entry.TextUnlessNull("path")), entry.Texts("tags"))),
        ];
    }
}

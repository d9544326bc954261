using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.History;

/// <summary>Where atuin keeps its databases, by its config and its variables.</summary>
public sealed class AtuinConfig(AppPaths paths)
{
    private const int MostBytes = 1024 * 1024;

    private readonly Dictionary<string, string> settings = Read(paths);

    // In atuin the config wins over the variable for a database, and loses to it for the folder.
    public string HistoryDatabase => Database("db_path", "ATUIN_DB_PATH", "history.db");

    public string ScriptsDatabase => Database("scripts.db_path", "ATUIN_SCRIPTS__DB_PATH", "scripts.db");

    private string DataFolder =>
        AppPaths.Variable("ATUIN_DATA_DIR")
        ?? settings.GetValueOrDefault("data_dir")
        ?? Path.Combine(paths.DataHome, "atuin");

    // This runs at each press of the key, and needs only lines such as `key = "text"`, so it takes no TOML parser.
    private static Dictionary<string, string> Read(AppPaths paths)
    {
        var folder = AppPaths.Variable("ATUIN_CONFIG_DIR") ?? Path.Combine(paths.ConfigHome, "atuin");
        var bytes = new FileRanges(Path.Combine(folder, "config.toml")).Read(0, MostBytes);
        var settings = new Dictionary<string, string>();
        var table = "";
        foreach (var line in System.Text.Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF').Split('\n'))
        {
            switch (line.Split('=', 2, StringSplitOptions.TrimEntries))
            {
                case [['[', .. var heading], ..]:
                    table = heading.Split(']')[0].Trim() + ".";
                    break;
                case [var key, [('"' or '\'') and var quote, .. var rest]] when !rest.Contains('\0'):
                    settings[table + key.Trim('"', '\'')] = rest.Split(quote)[0];
                    break;
            }
        }

        return settings;
    }

    private string Database(string key, string variable, string usualName) =>
        paths.ExpandWithVariables(
            settings.GetValueOrDefault(key) ?? AppPaths.Variable(variable) ?? Path.Combine(DataFolder, usualName)
        );
}

using System.Text.RegularExpressions;

namespace Snip.Core.Settings;

/// <summary>Where snip's files are.</summary>
/// <param name="Working">Null where the working folder has been removed.</param>
public sealed partial record AppPaths(
    string Home,
    string Library,
    string ConfigFile,
    string State,
    string Cache,
    string? Working
)
{
    /// <summary>Where programs keep their settings, such as ~/.config.</summary>
    public string ConfigHome => XdgFolder("XDG_CONFIG_HOME", Home, ".config");

    /// <summary>Where programs keep their data, such as ~/.local/share.</summary>
    public string DataHome => XdgFolder("XDG_DATA_HOME", Home, ".local/share");

    public static AppPaths FromEnvironment(string? configFile = null)
    {
        var home = Variable("HOME")
            ?? Environment.GetFolderPath(
                Environment.SpecialFolder.UserProfile,
                Environment.SpecialFolderOption.DoNotVerify
            );

        string Folder(string variable, string usual) => Path.Combine(XdgFolder(variable, home, usual), "snip");

        var working = WorkingFolder();
        return new AppPaths(
            home,
            Variable("SNIP_DIR") is { } library
                ? Expand(library, home, working ?? "/")
                : Folder("XDG_DATA_HOME", ".local/share"),
            configFile is null
                ? Path.Combine(Folder("XDG_CONFIG_HOME", ".config"), "config.yaml")
                : Expand(configFile, home, working ?? "/"),
            Folder("XDG_STATE_HOME", ".local/state"),
            Folder("XDG_CACHE_HOME", ".cache"),
            working
        );
    }

    /// <summary>A variable's value; null if it is unset or empty.</summary>
    public static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    /// <summary>The full path for one that may start with `~` or be relative.</summary>
    public string Expand(string path, string? relativeTo = null) => Expand(path, Home, relativeTo ?? Working ?? "/");

    /// <summary>The full path for one in another tool's config, which may have variables such as `$HOME`.</summary>
    public string ExpandWithVariables(string path) =>
        Expand(path.Contains('$') ? VariableUse().Replace(path, ValueOf) : path, Home);

    /// <summary>A program as a setting names it, where `~` is the home folder.</summary>
    public string ExpandProgram(string word) => word.StartsWith("~/", StringComparison.Ordinal) ? Expand(word) : word;

    /// <summary>A path as people write it, with `~` for the home folder.</summary>
    public string Shorten(string path) =>
        Home.Length > 1 && path.StartsWith(Home + "/", StringComparison.Ordinal) ? "~" + path[Home.Length..] : path;

    private static string Expand(string path, string home, string relativeTo) =>
        Path.TrimEndingDirectorySeparator(
            Path.GetFullPath(path is "~" or ['~', '/', ..] ? home + path[1..] : path, relativeTo)
        );

    // The XDG specification says to ignore a relative path.
    private static string XdgFolder(string variable, string home, string usual) =>
        Variable(variable) is ['/', ..] set ? set : Path.Combine(home, usual);

    private static string? WorkingFolder()
    {
        try
        {
            return Environment.CurrentDirectory;
        }
        catch (IOException)
        {
            return null;
        }
    }

    private string ValueOf(Match variable) =>
        variable.Groups["name"].Value switch
        {
            "HOME" => Home,
            "XDG_CONFIG_HOME" => ConfigHome,
            "XDG_DATA_HOME" => DataHome,
            var name => Variable(name) ?? variable.Value,
        };

    [GeneratedRegex(@"\$(?<name>\w+)|\$\{(?<name>\w+)\}")]
    private static partial Regex VariableUse();
}

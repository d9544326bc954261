using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.Import.Importers;

/// <summary>Finds what a pet config names. One from dotfiles often has another machine's paths.</summary>
internal sealed class PetPaths(SourceFile config, AppPaths paths)
{
    public const string UsualName = "snippet.toml";

    private readonly string[] configFolders =
    [
        Path.GetDirectoryName(Path.GetFullPath(config.Path))!,
        Path.GetDirectoryName(Files.RealPath(config.Path))!,
    ];

    public string Expand(string written) => paths.ExpandWithVariables(written);

    /// <summary>The path as written, or else what has its name beside the config. Null if neither exists.</summary>
    public string? Find(string written)
    {
        var path = Expand(written);
        return IsInReach(path) ? path : BesideConfig(path.Split('/', '\\')[^1]);
    }

    public string? BesideConfig(string name) =>
        configFolders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(IsInReach);

    private bool IsInReach(string path) => Path.Exists(path) && SourceFolders.StaysIn(config.Repository, path);
}

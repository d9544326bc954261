using System.Collections.ObjectModel;
using Snip.Core.Snippets;
using Snip.Platform.Text;

namespace Snip.Core.Settings;

/// <summary>The settings. <see cref="ConfigTemplate"/> says what each one does.</summary>
public sealed record Config
{
    /// <summary>Null for the shell's default, as is <see cref="AddKey"/>.</summary>
    public string? FindKey { get; init; }

    public string? AddKey { get; init; }

    public int Height { get; init; } = 18;

    public string? Selector { get; init; }

    public string? Editor { get; init; }

    public string? Shell { get; init; }

    /// <summary>Full paths.</summary>
    public IReadOnlyList<string> Include { get; init; } = [];

    public bool Quote { get; init; } = true;

    public string? Syntax { get; init; }

    public TimeSpan FromTimeout { get; init; } = TimeSpan.FromSeconds(5);

    public IReadOnlyDictionary<string, Param> Params { get; init; } = ReadOnlyDictionary<string, Param>.Empty;

    public IReadOnlyDictionary<string, string> Codecs { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    public bool History { get; init; } = true;

    public IReadOnlyList<Glob> HistoryIgnore { get; init; } = [];

    public bool AutoSync { get; init; }

    public string? TokenCommand { get; init; }

    /// <summary>Keys that were not understood, each with its line and a suggestion.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}

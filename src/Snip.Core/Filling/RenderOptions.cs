using Snip.Core.Templates;
using Snip.Shells;

namespace Snip.Core.Filling;

/// <param name="Raw">No value is quoted.</param>
public sealed record RenderOptions(ShellDialect Shell, CodecSet Codecs, bool Raw = false)
{
    /// <summary>For a preview: text to show in a placeholder's stead, such as a mask. Null gives its value.</summary>
    public Func<Placeholder, string?>? StandIn { get; init; }
}

namespace Snip.Core.Filling;

/// <summary>One of the user's own codecs failed.</summary>
internal sealed class CodecException(string codec, string input, string reason)
    : SnipException($"the codec '{codec}' failed: {reason}")
{
    public string Codec { get; } = codec;

    public string Input { get; } = input;

    public string Reason { get; } = reason;
}

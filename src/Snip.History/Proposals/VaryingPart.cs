namespace Snip.History.Proposals;

/// <summary>A word, or a part of one, that is to become a placeholder.</summary>
/// <param name="Index">The word's place in the command.</param>
/// <param name="Values">What has stood there; at least one.</param>
internal sealed record VaryingPart(TypedCommand Command, int Index, IReadOnlyList<string> Values)
{
    /// <summary>The start of the word that stays, such as `--port=` or `logs/`.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>The end of the word that stays, such as `.txt`.</summary>
    public string Suffix { get; init; } = "";

    public CommandWord Word => Command.Words[Index];
}

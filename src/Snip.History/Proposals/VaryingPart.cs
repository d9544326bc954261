using System.Text.RegularExpressions;

namespace Snip.History.Proposals;

/// <summary>A word, or a part of one, that is to become a placeholder.</summary>
/// <param name="Index">The word's place in the command.</param>
/// <param name="Values">What has stood there; at least one.</param>
internal sealed partial record VaryingPart(TypedCommand Command, int Index, IReadOnlyList<string> Values)
{
    /// <summary>The start of the word that stays, such as `--port=` or `logs/`.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>The end of the word that stays, such as `.txt`.</summary>
    public string Suffix { get; init; } = "";

    public TypedWord Word => Command.Words[Index];

    /// <summary>Its offset in the line, where it is what <see cref="Of"/> gave.</summary>
    public int Start { get; private init; }

    public string Text => Values[0];

    /// <summary>
    /// The part of one word that would vary: `a b` in `'a b'`, and `8080` in `--port=8080`. Null for an operator, and
    /// for a word with nothing in it.
    /// </summary>
    public static VaryingPart? Of(TypedCommand command, int index)
    {
        var word = command.Words[index];
        var key = Key().Match(word.Text).Value;
        var text = word.Text[key.Length..];
        var start = word.Start + key.Length;
        if (text is ['\'' or '"', .., _] && text.IndexOf(text[0], 1) == text.Length - 1)
        {
            text = text[1..^1];
            start++;
        }

        var canVary = word.Role != WordRole.Operator && text.Length > 0;
        return canVary ? new VaryingPart(command, index, [text]) { Prefix = key, Start = start } : null;
    }

    /// <summary>`--name=`, `NAME=`, or the letter before the number in `-j8`.</summary>
    [GeneratedRegex(@"\A(?:-{0,2}[A-Za-z_][\w.-]*=|-[A-Za-z](?=\d+\z))")]
    private static partial Regex Key();
}

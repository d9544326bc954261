using System.Text.RegularExpressions;

namespace Snip.History.Proposals;

/// <summary>The part of a word that would vary: `a b` in `'a b'`, and `8080` in `--port=8080`.</summary>
/// <param name="Start">Its offset in the line.</param>
internal sealed partial record WordValue(int Start, string Text, VaryingPart Part)
{
    /// <summary>Null for an operator, and for a word with nothing in it.</summary>
    public static WordValue? Of(TypedCommand command, int index)
    {
        var word = command.Words[index];
        if (word.Kind == WordKind.Operator)
        {
            return null;
        }

        var key = Key().Match(word.Text).Value;
        var text = word.Text[key.Length..];
        var start = word.Start + key.Length;
        if (text is ['\'' or '"', .., _] && text.IndexOf(text[0], 1) == text.Length - 1)
        {
            text = text[1..^1];
            start++;
        }

        var part = new VaryingPart(command, index, [text]) { Prefix = key };
        return text.Length > 0 ? new WordValue(start, text, part) : null;
    }

    /// <summary>`--name=`, `NAME=`, or the letter before the number in `-j8`.</summary>
    [GeneratedRegex(@"\A(?:-{0,2}[A-Za-z_][\w.-]*=|-[A-Za-z](?=\d+\z))")]
    private static partial Regex Key();
}

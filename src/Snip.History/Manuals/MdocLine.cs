using System.Text;

namespace Snip.History.Manuals;

/// <summary>The text of a line in the mdoc language, whose words may be macros: `.It Fl o Ar file`.</summary>
internal static class MdocLine
{
    private const string Macros =
        "Ad An Aq Ar Bq Cm Dq Dv Em Er Ev Fa Fl Fn Ic Li Lk Nm No Ns Oc Oo Op Pa Pf Pq Ql Qq Sq Sx Sy Tn Va Xc Xo Xr";

    /// <param name="words">With the line's own macro.</param>
    /// <param name="program">What `Nm` stands for.</param>
    public static string Text(List<string> words, string program)
    {
        var text = new StringBuilder();
        var closing = "";
        var macro = "";
        var joins = true;
        void Add(string word, bool joinsNext = false)
        {
            text.Append(joins || IsClosing(word) ? "" : " ").Append(word);
            joins = joinsNext;
        }

        // Punctuation at the end stands outside of the line's brackets.
        var end = words.FindLastIndex(word => !IsClosing(word)) + 1;
        foreach (var (at, word) in words.Take(end).Index())
        {
            var hasArgument = at + 1 < end && !IsMacro(words[at + 1]) && !IsClosing(words[at + 1]);
            if (!IsMacro(word))
            {
                var isFlag = macro == "Fl" && word != "|" && !IsClosing(word);
                var isSection = macro == "Xr" && words[at - 1] != "Xr" && !IsClosing(word);
                joins |= isSection;
                Add(isSection ? $"({word})" : (isFlag ? "-" : "") + word, joinsNext: word is "(" or "[");
                continue;
            }

            macro = word;
            joins |= word == "Ns";
            if (Brackets(word) is [var open, .. var close])
            {
                Add($"{open}", joinsNext: open != ']');
                closing = close + closing;
            }
            else if (!hasArgument && word is "Fl" or "Nm" or "Ar")
            {
                var standsFor = word == "Nm" ? program : "file";
                Add(word == "Fl" ? "-" : standsFor, joinsNext: word == "Fl");
            }
        }

        return text.Append(closing).AppendJoin("", words.Skip(end)).ToString();
    }

    /// <summary>Whether it may stand in a line of text, unlike the macros for layout.</summary>
    public static bool IsMacro(string word) =>
        word is [>= 'A' and <= 'Z', >= 'a' and <= 'z'] && Macros.Contains(word, StringComparison.Ordinal);

    private static bool IsClosing(string word) => word is "." or "," or ";" or ":" or ")" or "]" or "?" or "!";

    private static string Brackets(string macro) =>
        macro switch
        {
            "Op" or "Bq" => "[]",
            "Oo" => "[",
            "Oc" => "]",
            "Pq" => "()",
            "Aq" => "<>",
            "Dq" or "Qq" => "\"\"",
            "Ql" or "Sq" => "''",
            _ => "",
        };
}

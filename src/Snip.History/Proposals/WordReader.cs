using System.Text;

namespace Snip.History.Proposals;

/// <summary>
/// Cuts a typed line into words and operators. It reads what the shells have in common, and gives no value to a word
/// that any of them might change.
/// </summary>
internal sealed class WordReader(string line)
{
    private const string OperatorCharacters = "|&;<>()\n";
    private const string ExpandingCharacters = "$`*?[]{}!";

    // What stands before the `>` of a redirection in Nushell.
    private static readonly string[] StreamNames = ["o", "e", "o+e", "e+o", "out", "err", "out+err", "err+out"];

    private readonly StringBuilder value = new();
    private int at;
    private bool isPlain;

    /// <summary>The text of a final `# comment`, once the words have been read.</summary>
    public string Comment { get; private set; } = "";

    public List<CommandWord> ReadAll()
    {
        var words = new List<CommandWord>();
        for (SkipSpaces(); at < line.Length; SkipSpaces())
        {
            if (line[at] == '#')
            {
                ReadComment();
            }
            else if (line[at] == '\n' && words.Exists(StartsHereDocument))
            {
                // What follows is text for a program, and not words.
                words.Add(new CommandWord(at, line[at..], null) { Kind = WordKind.Operator });
                at = line.Length;
            }
            else
            {
                words.Add(IsAtOperator() ? ReadOperator() : ReadWord());
            }
        }

        return words;
    }

    private static bool StartsHereDocument(CommandWord word) => word is { Kind: WordKind.Operator, Text: "<<" };

    private bool IsAt(string text) => line.AsSpan(at).StartsWith(text);

    private void SkipSpaces()
    {
        while (IsAt(" ") || IsAt("\t") || IsAt("\\\n"))
        {
            at += IsAt("\\") ? 2 : 1;
        }
    }

    private void ReadComment()
    {
        var end = line.IndexOf('\n', at) is >= 0 and var lineEnd ? lineEnd : line.Length;
        Comment = line[(at + 1)..end].Trim();
        at = end;
    }

    private bool IsAtOperator()
    {
        if (IsAt("<(") || IsAt(">("))
        {
            return false;
        }

        return OperatorCharacters.Contains(line[at]) || StreamLength() > 0;
    }

    // The digit of `2>` belongs to the operator, and so does the name in `err>`.
    private int StreamLength()
    {
        if (line.AsSpan(at) is [>= '0' and <= '9', '<' or '>', ..])
        {
            return 1;
        }

        foreach (var name in StreamNames)
        {
            if (IsAt(name) && line.AsSpan(at + name.Length) is ['>', ..])
            {
                return name.Length;
            }
        }

        return 0;
    }

    private CommandWord ReadOperator()
    {
        var start = at;
        at += StreamLength() + 1;
        var standsAlone = line[start] is '(' or ')' or '\n';
        while (!standsAlone && at < line.Length && line[at] is '|' or '&' or '<' or '>')
        {
            at++;
        }

        // The last digit of `2>&1` belongs to the operator.
        if (line.AsSpan(start, at - start) is [.., '<' or '>', '&'] && at < line.Length && char.IsAsciiDigit(line[at]))
        {
            at++;
        }

        return new CommandWord(start, line[start..at], null) { Kind = WordKind.Operator };
    }

    private CommandWord ReadWord()
    {
        var start = at;
        value.Clear();
        isPlain = true;
        do
        {
            ReadPart();
        } while (at < line.Length && line[at] is not (' ' or '\t') && !OperatorCharacters.Contains(line[at]));

        var text = line[start..at];
        var hasValue = isPlain && value.Length > 0 && HasPlainStart(text);
        return new CommandWord(start, text, hasValue ? value.ToString() : null) { Kind = WordKind.Argument };
    }

    // A filled `~/` is left for the shell to expand, and no other `~` is. zsh expands `=name` too.
    private bool HasPlainStart(string text)
    {
        if (value[0] is not ('~' or '='))
        {
            return !text.Contains("=~", StringComparison.Ordinal) && !text.Contains(":~", StringComparison.Ordinal);
        }

        return text.StartsWith("~/", StringComparison.Ordinal);
    }

    private void ReadPart()
    {
        if (IsAt("$(") || IsAt("<(") || IsAt(">(") || IsAt("${"))
        {
            at++;
            SkipBrackets();
        }
        else if (line[at] is '\'' or '"' or '`')
        {
            ReadQuoted();
        }
        else if (line[at] == '\\' && at + 1 < line.Length)
        {
            // fish reads `\n` and the like as control characters.
            isPlain &= !char.IsLetterOrDigit(line[at + 1]) && line[at + 1] != '\n';
            value.Append(line[at + 1]);
            at += 2;
        }
        else
        {
            isPlain &= !ExpandingCharacters.Contains(line[at]) && line[at] != '\\';
            value.Append(line[at]);
            at++;
        }
    }

    private void ReadQuoted()
    {
        var quote = line[at];
        at++;
        var special = quote == '\'' ? "\\" : "\\$`!";
        isPlain &= quote != '`';
        while (at < line.Length && line[at] != quote)
        {
            isPlain &= !special.Contains(line[at]);
            value.Append(line[at]);
            at += line[at] == '\\' && quote != '\'' ? 2 : 1;
        }

        isPlain &= at < line.Length;
        at = Math.Min(at + 1, line.Length);
    }

    private void SkipBrackets()
    {
        isPlain = false;
        var depth = 0;
        do
        {
            if (line[at] is '\'' or '"' or '`')
            {
                ReadQuoted();
                continue;
            }

            depth += line[at] switch
            {
                '(' or '{' => 1,
                ')' or '}' => -1,
                _ => 0,
            };
            at = Math.Min(at + (line[at] == '\\' ? 2 : 1), line.Length);
        } while (depth > 0 && at < line.Length);
    }
}

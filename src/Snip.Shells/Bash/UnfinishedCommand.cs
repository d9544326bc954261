using System.Buffers;
using Snip.Shells.Posix;

namespace Snip.Shells.Bash;

/// <summary>Follows a command line by line, to tell whether bash would ask for another line.</summary>
internal sealed class UnfinishedCommand
{
    private const string Operators = ";&|()";

    private static readonly SearchValues<char> WordEnds = SearchValues.Create(" \t;&|()<'\"`\\");
    private static readonly SearchValues<char> DelimiterEnds = SearchValues.Create(" '\";&|)>");

    private char? quote;
    private int blocks;
    private int parentheses;
    private string? hereDocumentEnd;

    /// <returns>Whether the command goes on after this line.</returns>
    public bool Add(string line)
    {
        if (hereDocumentEnd is null)
        {
            Scan(line);
        }
        else if (line.TrimStart('\t') == hereDocumentEnd)
        {
            hereDocumentEnd = null;
        }

        var endsOpen = line.AsSpan().TrimEnd() is [.., '\\' or '|'] or [.., '&', '&'] or [.., '(', ')'];
        return endsOpen || quote is not null || hereDocumentEnd is not null || blocks > 0 || parentheses > 0;
    }

    private void Scan(string line)
    {
        var startsCommand = quote is null;
        for (var at = 0; at < line.Length; at++)
        {
            var letter = line[at];
            if (letter == '\\' && quote != '\'')
            {
                at++;
            }
            else if (quote is not null)
            {
                if (letter == quote)
                {
                    quote = null;
                }
            }
            else if (letter is '\'' or '"' or '`')
            {
                quote = letter;
            }
            else if (letter == '#' && (at == 0 || line[at - 1] == ' '))
            {
                return;
            }
            else if (letter == '<')
            {
                at = ReadRedirection(line, at);
            }
            else if (Operators.Contains(letter))
            {
                CountParenthesis(letter);
                startsCommand = true;
            }
            else if (!char.IsWhiteSpace(letter))
            {
                var length = line.AsSpan(at).IndexOfAny(WordEnds);
                var word = length < 0 ? line[at..] : line.Substring(at, length);
                if (startsCommand || word == "{")
                {
                    CountBlock(word);
                    startsCommand = Keywords.PrecedesCommand(word);
                }

                // The loop steps past the word's last letter.
                at += word.Length - 1;
            }
        }
    }

    private void CountParenthesis(char letter)
    {
        if (letter == '(')
        {
            parentheses++;
        }
        else if (letter == ')' && parentheses > 0)
        {
            parentheses--;
        }
    }

    private void CountBlock(string word) =>
        blocks += word switch
        {
            "if" or "for" or "while" or "until" or "case" or "select" or "{" => 1,
            "fi" or "done" or "esac" or "}" => -1,
            _ => 0,
        };

    /// <returns>Where the run of `&lt;` ends.</returns>
    private int ReadRedirection(string line, int start)
    {
        var after = line.AsSpan(start).TrimStart('<');
        var count = line.Length - start - after.Length;
        var word = after.TrimStart("- '\"\\");
        // Before a digit, `<<` is more likely a shift than a here-document.
        if (count == 2 && word is [not (>= '0' and <= '9'), ..])
        {
            var length = word.IndexOfAny(DelimiterEnds);
            hereDocumentEnd = (length < 0 ? word : word[..length]).ToString();
        }

        return start + count - 1;
    }
}

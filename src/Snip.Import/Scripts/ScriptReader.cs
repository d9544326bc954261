using System.Text.RegularExpressions;

namespace Snip.Import.Scripts;

/// <summary>Splits a bash, zsh or fish script into simple commands, without running any of it.</summary>
internal sealed partial class ScriptReader(string text, bool isFish)
{
    private readonly List<ScriptStatement> statements = [];
    private readonly Queue<string> hereDocumentEnds = [];
    private List<ScriptWord> words = [];
    private int at;
    private int statementLine;
    private int line = 1;
    private int countedTo;

    /// <summary>After reading: whether the text ended inside a here-document.</summary>
    public bool EndsInHereDocument => hereDocumentEnds.Count > 0;

    public List<ScriptStatement> Read()
    {
        while (at < text.Length)
        {
            Step();
        }

        EndStatement();
        return statements;
    }

    private void Step()
    {
        var next = text[at];
        if (next is ' ' or '\t')
        {
            at++;
        }
        else if (text.AsSpan(at).StartsWith("\\\n"))
        {
            at += 2;
        }
        else if (next == '#')
        {
            EndStatement(RestOfLine());
        }
        else if (next == '\n')
        {
            at++;
            EndStatement();
            SkipHereDocuments();
        }
        else if (!isFish && Arithmetic().Match(text, at) is { Success: true } arithmetic)
        {
            at += arithmetic.Length;
        }
        else if (Redirection().Match(text, at) is { Success: true } redirection)
        {
            at += redirection.Length;
            var target = ReadWord();
            if (!isFish && redirection.Groups["here"].Success && target.Text.Length > 0)
            {
                hereDocumentEnds.Enqueue(target.Text);
            }
        }
        else if (ScriptWordReader.EndsWord(next, isFish))
        {
            at++;
            EndStatement();
        }
        else
        {
            AddWord();
        }
    }

    private void AddWord()
    {
        if (words.Count == 0)
        {
            line += text.AsSpan(countedTo..at).Count('\n');
            countedTo = at;
            statementLine = line;
        }

        words.Add(ReadWord());
    }

    private ScriptWord ReadWord()
    {
        var reader = new ScriptWordReader(text, at, isFish);
        var word = reader.Read();
        at = reader.Position;
        return word;
    }

    private void EndStatement(string comment = "")
    {
        if (words.Count > 0)
        {
            statements.Add(new ScriptStatement(statementLine, words) { Comment = comment });
            words = [];
        }
    }

    private void SkipHereDocuments()
    {
        while (at < text.Length && hereDocumentEnds.TryPeek(out var end))
        {
            if (RestOfLine().TrimStart('\t') == end)
            {
                hereDocumentEnds.Dequeue();
            }

            at++;
        }
    }

    private string RestOfLine()
    {
        var start = at;
        var end = text.IndexOf('\n', at);
        at = end < 0 ? text.Length : end;
        return text[start..at];
    }

    // The `<<` in `(( 1 << 2 ))` starts no here-document.
    [GeneratedRegex(@"\G\(\([^\n'""]{0,200}?\)\)")]
    private static partial Regex Arithmetic();

    [GeneratedRegex(@"\G[0-9&]?(<<<|(?<here><<-?)|[<>]&|>[>|]?|<)[ \t]*")]
    private static partial Regex Redirection();
}

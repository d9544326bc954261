using System.Buffers;
using System.Text.RegularExpressions;
using Snip.Shells;
using Snip.Shells.Reading;

namespace Snip.Core.Secrets;

/// <summary>Goes through the commands and words of one text, and gathers their secrets.</summary>
/// <param name="isNested">The text is a word's value, as the command in `ssh host '…'` is.</param>
internal sealed partial class LineSecrets(string text, bool isNested = false)
{
    private const int DeepestNesting = 3;

    private static readonly SearchValues<char> Signs = SearchValues.Create("=: \t(>");

    private readonly List<SecretSpan> spans = [];
    private bool? hasHashes;
    private TypedPlaces? places;

    /// <summary>In no order, and they may overlap.</summary>
    public List<SecretSpan> Find(int depth = 0)
    {
        // A history does not say which shell a line is for.
        var isPwsh = SignOfPwsh().IsMatch(text) || text.Contains(" @{") || text.Contains(" `\n");
        var shell = isPwsh ? Dialects.Pwsh : (SignOfNu().IsMatch(text) ? Dialects.Nu : null);
        AddLine(shell?.Read(text) ?? ShellLine.OfAnyShell(text), depth);
        return spans;
    }

    private void AddLine(ShellLine line, int depth)
    {
        SimpleCommand? source = null;
        foreach (var command in line.Commands)
        {
            AddCommand(command, source, depth);
            source = command.EndedBy is { IsPipe: true } or { Text: ")" } ? command : null;
        }

        // A comment may be a command that was put aside.
        foreach (var comment in line.Words.Where(word => word.Kind == WordKind.Comment))
        {
            AddInside(new Word(comment.Start + 1, comment.Text[1..], comment.Text[1..]), "", depth);
        }
    }

    private void AddCommand(SimpleCommand command, SimpleCommand? source, int depth)
    {
        var words = command.Words;
        var habits = new ProgramHabits(command);
        var hasInput = source is not null || command.Program?.Value == "printf";
        for (var at = 0; at < words.Count; at++)
        {
            var word = words[at];
            hasInput |= word.Redirects;
            if (habits.Passwords.TryGetValue(at, out var place))
            {
                AddValue(word, place.Start, place.End, "password", Needs.Anything);
            }
            else if (habits.Ordinary.Contains(at))
            {
                Add(word, TextSecrets.Shaped(word.Value));
            }
            else
            {
                AddInside(word, at > 0 ? words[at - 1].Value : "", depth);
                AddJoined(word, at > 0 && words[at - 1].Value is "-e" or "--env");
                AddNext(words, at, operandsName: at > habits.NamesAfter || words[0].Kind == WordKind.Argument);
            }
        }

        foreach (var word in hasInput ? SecretInput.Of(command, source, habits) : [])
        {
            // Of `me:x` for chpasswd, the user's name is no secret.
            var start = command.Program?.Value == "chpasswd" ? word.Value.IndexOf(':') + 1 : 0;
            AddValue(word, start, word.Value.TrimEnd('\n').Length, "password", Needs.Anything);
        }
    }

    private void AddInside(Word word, string before, int depth)
    {
        var value = word.Value;
        foreach (var inner in word.Inner)
        {
            AddLine(inner, depth + 1);
        }

        if (word.Inner.Count > 0 && word.Expansions is [var only] && only == value)
        {
            return;
        }

        // The word around a nested command has been searched already.
        if (!isNested && value.Length >= TextSecrets.ShortestToken)
        {
            Add(word, TextSecrets.Shaped(value));
            Add(word, TextSecrets.Random(value, before, HasHashes));
        }

        if (!isNested && value.AsSpan().ContainsAny(Signs))
        {
            Add(word, TextSecrets.Named(value));
        }

        if (depth < DeepestNesting && value.Contains(' ') && value[0] is not ('{' or '['))
        {
            // The command of `alias db='mysql …'` starts after the name.
            var start = Math.Min(Assigned().Match(word.Text).Length, value.Length);
            var nested = new LineSecrets(value[start..], isNested: true).Find(depth + 1);
            Add(word, nested.Select(span => span with { Start = start + span.Start, End = start + span.End }));
        }
    }

    private bool HasHashes() => hasHashes ??= SecretNames.SpeakOfHashes(text);

    /// <summary>A secret that runs to the word's end, as in `TOKEN=x`.</summary>
    private void AddJoined(Word word, bool isVariable)
    {
        var value = word.Value;
        if (value.Contains('=') && Assigned().Match(value) is { Success: true } assigned)
        {
            // `'A=1 make'` holds a command, and `a=1&b=2` two values.
            var isCommand = !isVariable && word.Text[0] != value[0] && value.Contains(' ');
            var isOneValue = word.Kind == WordKind.Assignment || !(isCommand || FurtherName().IsMatch(value));
            var name = assigned.Groups[1].Value;
            AddValue(word, assigned.Length, value.Length, name, isOneValue ? SecretNames.Judge(name) : Needs.Never);
        }
        else if (value is ['-', 'p', _, ..] && JoinedPassword().IsMatch(value))
        {
            AddValue(word, 2, value.Length, "password", Needs.Anything);
        }
        else if (word.Expansions.Count == 0 && SecretLooks.IsStrongPassword(value))
        {
            AddValue(word, 0, value.Length, "password", Needs.Anything);
        }
    }

    /// <summary>A secret after its name, as in `--token x`, `set TOKEN = x` and `--name TOKEN --value x`.</summary>
    private void AddNext(IReadOnlyList<Word> words, int at, bool operandsName)
    {
        var skips = at + 1 < words.Count && words[at + 1].Value is "=" or "--value" or "-Value";
        var next = words.ElementAtOrDefault(at + (skips ? 2 : 1));
        var name = words[at].Value;
        if (next is not { Kind: WordKind.Argument, Value: [not '-', ..] })
        {
            return;
        }

        if (name is "-p" or "-P")
        {
            // Mostly this is a port, a package or a profile.
            var followsUser = at > 1 && words[at - 2].Value is "-u" or "-U" or "--user" or "--username";
            var isLikely = followsUser || (next.Value.Any(char.IsUpper) && next.Value.Any(char.IsDigit));
            AddValue(next, 0, next.Value.Length, "password", isLikely ? Needs.Mixture : Needs.Never);
            return;
        }

        // After a subcommand such as `reset-password`, the value must look the part.
        var isNaming = words[at].Kind == WordKind.Key || name is ['-', ..] || operandsName || skips;
        var mayName = isNaming || (words[at].Kind == WordKind.Argument && SecretLooks.Fits(next.Value, Needs.Mixture));
        if (mayName && Name().Match(name) is { Success: true } named && !JoinedPassword().IsMatch(name))
        {
            name = named.Groups[1].Value;
            AddValue(next, 0, next.Value.Length, name, SecretNames.Judge(name));
        }
    }

    private void AddValue(Word word, int start, int end, string name, Needs needs)
    {
        if (needs == Needs.Never || start >= end)
        {
            return;
        }

        start += Scheme().Match(word.Value[start..end]).Length;
        var value = word.Value[start..end];

        // What the shell does not expand is no variable, though one in capitals was surely meant to be.
        var isText =
            word.Expansions.Count == 0 && value is ['$' or '(', not ('(' or '{'), ..] && value.Any(char.IsLower);
        if (SecretLooks.Fits(isText ? value[1..] : value, needs))
        {
            Add(word, [new SecretSpan(start, end, SecretNames.ForPlaceholder(name))]);
        }
    }

    private void Add(Word word, IEnumerable<SecretSpan> inValue)
    {
        foreach (var span in inValue)
        {
            places = ReferenceEquals(places?.Word, word) ? places : new TypedPlaces(word);
            spans.Add(places.Of(span));
        }
    }

    // `--token`, `$env:TOKEN`, `$h[token]`, `Env:\TOKEN`, `//host/:_authToken`
    [GeneratedRegex(@"^(?:(?!-)[\w$./{[\]]{1,64}(?::\\?|[[\]]))?([\w$.-]{2,64})[\]}]?[:=]?$")]
    private static partial Regex Name();

    [GeneratedRegex(@"^([\w.-]{1,64})\+?=")]
    private static partial Regex Assigned();

    [GeneratedRegex(@"[&;,] ?[\w. -]{1,40}=")]
    private static partial Regex FurtherName();

    // `-pS3cret` for any program, but not `-p8080`, `-print0`, `-pkcs12` or `-passThru`.
    [GeneratedRegex(@"^-p(?!kcs|[a-z]+(\d|[A-Z][a-z]+)$)(?=.{0,40}[A-Z]|.{0,40}[a-z]\d)[^\s/.,:=]{6,}$")]
    private static partial Regex JoinedPassword();

    [GeneratedRegex("^(pass:|(?i:bearer|basic|token) +)")]
    private static partial Regex Scheme();

    // `Get-Item`, `$a = 1` or `[Math]::` at the start.
    [GeneratedRegex(@"^([A-Z][A-Za-z]+-[A-Z]|\$(env:)?\w+ ?=|\[[\w.]+\]::)")]
    private static partial Regex SignOfPwsh();

    // `$env.A`, `let a = 1`, a record, or a command that takes one.
    [GeneratedRegex("""^(\$env\.|(let|mut|const) \w+ = |\{ ?["\w-]+:|(with-env|load-env|http [a-z]+) )""")]
    private static partial Regex SignOfNu();
}

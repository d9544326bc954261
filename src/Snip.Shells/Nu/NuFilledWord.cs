namespace Snip.Shells.Nu;

/// <summary>A word that has values in it, which are not quoted yet.</summary>
internal sealed class NuFilledWord
{
    private static readonly string[] Operators =
    [
        .. "== != < > <= >= =~ !~ + ++ - * / // ** => and or xor in not-in".Split(' '),
        .. "bit-and bit-or bit-xor bit-shl bit-shr".Split(' '),
        .. "mod has not-has like not-like starts-with ends-with".Split(' '),
    ];

    private readonly string command;
    private readonly string?[] owners;

    /// <param name="owners">For each character of the command, the placeholder whose value it belongs to.</param>
    public NuFilledWord(NuWord scanned, string command, string?[] owners)
    {
        Scanned = scanned;
        this.command = command;
        this.owners = owners;
        var caretLength = scanned.StartsCommand && scanned.Characters[0].Character == '^' ? 1 : 0;

        // Anywhere else, the quotes in `--flag='…'` would be text, and parentheses in them would run.
        var flagLength = scanned.IsArgument ? scanned.FlagLength : 0;
        var prefixLength = Math.Max(caretLength, flagLength + scanned.VariableLength);
        var prefixIsName = NuBareWords.IsName(TextOf(scanned.Characters[..prefixLength].Where(IsValue)));
        Body = prefixIsName ? scanned.Characters[prefixLength..] : scanned.Characters;
    }

    /// <summary>The word as the scanner read it, with letters in the place of its values.</summary>
    public NuWord Scanned { get; }

    /// <summary>The word without a prefix of `--flag=`, `NAME=` or `^`, which must stay outside the quotes.</summary>
    public List<NuCharacter> Body { get; }

    /// <summary>The body's text without its quote marks.</summary>
    public string Content => TextOf(Body.Where(part => part.Role != NuRole.QuoteMark));

    /// <summary>The text of all the values in the body, joined.</summary>
    public string Values => TextOf(Body.Where(IsValue));

    public string FirstPlaceholder => owners[Body.First(IsValue).At]!;

    public bool HasPrefix => Body.Count < Scanned.Characters.Count;

    public bool SetsVariable => HasPrefix && Scanned.VariableLength > 0;

    /// <summary>It starts a command, and is not just a string, as it is by itself or before an operator.</summary>
    public bool IsCommandName
    {
        get
        {
            var hasArguments = Scanned.Next is { Text: var next } && !Operators.Contains(next) && !IsRedirection(next);
            return Scanned.StartsCommand && (Scanned.FollowsPipe || hasArguments);
        }
    }

    /// <summary>As in `$env.name` and `(ls).column`.</summary>
    public bool IsCellPath =>
        Body
            is [{ Character: '$', Role: NuRole.Bare }, ..]
                or [{ Role: NuRole.Bracket }, { Role: NuRole.Bracket }, { Character: '.' }, ..];

    public bool StartsAtHome =>
        Body.Find(part => part.Role != NuRole.QuoteMark).Role == NuRole.Bare
        && Content.StartsWith("~/", StringComparison.Ordinal);

    /// <summary>Nushell reads `...` in a bare path as `../..`.</summary>
    public bool AddsParentDots => Values.Contains('.') && Content.Contains("...", StringComparison.Ordinal);

    /// <summary>Known places where a bare word is a string. Anywhere else it might run.</summary>
    public bool TakesBareText =>
        Scanned.IsArgument || Scanned.IsItem || Scanned.Head?.Text == "where" || HasPrefix || IsCommandName;

    public bool IsValue(NuCharacter part) => owners[part.At] is not null;

    public bool Has(NuRole role) => Body.Exists(part => part.Role == role);

    /// <summary>The real character, also where the scanner read a letter in its place.</summary>
    public char CharacterOf(NuCharacter part) => command[part.At];

    public string TextOf(IEnumerable<NuCharacter> parts) => string.Concat(parts.Select(CharacterOf));

    // `o>`, `err>>`, or the `e>` of `e>|`.
    private static bool IsRedirection(string word) => word.EndsWith('>');
}

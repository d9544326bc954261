using Snip.Core.Secrets;
using Snip.Core.Templates.Codecs;

namespace Snip.History.Proposals;

/// <summary>
/// Names the placeholders of one template, each for what it is: by the text beside it in its word, the flag before it,
/// its place after the program, or the look of its values.
/// </summary>
internal sealed class PlaceholderNamer
{
    private const string LastResort = "arg";
    private const int LongestName = 24;

    private readonly HashSet<string> taken = [];

    public static bool IsLastResort(string name) => name.TrimEnd("0123456789".ToCharArray()) == LastResort;

    /// <summary>A name that this template does not have yet.</summary>
    /// <param name="otherUses">
    /// Where else its values stand in the history; asked only if this command tells nothing.
    /// </param>
    public string Name(VaryingPart part, IEnumerable<VaryingPart>? otherUses = null) =>
        Reserve(Guess(part) ?? MostCommon((otherUses ?? []).Select(Guess)) ?? LastResort);

    /// <summary>The name itself, or with a number if it is taken.</summary>
    public string Reserve(string name)
    {
        if (name != LastResort && taken.Add(name))
        {
            return name;
        }

        var number = name == LastResort ? 1 : 2;
        while (!taken.Add($"{name}{number}"))
        {
            number++;
        }

        return $"{name}{number}";
    }

    /// <summary>What its own command tells of it; null if nothing.</summary>
    public static string? Guess(VaryingPart part) =>
        // A name that sounds secret would hide a value that is none, as for `kubectl get secret NAME`.
        Ideas(part).OfType<string>().FirstOrDefault(name => !SecretNames.Includes(name));

    private static string? MostCommon(IEnumerable<string?> names) =>
        names.OfType<string>().CountBy(name => name).OrderByDescending(name => name.Value).FirstOrDefault().Key;

    // The surest first. Null is a source that has no name to offer.
    private static IEnumerable<string?> Ideas(VaryingPart part)
    {
        var usage = ProgramUsage.Of(part.Command, part.Word);
        var byPosition = usage.ArgumentName(part.Command, part.Index);
        var look = ValueLooks.Name(part.Values);
        yield return part.Name;
        yield return part.Word.Role switch
        {
            WordRole.Program => "program",
            WordRole.Subcommand => "action",
            WordRole.Flag when part.Prefix.Length == 0 => "flag",
            _ => null,
        };
        yield return FromRestOfWord(part, usage, byPosition, look);
        yield return FromFlag(part, usage);
        yield return FromPosition(byPosition, look);
        yield return look;
        yield return FromWordBefore(part);
    }

    private static string? FromPosition(string? name, string? look)
    {
        // `git checkout` takes a branch, but README.md is none.
        var mayBeOther = name is "branch" or "commit" or "name" or "path" or "package";
        var looksOther = (mayBeOther && look is "file" or "url" or "dir") || (name is "source" && look is "url");
        var isVague = name is "argument" || (name is "script" or "command" && look is "port" or "number");
        return look is not null && (looksOther || isVague) ? look : name;
    }

    private static string? FromRestOfWord(VaryingPart part, ProgramUsage usage, string? byPosition, string? look)
    {
        var prefix = part.Prefix;
        if (part.Suffix is ['@', ..])
        {
            return "user";
        }

        if (part.Suffix == ".git")
        {
            return "repo";
        }

        if (prefix.Length == 0 && part.Suffix.Length == 0)
        {
            return null;
        }

        var isInAddress = prefix.Contains("://", StringComparison.Ordinal) || byPosition == "url";

        return prefix switch
        {
            [.., '='] => FromKey(prefix[..^1]),
            ['-', _] => usage.FlagName(prefix) ?? look,
            [.., '@'] => look is "version" or "number" ? "version" : "host",
            [.., ':'] when look is "number" or "port" => "port",
            [.., ':'] when usage.IsForContainers => "tag",
            [.., ':'] => look ?? "path",
            [.., '/' or '-' or '_'] when isInAddress => InWebAddress(look),
            [.., '/'] when byPosition is "branch" or "image" => null,
            [.., '/'] => InPath(part, look),
            [.., '-' or '_'] => look,
            _ => FromSuffix(part, byPosition),
        };
    }

    private static string? FromSuffix(VaryingPart part, string? byPosition) =>
        part.Suffix switch
        {
            ['/', ..] when byPosition is not "branch" => "dir",
            ['.', .. var rest] when StartsWithDomain(rest) => "host",
            ['.', ..] when byPosition is not ("host" or "url" or "domain") => "file",
            _ => null,
        };

    // As `example.com:443` does.
    private static bool StartsWithDomain(string text)
    {
        var host = text.Split(':', '/')[0];
        return host.Split('.') is [_, .., "com" or "org" or "net" or "io"];
    }

    private static string InWebAddress(string? look) =>
        look switch
        {
            "number" or "port" or "id" or "hash" => "id",
            "date" or "version" => look,
            _ => "path",
        };

    private static string InPath(VaryingPart part, string? look) =>
        part.Suffix switch
        {
            ['/', ..] => "dir",
            ['.', ..] => "file",
            _ when part.Prefix == "/dev/" => "device",
            _ => look ?? "name",
        };

    private static string? FromFlag(VaryingPart part, ProgramUsage usage)
    {
        if (part.Index == 0 || part.Word.Role != WordRole.Argument)
        {
            return null;
        }

        var before = part.Command.Words[part.Index - 1];
        var isComparison = before.Read.TakesTarget || before.Text is "-gt" or "-ge" or "-lt" or "-le";
        if (isComparison && part.Command.ProgramOf(part.Word) is "where" or "Where-Object" or "?")
        {
            return "limit";
        }

        if (before.Read.TakesTarget)
        {
            return before.Text.Contains('>') ? "output" : "input";
        }

        if (before.Role != WordRole.Flag || !usage.TakesValue(before.Text))
        {
            return null;
        }

        return usage.FlagName(before.Text) ?? FromKey(before.Text);
    }

    private static bool IsOfVariableName(char character) => char.IsAsciiLetterUpper(character) || character == '_';

    // As in `setenv TERM vt100`, or `tool deploy web`.
    private static string? FromWordBefore(VaryingPart part)
    {
        var before = part.Command.Words.ElementAtOrDefault(part.Index - 1);
        if (before is { Role: WordRole.Argument, Text.Length: > 2 } && before.Text.All(IsOfVariableName))
        {
            return FromKey(before.Text);
        }

        if (before?.Role != WordRole.Subcommand)
        {
            return null;
        }

        return before.Text switch
        {
            "install" or "uninstall" or "upgrade" => "package",
            "search" => "query",
            "start" or "stop" or "restart" or "status" or "logs" => "service",
            "run" or "build" or "test" or "deploy" => "target",
            _ => "name",
        };
    }

    /// <summary>`--dry-run-mode`, `DB_HOST` or `image.tag` as a name; null where it says nothing.</summary>
    private static string? FromKey(string key)
    {
        var lastPart = key[(key.AsSpan().LastIndexOfAny("=/.:,") + 1)..];
        var name = Casing.JoinWords(lastPart, '-').ToLowerInvariant();
        return name switch
        {
            "if" => "input",
            "of" => "output",
            "bs" => "block-size",
            "q" => "query",
            [>= 'a' and <= 'z', _, ..] when name.Length <= LongestName => name,
            _ => null,
        };
    }
}

using Snip.Core.Snippets;
using Snip.Core.Templates.Codecs;

namespace Snip.Core.Proposals;

/// <summary>
/// Names the placeholders of one template, each for what it is: by the text beside it in its word, the flag before it,
/// its place after the program, or the look of its values.
/// </summary>
public sealed class PlaceholderNamer
{
    private const string LastResort = "arg";
    private const int LongestName = 24;

    private readonly HashSet<string> taken = [];

    public static bool IsLastResort(string name) => name.TrimEnd("0123456789".ToCharArray()) == LastResort;

    /// <summary>A name that this template does not have yet.</summary>
    public string Name(VaryingPart part)
    {
        // A name that sounds secret would hide a value that is none, as for `kubectl get secret NAME`.
        var names = Ideas(part).OfType<string>().Where(name => !SecretNames.Includes(name));
        return Reserve(names.FirstOrDefault() ?? LastResort);
    }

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

    private static IEnumerable<string?> Ideas(VaryingPart part)
    {
        var usage = new ProgramUsage(part.Command, part.Index);
        var look = ValueLooks.Name(part.Values);
        yield return FromRestOfWord(part, usage, look);
        yield return FromFlag(part, usage);

        // `git checkout` takes a branch, but README.md is none.
        var byPosition = usage.ArgumentName();
        var mayBeOther = byPosition is "branch" or "commit" or "name" or "target" or "path" or "source" or "package";
        yield return mayBeOther && look is "file" or "url" or "dir" ? look : byPosition;
        yield return look;
        yield return FromWordBefore(part);
    }

    private static string? FromRestOfWord(VaryingPart part, ProgramUsage usage, string? look)
    {
        var prefix = part.Prefix;
        if (part.Suffix is ['@', ..])
        {
            return "user";
        }

        return prefix switch
        {
            [.., '='] => FromKey(prefix[..^1]),
            ['-', _] => usage.FlagName(prefix) ?? look,
            [.., '@'] => look is "version" or "number" ? "version" : "host",
            [.., ':'] when look is "number" or "port" => "port",
            [.., ':'] when usage.IsForContainers => "tag",
            [.., ':'] => look ?? "path",
            [.., '/'] when prefix.Contains("://", StringComparison.Ordinal) => InWebAddress(part, look),
            [.., '/'] when usage.ArgumentName() is "branch" or "image" or "url" => null,
            [.., '/'] => InPath(part, look),
            [.., '-' or '_'] => look,
            _ => part.Suffix is ['/', ..] && usage.ArgumentName() is not "branch" ? "dir" : FileNameBefore(part, usage),
        };
    }

    private static string? FileNameBefore(VaryingPart part, ProgramUsage usage) =>
        part.Suffix is ['.', ..] && usage.ArgumentName() is not ("host" or "url" or "domain") ? "file" : null;

    private static string InWebAddress(VaryingPart part, string? look)
    {
        if (part.Suffix == ".git")
        {
            return "repo";
        }

        return look is "number" or "port" or "id" or "hash" ? "id" : "path";
    }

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
        if (part.Index == 0 || part.Word.Kind != WordKind.Argument)
        {
            return null;
        }

        var before = part.Command.Words[part.Index - 1];
        if (TypedCommand.IsRedirection(before) && !char.IsAsciiDigit(before.Text[^1]))
        {
            return before.Text.Contains('>') ? "output" : "input";
        }

        if (before.Kind != WordKind.Flag || !usage.TakesValue(before.Text))
        {
            return null;
        }

        return usage.FlagName(before.Text) ?? FromKey(before.Text);
    }

    // As in `ip route add default via GATEWAY`, or `tool deploy NAME`.
    private static string? FromWordBefore(VaryingPart part)
    {
        var before = part.Command.Words.ElementAtOrDefault(part.Index - 1);
        if (before?.Kind != WordKind.Subcommand)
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

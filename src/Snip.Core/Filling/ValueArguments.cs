using Snip.Core.Settings;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Core.Filling;

/// <summary>Reads placeholders' values from the command line.</summary>
public static class ValueArguments
{
    private const int MostFileBytes = 32 << 20;

    // Blank lines are no values, so there is room for one after each.
    private const int MostFileLines = 2 * Limits.Combinations;

    /// <summary>Reads `VALUE`, `name=VALUE` and `name:FILE`.</summary>
    public static Assignments Read(Filler filler, IReadOnlyList<string> arguments)
    {
        var fields = filler.Fields;
        var names = fields.Select(field => field.Name).ToList();
        var unnamed = names.Except(arguments.Select(argument => ParseNamed(argument, names)?.Name ?? "")).ToList();
        var positional = unnamed.Count > 0 ? unnamed : names;
        var given = new Assignments();
        string? lastNamed = null;
        var position = 0;
        foreach (var argument in arguments)
        {
            if (ParseNamed(argument, names) is { } named)
            {
                // A name that only a `default-from` command uses counts too.
                if (!filler.AskingOrder.Any(field => field.Name == named.Name))
                {
                    throw Unknown(MayBeSecret(named.Name, fields, unnamed) ? Filler.Mask : named.Name, names);
                }

                given.Add(named.Name, named.IsFile ? ReadValueFile(named.Text) : [named.Text]);
                lastNamed = named.Name;
            }
            else if (lastNamed is not null)
            {
                given.Add(lastNamed, [argument]);
            }
            else if (positional.Count > 0)
            {
                // The last placeholder takes all the values that are left.
                given.Add(positional[Math.Min(position, positional.Count - 1)], [argument]);
                position++;
            }
            else
            {
                throw Unwanted(argument);
            }
        }

        return given;
    }

    // A colon counts only after a placeholder's name, so that `host:80` and URLs are plain values.
    private static NamedValue? ParseNamed(string argument, List<string> names)
    {
        var end = Identifier.End(argument, 0);
        if (end <= 0 || end >= argument.Length)
        {
            return null;
        }

        var name = argument[..end];
        var text = argument[(end + 1)..];
        return argument[end] switch
        {
            '=' => new NamedValue(name, text, IsFile: false),
            ':' when names.Contains(name) => new NamedValue(name, text, IsFile: true),
            _ => null,
        };
    }

    // A secret with = in it, as Base64 has, reads as an unknown name. One close to a real name is only a typing slip.
    private static bool MayBeSecret(string name, IReadOnlyList<Field> fields, List<string> unnamed)
    {
        var expectsSecret = fields.Any(field => field.Secret && unnamed.Contains(field.Name));
        return expectsSecret && DidYouMean.Suggest(name, fields.Select(field => field.Name), "").Length == 0;
    }

    private static List<string> ReadValueFile(string path)
    {
        var expanded = path.StartsWith("~/", StringComparison.Ordinal) ? AppPaths.FromEnvironment().Expand(path) : path;
        var bytes = Files.ReadStart(expanded, MostFileBytes);
        if (bytes.Length > MostFileBytes || bytes.AsSpan().Count((byte)'\n') > MostFileLines)
        {
            throw new UsageException(
                $"{path} is over the limit for values: {Limits.Combinations:N0} combinations, or 32 MiB"
            );
        }

        var values = TextFile.Decode(bytes, expanded).Lines().Where(line => !string.IsNullOrWhiteSpace(line)).ToList();
        if (values.Count == 0)
        {
            throw new UsageException($"{path} holds no values; write one on each line");
        }

        return values;
    }

    private static UsageException Unknown(string name, List<string> names) =>
        new(
            names.Count == 0
                ? $"there is no placeholder <{name}>; this command has none"
                : $"there is no placeholder <{name}>; this command has {string.Join(", ", names)}. "
                    + $"For a value with = in it, write {names[0]}={name}=…"
        );

    private static UsageException Unwanted(string value) =>
        new($"this command has no placeholder for the value '{MessageText.Excerpt(value)}'");

    private sealed record NamedValue(string Name, string Text, bool IsFile);
}

using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.Shells;
using Snip.Core.Templates;
using Snip.Core.Text;

namespace Snip.Core.Filling;

/// <summary>The texts that placeholders have been given, in the order in which their names were first assigned.</summary>
public sealed class Assignments
{
    private const int MostFileBytes = 32 << 20;

    private readonly OrderedDictionary<string, List<string>> texts = [];

    /// <summary>Names whose quoting was switched off in the form.</summary>
    public HashSet<string> Raw { get; } = [];

    public IEnumerable<string> Names => texts.Keys;

    public IReadOnlyList<string> this[string name] => texts.GetValueOrDefault(name) ?? [];

    /// <summary>Reads `VALUE`, `name=VALUE` and `name:FILE`.</summary>
    public static Assignments FromArguments(IReadOnlyList<Field> fields, IReadOnlyList<string> arguments)
    {
        var names = fields.Select(field => field.Name).ToList();
        (string Name, char Sign)? Named(string argument) =>
            PlaceholderGrammar.NameEnd(argument, 0) is > 0 and var end
            && end < argument.Length
            && (argument[end] == '=' || (argument[end] == ':' && names.Contains(argument[..end])))
                ? (argument[..end], argument[end])
                : null;

        var given = new Assignments();
        var unnamed = names.Except(arguments.Select(argument => Named(argument)?.Name ?? "")).ToList();

        // A secret with = in it, as Base64 has, reads as a name. One close to a real name is a typing slip.
        string Shown(string name) =>
            fields.Any(field => field.Secret && unnamed.Contains(field.Name))
            && DidYouMean.Suggest(name, names, "") == ""
                ? Filler.Mask
                : name;

        string? lastNamed = null;
        var position = 0;
        foreach (var argument in arguments)
        {
            if (Named(argument) is var (name, sign))
            {
                lastNamed = names.Contains(name) ? name : throw Unknown(Shown(name), names);
                var rest = argument[(name.Length + 1)..];
                given.Add(name, sign == '=' ? [rest] : ReadValueFile(rest));
            }
            else
            {
                var takers = unnamed.Count > 0 ? unnamed : names;
                given.Add(
                    lastNamed
                        ?? (
                            takers.Count > 0 ? takers[Math.Min(position++, takers.Count - 1)] : throw Unwanted(argument)
                        ),
                    [argument]
                );
            }
        }

        return given;
    }

    public bool Has(string name) => texts.ContainsKey(name);

    public Assignments Without(string name)
    {
        var rest = new Assignments();
        texts.Where(pair => pair.Key != name).ToList().ForEach(pair => rest.Add(pair.Key, pair.Value));
        return rest;
    }

    public void Add(string name, IEnumerable<string> more)
    {
        texts.TryAdd(name, []);
        texts[name].AddRange(more);
    }

    /// <summary>Gives each field that has no value the first of: a lower-case variable, its default, any variable, a preset.</summary>
    /// <param name="computeDefault">Runs a field's `default-from`; null leaves the field unset.</param>
    public void AddFallbacks(
        IReadOnlyList<Field> fields,
        Func<string, string?> variable,
        DateTime now,
        Func<Field, string?>? computeDefault = null
    )
    {
        void Take(Func<Field, IReadOnlyList<string>?> source)
        {
            foreach (var field in fields.Where(field => !Has(field.Name)))
            {
                if (source(field) is { } found)
                {
                    Add(field.Name, found);
                }
            }
        }

        Take(field => field.Name.Any(char.IsUpper) || field.Name == "_" ? null : ValuesOf(variable(field.Name)));
        Take(field => field.Default is { } written ? [written] : null);
        Take(field =>
            field.Param.DefaultFrom is not null || field.Name == "_"
                ? null
                : ValuesOf(variable(field.Name)) ?? Preset(field.Name, now)
        );
        Take(field =>
            field.Param.DefaultFrom is not null && computeDefault?.Invoke(field) is { } computed ? [computed] : null
        );
    }

    private static List<string>? Preset(string name, DateTime now) =>
        name switch
        {
            "date" => [$"{now:yyyyMMdd}"],
            "datetime" => [$"{now:yyyyMMddHHmmss}"],
            _ => null,
        };

    // Unquoted in a shell, `\('a' 'b'\)` arrives without its backslashes.
    private static List<string>? ValuesOf(string? variable) =>
        variable switch
        {
            null => null,
            ['\\', '(', .. var list, '\\', ')'] => CommandLines.Split(list),
            ['(', '\'', .., '\'', ')'] => CommandLines.Split(variable[1..^1]),
            _ => [variable],
        };

    private static List<string> ReadValueFile(string path)
    {
        var expanded = path.StartsWith("~/", StringComparison.Ordinal) ? AppPaths.FromEnvironment().Expand(path) : path;
        var bytes = Files.ReadStart(expanded, MostFileBytes);
        if (bytes.Length > MostFileBytes || bytes.AsSpan().Count((byte)'\n') > 2 * Limits.Combinations)
        {
            throw new UsageException(
                $"{path} is over the limit for values: {Limits.Combinations:N0} combinations, or 32 MiB"
            );
        }

        var values = TextFile.Decode(bytes, expanded).Lines().Where(line => !string.IsNullOrWhiteSpace(line)).ToList();
        return values.Count > 0 ? values : throw new UsageException($"{path} holds no values; write one on each line");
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
}

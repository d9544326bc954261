using Snip.Shells.Reading;

namespace Snip.Core.Filling;

/// <summary>
/// The texts that placeholders have been given, in the order in which their names were first assigned.
/// </summary>
public sealed class Assignments
{
    private readonly OrderedDictionary<string, List<string>> texts = [];

    /// <summary>Names whose quoting was switched off in the form.</summary>
    public HashSet<string> Raw { get; } = [];

    public IEnumerable<string> Names => texts.Keys;

    public IReadOnlyList<string> this[string name] => texts.GetValueOrDefault(name) ?? [];

    public bool Has(string name) => texts.ContainsKey(name);

    public Assignments Without(string name)
    {
        var rest = new Assignments();
        foreach (var other in Names.Where(other => other != name))
        {
            rest.Add(other, texts[other]);
        }

        return rest;
    }

    public void Add(string name, IEnumerable<string> more)
    {
        texts.TryAdd(name, []);
        texts[name].AddRange(more);
    }

    /// <summary>
    /// Gives each field that has no value the first of: a lower-case variable, its default, any variable, a preset.
    /// </summary>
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

        // Shells set `_` themselves, so it never holds a value for snip.
        List<string>? FromVariable(Field field) => field.Name == "_" ? null : ValuesOf(variable(field.Name));
        static bool IsComputed(Field field) => field.Param.DefaultFrom is not null;

        Take(field => field.Name.Any(char.IsUpper) ? null : FromVariable(field));
        Take(field => field.Default is { } written ? [written] : null);
        Take(field => IsComputed(field) ? null : FromVariable(field) ?? Preset(field.Name, now));
        Take(field => IsComputed(field) && computeDefault?.Invoke(field) is { } computed ? [computed] : null);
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
            ['\\', '(', .. var list, '\\', ')'] => ShellLine.Values(list),
            ['(', '\'', .., '\'', ')'] => ShellLine.Values(variable[1..^1]),
            _ => [variable],
        };
}

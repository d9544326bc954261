using System.Text;
using System.Text.RegularExpressions;
using Snip.Core.Snippets;
using Snip.Core.Templates;

namespace Snip.Core.Import.Syntaxes;

/// <summary>Gives another tool's placeholders valid, distinct names, and puts them together with the text between them.</summary>
internal sealed class TranslationBuilder
{
    private const int LongestName = 40;

    private readonly Dictionary<string, string> names = [];
    private readonly Dictionary<string, int> taken = [];
    private readonly Dictionary<string, Param> parameters = [];

    /// <summary>A valid name as close to the text as can be: `jq path` gives `jq-path`.</summary>
    public static string ToName(string text)
    {
        if (PlaceholderGrammar.IsName(text))
        {
            return text;
        }

        var spaced = string.Concat(
            text.EnumerateRunes()
                .Take(LongestName)
                .Select(rune => PlaceholderGrammar.ContinuesName(rune) ? rune : new Rune(' '))
        );
        var name = string.Join('-', spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Trim('-');
        return PlaceholderGrammar.IsName(name) ? name
            : name.Length == 0 ? "value"
            : $"value-{name}";
    }

    /// <summary>The parts of a text, with each match replaced by what it means; by itself where that is null.</summary>
    public static List<Part> Split(string text, Regex pattern, Func<Match, Part?> meaning)
    {
        var (parts, done) = (new List<Part>(), 0);
        foreach (var match in pattern.Matches(text).Cast<Match>())
        {
            if (meaning(match) is { } part)
            {
                parts.AddRange([new TextPart(text[done..match.Index]), part]);
                done = match.Index + match.Length;
            }
        }

        return [.. parts, new TextPart(text[done..])];
    }

    /// <param name="original">What makes it the same placeholder in the other tool.</param>
    /// <param name="preferred">The name to start from, if not the original. The original is then no label either.</param>
    public Placeholder Named(string original, IReadOnlyList<string>? choices = null, string? preferred = null)
    {
        if (!names.TryGetValue(original, out var name))
        {
            var wanted = name = ToName(preferred ?? original);
            while (!taken.TryAdd(name, 1))
            {
                name = $"{wanted}-{++taken[wanted]}";
            }

            names[original] = name;
            if (preferred is null && name != original)
            {
                Describe(name, param => param with { Label = original.Trim() });
            }
        }

        if (choices is not null && !TemplateWriter.CanWrite(choices))
        {
            Describe(name, param => param with { Default = choices[0], Choices = choices.Count > 1 ? choices : [] });
            return new Placeholder(name);
        }

        return new Placeholder(name) { Choices = choices ?? [] };
    }

    public void Describe(string name, Func<Param, Param> change) =>
        parameters[name] = change(parameters.GetValueOrDefault(name) ?? new Param());

    public Translation Build(IReadOnlyList<Part> parts) => new(TemplateWriter.Write(parts), parameters, names);
}

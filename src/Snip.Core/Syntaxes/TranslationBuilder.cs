using System.Text;
using System.Text.RegularExpressions;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Platform.Text;

namespace Snip.Core.Syntaxes;

/// <summary>Gives another tool's placeholders valid, distinct names, and writes the translated command.</summary>
public sealed class TranslationBuilder
{
    private const int LongestName = 40;

    private readonly Dictionary<string, string> names = [];
    private readonly Dictionary<string, int> timesWanted = [];
    private readonly Dictionary<string, Param> parameters = [];

    /// <summary>A valid name as close to the text as can be: `jq path` gives `jq-path`.</summary>
    public static string ToName(string text)
    {
        if (Identifier.IsValid(text))
        {
            return text;
        }

        var spaced = string.Concat(
            text.EnumerateRunes().Take(LongestName).Select(rune => Identifier.CanContinue(rune) ? rune : new Rune(' '))
        );
        var name = string.Join('-', spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Trim('-');
        if (name.Length == 0)
        {
            return "value";
        }

        return Identifier.IsValid(name) ? name : $"value-{name}";
    }

    /// <summary>Splits a text into parts. A match for which `toPart` gives null stays text.</summary>
    public static List<Part> Split(string text, Regex pattern, Func<Match, Part?> toPart)
    {
        var parts = new List<Part>();
        var done = 0;
        foreach (var match in pattern.Matches(text).Cast<Match>())
        {
            if (toPart(match) is { } part)
            {
                parts.AddRange([new TextPart(text[done..match.Index]), part]);
                done = match.Index + match.Length;
            }
        }

        return [.. parts, new TextPart(text[done..])];
    }

    /// <param name="original">What makes it the same placeholder in the other tool.</param>
    /// <param name="preferred">The name to use. Without it, the original gives the name and any label.</param>
    public Placeholder Named(string original, IReadOnlyList<string>? choices = null, string? preferred = null)
    {
        if (!names.TryGetValue(original, out var name))
        {
            name = TakeName(ToName(preferred ?? original));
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

    // The second placeholder that wants to be `file` becomes `file-2`.
    private string TakeName(string wanted)
    {
        var name = wanted;
        while (!timesWanted.TryAdd(name, 1))
        {
            timesWanted[wanted]++;
            name = $"{wanted}-{timesWanted[wanted]}";
        }

        return name;
    }
}

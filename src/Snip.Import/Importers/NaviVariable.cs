using System.Text.RegularExpressions;
using Snip.Core.Syntaxes;
using Snip.Core.Templates;
using Snip.Shells;
using Snip.Shells.Reading;

namespace Snip.Import.Importers;

/// <summary>What follows `$ name:` in a cheat sheet: a command, then `---` and options for its output.</summary>
internal sealed partial class NaviVariable
{
    private static readonly string[] Honoured =
    [
        "--multi",
        "--expand",
        "--column",
        "--delimiter",
        "--header-lines",
        "--headers",
        "--map",
        "--header",
    ];

    private static readonly string[] OptionsWithoutValue = ["--multi", "--expand", "--prevent-extra"];

    private readonly string command;
    private readonly Dictionary<string, string> options = [];

    public NaviVariable(string definition, Action<string> onLoss)
    {
        var split = OptionsStart(definition);
        command = definition[..split].Trim().TrimEnd(';');
        var words = new Queue<string>(
            ShellLine.Values(definition[Math.Min(definition.Length, split + "---".Length)..])
        );
        while (words.TryDequeue(out var word))
        {
            if (word.Split('=', 2) is [var option, var attached])
            {
                options[option] = attached;
            }
            else if (word.StartsWith('-'))
            {
                var takesValue = !OptionsWithoutValue.Contains(word);
                options[word] = takesValue && words.TryDequeue(out var value) ? value : "";
            }
        }

        if (options.Keys.Except(Honoured).ToList() is { Count: > 0 } dropped)
        {
            onLoss($"the suggestions are imported without {string.Join(" and ", dropped)}");
        }
    }

    public string? Header => options.GetValueOrDefault("--header");

    private NaviMap Map => new(options.GetValueOrDefault("--map", "").Trim());

    /// <summary>The placeholder, made to take several values if the variable does.</summary>
    public Placeholder Shape(Placeholder placeholder)
    {
        if (!options.ContainsKey("--multi") && !options.ContainsKey("--expand"))
        {
            return placeholder;
        }

        return placeholder with
        {
            Repeatable = true,
            Codecs = Map.Separator is { } separator ? [new CodecCall("join", separator)] : [],
        };
    }

    /// <summary>A `from` command that prints the values as navi would have inserted them.</summary>
    /// <param name="others">The snippet's other placeholders, which navi also offers as shell variables.</param>
    public Translation ToCommand(IEnumerable<string> others)
    {
        var builder = new TranslationBuilder();
        var parts = new List<Part>();
        var uses = ShellVariable().Matches(command).SelectMany(match => match.Groups["name"].Captures);
        var usedVariables = uses.Select(use => use.Value).ToHashSet();
        foreach (var name in others)
        {
            var variable = name.Replace('-', '_');
            if (usedVariables.Contains(variable))
            {
                parts.AddRange([new TextPart(variable + "="), builder.Named(name), new TextPart("; ")]);
            }
        }

        parts.AddRange(AngleSyntax.Parts(FilteredCommand(), builder));
        return builder.Build(parts);
    }

    private string FilteredCommand()
    {
        var filters = Filters();
        if (filters.Count == 0)
        {
            return command;
        }

        // The output is captured first, because a plain pipeline would hide the command's failure.
        // After a `#` comment, the closing bracket needs a line of its own.
        var end = command.Contains('#') ? "\n" : " ";
        return $"lines=$( {command}{end}) && printf '%s\\n' \"$lines\" | {string.Join(" | ", filters)}";
    }

    private List<string> Filters()
    {
        var filters = new List<string>();
        var headerLines = options.GetValueOrDefault("--header-lines") ?? options.GetValueOrDefault("--headers");
        if (int.TryParse(headerLines, out var headers) && headers > 0)
        {
            filters.Add($"tail -n +{headers + 1L}");
        }

        if (int.TryParse(options.GetValueOrDefault("--column"), out var column) && column > 0)
        {
            var delimiter = ForAwk(options.GetValueOrDefault("--delimiter", @"\s\s+"));
            filters.Add($"awk -F {Dialects.Sh.Quoting.SingleQuoted(delimiter)} '{{print ${column}}}'");
        }

        if (Map.Filter() is { } map)
        {
            filters.Add(map);
        }

        return filters;
    }

    private static int OptionsStart(string definition)
    {
        var words = Dialects.Bash.Read(definition).Words;
        var dashes = words.FirstOrDefault(word => word.Kind != WordKind.Comment && word.Text is [.., '-', '-', '-']);
        return dashes?.End - "---".Length ?? definition.Length;
    }

    private static string ForAwk(string pattern)
    {
        // awk takes a lone space for any run of blanks.
        if (pattern == " ")
        {
            return "[ ]";
        }

        return PatternEscape().Replace(AtLeast().Replace(pattern, WithoutCount), EscapeForAwk);
    }

    // Some awks lack counts, so `x{2,}` becomes `xx+`.
    private static string WithoutCount(Match run)
    {
        var count = int.Parse(run.Groups[2].Value);
        return string.Concat(Enumerable.Repeat(run.Groups[1].Value, count)) + "+";
    }

    // awk lacks classes like `\s`, and reads the backslashes of `-F` twice.
    private static string EscapeForAwk(Match escape) =>
        escape.Value[1] switch
        {
            's' => @"[ \t]",
            'd' => "[0-9]",
            'w' => "[A-Za-z0-9_]",
            't' => @"\t",
            var literal => $@"\\{literal}",
        };

    // Arithmetic needs no dollar before a name.
    [GeneratedRegex(@"\$\(\((?>(?<name>\w+)|[^\w)])*|\$\{?(?<name>\w+)")]
    private static partial Regex ShellVariable();

    [GeneratedRegex(@"\\.")]
    private static partial Regex PatternEscape();

    [GeneratedRegex(@"(\\.|\[[^]]+\]|.)\{([1-9]),\}")]
    private static partial Regex AtLeast();
}

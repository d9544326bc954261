using System.Text.RegularExpressions;
using Snip.Core.Import.Syntaxes;
using Snip.Core.Shells;
using Snip.Core.Templates;

namespace Snip.Core.Import.Importers;

/// <summary>What follows `$ name:` in a cheat sheet: a command, and after `---` the options that shape its lines.</summary>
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

    private readonly string command;
    private readonly Dictionary<string, string> options = [];

    public NaviVariable(string definition, Action<string> onLoss)
    {
        var split = OptionsStart(definition);
        command = definition[..split].Trim().TrimEnd(';');
        var words = new Queue<string>(CommandLines.Split(definition[Math.Min(definition.Length, split + 3)..]));
        while (words.TryDequeue(out var word))
        {
            var parts = word.Split('=', 2);
            options[parts[0]] =
                parts.Length > 1 ? parts[1]
                : word is not ("--multi" or "--expand" or "--prevent-extra") && words.TryDequeue(out var value) ? value
                : "";
        }

        if (options.Keys.Except(Honoured).ToList() is { Count: > 0 } dropped)
        {
            onLoss($"the suggestions are imported without {string.Join(" and ", dropped)}");
        }
    }

    public bool TakesSeveral => options.ContainsKey("--multi") || options.ContainsKey("--expand");

    public string? Header => options.GetValueOrDefault("--header");

    /// <summary>A `from` command that prints the values as navi would have inserted them.</summary>
    /// <param name="others">The snippet's other placeholders, which navi also offers as shell variables.</param>
    public Translation ToCommand(IEnumerable<string> others)
    {
        var filters = new List<string>();
        if (
            int.TryParse(
                options.GetValueOrDefault("--header-lines") ?? options.GetValueOrDefault("--headers"),
                out var headers
            )
            && headers > 0
        )
        {
            filters.Add($"tail -n +{headers + 1L}");
        }

        if (int.TryParse(options.GetValueOrDefault("--column"), out var column) && column > 0)
        {
            var delimiter = ForAwk(options.GetValueOrDefault("--delimiter", @"\s\s+"));
            filters.Add($"awk -F {Dialects.Sh.Quoting.SingleQuoted(delimiter)} '{{print ${column}}}'");
        }

        if (options.GetValueOrDefault("--map") is { Length: > 0 } map)
        {
            filters.Add(
                $"while IFS= read -r line || [ -n \"$line\" ]; do printf '%s\\n' \"$line\" | ( {map} ); echo; done"
            );
        }

        var builder = new TranslationBuilder();
        var used = ShellVariable()
            .Matches(command)
            .SelectMany(match => match.Groups["name"].Captures)
            .Select(name => name.Value)
            .ToHashSet();
        var assignments = others
            .Where(name => used.Contains(name.Replace('-', '_')))
            .SelectMany(name =>
                (Part[])[new TextPart(name.Replace('-', '_') + "="), builder.Named(name), new TextPart("; ")]
            );

        // A pipeline's status is its last command's, which would hide the first one's failure.
        var whole =
            filters.Count == 0
                ? command
                : $"lines=$( {command}{(command.Contains('#') ? "\n" : " ")}) && printf '%s\\n' \"$lines\" | {string.Join(" | ", filters)}";
        return builder.Build([.. assignments, .. AngleSyntax.Parts(whole, builder)]);
    }

    private static int OptionsStart(string definition)
    {
        var scanner = Dialects.Bash.CreateScanner();
        for (var at = 0; at < definition.Length; scanner.Feed(definition[at++]))
        {
            if (
                scanner.CommandDepth == 1
                && definition.AsSpan(at) is ['-', '-', '-'] or ['-', '-', '-', ' ' or '\t', ..]
            )
            {
                return at;
            }
        }

        return definition.Length;
    }

    // awk lacks Perl's classes and may lack counts, takes a lone space for any run of blanks, and reads backslashes twice.
    private static string ForAwk(string pattern) =>
        pattern == " "
            ? "[ ]"
            : PatternEscape()
                .Replace(
                    AtLeast()
                        .Replace(pattern, run =>
                            string.Concat(Enumerable.Repeat(run.Groups[1].Value, int.Parse(run.Groups[2].Value))) + "+"
                        ),
                    escape =>
                        escape.Value[1] switch
                        {
                            's' => @"[ \t]",
                            'd' => "[0-9]",
                            'w' => "[A-Za-z0-9_]",
                            't' => @"\t",
                            var literal => $@"\\{literal}",
                        }
                );

    // Arithmetic needs no dollar before a name.
    [GeneratedRegex(@"\$\(\((?>(?<name>\w+)|[^\w)])*|\$\{?(?<name>\w+)")]
    private static partial Regex ShellVariable();

    [GeneratedRegex(@"\\.")]
    private static partial Regex PatternEscape();

    [GeneratedRegex(@"(\\.|\[[^]]+\]|.)\{([1-9]),\}")]
    private static partial Regex AtLeast();
}

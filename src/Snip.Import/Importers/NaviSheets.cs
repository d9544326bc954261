using System.Text.RegularExpressions;

namespace Snip.Import.Importers;

/// <param name="Tags">The text of its section's `%` line.</param>
internal sealed record NaviCheat(Origin Origin, string Tags, string Description, string Command);

/// <summary>The commands and variables of all the cheat sheets read so far.</summary>
internal sealed partial class NaviSheets
{
    private readonly Dictionary<(string Tags, string Name), NaviVariable> variables = [];

    // A line `@ other` lets a section use the variables of the section `% other`.
    private readonly List<(string Tags, string ParentTags)> parents = [];

    public List<NaviCheat> Cheats { get; } = [];

    public NaviVariable? Find(string tags, string name) =>
        variables.GetValueOrDefault((tags, name))
        ?? parents
            .Where(section => section.Tags == tags)
            .Select(section => variables.GetValueOrDefault((section.ParentTags, name)))
            .FirstOrDefault(found => found is not null);

    public void Read(SourceFile file, ImportBatch batch)
    {
        var lines = file.Lines();
        var command = new List<string>();
        var commandLine = 0;
        var tags = "";
        var description = "";
        var inCodeFence = false;

        // navi takes a command once the file has had any description, even that of an earlier section.
        var wasDescribed = false;
        for (var at = 0; at < lines.Length; at++)
        {
            var line = lines[at];
            if (line.StartsWith('%'))
            {
                EndCommand();
                tags = line[1..].Trim();
                description = "";
            }
            else if (line.StartsWith('#'))
            {
                EndCommand();
                description = line.TrimStart('#').Trim();
                wasDescribed = line[1..].Trim().Length > 0;
            }
            else if (line.StartsWith('@'))
            {
                parents.Add((tags, line[1..].Trim()));
            }
            else if (!inCodeFence && Definition().Match(line) is { Success: true } definition)
            {
                EndCommand();
                var origin = file.At(at + 1);
                var text = definition.Groups["text"].Value;
                while (text.EndsWith('\\') && at + 1 < lines.Length)
                {
                    at++;
                    text = text[..^1] + lines[at];
                }

                var name = definition.Groups["name"].Value;
                variables[(tags, name)] = new NaviVariable(text, reason => batch.Partly(origin, reason));
            }
            else if (line.StartsWith("```", StringComparison.Ordinal))
            {
                inCodeFence = !inCodeFence;
            }
            else if (!line.StartsWith(';') && (command.Count > 0 || !string.IsNullOrWhiteSpace(line)))
            {
                if (command.Count == 0)
                {
                    commandLine = at + 1;
                }

                command.Add(line);
            }
        }

        EndCommand();

        void EndCommand()
        {
            var text = string.Join('\n', command).TrimEnd();
            command.Clear();
            if (text.Length == 0)
            {
                return;
            }

            var origin = file.At(commandLine);
            if (!wasDescribed)
            {
                batch.Skip(origin, "it has no `#` description, so navi does not take it for a command either");
                return;
            }

            Cheats.Add(new NaviCheat(origin, tags, description, text));
        }
    }

    [GeneratedRegex(@"\A\$\s*(?<name>[\w-]+)\s*:(?<text>.*)\z", RegexOptions.Singleline)]
    private static partial Regex Definition();
}

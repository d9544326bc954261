using System.Text.RegularExpressions;
using Snip.Core.Search;
using Snip.Core.Secrets;
using Snip.History.Manuals;

namespace Snip.History.Proposals;

/// <summary>Proposes a description: the line's own comment, else a like snippet's, else the manual's words.</summary>
public sealed partial class Describer(Catalog library, ManPages manual)
{
    private const int MostSnippetsCompared = 300;
    private const int LongestDescription = 110;
    private const int MostDetails = 4;

    /// <summary>"" where nothing is known that tells.</summary>
    public string Describe(TypedCommand command)
    {
        if (command.Comment.Length > 0 && !SecretFinder.HoldsSecret(command.Comment))
        {
            return command.Comment;
        }

        var description = FromLibrary(command) ?? FromManual(command) ?? "";
        return HidesHarm(description, command) ? "" : description;
    }

    // `cd app && make` is about make, and `du -s * | sort -n | head` about du.
    private static bool Prepares(string program) => program is "cd" or "cat" or "echo" or "printf" or "true" or "sleep";

    private static bool Filters(string program) =>
        program is "head" or "tail" or "less" or "sort" or "uniq" or "cut" or "tr" or "awk" or "sed" or "grep" or "tee";

    /// <summary>The parts of each command that the line is about.</summary>
    private static List<List<CommandPart>> MainCommands(List<CommandPart> parts)
    {
        var commands = new List<List<CommandPart>>();
        List<CommandPart> current = [];
        foreach (var part in parts)
        {
            if (part.Kind is PartKind.Program or PartKind.Introducer)
            {
                var isFilter = commands.Count > 0 && current is [.., { Text: "|" }] && Filters(part.Text);
                current = [];
                if (part.Kind == PartKind.Program && !isFilter && !Prepares(part.Text))
                {
                    commands.Add(current);
                }
            }

            current.Add(part);
        }

        return commands;
    }

    // A page says nothing of the script that an interpreter runs, or of a subcommand that it lacks.
    private static bool IsCovered(List<CommandPart> command, IEnumerable<string> subcommands)
    {
        var usage = command.FindLast(part => part.Page is not null)?.Page?.Usage ?? "";
        var lacksSubcommand = command.Exists(part => part.Kind == PartKind.Operand && subcommands.Contains(part.Text));
        return !KnownPrograms.IsInterpreter(command[0].Text)
            && !(lacksSubcommand && usage.Contains("command", StringComparison.OrdinalIgnoreCase));
    }

    // Neither a snippet nor a page knows that a "file" is a whole disk, or that `git push origin :old` deletes.
    private static bool HidesHarm(string description, TypedCommand command)
    {
        var isPush = command.Words.Any(word => word is { Role: WordRole.Subcommand, Text: "push" });
        var overwrites = isPush && command.Words.Any(word => word.Read.Value is [':' or '+', _, ..]);
        return overwrites || (Disk().IsMatch(command.Line) && !DiskWord().IsMatch(description));
    }

    // A snippet with other flags does another thing, and so does `curl` with another address.
    private string? FromLibrary(TypedCommand command)
    {
        var words = command.Words.Where(word => word.Text != "sudo").ToList();
        var defining = words.Where(word => word.Role != WordRole.Argument).Select(word => word.Text).ToList();
        bool IsSame(Entry entry)
        {
            var theirs = new WildcardCommand(entry.Snippet.Command).FixedWords.Where(word => word != "sudo").ToList();
            return defining.All(theirs.Contains) && theirs.All(text => words.Exists(word => word.Text == text));
        }

        var names = words.Where(word => word.Role is WordRole.Program or WordRole.Subcommand).Select(word => word.Text);
        var query = new Query(string.Join(' ', names), exact: true);
        var results = library.SearchIgnoringChoices(query);
        return results
            .Take(query.IsEmpty ? 0 : Math.Min(results.CompleteCount, MostSnippetsCompared))
            .FirstOrDefault(entry => entry.Snippet.Description.Length > 0 && IsSame(entry))
            ?.Snippet.Description;
    }

    private string? FromManual(TypedCommand command)
    {
        var parts = Explainer.OfLine(command.Line, manual);
        var subcommands = command.Words.Where(word => word.Role == WordRole.Subcommand).Select(word => word.Text);
        var gists = MainCommands(parts).ConvertAll(main => IsCovered(main, subcommands) ? Gist.Of(main) : null);
        if (gists.Count == 0 || gists.Contains(null))
        {
            return null;
        }

        // The manual cannot know what `curl -X DELETE` or `ssh host rm` does.
        if (parts.Exists(part => Phrases.Deletes(part.Text)) && !gists.Exists(gist => gist!.Deletes))
        {
            return null;
        }

        for (var details = MostDetails; details >= 0; details--)
        {
            var text = string.Join(", then ", gists.Select(gist => gist!.Text(details)).Distinct());
            if (text.Length <= LongestDescription)
            {
                return char.ToUpperInvariant(text[0]) + text[1..];
            }
        }

        return null;
    }

    // Such as `/dev/sdb` or `/dev/nvme0n1`.
    [GeneratedRegex(@"/dev/((s|h|x?v)d[a-z]|nvme|mmcblk|r?disk|mapper/|md\d)")]
    private static partial Regex Disk();

    [GeneratedRegex("overwrite|disk|device|drive|partition|volume|file ?system", RegexOptions.IgnoreCase)]
    private static partial Regex DiskWord();
}

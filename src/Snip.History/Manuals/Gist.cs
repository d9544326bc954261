using Snip.History.Proposals;

namespace Snip.History.Manuals;

/// <summary>What one command of a line does, in the manual's words: "extract files from an archive (gzip)".</summary>
/// <param name="Warnings">Details that must not be left out, such as "delete" and "dry run".</param>
/// <param name="Details">What its other flags add.</param>
internal sealed record Gist(string Lead, List<string> Warnings, List<string> Details)
{
    private const int LongestLead = 110;
    private const int LongestFlagLead = 75;
    private const int LongestDetail = 40;

    /// <summary>Flags that choose what the program does at all.</summary>
    private static readonly string[] Modes =
        "extract create list delete remove purge install decompress decrypt encrypt verify amend abort".Split(' ');

    /// <summary>Flags that tell no use of a program from another.</summary>
    private static readonly string[] Commonplace =
        "verbose,quiet,silent,file,output,color,yes,assume yes,show error,progress,message,no pager".Split(',');

    public bool Deletes => Warnings.Prepend(Lead).Any(Phrases.Deletes);

    /// <param name="parts">A program, and its subcommands and flags.</param>
    /// <returns>Null where the manual has nothing that tells.</returns>
    public static Gist? Of(List<CommandPart> parts)
    {
        var page = parts.FindLast(part => part.Page is not null)?.Page;
        var flags = parts.Where(part => part.Kind == PartKind.Flag).SelectMany(flag => Meant(flag, page)).ToList();
        flags.RemoveAll(flag => Commonplace.Contains(LongName(flag)));
        var subject = parts.FindLast(part => part.Kind is PartKind.Program or PartKind.Subcommand)!;
        var lead = LeadOf(subject);

        var tool = lead is null ? Phrases.Tool(subject.Sentence) : null;
        var usage = tool is null ? null : new ProgramUsage(Path.GetFileName(parts[0].Text), subcommands: []);

        // "Stream editor" and "list, create, or delete branches" leave it to a flag to say what happens.
        var isVague = lead is null || Phrases.HasAlternatives(lead);

        // If a tool has several flags, nothing tells which of them that is.
        var leavesItToFlag = isVague && (tool is null || flags.Count == 1);
        var hasNoDetails = flags.TrueForAll(flag => Detail(flag, usage) == "");
        var chosen = LeadingFlag(flags, isNeeded: leavesItToFlag || hasNoDetails);
        var details = flags
            .Where(flag => flag != chosen)
            .Select(flag => Detail(flag, usage))
            .Where(text => text.Length > 0)
            .Distinct()
            .ToList();
        if (chosen is not null)
        {
            lead = LeadOf(chosen);
        }
        else if (isVague)
        {
            lead = details.Count > 0 ? lead ?? tool : null;
        }

        return lead is null
            ? null
            : new Gist(lead, details.FindAll(IsWarning), details.FindAll(text => !IsWarning(text)));
    }

    public string Text(int mostDetails)
    {
        var shown = string.Join(", ", Warnings.Concat(Details.Take(mostDetails)));
        return shown.Length > 0 ? $"{Lead} ({shown})" : Lead;
    }

    // git's `-D` is a "Shortcut for --delete --force".
    private static IEnumerable<CommandPart> Meant(CommandPart flag, ManualPage? page)
    {
        var words = flag.Sentence.Split(' ');
        var isShort = words is ["Shortcut" or "Same" or "Equivalent" or "Synonym" or "Alias", _, ['-', ..], ..];
        var others = words
            .Where(word => isShort && word.StartsWith('-'))
            .Select(name => flag with { Text = name, Item = page?.Find(name) });
        return isShort && LongName(flag) is null ? others : [flag];
    }

    /// <summary>The flag whose sentence stands in place of the program's, if any.</summary>
    /// <param name="isNeeded">An ordinary flag will do, since there is little else to say.</param>
    private static CommandPart? LeadingFlag(List<CommandPart> flags, bool isNeeded)
    {
        var candidates = flags.FindAll(flag => LeadOf(flag) is not null);
        if (candidates.Find(flag => IsMode(flag) || LimitsDeleting(flag)) is { } decisive)
        {
            return decisive;
        }

        return isNeeded ? candidates.Find(flag => !OnlyAdjusts(flag)) : null;
    }

    private static string? LeadOf(CommandPart part)
    {
        var introduction = PageReader.FirstSentence(part.Page?.Introduction ?? "");
        var lead = Phrases.Action(part.Sentence) ?? Phrases.Action(introduction, part.Text);
        var clause = Phrases.Clause(part.Sentence);
        lead ??= part.Kind == PartKind.Flag && Phrases.Deletes(clause) ? clause : null;
        lead = lead is { Length: > LongestLead } ? lead.Split(',')[0] : lead;

        // A flag's long sentence is about its details, and makes no sense alone.
        var longest = part.Kind == PartKind.Flag && !Phrases.Deletes(clause) ? LongestFlagLead : LongestLead;
        var isPhrase = lead?.Split(' ') is [_, not "is", ..] || Modes.Contains(lead);
        return lead?.Length <= longest && isPhrase ? lead : null;
    }

    private static bool OnlyAdjusts(CommandPart flag) =>
        LeadOf(flag)?.Split(' ')[0] is "set" or "select" or "use" or "define" or "connect" or "enable" or "disable";

    private static bool IsMode(CommandPart flag) =>
        Modes.Contains(LongName(flag) ?? Phrases.Action(flag.Sentence)?.Split(' ')[0]);

    // The program's own summary would be wrong beside `--cached`, which removes "only from the index".
    private static bool LimitsDeleting(CommandPart flag) =>
        Phrases.Deletes(flag.Sentence) && flag.Sentence.Contains(" only from ", StringComparison.Ordinal);

    private static bool IsWarning(string detail) =>
        detail is "dry run" or "simulate" or "hard" or "force" || Phrases.Deletes(detail);

    // Where the page has only a long sentence, the name of the flag's value says something: "jump host".
    private static string Detail(CommandPart flag, ProgramUsage? usage)
    {
        var clause = Phrases.Clause(flag.Sentence);
        var isHandy =
            clause.Length <= LongestDetail
            && !clause.Contains('<')
            && !clause.StartsWith("specif", StringComparison.Ordinal);
        var valueName = usage?.FlagName(flag.Text.Split(' ')[0])?.Replace('-', ' ') ?? "";
        return LongName(flag) ?? (isHandy || Phrases.Deletes(clause) ? clause : valueName);
    }

    // "dry run" for `-n`. A name such as `--rm` is no word.
    private static string? LongName(CommandPart flag)
    {
        var typed = flag.Text.Split(' ', '=')[0];
        var names = flag.Item?.Names ?? (typed is ['-', '-', ..] ? [typed] : []);
        var name = names.OrderBy(name => name != typed).FirstOrDefault(name => name is ['-', _, _, _, _, ..]);
        return name?.TrimStart('-').Replace('-', ' ').ToLowerInvariant();
    }
}

using System.Text.RegularExpressions;

namespace Snip.History.Manuals;

/// <summary>What snip keeps of a man page. No text in it has a control character.</summary>
/// <param name="Summary">"an archiving utility" of "tar - an archiving utility".</param>
/// <param name="Usage">The start of SYNOPSIS.</param>
/// <param name="Introduction">The start of DESCRIPTION.</param>
/// <param name="Items">In the page's order.</param>
internal sealed partial record ManualPage(string Summary, string Usage, string Introduction, List<ManualItem> Items)
{
    private Dictionary<string, ManualItem>? byName;

    /// <summary>What follows its first operand is another command's, as in `ssh host ls -l`.</summary>
    public bool PassesArguments { get; } = ArgumentList().IsMatch(Usage);

    /// <summary>The first item with this name.</summary>
    public ManualItem? Find(string name)
    {
        if (byName is null)
        {
            var all = new Dictionary<string, ManualItem>();
            Items.ForEach(item => Array.ForEach(item.Names, known => all.TryAdd(known, item)));
            byName = all;
        }

        return byName.GetValueOrDefault(name);
    }

    // "[argument ...]", "[<args>]" or "[ARG...]"
    [GeneratedRegex(@"\[[ <]*arg(?:ument)?s?\b", RegexOptions.IgnoreCase)]
    private static partial Regex ArgumentList();
}

/// <summary>A flag or a subcommand.</summary>
/// <param name="Names">Such as `-x` and `--extract`, `install`, or dd's `if=`.</param>
/// <param name="Text">The start of its first paragraph.</param>
internal sealed record ManualItem(string[] Names, ItemTraits Traits, string Text)
{
    public string Sentence => PageReader.FirstSentence(Text);
}

[Flags]
internal enum ItemTraits
{
    None = 0,
    TakesValue = 1,

    /// <summary>Not just any word that the page lists, such as a flag's possible value.</summary>
    IsSubcommand = 2,

    /// <summary>A subcommand whose heading lists flags.</summary>
    HasOwnFlags = 4,
}

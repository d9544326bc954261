using Snip.Core.Snippets;

namespace Snip.Screens.Saving;

/// <summary>A snippet as it is being typed, before its command has become a template.</summary>
internal sealed record Draft(Snippet Snippet, string Collection, bool Literal)
{
    /// <summary>snip wrote the command, so it is in snip's syntax whichever one the user types in.</summary>
    public bool IsOwnSyntax { get; init; }
}

using Snip.Core.Snippets;

namespace Snip.Core.Filling;

/// <summary>What others wrote that keeps a command from running.</summary>
/// <param name="Command">The command that waits.</param>
/// <param name="NeedsTrust">It is a project's text, not an import's or a sync's.</param>
public sealed record Hold(string Command, IReadOnlyList<Contribution> Foreign, bool NeedsTrust)
{
    public bool IsOfCommand => Foreign.Any(what => what.Kind == ContributionKind.Command);

    /// <summary>All that the user has to see before accepting.</summary>
    public string Text => string.Join('\n', Foreign.Select(Describe).OfType<string>().Prepend(Command));

    private static string? Describe(Contribution what) =>
        what.Kind switch
        {
            ContributionKind.Value => $"with <{what.Name}> as {what.Text}",
            ContributionKind.CodecArgument => $"with the argument of '{what.Name}' as {what.Text}",
            _ => null,
        };
}

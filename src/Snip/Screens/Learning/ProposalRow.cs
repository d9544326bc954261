using Snip.Core.Snippets;
using Snip.History.Learning;
using Snip.Screens.Saving;

namespace Snip.Screens.Learning;

internal enum Verdict
{
    Undecided,
    Keep,

    /// <summary>It is never to be proposed again.</summary>
    Dismiss,
}

/// <summary>A proposal, and what the user has made of it so far.</summary>
internal sealed class ProposalRow(Proposal proposal, string collection)
{
    public Proposal Proposal => proposal;

    /// <summary>What would be saved.</summary>
    public Draft Draft { get; set; } =
        new(new Snippet(proposal.Command) { Description = proposal.Description }, collection, Literal: false)
        {
            IsOwnSyntax = true,
        };

    public Verdict Verdict { get; set; }

    /// <summary>Gives it this verdict, or takes that back.</summary>
    public void Toggle(Verdict verdict) => Verdict = Verdict == verdict ? Verdict.Undecided : verdict;
}

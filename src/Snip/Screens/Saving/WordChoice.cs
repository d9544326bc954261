using Snip.History.Proposals;

namespace Snip.Screens.Saving;

/// <summary>Which words of the save form's command are placeholders, and which word the user is on.</summary>
/// <param name="start">The draft before any word was switched.</param>
internal sealed class WordChoice(LineSpots spots, Draft start)
{
    private readonly HashSet<Spot> chosen = [];
    private int position = Math.Max(0, spots.All.ToList().FindIndex(spot => spot.IsProposed));

    public LineSpots Spots => spots;

    public Draft Start => start;

    public bool HasChosen => chosen.Count > 0;

    public Spot Current => spots.All[position];

    /// <summary>The proposals that have not been taken.</summary>
    public List<Spot> Offered => [.. spots.Proposed.Except(chosen)];

    /// <summary>The command with the chosen words as placeholders.</summary>
    public string Command => HasChosen ? spots.TemplateWith(chosen) : start.Snippet.Command;

    public bool IsChosen(Spot spot) => chosen.Contains(spot);

    /// <summary>Takes all the proposals, or if none is left, puts every word back.</summary>
    public void SwitchAll()
    {
        if (Offered is { Count: > 0 } offered)
        {
            chosen.UnionWith(offered);
        }
        else
        {
            chosen.Clear();
        }
    }

    public void SwitchCurrent()
    {
        if (!chosen.Remove(Current))
        {
            chosen.Add(Current);
        }
    }

    public void Move(int words) => position = (position + words + spots.All.Count) % spots.All.Count;
}

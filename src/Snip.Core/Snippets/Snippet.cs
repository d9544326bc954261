using System.Collections.ObjectModel;
using Snip.Platform.Text;
using Snip.Shells;

namespace Snip.Core.Snippets;

/// <param name="Command">The stored template.</param>
public sealed record Snippet(string Command)
{
    public string Description { get; init; } = "";

    public string Name { get; init; } = "";

    public IReadOnlyList<string> Tags { get; init; } = [];

    public string Output { get; init; } = "";

    public DateTimeOffset? Created { get; init; }

    public IReadOnlyDictionary<string, Param> Params { get; init; } = ReadOnlyDictionary<string, Param>.Empty;

    public SnippetId Id => SnippetId.Of(Command);

    /// <summary>A REF for it that needs no quotes.</summary>
    public string Reference => Name.Length > 0 && ShellWords.IsPlain(Name) ? Name : $"{Id}";

    /// <summary>What to call it in a message.</summary>
    public string Title
    {
        get
        {
            if (Name.Length > 0)
            {
                return MessageText.Excerpt(Name);
            }

            return MessageText.Excerpt(Description.Length > 0 ? Description : Command);
        }
    }
}

using Snip.Core.Templates;

namespace Snip.Core.Snippets;

/// <summary>What a snippet, its file or the config says about one placeholder.</summary>
public sealed record Param
{
    public string? Label { get; init; }

    public string? Default { get; init; }

    /// <summary>A command that prints the default.</summary>
    public string? DefaultFrom { get; init; }

    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>A command that prints a suggestion on each line.</summary>
    public string? From { get; init; }

    public bool? Secret { get; init; }

    public IEnumerable<string> Commands => new[] { From, DefaultFrom }.OfType<string>();

    /// <summary>
    /// A snippet's own params joined with those of its file that it uses, for when it leaves that file.
    /// </summary>
    public static IReadOnlyDictionary<string, Param> Gather(
        Snippet snippet,
        IReadOnlyDictionary<string, Param> fileParams
    )
    {
        var gathered = new Dictionary<string, Param>(snippet.Params);
        if (fileParams.Count == 0)
        {
            return gathered;
        }

        var waiting = new Queue<string>([snippet.Command]);
        var seen = new HashSet<string>();
        while (waiting.TryDequeue(out var command))
        {
            foreach (var name in Template.ParseOrText(command).Names.Where(seen.Add))
            {
                if (fileParams.TryGetValue(name, out var shared))
                {
                    gathered[name] = gathered.GetValueOrDefault(name)?.Over(shared) ?? shared;
                }

                // A param's own commands can have placeholders too.
                foreach (var paramCommand in gathered.GetValueOrDefault(name)?.Commands ?? [])
                {
                    waiting.Enqueue(paramCommand);
                }
            }
        }

        return gathered;
    }

    /// <summary>This param, with what it leaves unsaid taken from a more general one.</summary>
    public Param Over(Param? general)
    {
        if (general is null)
        {
            return this;
        }

        // A default, a command for one and a first choice all settle the default, so any of them hides the others.
        var settlesDefault = Default is not null || DefaultFrom is not null || Choices.Count > 0;
        return new Param
        {
            Label = Label ?? general.Label,
            Default = settlesDefault ? Default : general.Default,
            DefaultFrom = settlesDefault ? DefaultFrom : general.DefaultFrom,
            Choices = Choices.Count > 0 ? Choices : general.Choices,
            From = From ?? general.From,
            Secret = Secret ?? general.Secret,
        };
    }
}

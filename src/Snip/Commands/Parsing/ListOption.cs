using System.CommandLine;

namespace Snip.Commands.Parsing;

/// <summary>An option that may be repeated.</summary>
internal sealed class ListOption : Option<string[]>, IValueOption
{
    public ListOption(string name, string? alias, string valueName, string description)
        : base(name, alias is null ? [] : [alias])
    {
        HelpName = valueName;
        Description = description;
        DefaultValueFactory = _ => [];
    }

    public Completes Completes { get; init; }

    public Func<IEnumerable<string>>? Choices => null;

    /// <summary>`--tag`, which also takes `a,b` and `#a`.</summary>
    public static ListOption Tags(string description) =>
        new("--tag", "-t", "TAG", description)
        {
            Completes = Completes.Tags,
            CustomParser = result =>
                [
                    .. result
                        .Tokens.SelectMany(token => token.Value.Split(',', StringSplitOptions.TrimEntries))
                        .Select(tag => tag.TrimStart('#'))
                        .Where(tag => tag.Length > 0)
                        .Distinct(),
                ],
        };
}

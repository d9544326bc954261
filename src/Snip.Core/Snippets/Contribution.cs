using Snip.Core.Templates;

namespace Snip.Core.Snippets;

public enum ContributionKind
{
    /// <summary>A `from` or `default-from` command.</summary>
    Command,

    /// <summary>A placeholder's default, or one of its choices.</summary>
    Value,

    CodecArgument,

    /// <summary>A `secret: false`.</summary>
    Unmasking,
}

/// <summary>A piece of a collection that can take effect unseen, so that it matters who wrote it.</summary>
/// <param name="Name">The placeholder's or the codec's; empty for a command.</param>
public sealed record Contribution(ContributionKind Kind, string Name, string Text)
{
    public static Contribution Command(string command) => new(ContributionKind.Command, "", command);

    public static Contribution Value(string name, string text) => new(ContributionKind.Value, name, text);

    public static Contribution Argument(CodecCall call) =>
        new(ContributionKind.CodecArgument, call.Name, call.Argument ?? "");

    public static Contribution Unmasking(string name) => new(ContributionKind.Unmasking, name, "");

    public static IEnumerable<Contribution> In(Snippet snippet) =>
        InTemplate(snippet.Command).Concat(In(snippet.Params));

    public static IEnumerable<Contribution> In(IReadOnlyDictionary<string, Param> parameters)
    {
        foreach (var (name, param) in parameters)
        {
            foreach (var text in param.Choices.Append(param.Default).OfType<string>())
            {
                yield return Value(name, text);
            }

            // A default between a command's brackets also fills that field for other commands.
            foreach (var part in param.Commands.SelectMany(command => InTemplate(command).Prepend(Command(command))))
            {
                yield return part;
            }

            if (param.Secret == false)
            {
                yield return Unmasking(name);
            }
        }
    }

    private static IEnumerable<Contribution> InTemplate(string source)
    {
        if (!source.Contains('<'))
        {
            return [];
        }

        return Template.ParseOrText(source).Placeholders.SelectMany(InPlaceholder);
    }

    private static IEnumerable<Contribution> InPlaceholder(Placeholder placeholder) =>
        placeholder
            .Choices.Select(text => Value(placeholder.Name, text))
            .Concat(placeholder.Codecs.Where(call => call.Argument is not null).Select(Argument));
}

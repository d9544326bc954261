using System.CommandLine;
using System.CommandLine.Parsing;

namespace Snip.Commands.Parsing;

/// <summary>An option that takes one value, and may be given once.</summary>
internal class ValueOption<T> : Option<T?>, IValueOption
{
    private readonly Func<string, T> parse;

    /// <param name="parse">Throws a <see cref="UsageException"/> for a value that it cannot take.</param>
    public ValueOption(string name, string? alias, string valueName, string description, Func<string, T> parse)
        : base(name, alias is null ? [] : [alias])
    {
        this.parse = parse;
        HelpName = valueName;
        Description = description;
        CustomParser = Parse;

        // A second value reaches the parser below, whose message is plainer than the library's.
        Arity = ArgumentArity.OneOrMore;
    }

    public Completes Completes { get; init; }

    public Func<IEnumerable<string>>? Choices { get; init; }

    private T? Parse(ArgumentResult result)
    {
        if (result.Tokens is not [var only])
        {
            result.AddError($"{Name} is given twice");
            return default;
        }

        try
        {
            return parse(only.Value);
        }
        catch (UsageException wrong)
        {
            result.AddError(wrong.Message);
            return default;
        }
    }
}

internal sealed class TextOption(string name, string? alias, string valueName, string description)
    : ValueOption<string>(name, alias, valueName, description, text => text);

/// <summary>A whole number from 0 up.</summary>
internal sealed class CountOption(string name, string description)
    : ValueOption<int?>(name, null, "N", description, text => ParseCount(name, text))
{
    private static int ParseCount(string name, string text) =>
        int.TryParse(text, out var number) && number >= 0
            ? number
            : throw new UsageException($"{name} needs a number, not '{text}'");
}

using System.CommandLine;

namespace Snip.Commands.Parsing;

/// <summary>The two kinds of argument that commands have. `usage` is how help shows one, such as "[REF]".</summary>
internal static class Arguments
{
    public static Argument<string?> Optional(string usage) =>
        new("word") { HelpName = usage, Arity = ArgumentArity.ZeroOrOne };

    public static Argument<string[]> Many(string usage) =>
        new("words")
        {
            HelpName = usage,
            Arity = ArgumentArity.ZeroOrMore,
            DefaultValueFactory = _ => [],
        };
}

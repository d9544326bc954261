using Snip.Core.Syntaxes;
using Snip.Core.Templates;
using Snip.Shells;

namespace Snip.Import.Importers;

internal sealed record IntelliShellCommand(Origin Origin, string Text, string Description, string? Alias);

/// <param name="Root">The program that it is for; empty for all.</param>
internal sealed record IntelliShellCompletion(string Root, string Variable, string Provider);

/// <summary>The commands and completions of all the intelli-shell files read so far.</summary>
internal sealed class IntelliShellExport
{
    public List<IntelliShellCommand> Commands { get; } = [];

    public List<IntelliShellCompletion> Completions { get; } = [];

    // A completion for this program wins over one for every program, and a later one over an earlier.
    public IntelliShellCompletion? Find(string program, string variable)
    {
        var named = Completions.FindAll(completion => Flat(completion.Variable) == Flat(variable));
        return named.FindLast(completion => Flat(completion.Root) == Flat(program))
            ?? named.FindLast(completion => completion.Root.Length == 0);
    }

    /// <summary>The `from` command for `a` or `a|b`: each word's completion, then the words that have none.</summary>
    public string? Suggestions(string program, string variable)
    {
        var options = variable.Split('|', StringSplitOptions.TrimEntries);
        var providers = options
            .Select(option => Find(program, option))
            .OfType<IntelliShellCompletion>()
            .Select(completion => IntelliShellSyntax.TranslateProvider(completion.Provider))
            .ToList();
        if (providers.Count == 0 || options.Length == 1)
        {
            return providers.FirstOrDefault();
        }

        var words = options.Where(option => Find(program, option) is null).Select(Dialects.Sh.Quoting.SingleQuoted);
        var printWords = TemplateWriter.Literal($"printf '%s\\n' {string.Join(' ', words)}".TrimEnd());

        // A provider may end in a comment, and its output may lack the last line end.
        return string.Concat(providers.Select(provider => $"( {provider}\n) && echo && ")) + printWords;
    }

    // intelli-shell compares names without their case and most punctuation.
    private static string Flat(string name) =>
        string.Concat(name.Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '_' or ':' or '-'))
            .Trim()
            .ToLowerInvariant();
}

using Snip.Core.Snippets;
using Snip.Platform.Text;

namespace Snip.Core.Syntaxes;

/// <summary>A command in snip's grammar, with the params that say what the grammar cannot.</summary>
/// <param name="Names">The placeholder that each of the other tool's names became.</param>
public sealed record Translation(
    string Command,
    IReadOnlyDictionary<string, Param> Params,
    IReadOnlyDictionary<string, string> Names
)
{
    public Snippet ToSnippet() => new(Command) { Params = Params };
}

/// <summary>A tool's way of writing placeholders, which is translated into snip's on the way in.</summary>
public sealed record Syntax(string Name, Func<string, Translation> Translator)
{
    public static Syntax Own { get; } =
        new("snip", command => new Translation(
            command,
            new Dictionary<string, Param>(),
            new Dictionary<string, string>()
        ));

    public static IReadOnlyList<Syntax> All { get; } =
    [
        Own,
        new("pet", PetSyntax.Translate),
        new("snippet-cli", SnippetCliSyntax.Translate) { IgnoresCase = true },
        new("kinctx", DollarSyntax.TranslateKinctx),
        new("kulack", DollarSyntax.TranslateKulack),
        new("navi", command => AngleSyntax.Translate(command)),
        new("intelli-shell", IntelliShellSyntax.Translate),
        new("tldr", TldrSyntax.Translate),
        new("hoard", HoardSyntax.TranslateUsual),
        new("the-way", TheWaySyntax.Translate),
        new("marker", MarkerSyntax.Translate),
        new("atuin", AtuinSyntax.Translate),
        new("cheat", NotesSyntax.TranslateCheat),
        new("markdown", NotesSyntax.TranslateMarkdown),
    ];

    /// <summary>Its users name values in any case.</summary>
    public bool IgnoresCase { get; init; }

    public static Syntax Named(string name) =>
        All.FirstOrDefault(syntax => syntax.Name == name)
        ?? throw new UsageException(DidYouMean.Unknown("syntax", name, All.Select(syntax => syntax.Name)));

    public static Syntax NamedOrOwn(string? name) => name is null ? Own : Named(name);

    public Translation Translate(string command)
    {
        Limits.CheckCommandLength(command);

        return Translator(command);
    }
}

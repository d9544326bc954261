using System.Text.RegularExpressions;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Import.Scripts;
using Snip.Platform.Text;

namespace Snip.Import.Importers;

/// <summary>The aliases and abbreviations in a shell's start-up files, which are read and never run.</summary>
internal sealed partial class AliasesImporter : IFileImporter
{
    public string Name => "aliases";

    public bool IsDiscovered => false;

    public IEnumerable<string> UsualPlaces(AppPaths paths)
    {
        var zsh = AppPaths.Variable("ZDOTDIR") ?? paths.Home;
        var fish = Path.Combine(paths.ConfigHome, "fish");
        string[] inHome = [".bashrc", ".bash_aliases", ".bash_profile", ".profile", ".aliases", ".alias", ".bashrc.d"];
        string[] ofZsh = [".zshrc", ".zshenv", ".zprofile", ".zsh_aliases", ".zaliases"];
        string[] ofFish = ["config.fish", "aliases.fish", "conf.d", "functions"];
        return
        [
            .. inHome.Select(name => Path.Combine(paths.Home, name)),
            .. ofZsh.Select(name => Path.Combine(zsh, name)),
            .. ofFish.Select(name => Path.Combine(fish, name)),
        ];
    }

    public bool ClaimsName(string path) => ShellFileName().IsMatch(Path.GetFileName(path));

    public bool ClaimsContent(string start) => AliasWord().IsMatch(start);

    public bool Confirms(SourceFile file)
    {
        var text = file.Text();
        return !OtherFileName().IsMatch(Path.GetFileName(file.Path)) && Definitions(text, IsFish(file, text)).Count > 0;
    }

    public void ReadFile(SourceFile file, ImportBatch batch)
    {
        var text = file.Text();
        var lines = file.Lines();
        var isFish = IsFish(file, text);
        var statements = ScriptStatement.In(text, isFish);
        var definitions = statements.SelectMany(statement => AliasDefinition.In(statement, isFish)).ToList();
        var byName = definitions.Where(definition => definition.Obstacle is null).ToLookup(alias => alias.Name);
        foreach (var definition in definitions)
        {
            var origin = file.At(definition.Statement.Line);
            if (definition.Obstacle is { } obstacle)
            {
                batch.Skip(origin, obstacle);
                continue;
            }

            // The last definition wins in the shell, but an earlier one may be meant for another system.
            var last = byName[definition.Name].Last();
            var keepsName = last.Command == definition.Command;
            if (!keepsName)
            {
                batch.Partly(origin, $"imported without its name, which line {last.Statement.Line} defines again");
            }

            NoteExpansions(definition, origin, batch);
            batch.Add(origin, () =>
                ToSnippet(definition, batch) with
                {
                    Name = keepsName ? definition.Name : "",
                    Description = Describe(definition.Statement, lines),
                }
            );
        }

        if (
            statements is [.., { IsClosed: false } unclosed]
            && !definitions.Exists(definition => definition.Statement.Line == unclosed.Line)
        )
        {
            batch.Skip(file.At(unclosed.Line), "a quote or bracket is never closed, so nothing below it was read");
        }
    }

    private static List<AliasDefinition> Definitions(string text, bool isFish) =>
        [.. ScriptStatement.In(text, isFish).SelectMany(statement => AliasDefinition.In(statement, isFish))];

    private static bool IsFish(SourceFile file, string text) =>
        Path.GetExtension(file.Path) switch
        {
            ".fish" => true,
            ".sh" or ".bash" or ".zsh" or ".bashrc" or ".zshrc" => false,
            _ => LooksLikeFish(text),
        };

    private static bool LooksLikeFish(string text) => FishCode().IsMatch(text) && !PosixCode().IsMatch(text);

    private static void NoteExpansions(AliasDefinition definition, Origin origin, ImportBatch batch)
    {
        // The home folder is the same whenever it is looked up, unless quotes in the command now hide it.
        var mayBeQuoted = definition.Command.Contains('\'');
        if (definition.Expansions.FirstOrDefault(text => mayBeQuoted || text is not ("$HOME" or "${HOME}")) is { } kept)
        {
            batch.Partly(origin, $"{MessageText.Excerpt(kept)} is kept as written; the shell expands it at start-up");
        }
    }

    private static Snippet ToSnippet(AliasDefinition definition, ImportBatch batch)
    {
        if (definition.CursorMark is { } mark && definition.Command.Split(mark, 2) is [var before, var after])
        {
            return new Snippet(
                TemplateWriter.Write([new TextPart(before), new Placeholder("text"), new TextPart(after)])
            );
        }

        return batch.Literal(definition.Command);
    }

    // A comment beside an alias is about that alias, while one above may head a whole group.
    private static string Describe(ScriptStatement statement, string[] lines)
    {
        if (Wording(statement.Comment) is { Length: > 0 } beside)
        {
            return beside;
        }

        var above = new Stack<string>();
        for (var at = statement.Line - 2; at >= 0 && lines[at].TrimStart().StartsWith('#'); at--)
        {
            above.Push(Wording(lines[at]));
        }

        return string.Join(' ', above.Where(comment => comment.Length > 0));
    }

    private static string Wording(string comment) =>
        CommentedCode().IsMatch(comment) ? "" : Decoration().Replace(comment, "").Trim();

    // Such as `# alias ll='ls -l'` or `#!/bin/bash`.
    [GeneratedRegex(@"\A\s*#+(!|\s*((alias|export) (-\S+ )*\S+=|alias \S+ ['""]|abbr |shellcheck |vim?:|Defined ))")]
    private static partial Regex CommentedCode();

    [GeneratedRegex(@"\b(alias|abbr)[ \t]")]
    private static partial Regex AliasWord();

    // These may quote an alias without defining it for the user's shell.
    // Such as `notes.md` or `Makefile`.
    [GeneratedRegex(
        @"\.(md|markdown|rst|html?|ya?ml|json|toml|py|rb|pl|[jt]s|go|rs|cs?|mk|just|nix|ps1|nu)\z"
            + @"|(make|just|docker|container)file|history|readme",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OtherFileName();

    [GeneratedRegex(@"\A[\s#]+|[-=#*~_{}─]{3,}|\s#+\s*\z")]
    private static partial Regex Decoration();

    // Such as `git.zsh` or `.bash_aliases`.
    [GeneratedRegex(@"\.(sh|bash|zsh|fish)\z|\A[._]?(\w*shrc|(bash_|z)?profile|zshenv|\w*alias(es)?(rc)?)(\.local)?\z")]
    private static partial Regex ShellFileName();

    // Such as `set -gx EDITOR vim` or `abbr -a gs git status`.
    [GeneratedRegex(
        @"\A#!.*fish|^\s*(end$|set -[gxUl]+ \w|(abbr( -\S+)*|alias) [^\s='""-][^\s=]* +(?!:?=)\S)",
        RegexOptions.Multiline
    )]
    private static partial Regex FishCode();

    [GeneratedRegex(@"\A#!.*\b(ba|z)?sh\b|^\s*(fi|esac|done)$", RegexOptions.Multiline)]
    private static partial Regex PosixCode();
}

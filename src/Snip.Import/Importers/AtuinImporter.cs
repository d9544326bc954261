using System.Text.RegularExpressions;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Syntaxes;
using Snip.Core.Templates;
using Snip.History;
using Snip.Import.Scripts;
using Snip.Platform.Text;
using Snip.Shells;

namespace Snip.Import.Importers;

/// <summary>The database of `atuin scripts`. A row's number stands for its line.</summary>
internal sealed partial class AtuinImporter : IFileImporter
{
    private const string FileName = "scripts.db";

    public string Name => "atuin";

    public IEnumerable<string> UsualPlaces(AppPaths paths) => [new AtuinConfig(paths).ScriptsDatabase];

    public bool ClaimsName(string path) => Path.GetFileName(path) == FileName;

    public bool ClaimsContent(string start) => start == SqliteLibrary.Signature;

    public bool Confirms(SourceFile file) => Sqlite.IsDatabase(file) && Sqlite.HasTable(file, "script_tags");

    public void ReadFile(SourceFile file, ImportBatch batch)
    {
        var scripts = Sqlite.ReadTable(file, "scripts");
        var tags = Sqlite
            .ReadTable(file, "script_tags")
            .ToLookup(row => row.GetValueOrDefault("script_id"), row => row.GetValueOrDefault("tag", ""));
        foreach (var (index, row) in scripts.Index())
        {
            var origin = file.At(index + 1);
            var itsTags = tags[row.GetValueOrDefault("id")].Where(tag => tag.Length > 0);
            batch.Add(origin, () => ToSnippet(row, origin, batch) with { Tags = [.. itsTags] });
        }
    }

    private Snippet ToSnippet(Dictionary<string, string> row, Origin origin, ImportBatch batch)
    {
        var name = row.GetValueOrDefault("name", "");
        var script = ShebangLine().Replace(row.GetValueOrDefault("script", ""), "").TrimEnd('\n');
        var interpreter = row.GetValueOrDefault("shebang", "").TrimStart('#', '!').Trim();
        interpreter = interpreter.Length > 0 ? interpreter : "bash";
        var shell = PosixShell().Match(interpreter);
        if (script.Length > 0 && !shell.Success)
        {
            script = AsHereDocument(script, interpreter);
            batch.Partly(origin, $"'{name}' goes to {interpreter} as a here-document, so it cannot read other input");
        }

        var snippet = batch.Translate(script, Name).ToSnippet();
        var template = Template.ParseOrText(snippet.Command);
        var isOrdinary = shell.Groups["name"].Value is "sh" or "bash" && !shell.Groups["flags"].Success;
        if (script.Length > 0 && shell.Success && (!isOrdinary || OwnShell.IsNeeded(template)))
        {
            var dialect = Dialects.Recognize(shell.Groups["name"].Value) ?? Dialects.Sh;
            var wrapped = batch.Syntax is null ? OwnShell.Wrap(template, interpreter, dialect) : null;
            snippet = snippet with { Command = wrapped ?? $"(\n{snippet.Command}\n)" };
            if (wrapped is null)
            {
                batch.Partly(
                    origin,
                    $"'{name}' runs in a subshell of yours, not in {interpreter}, to keep values text"
                );
            }
        }

        if (batch.Syntax is null && AtuinSyntax.FirstUntranslated(script) is { } jinja)
        {
            batch.Partly(
                origin,
                $"'{name}' is partly translated: it needs more of Jinja than variables, "
                    + $"and `{MessageText.Excerpt(jinja)}` stays as text"
            );
        }

        return snippet with
        {
            Name = name,
            Description = row.GetValueOrDefault("description", ""),
            Created = uint.TryParse(row.GetValueOrDefault("inserted_at"), out var seconds)
                ? DateTimeOffset.FromUnixTimeSeconds(seconds)
                : null,
        };
    }

    private static string AsHereDocument(string script, string interpreter)
    {
        var end = "SCRIPT";
        while (script.Contains(end, StringComparison.Ordinal))
        {
            end += "_END";
        }

        return $"{interpreter} <<'{end}'\n{script}\n{end}";
    }

    [GeneratedRegex(@"\A#!.*\n")]
    private static partial Regex ShebangLine();

    // Such as `/bin/sh` or `/usr/bin/env -S bash -eu`.
    [GeneratedRegex(@"\A(\S*/)?(env +(-S +)?)?(?<name>(ba|z|da|k)?sh)(?<flags> +(-[a-zA-Z]+|pipefail))*\z")]
    private static partial Regex PosixShell();
}

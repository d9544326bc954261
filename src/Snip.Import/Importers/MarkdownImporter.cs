using System.Text.RegularExpressions;
using Snip.Core.Snippets;
using Snip.Import.Notes;

namespace Snip.Import.Importers;

/// <summary>The shell blocks of runbooks, notes and arsenal's sheets, and snip's own Markdown export.</summary>
internal sealed partial class MarkdownImporter : IImporter
{
    public string Name => "markdown";

    public bool ClaimsName(string path) => IsMarkdown(path);

    public bool ClaimsContent(string start) =>
        !start.StartsWith("#!", StringComparison.Ordinal) && Fence().IsMatch(start);

    public bool TakesFromFolder(string path) => IsMarkdown(path) && !AboutProject().IsMatch(Path.GetFileName(path));

    public static bool IsMarkdown(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".md" or ".markdown" or ".mdx"
        && !path.EndsWith(".cheat.md", StringComparison.OrdinalIgnoreCase);

    public bool Confirms(SourceFile file)
    {
        if (!IsMarkdown(file.Path) && Path.GetExtension(file.Path) is not ("" or ".txt"))
        {
            return false;
        }

        var page = new MarkdownPage(file);
        return page.Blocks.Exists(block => MarkdownCommands.In(block, page.IsArsenal).Count > 0);
    }

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch)
    {
        var countBefore = batch.FindingCount;
        batch.Each(files, file => ReadFile(file, batch));
        if (batch.FindingCount == countBefore && files is [var first, ..])
        {
            batch.Skip(first.At(0), "it has no block of shell commands");
        }
    }

    private void ReadFile(SourceFile file, ImportBatch batch)
    {
        var page = new MarkdownPage(file);
        if (ExportedMarkdown.IsExport(file, page))
        {
            ExportedMarkdown.Read(file, page, batch);
            return;
        }

        foreach (var fence in page.OpenFences)
        {
            batch.Partly(
                file.At(fence.Start + 1),
                $"this block has no closing fence, so it is taken to end at line {fence.End}"
            );
        }

        var pageTags = page.FrontMatter.Tags(file, batch);
        foreach (var (at, block) in page.Blocks.Index().Where(item => !MarkdownCommands.IsOutput(item.Item)))
        {
            var commands = MarkdownCommands.In(block, page.IsArsenal);
            if (commands.Count == 0 && (page.IsArsenal || block.Language == ""))
            {
                batch.Skip(file.At(block.Line), "this block does not look like a shell command; mark it `sh` if it is");
            }
            else if (commands.Count == 0 && MarkdownCommands.IsForOtherShell(block))
            {
                batch.Skip(file.At(block.Line), $"this block is for {block.Language}; mark it `sh` to have it anyway");
            }

            if (commands is [{ Output: "" } only] && OutputAfter(page, at) is { } output)
            {
                commands = [only with { Output = output }];
            }

            string[] tags = [.. pageTags.Union(block.Tags).Union(TagsFromName(file))];
            foreach (var command in commands)
            {
                var origin = file.At(command.Line);
                batch.Add(origin, () => ToSnippet(command, page, origin, batch) with { Tags = tags });
            }
        }
    }

    private static string? OutputAfter(MarkdownPage page, int at) =>
        page.Blocks.ElementAtOrDefault(at + 1) is { } next
        && next.Heading == page.Blocks[at].Heading
        && MarkdownCommands.IsOutput(next)
            ? string.Join('\n', next.Lines).TrimEnd()
            : null;

    // The file's name often says what headings such as "Diagnosis" are about.
    private static string[] TagsFromName(SourceFile file)
    {
        var name = Path.GetFileNameWithoutExtension(file.Path);
        var saysNothing = !IsMarkdown(file.Path) || name.ToLowerInvariant() is "" or "readme" or "index" or "_index";
        return saysNothing ? [] : [name];
    }

    private Snippet ToSnippet(NotedCommand command, MarkdownPage page, Origin origin, ImportBatch batch)
    {
        var translation = batch.Translate(command.Command, Name);
        var parameters = new Dictionary<string, Param>(translation.Params);
        foreach (var (original, name) in translation.Names.Where(_ => page.IsArsenal))
        {
            var shared = new Param
            {
                Default = page.Constants.GetValueOrDefault(original),
                DefaultFrom = page.Computed.GetValueOrDefault(original),
            };
            if (shared.DefaultFrom?.Contains(" --- ", StringComparison.Ordinal) == true)
            {
                batch.Partly(origin, $"<{name}> has no default, since its `$` line has options that only navi reads");
            }
            else if (shared.Default is not null || shared.DefaultFrom is not null)
            {
                parameters[name] = parameters.GetValueOrDefault(name)?.Over(shared) ?? shared;
            }
        }

        return new Snippet(translation.Command)
        {
            Description = command.Description,
            Output = command.Output,
            Params = parameters,
        };
    }

    [GeneratedRegex(@"^(```|~~~)", RegexOptions.Multiline)]
    private static partial Regex Fence();

    // Such as `CONTRIBUTING.md` or `SECURITY.md`.
    [GeneratedRegex(
        @"\A(contributing|licen[sc]e|changelog|changes|code.of.conduct|authors|pull_request_template|issue_template)\b"
            + @"|\A(?-i:SECURITY|INSTALL|INSTALLING|HACKING|RELEASE|DEVELOPMENT)\.",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex AboutProject();
}

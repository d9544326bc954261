using Snip.Core.Documents;
using Snip.Core.Filling;
using Snip.Core.Merging;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Syntaxes;
using Snip.Core.Templates;
using Snip.History.Manuals;
using Snip.Platform.Text;
using Snip.Shells;
using Snip.Shells.Completing;
using Snip.Shells.Reading;

namespace Snip.Fuzz;

/// <summary>Any input may be refused with a message. Any other exception, or a broken promise, is a finding.</summary>
internal static class Targets
{
    /// <summary>No text of a man page has a control character, and a description can be cut from any.</summary>
    public static void Page(string text)
    {
        var page = PageReader.Read(text);
        var items = page.Items.SelectMany(item => item.Names.Append(item.Sentence));
        foreach (var kept in items.Concat([page.Summary, page.Usage, page.Introduction]))
        {
            Require(!kept.Any(ControlSymbols.IsControl), "a control character came through");
        }

        var flags = page.Items.Select(item => new CommandPart(PartKind.Flag, item.Names[0]) { Item = item });
        _ = Gist.Of([new CommandPart(PartKind.Program, "a") { Page = page }, .. flags]);
    }

    public static void Template(string text)
    {
        Require(
            string.Concat(
                Snip.Core.Templates.Template.Parse(TemplateWriter.Literal(text))
                    .Parts.Cast<TextPart>()
                    .Select(part => part.Text)
            ) == text,
            "a literal came back changed"
        );
        foreach (var syntax in Syntax.All)
        {
            MayRefuse(() =>
            {
                var filler = new Filler(
                    syntax.Translate(text).Command,
                    new RenderOptions(Dialects.Bash, new CodecSet(new Config()))
                );
                var values = new Assignments();
                filler.Fields.ToList().ForEach(field => values.Add(field.Name, ["1 'é"]));
                _ = filler.Fill(values).Single();
            });
        }
    }

    /// <summary>
    /// The input is a command, a NUL and a value. Whatever the value, the place after it must be the place before it.
    /// </summary>
    public static void Scanner(string text)
    {
        var (command, value) = text.Split('\0', 2) is [var left, var right] ? (left, right) : (text, "'\"`$(!\\\n)");
        foreach (var shell in Dialects.All)
        {
            var (start, end) = CommandLines.CommandAt(command, command.Length / 2, shell);
            Require(start <= end, "a command ends before it starts");

            var scanner = shell.CreateScanner();
            scanner.Feed(command);
            var before = scanner.Context;
            MayRefuse(() =>
            {
                scanner.Feed(shell.Quoting.Value(value, before));
                var after = scanner.Context;

                // A here-document's end line is the renderer's to refuse, and sh has no escape for a newline.
                Require(
                    command.Contains("<<")
                        || (shell == Dialects.Sh && value.Contains('\n'))
                        || (after.Enclosure == before.Enclosure && after.Backticks.Count == before.Backticks.Count),
                    $"the value left its place in {shell}"
                );
            });
        }
    }

    /// <summary>Any text is read, its words lie in order in their brackets, and a quoted value is read back.</summary>
    public static void Words(string text)
    {
        RequireOrder(ShellLine.OfAnyShell(text), text);
        _ = ShellLine.Values(text);
        foreach (var shell in Dialects.All)
        {
            var line = shell.Read(text);
            RequireOrder(line, text);
            Require(line.End == text.Length, $"{shell} left text unread");
            Require(text.Length == 0 || shell.ReadFirst(text).End > 0, $"{shell} read no first command");
            _ = CommandLines.CommandAt(text, text.Length / 2, shell);
            _ = CompletionPlace.Find(text, "", "", shell);
        }

        foreach (var shell in new[] { Dialects.Sh, Dialects.Fish })
        {
            var words = shell.Read("a " + shell.Quoting.SingleQuoted(text)).Words;
            Require(words is [_, { IsPlain: true } word] && word.Value == text, $"{shell} changed a quoted value");
        }
    }

    public static void Collection(string text) =>
        MayRefuse(() =>
        {
            var document = CollectionDocument.Parse(System.Text.Encoding.UTF8.GetBytes(text), "f");
            var added = document.Edit().Add(new Snippet("new\nlines")).Apply();
            CollectionMerge.Merge([], added.Edit().Remove(0).Apply(), document);
        });

    private static void RequireOrder(ShellLine whole, string text)
    {
        foreach (var line in whole.AllInner.Prepend(whole))
        {
            var at = line.Start;
            foreach (var word in line.Words)
            {
                Require(at <= word.Start && word.Start < word.End && word.End <= line.End, "a word is out of place");
                Require(text[word.Start..word.End] == word.Text, "a word is not what was typed");
                at = word.End;
            }
        }
    }

    private static void MayRefuse(Action step)
    {
        try
        {
            step();
        }
        catch (SnipException)
        {
            // A refusal is a fine answer.
        }
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidOperationException(otherwise);
        }
    }
}

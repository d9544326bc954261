using Snip.Core.Documents;
using Snip.Core.Filling;
using Snip.Core.Merging;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Syntaxes;
using Snip.Core.Templates;
using Snip.Shells;

namespace Snip.Fuzz;

/// <summary>Any input may be refused with a message. Any other exception, or a broken promise, is a finding.</summary>
internal static class Targets
{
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

    public static void Collection(string text) =>
        MayRefuse(() =>
        {
            var document = CollectionDocument.Parse(System.Text.Encoding.UTF8.GetBytes(text), "f");
            var added = document.Edit().Add(new Snippet("new\nlines")).Apply();
            CollectionMerge.Merge([], added.Edit().Remove(0).Apply(), document);
        });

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

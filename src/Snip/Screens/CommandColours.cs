using Snip.Core.Filling;
using Snip.Core.Templates;
using Snip.Core.Shells;
using Snip.Terminal;

namespace Snip.Screens;

/// <summary>Syntax colours for commands, from the scanner that also decides the quoting.</summary>
internal static class CommandColours
{
    /// <summary>More than any screen shows.</summary>
    private const int MostShown = 20_000;

    public static Line OfTemplate(string command)
    {
        var styles = Syntax(command);
        MarkPlaceholders(Template.ParseOrText(command).Parts, styles);
        return ToLine(command, styles);
    }

    /// <param name="focus">The name whose value to underline.</param>
    public static Line OfFilled(FilledCommand command, string? focus)
    {
        var styles = Syntax(command.Text);
        foreach (var value in command.Values)
        {
            var underline = value.Name == focus ? Style.Underline : Style.Plain;
            Paint(styles, value.Start, value.End, Style.Placeholder | underline);
        }

        return ToLine(command.Text, styles);
    }

    public static Line OfText(string command) => ToLine(command, Syntax(command));

    /// <summary>For a row in a list, where only the placeholders stand out.</summary>
    public static Style[] Placeholders(string command, int length)
    {
        var styles = new Style[length];
        MarkPlaceholders(Template.ParseOrText(command.Length > MostShown ? command[..length] : command).Parts, styles);
        return styles;
    }

    private static Line ToLine(string command, Style[] styles) =>
        new Line()
            .Add(command[..styles.Length], at => styles[at])
            .Add(command.Length > styles.Length ? "…" : "", Style.Dim);

    private static void MarkPlaceholders(IReadOnlyList<Part> parts, Style[] styles)
    {
        foreach (var part in parts)
        {
            if (part is Placeholder placeholder)
            {
                Paint(styles, placeholder.Start, placeholder.End, Style.Placeholder);
            }
            else if (part is OptionalPart optional)
            {
                Paint(styles, optional.Start, optional.End, Style.Dim);
                MarkPlaceholders(optional.Parts, styles);
            }
        }
    }

    private static void Paint(Style[] styles, int start, int end, Style style) =>
        styles.AsSpan(Math.Min(start, styles.Length)..Math.Min(end, styles.Length)).Fill(style);

    private static Style[] Syntax(string command)
    {
        var styles = new Style[Math.Min(command.Length, MostShown)];
        var scanner = Dialects.Bash.CreateScanner();
        var inOption = false;
        for (var at = 0; at < styles.Length; at++)
        {
            var before = scanner.Context;
            scanner.Feed(command[at]);
            var after = scanner.Context;
            if (after.StartsWord || command[at] == '=')
            {
                inOption = false;
            }
            else if (before.StartsWord)
            {
                inOption = command[at] == '-';
            }

            // Both the opening and the closing quote get the colour of what they enclose.
            var enclosure = before.Enclosure == Enclosure.Bare ? after.Enclosure : before.Enclosure;
            styles[at] = enclosure switch
            {
                Enclosure.Comment => Style.Dim,
                Enclosure.Bare when inOption => Style.Accent,
                Enclosure.Bare when before.InCommandWord && !after.StartsWord => Style.Bold,
                Enclosure.Bare or Enclosure.HereDocumentDelimiter or Enclosure.Arithmetic or Enclosure.ExpansionName =>
                    Style.Plain,
                _ => Style.Quoted,
            };
        }

        return styles;
    }
}

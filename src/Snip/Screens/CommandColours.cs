using Snip.Core.Filling;
using Snip.Core.Templates;
using Snip.History.Proposals;
using Snip.Screens.Saving;
using Snip.Shells;
using Snip.Terminal;

namespace Snip.Screens;

/// <summary>Syntax colours for commands, from the scanner that also decides the quoting.</summary>
internal static class CommandColours
{
    /// <summary>More than any screen shows.</summary>
    private const int MostShown = 20_000;

    /// <param name="matched">For each character, whether to underline it as a match.</param>
    public static Line OfTemplate(string command, bool[]? matched = null)
    {
        var styles = Syntax(command);
        MarkPlaceholders(Template.ParseOrText(command).Parts, styles);
        for (var at = 0; matched is not null && at < styles.Length; at++)
        {
            styles[at] |= matched[at] ? Style.Underline : Style.Plain;
        }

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

    /// <summary>A command with its proposed words underlined, and its chosen ones as placeholders.</summary>
    /// <param name="current">The word to highlight.</param>
    public static Line OfWords(WordChoice words, Spot? current)
    {
        var text = words.Spots.Line;
        var styles = Syntax(text);
        if (!words.Start.Literal)
        {
            MarkPlaceholders(Template.ParseOrText(text).Parts, styles);
        }

        var marked = words.Spots.All.Where(spot => spot.IsProposed || spot == current || words.IsChosen(spot));
        var line = new Line();
        var done = 0;
        foreach (
            var (start, spot) in marked.SelectMany(spot => spot.Starts.Select(at => (at, spot))).OrderBy(one => one.at)
        )
        {
            var highlight = spot == current ? Style.Reverse : Style.Plain;
            line.Add(ToLine(text[done..start], styles[done..start]));
            if (words.IsChosen(spot))
            {
                var hasDefault = start == spot.Starts[0] && !spot.IsSecret;
                line.Add(hasDefault ? $"<{spot.Name}={spot.Text}>" : $"<{spot.Name}>", Style.Placeholder | highlight);
            }
            else
            {
                line.Add(spot.Text, styles[start] | highlight | (spot.IsProposed ? Style.Underline : Style.Plain));
            }

            done = start + spot.Text.Length;
        }

        return line.Add(ToLine(text[done..], styles[done..]));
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

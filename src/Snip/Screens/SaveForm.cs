using Snip.Core;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Terminal;

namespace Snip.Screens;

/// <summary>The form that saves a command.</summary>
/// <param name="toSnippet">Gives what would be stored, or throws why not.</param>
/// <param name="save">Stores it, or throws why not; the form then stays open with the reason.</param>
internal sealed class SaveForm(Draft initial, Func<Draft, Snippet> toSnippet, Action<Draft> save) : IScreen
{
    private const int LabelWidth = 13;
    private static readonly string[] Labels = ["Description", "Command", "Name", "Tags", "Collection"];
    private static readonly string[] Hints =
    [
        "what it does, in words you will search for",
        "",
        "optional, for `snip run NAME`",
        "optional, with spaces between",
        "",
    ];

    private readonly TextBox[] boxes =
    [
        new(initial.Snippet.Description),
        new(initial.Snippet.Command),
        new(initial.Snippet.Name),
        new(string.Join(' ', initial.Snippet.Tags)),
        Offering(initial.Collection),
    ];

    private bool literal = initial.Literal;
    private int focus = initial.Snippet.Command.Length == 0 ? 1 : 0;
    private int firstField;
    private string? failure;

    public bool IsDone { get; private set; }

    public Draft Draft =>
        new(
            initial.Snippet with
            {
                Description = boxes[0].Text.Trim(),
                Command = boxes[1].Text,
                Name = boxes[2].Text.Trim(),
                Tags =
                    boxes[3].Text == string.Join(' ', initial.Snippet.Tags)
                        ? initial.Snippet.Tags
                        :
                        [
                            .. boxes[3]
                                .Text.Split([' ', ',', '\n'], StringSplitOptions.RemoveEmptyEntries)
                                .Select(tag => tag.TrimStart('#'))
                                .Where(tag => tag.Length > 0)
                                .Distinct(),
                        ],
            },
            boxes[4].Text.Trim() is { Length: > 0 } collection ? collection : initial.Collection,
            literal
        );

    public void Step(Key key)
    {
        failure = key == Key.Refresh ? failure : null;
        switch (key.Name)
        {
            case "enter":
                Save();
                break;
            case "tab" or "down" or "ctrl-n":
                focus = (focus + 1) % boxes.Length;
                break;
            case "shift-tab" or "up" or "ctrl-p":
                focus = (focus + boxes.Length - 1) % boxes.Length;
                break;
            case "ctrl-r":
                literal = !literal;
                break;
            default:
                boxes[focus].Step(key);
                break;
        }
    }

    public ScreenContent Draw(Size room)
    {
        var roomy = room.Rows >= 9;
        var (command, findings) = Review(room.Columns);
        List<Line> lines = roomy ? [new Line("  Save a snippet", Style.Bold)] : [];
        var fieldRows = Math.Clamp(room.Rows - 1 - (failure is null ? 1 : findings.Count), 1, boxes.Length);
        var labelWidth = Math.Min(LabelWidth, room.Columns / 3);
        firstField = Math.Min(ScreenLayout.Scroll(firstField, focus, fieldRows), boxes.Length - fieldRows);
        var (cursorRow, cursorColumn) = (lines.Count + focus - firstField, 0);
        for (var field = firstField; field < firstField + fieldRows; field++)
        {
            var row = ScreenLayout
                .Pointer(field == focus)
                .Add(
                    new Line(Labels[field], field == focus ? Style.Accent | Style.Bold : Style.Plain).Fit(
                        labelWidth - 1
                    )
                )
                .PadTo(ScreenLayout.Margin + labelWidth);
            var (text, cursor) = boxes[field].Draw(room.Columns - row.Width, field == focus);
            cursorColumn = field == focus ? row.Width + cursor : cursorColumn;
            lines.Add(row.Add(text).Add(text.Width == 0 && field == focus ? Hints[field] : "", Style.Dim));
        }

        lines.AddRange(roomy ? [ScreenLayout.Rule(room.Columns)] : []);
        findings = [.. findings.Take(Math.Max(1, room.Rows - lines.Count - 1))];
        lines.AddRange(ScreenLayout.Window(command, 0, room.Rows - lines.Count - findings.Count - 1));
        lines.AddRange(findings);
        lines.Add(
            ScreenLayout.Footer(
                room.Columns,
                ("enter", "save"),
                ("^R", literal ? "use placeholders" : "literal text"),
                ("tab", "next field"),
                ("esc", "cancel")
            )
        );
        return new ScreenContent(lines, cursorRow, cursorColumn);
    }

    private static TextBox Offering(string text)
    {
        var box = new TextBox();
        box.Set(text, offered: true);
        return box;
    }

    private void Save()
    {
        try
        {
            save(Draft);
            IsDone = true;
        }
        catch (SnipException refused)
        {
            failure = refused.Message;
        }
    }

    private (List<Line> Command, List<Line> Findings) Review(int width)
    {
        var typed = boxes[1].Text;
        var (command, findings) = (CommandColours.OfText(typed), new List<Line>());
        try
        {
            var template = toSnippet(Draft).Command;
            var names = string.Join(", ", Template.Parse(template).Names.Take(50));
            command = literal ? command : CommandColours.OfTemplate(template);
            findings.Add(
                literal ? new Line("Literal text: it comes back exactly as it is.", Style.Dim)
                : names.Length == 0 ? new Line("No placeholders. Write <name> or <name=default> for one.", Style.Dim)
                : new Line("Placeholders: ", Style.Dim).Add(names, Style.Placeholder)
            );
        }
        catch (SnipException problem)
        {
            findings.Add(new Line(problem.Message, Style.Problem));
        }

        findings = failure is null ? findings : [new Line(failure, Style.Problem)];
        findings.AddRange(
            AccessTokens.Warning(typed) is { } warning ? [new Line("Careful: " + warning, Style.Problem)] : []
        );
        return (
            ScreenLayout.Indented(command, width),
            [.. findings.SelectMany(finding => ScreenLayout.Indented(finding, width))]
        );
    }
}

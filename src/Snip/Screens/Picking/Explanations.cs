using Snip.Core.Search;
using Snip.History.Manuals;
using Snip.Terminal;

namespace Snip.Screens.Picking;

/// <summary>The preview after F1: a command's parts, each with its sentence from the manual.</summary>
/// <param name="onArrival">Called from another thread when a command's pages have been read.</param>
internal sealed class Explanations(Func<ManPages> openManual, Action onArrival)
{
    private const int Gap = 2;
    private const int WidestPart = 28;

    private readonly Lazy<ManPages> manual = new(openManual);
    private readonly Dictionary<string, Task<List<CommandPart>>> explained = [];

    /// <summary>Null while the pages are being read.</summary>
    public List<Line>? Draw(Entry entry, int width)
    {
        var command = entry.Snippet.Command;
        if (!explained.TryGetValue(command, out var parts))
        {
            parts = explained[command] = Task.Run(() =>
                entry.IsHistory ? Explainer.OfLine(command, manual.Value) : Explainer.OfTemplate(command, manual.Value)
            );
            parts.ContinueWith(_ => onArrival(), TaskScheduler.Default);
        }

        return parts.IsCompletedSuccessfully ? Table(parts.Result, width) : null;
    }

    private static List<Line> Table(List<CommandPart> parts, int width)
    {
        var widest = parts.Where(part => part.Sentence.Length > 0).Select(part => Label(part).Width).DefaultIfEmpty();
        var column = Math.Min(widest.Max(), Math.Min(WidestPart, width / 3));
        return parts.ConvertAll(part =>
        {
            var label = Label(part);
            var line = new Line("  ").Add(part.Sentence.Length > 0 ? label.Fit(column) : label);
            return line.PadTo(ScreenLayout.Margin + column + Gap).Add(part.Sentence).Fit(width);
        });
    }

    private static Line Label(CommandPart part)
    {
        // The explainer writes a placeholder in other brackets, which no shell takes for redirections.
        var text = part.Text.Replace('‹', '<').Replace('›', '>');
        return part.Kind is PartKind.Program or PartKind.Introducer
            ? new Line(text, Style.Accent | Style.Bold)
            : new Line("  ").Add(text, part.Sentence.Length > 0 ? Style.Accent : Style.Plain);
    }
}

using System.Xml.Linq;

namespace Snip.Tests.Demo;

/// <summary>A terminal's screens as one animated SVG picture, with a caption under each.</summary>
internal sealed class SvgFilm(int columns, int rows)
{
    private const int CellWidth = 9;
    private const int CellHeight = 20;
    private const int Baseline = 15;
    private const int Margin = 16;
    private const int CaptionHeight = 36;

    // A class `sN` draws SGR code N.
    private const string Styles = """
        text { font: 15px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; fill: #e6edf3 }
        .s1 { font-weight: bold } .s2 { opacity: .6 } .s4 { text-decoration: underline }
        .s7 { text-decoration: underline; font-weight: bold }
        .s31 { fill: #ff7b72 } .s32 { fill: #7ee787 } .s35 { fill: #d2a8ff } .s36 { fill: #56d4dd }
        .cursor { fill: #e6edf3; opacity: .5 }
        .caption { font: 16px system-ui, sans-serif; fill: #f2cc60; text-anchor: middle }
        """;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly List<(XElement Picture, int Milliseconds)> frames = [];

    private int Width => (columns * CellWidth) + (2 * Margin);

    private int Height => (rows * CellHeight) + (2 * Margin) + CaptionHeight;

    public void Add(string capture, (int Column, int Row) cursor, string caption, int milliseconds)
    {
        var picture = Element("g", ("transform", $"translate(0 {frames.Count * Height})"));
        picture.Add(ScreenCapture.Read(capture).Where(text => text.Text.Trim() != "").Select(Draw));
        picture.Add(DrawCursor(cursor.Column, cursor.Row));

        var label = Element("text", ("class", "caption"), ("x", Width / 2), ("y", Height - Margin));
        label.Add(caption);
        picture.Add(label);
        frames.Add((picture, milliseconds));
    }

    /// <summary>The frames lie one below the other, and the animation moves each into view in turn.</summary>
    public override string ToString()
    {
        var strip = Element("g", ("id", "strip"));
        strip.Add(frames.Select(frame => frame.Picture));

        var film = Element("svg", ("viewBox", $"0 0 {Width} {Height}"), ("width", Width), ("height", Height));
        film.Add(new XAttribute(XNamespace.Xml + "space", "preserve"));
        film.Add(new XElement(Svg + "style", $"{Styles}\n{Animation()}"));
        film.Add(Element("rect", ("width", Width), ("height", Height), ("rx", 8), ("fill", "#0d1117")));
        film.Add(strip);
        return film.ToString(SaveOptions.DisableFormatting).Replace("<g ", "\n<g ") + "\n";
    }

    private string Animation()
    {
        var total = frames.Sum(frame => frame.Milliseconds);
        var steps = new List<string>();
        var start = 0;
        foreach (var (number, frame) in frames.Index())
        {
            steps.Add($"{100.0 * start / total:F2}% {{ transform: translateY({-number * Height}px) }}");
            start += frame.Milliseconds;
        }

        return $"#strip {{ animation: play {total}ms step-end infinite }}\n"
            + $"@keyframes play {{ {string.Join(' ', steps)} }}";
    }

    // The length is given, so that the columns line up in whichever font the viewer has.
    private static XElement Draw(StyledText styled)
    {
        var text = styled.Text.Trim();
        var indent = styled.Text.Length - styled.Text.TrimStart().Length;
        var element = Element(
            "text",
            ("x", Margin + ((styled.Column + indent) * CellWidth)),
            ("y", Margin + (styled.Row * CellHeight) + Baseline),
            ("textLength", text.Length * CellWidth),
            ("class", string.Join(' ', styled.Codes.Select(code => $"s{code}")))
        );
        element.Add(text.Replace(' ', '\u00A0'));
        return element;
    }

    private static XElement DrawCursor(int column, int row) =>
        Element(
            "rect",
            ("class", "cursor"),
            ("x", Margin + (column * CellWidth)),
            ("y", Margin + (row * CellHeight)),
            ("width", CellWidth),
            ("height", CellHeight)
        );

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}

namespace Snip.Shells.Nu;

/// <summary>
/// Nushell does not join a string to the text around it. So values are written without quotes, and at the end each
/// word that has one is quoted as a whole.
/// </summary>
internal sealed class NuWriter : CommandWriter
{
    private readonly List<(string Placeholder, Range Place)> values = [];

    protected override NuScanner Scanner { get; } = new();

    public override void WriteValue(string placeholder, string value, string following)
    {
        var start = Length;
        WriteUnscanned(value);
        values.Add((placeholder, start..Length));
    }

    public override void WriteQuotedWord(string placeholder, string word, string following) => WriteCode(word);

    public override IReadOnlyList<TextEdit> Finish()
    {
        var command = Text;
        var owners = new string?[command.Length];
        foreach (var (placeholder, place) in values)
        {
            owners.AsSpan(place).Fill(placeholder);
        }

        var edits = Scanner
            .Words.Where(word => word.Characters.Exists(part => owners[part.At] is not null))
            .SelectMany(word => NuWordSpeller.EditsFor(new NuFilledWord(word, command, owners)))
            .ToList();
        Limits.CheckFilledLength(command.Length + edits.Sum(edit => edit.Growth));
        return edits;
    }
}

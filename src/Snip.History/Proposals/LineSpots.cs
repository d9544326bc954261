using System.Text;
using Snip.Core.Secrets;
using Snip.Core.Templates;
using Snip.Shells.Reading;

namespace Snip.History.Proposals;

/// <summary>All the places in a line that could become placeholders, and the template for any choice of them.</summary>
public sealed class LineSpots
{
    private const int LongestLine = 20_000;

    // The placeholders that the line has already, by their offsets in it.
    private readonly List<(int Start, int End, Part Part)> existing = [];
    private readonly List<Spot> spots = [];
    private readonly List<(VaryingPart Part, Spot Spot)> named = [];
    private readonly PlaceholderNamer namer = new();

    /// <param name="template">The line; any placeholders in it stay as they are.</param>
    /// <param name="varyingInHistory">Gives the indexes of a command's words that the user has typed otherwise.</param>
    public LineSpots(Template template, Func<TypedCommand, IReadOnlySet<int>>? varyingInHistory = null)
    {
        var line = new StringBuilder();
        foreach (var part in template.Parts)
        {
            var start = line.Length;
            line.Append(part is TextPart text ? text.Text : template.Source[part.Start..part.End]);
            if (part is not TextPart)
            {
                existing.Add((start, line.Length, part));
            }
        }

        Line = line.ToString();
        if (Line.Length > LongestLine)
        {
            return;
        }

        foreach (var name in template.Names)
        {
            namer.Reserve(name);
        }

        var command = new TypedCommand(WithoutPlaceholders());
        AddSecrets(command.Line);
        foreach (var inner in Substitutions(command.Line))
        {
            AddWords(inner, new HashSet<int>());
        }

        AddWords(command, varyingInHistory?.Invoke(command) ?? new HashSet<int>());
        spots.Sort((left, right) => left.Starts[0].CompareTo(right.Starts[0]));
    }

    /// <summary>The text that the offsets are in: the line with no escapes before its brackets.</summary>
    public string Line { get; }

    /// <summary>In the order of the line.</summary>
    public IReadOnlyList<Spot> All => spots;

    public IEnumerable<Spot> Proposed => spots.Where(spot => spot.IsProposed);

    /// <summary>Filled with its defaults, this gives the line exactly, but for the secrets.</summary>
    public string TemplateWith(IEnumerable<Spot> chosen)
    {
        var replaced = existing.Concat(chosen.SelectMany(Occurrences)).OrderBy(range => range.Start);
        var parts = new List<Part>();
        var done = 0;
        foreach (var (start, end, part) in replaced)
        {
            parts.Add(new TextPart(Line[done..start]));
            parts.Add(part);
            done = end;
        }

        parts.Add(new TextPart(Line[done..]));
        return TemplateWriter.Write(parts);
    }

    private static IEnumerable<(int Start, int End, Part Part)> Occurrences(Spot spot) =>
        spot.Starts.Select(start =>
        {
            var hasDefault = start == spot.Starts[0] && !spot.IsSecret;
            Part placeholder = new Placeholder(spot.Name) { Choices = hasDefault ? [spot.Text] : [] };
            return (start, start + spot.Text.Length, placeholder);
        });

    // Each command in a `$(…)` with no other in it.
    private static IEnumerable<TypedCommand> Substitutions(string line) =>
        ShellLine
            .OfAnyShell(line)
            .AllInner.Where(inner => line.AsSpan(0, inner.Start).EndsWith("$(") && !inner.AllInner.Any())
            .Select(inner => new TypedCommand(line, inner));

    // To the reader of words each looks like a variable, which is never proposed.
    private string WithoutPlaceholders()
    {
        var text = Line.ToCharArray();
        foreach (var (start, end, _) in existing)
        {
            Array.Fill(text, '_', start, end - start);
            text[start] = '$';
        }

        return new string(text);
    }

    private bool IsFree(int start, int end) =>
        !existing.Exists(range => range.Start < end && start < range.End)
        && !spots.Exists(spot => spot.Starts.Exists(at => at < end && start < at + spot.Text.Length));

    private void AddSecrets(string line)
    {
        foreach (var secret in SecretFinder.Find(line).Where(secret => IsFree(secret.Start, secret.End)))
        {
            var text = line[secret.Start..secret.End];
            if (spots.Find(spot => spot.Text == text) is { } twin)
            {
                twin.Starts.Add(secret.Start);
            }
            else
            {
                spots.Add(
                    new Spot(namer.Reserve(secret.Name), text, [secret.Start]) { IsProposed = true, IsSecret = true }
                );
            }
        }
    }

    // The proposed words go first, so that they get the names without a number.
    private void AddWords(TypedCommand command, IReadOnlySet<int> varying)
    {
        var likely = LikelyWords.In(command).Union(varying).ToHashSet();
        foreach (var index in Enumerable.Range(0, command.Words.Count).OrderByDescending(likely.Contains))
        {
            foreach (var part in VaryingPart.OfSubstitution(command, index))
            {
                Add(part, isProposed: true);
            }

            if (VaryingPart.Of(command, index) is { } value)
            {
                Add(value, likely.Contains(index));
            }
        }
    }

    private void Add(VaryingPart part, bool isProposed)
    {
        if (!IsFree(part.Start, part.Start + part.Text.Length) || !TemplateWriter.CanWrite([part.Text]))
        {
            return;
        }

        if (TwinOf(part) is { } twin)
        {
            twin.Starts.Add(part.Start);
            twin.Starts.Sort();
            return;
        }

        var spot = new Spot(namer.Name(part), part.Text, [part.Start]) { IsProposed = isProposed };
        spots.Add(spot);
        named.Add((part, spot));
    }

    private Spot? TwinOf(VaryingPart part)
    {
        if (part.Word.Role is WordRole.Program or WordRole.Subcommand)
        {
            return null;
        }

        return spots.Find(spot => spot.IsSecret && spot.Text == part.Text)
            ?? named.FindLast(earlier => earlier.Part.Text == part.Text && earlier.Part.MeansTheSameAs(part)).Spot;
    }
}

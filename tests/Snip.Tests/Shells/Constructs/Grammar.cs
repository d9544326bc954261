using Snip.Core.Snippets;
using Snip.Shells;

namespace Snip.Tests.Shells.Constructs;

/// <param name="Expected">What the command must put out.</param>
internal sealed record Case(string Template, string Command, string Expected);

/// <summary>
/// Nests a language's constructs around one placeholder. A rule is a line with its kind's letter and a construct.
/// The construct has a hole such as `§E` and passes on the text that it gets there, or it has `&lt;v>` and ends with
/// `⇒` and the text that it stands for. `⏎` is a line end. `S` is the kind of a whole statement.
/// </summary>
internal sealed class Grammar(ShellDialect shell, string rules)
{
    /// <summary>
    /// Each of these creates the file `ran` if it is taken for code. They are tried as often as noise.
    /// </summary>
    private static readonly string[] Markers =
    [
        "mark",
        "./bin/mark",
        "mark a",
        "a (mark)",
        "$(mark)",
        "`mark`",
        "a; mark",
        "a\nmark\n",
        "a|mark",
        "'(mark)'",
        "';mark;'",
        "\"(mark)\"",
        "\";mark;\"",
        "a);mark;(",
        "a};mark;{",
        "a[$(mark)]",
    ];

    private static readonly string[] Ordinary = ["word", "two words", "5", "a.txt", "src/a-b", "it's", "-x", "1.2.3"];

    private readonly ILookup<char, string> byKind = rules
        .Split('\n', StringSplitOptions.RemoveEmptyEntries)
        .ToLookup(rule => rule[0], rule => rule[2..].Replace('⏎', '\n'));

    /// <summary>Fills random templates, has the shell run them all at once, and compares what each put out.</summary>
    /// <param name="noise">Pieces of values that mean something in this language.</param>
    public void Check(int count, string[] noise, Func<Home, List<string>, string[]> run)
    {
        using var home = new Home();
        home.Install("mark", "echo marked; touch ~/ran");
        var cases = new List<Case>();
        var refused = new List<string>();
        foreach (var random in Checkout.Seeds(count).Select(seed => new Random(seed)))
        {
            var (template, expected) = Expand('S', random, depth: random.Next(1, 5));
            var value = random.Next(3) switch
            {
                0 => random.Pick(Markers),
                1 => random.Pick(Ordinary),
                _ => random.Text([.. Awkward.ForShells, .. noise], 3).Replace("~/", "~./").Replace('\r', '\t'),
            };
            try
            {
                var command = Fill.With(new Snippet(template), shell, "v=" + value);
                cases.Add(new Case(template, command, expected.Replace("%", value)));
            }
            catch (UnsafeValueException refusal)
            {
                refused.Add($"{Awkward.Show(template)} with {Awkward.Show(value)}: {refusal.Message}");
            }
        }

        var results = run(home, [.. cases.Select(one => one.Command)]);
        Assert.Equal(cases.Count, results.Length);
        var wrong = cases
            .Zip(results, (one, result) => (one.Template, one.Command, one.Expected, Result: result))
            .Where(one => one.Result != one.Expected)
            .OrderBy(one => one.Template.Length)
            .Select(one => string.Join("  →  ", new[] { one.Template, one.Command, one.Result }.Select(Awkward.Show)))
            .ToList();
        Assert.True(wrong.Count == 0, $"{wrong.Count} of {cases.Count}:\n{string.Join('\n', wrong.Take(40))}");
        Assert.False(File.Exists(home.At("ran")), "a value ran");
        Assert.True(
            refused.Count * 20 < cases.Count,
            $"{refused.Count} were refused:\n{string.Join('\n', refused.OrderBy(text => text.Length).Take(40))}"
        );
    }

    private (string Template, string Expected) Expand(char kind, Random random, int depth)
    {
        // At the bottom, a rule that ends the template is taken if there is one.
        var all = byKind[kind].ToList();
        var ending = all.FindAll(rule => !rule.Contains('§'));
        var rule = random.Pick(depth <= 0 && ending.Count > 0 ? ending : all);
        var hole = rule.IndexOf('§');
        if (hole < 0)
        {
            var parts = rule.Split(" ⇒ ");
            return (parts[0], parts[1]);
        }

        var (inner, expected) = Expand(rule[hole + 1], random, depth - 1);
        return (rule[..hole] + inner + rule[(hole + 2)..], expected);
    }
}

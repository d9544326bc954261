using Snip.Core.Templates;

namespace Snip.Tests.Core.Templates;

public sealed class TemplateWriterTests
{
    // Each of these would take hours if any part were quadratic.
    [Theory]
    [InlineData("<a=")]
    [InlineData(@"\<a=")]
    [InlineData("<[")]
    [InlineData("<a|b:'")]
    [InlineData("<a></a>")]
    [InlineData(@"\")]
    public void Long_hostile_texts_come_back_whole(string unit)
    {
        var text = string.Concat(Enumerable.Repeat(unit, 400_000 / unit.Length)) + "<z>";
        Assert.Equal(text, Fill.With(TemplateWriter.Literal(text)));
    }

    [Fact]
    public void Any_literal_text_is_filled_back_exactly()
    {
        foreach (var seed in Checkout.Seeds(60_000))
        {
            var text = new Random(seed).Text(Awkward.ForTemplates, 12);
            var literal = TemplateWriter.Literal(text);
            Assert.True(
                Template.Parse(literal).Parts is [TextPart only] && only.Text == text,
                $"{Awkward.Show(text)} as {Awkward.Show(literal)}"
            );
            Assert.True(
                literal == text || Template.Parse(text).Parts is not [TextPart same] || same.Text != text,
                $"{Awkward.Show(text)} needs no backslash"
            );
        }
    }

    [Fact]
    public void Any_text_around_placeholders_stays_text()
    {
        foreach (var random in Checkout.Seeds(40_000).Select(seed => new Random(seed)))
        {
            var before = random.Text(Awkward.ForTemplates, 4);
            var between = random.Text(Awkward.ForTemplates, 4);
            var after = random.Text(Awkward.ForTemplates, 4);
            var written = TemplateWriter.Write([
                new TextPart(before),
                new Placeholder("b"),
                new TextPart(between),
                new Placeholder("z") { Choices = ["<|>"] },
                new TextPart(after),
            ]);
            var read = string.Concat(Template.Parse(written).Parts.Select(Show));
            Assert.True(
                read == $"{before}«b»{between}«z<|>»{after}",
                $"{Awkward.Show($"{before}«b»{between}«z»{after}")} as {Awkward.Show(written)}"
            );
        }
    }

    private static string Show(Part part) =>
        part switch
        {
            TextPart text => text.Text,
            Placeholder found => $"«{found.Name}{string.Concat(found.Choices)}»",
            _ => "?",
        };
}

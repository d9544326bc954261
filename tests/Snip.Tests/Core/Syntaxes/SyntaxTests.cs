using Snip.Core.Syntaxes;

namespace Snip.Tests.Core.Syntaxes;

public sealed class SyntaxTests
{
    [Fact]
    public void Any_text_translates_to_a_template_that_parses()
    {
        string[] pieces = [.. Awkward.ForTemplates, "{{", "}}", "{{", "}}", "${", "}", "$", ":=", "*", "#", ":"];
        foreach (var seed in Checkout.Seeds(5000))
        {
            var text = new Random(seed).Text(pieces, 10);
            foreach (var translation in Syntax.All.Except([Syntax.Own]).Select(syntax => syntax.Translate(text)))
            {
                Assert.True(
                    Snip.Core.Templates.Template.Parse(translation.Command)
                        .Names.Order()
                        .SequenceEqual(translation.Names.Values.Order()),
                    $"{Awkward.Show(text)} as {Awkward.Show(translation.Command)}"
                );
            }
        }
    }
}

using System.Text;
using Snip.Core.Documents;

namespace Snip.Tests.Core.Documents;

public sealed class CollectionDocumentTests
{
    [Fact]
    public void Every_scalar_is_text()
    {
        var snippet = Assert.Single(
            CollectionDocument.Parse("- {command: true, name: 010, description: null, tags: [1.10, no]}", "f").Snippets
        );
        Assert.Equal(
            ["true", "010", "null", "1.10", "no"],
            [snippet.Command, snippet.Name, snippet.Description, .. snippet.Tags]
        );
    }

    [Theory]
    [InlineData("2026-12-20T09:30:00Z")]
    [InlineData("2026-12-20 10:30:00 +01:00")]
    [InlineData("2026-12-20t09:30:00.000z")]
    [InlineData("2026/12/20 09:30")]
    [InlineData("20.12.2026 09:30")]
    [InlineData("12/20/2026 9:30 AM")]
    [InlineData("Sun, 20 Dec 2026 09:30:00 GMT")]
    [InlineData("December 20, 2026 09:30 UTC")]
    [InlineData("1797759000")]
    public void Dates_read_in_any_clear_spelling(string date) =>
        Assert.Equal(
            new DateTimeOffset(2026, 12, 20, 9, 30, 0, TimeSpan.Zero),
            CollectionDocument.Parse($"- command: a\n  created: {date}", "f").Snippets[0].Created
        );

    [Fact]
    public void An_ambiguous_date_is_named_and_not_guessed()
    {
        var document = CollectionDocument.Parse("- command: a\n  created: 01/02/2026", "f");
        Assert.Null(document.Snippets[0].Created);
        Assert.StartsWith(
            "f:2: created: '01/02/2026' can be read with the day or the month first",
            Assert.Single(document.Warnings)
        );
    }

    [Theory]
    [InlineData("version: 2\nsnippets: 5", 1, "newer")]
    [InlineData("snippets:\n  - command: a\n  - comand: b", 3, "did you mean 'command'")]
    [InlineData("snipets:\n  - command: a", 1, "did you mean 'snippets'")]
    [InlineData("- command: a\n  command: b", 2, "twice")]
    [InlineData("- command: a\n  Command: b", 2, "twice")]
    [InlineData("- command: [ -f x ]", 1, "quotes")]
    [InlineData("- command: ! grep x", 1, "quotes")]
    [InlineData("- command: a\n- command: echo a: b", 2, "not valid YAML")]
    [InlineData("- command: a\n---\n- command: b", 2, "second YAML document")]
    [InlineData("- command: a\n- command: b\0\0\0", 2, "NUL")]
    [InlineData("snippets:\n  - command: a\n\tname: b", 3, "allow a tab")]
    [InlineData("snippets:\n\t- command: a", 2, "allow a tab")]
    [InlineData("- command: |\n    a\n\tb", 3, "allow a tab")]
    [InlineData("- command: @a\tb", 1, "not valid YAML")]
    [InlineData("- command: a\n  name:\u00a0b\n  output: c", 2, "no-break")]
    [InlineData("just some words", 1, "expected a list")]
    [InlineData(
        "a: &a [x,x,x,x,x,x,x,x,x,x,x,x,x,x,x,x,x,x,x,x]\n"
            + "b: &b [*a,*a,*a,*a,*a,*a,*a,*a,*a,*a,*a,*a,*a,*a,*a,*a,*a,*a,*a,*a]\n"
            + "c: &c [*b,*b,*b,*b,*b,*b,*b,*b,*b,*b,*b,*b,*b,*b,*b,*b,*b,*b,*b,*b]\n"
            + "d: &d [*c,*c,*c,*c,*c,*c,*c,*c,*c,*c,*c,*c,*c,*c,*c,*c,*c,*c,*c,*c]\n"
            + "e: &e [*d,*d,*d,*d,*d,*d,*d,*d,*d,*d,*d,*d,*d,*d,*d,*d,*d,*d,*d,*d]\n"
            + "f: [*e,*e,*e,*e,*e,*e,*e,*e,*e,*e,*e,*e,*e,*e,*e,*e,*e,*e,*e,*e]",
        6,
        "aliases expand"
    )]
    [InlineData("a: [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]", 1, "limit of 32")]
    public void A_file_that_is_not_understood_is_reported_with_its_line(string text, int line, string cause)
    {
        var fault = Assert.Throws<FileFaultException>(() =>
            CollectionDocument.Parse(Encoding.UTF8.GetBytes(text), "f")
        );
        Assert.Contains(cause, fault.Reason);
        Assert.Equal(line, fault.Line);
    }

    [Fact]
    public void A_misspelt_key_gets_a_suggestion_and_another_unknown_one_none() =>
        Assert.Equal(
            [
                "f:1: unknown key 'descripton'; did you mean 'description'?",
                "f:1: unknown key 'defualt'; did you mean 'default'?",
            ],
            CollectionDocument.Parse("- {command: a, descripton: b, owner: c, params: {p: {defualt: d}}}", "f").Warnings
        );

    [Fact]
    public void A_file_of_mixed_encodings_is_not_guessed_at()
    {
        byte[] mixed = [.. "- command: é\n- command: "u8, 0xE9];
        Assert.StartsWith(
            "f:2: byte 0xE9",
            Assert.Throws<FileFaultException>(() => CollectionDocument.Parse(mixed, "f")).Message
        );
    }

    [Theory]
    [InlineData("version: 2", FileFaultKind.NewerFormat)]
    [InlineData("version: upgrade snip", FileFaultKind.Other)]
    [InlineData("- command: *gone", FileFaultKind.MissingAnchor)]
    public void A_fault_has_a_kind(string text, FileFaultKind kind) =>
        Assert.Equal(kind, Assert.Throws<FileFaultException>(() => CollectionDocument.Parse(text, "f")).Kind);
}

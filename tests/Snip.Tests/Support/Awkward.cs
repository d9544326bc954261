namespace Snip.Tests.Support;

/// <summary>Random texts made of what trips up shells, YAML and the placeholder grammar.</summary>
internal static class Awkward
{
    public static readonly string[] ForShells =
    [
        "a", "b1", "7", " ", "'", "\"", "\\", "$", "`", "!", "!!", "!a", "\n", "\t", "\r", "\e", "*", "?", "[", "]", "{", "}", ",", "..", "(", ")", "<", ">", "|", "&", ";", "#", "~", "^", "=", "%", "-",
        ":h", "/", "$HOME", "$(echo no)", "`echo no`", "${x}", "\\n", "é", "日本", "😀", "\u00a0", "EOF", "<x>",
    ];

    public static readonly string[] ForTemplates =
    [
        "<", "<", ">", ">", "\\", "\\", "a", "b", "<a>", "<b>", "</b>", "<\\/a>", "<[", "]>", "[", "]", "=", "<a=", "|", "|upper", ":'", "'", "...", " ", "\n", "(?", "(?P", "^", "é", "|_", "_|",
    ];

    public static readonly string[] ForYaml =
    [
        "a", "word", " ", "  ", ": ", ":", " #", "#", "- ", "'", "\"", "\\", "\n", "\n", "\n\n", "\t", "\r", "[", "]", "{", "}", ",", "&", "*", "!", "|", ">", "%", "@", "---", "...", "true", "1.10", "~",
        "é", "日本", "😀", "\u0085", "\u2028", "\u00a0", "\ufeff", "\e", "? ",
    ];

    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static string Text(this Random random, string[] pieces, int most = 6) => string.Concat(random.GetItems(pieces, random.Next(1, most + 1)));

    public static string Show(string text) => System.Text.Json.JsonSerializer.Serialize(text, Relaxed);

    private static readonly System.Text.Json.JsonSerializerOptions Relaxed = new()
    {
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        TypeInfoResolver = new System.Text.Json.Serialization.Metadata.DefaultJsonTypeInfoResolver(),
    };
}

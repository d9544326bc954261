namespace Snip.Core.Templates;

/// <summary>A fault in a template, with the column where it is.</summary>
public sealed class TemplateException(string source, int offset, string reason)
    : UsageException($"{Locate(source, offset)}: {reason}")
{
    private static string Locate(string source, int offset)
    {
        var before = source[..offset];
        var column = before[(before.LastIndexOf('\n') + 1)..].EnumerateRunes().Count() + 1;
        return source.Contains('\n') ? $"line {before.AsSpan().Count('\n') + 1}, column {column}" : $"column {column}";
    }
}

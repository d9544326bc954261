using Snip.Platform.Text;

namespace Snip.Import.Export;

/// <summary>pet's TOML.</summary>
internal static class PetExport
{
    public static IEnumerable<string> Write(IEnumerable<ExportedSnippet> snippets, Action<string> onLoss) =>
        LeftOut
            .UseCounts(LeftOut.Names(snippets, onLoss), onLoss)
            .Select(exported => exported.Snippet)
            .Select(snippet =>
                $"""
                    [[snippets]]
                      description = {Quoted(snippet.Description)}
                      command = {Quoted(PetCommandWriter.Write(snippet, onLoss))}
                      tag = [{string.Join(", ", snippet.Tags.Select(Quoted))}]
                      output = {Quoted(snippet.Output)}


                    """
            );

    private static string Quoted(string text) => $"\"{string.Concat(text.Select(Escaped))}\"";

    private static string Escaped(char character) =>
        character switch
        {
            '"' or '\\' => $"\\{character}",
            '\n' => @"\n",
            '\t' => @"\t",
            _ when ControlSymbols.IsControl(character) => $"\\u{(int)character:X4}",
            _ => $"{character}",
        };
}

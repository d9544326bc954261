using System.Text.RegularExpressions;
using Snip.Core.Library;
using Snip.Core.Yaml;

namespace Snip.Import;

/// <summary>The keys of a file that may be YAML, which tell whose it is.</summary>
internal static partial class YamlOutline
{
    /// <summary>The first document, if it is a mapping. A faulty file gives the keys that start its lines.</summary>
    public static YamlMap? Of(SourceFile file)
    {
        // A pipe has no extension.
        var isNamedYaml = LibraryLayout.HasCollectionExtension(file.Path);
        if (!isNamedYaml && Path.HasExtension(file.Path))
        {
            return null;
        }

        try
        {
            var text = file.Text();
            if (OwnList().IsMatch(text))
            {
                return null;
            }

            return YamlReader.ReadAll(text, file.Path).FirstOrDefault() as YamlMap;
        }
        catch (SnipException)
        {
            var pairs = KeyAtLineStart()
                .Matches(file.Sample)
                .Select(key => new YamlPair(key.Value, new YamlScalar("")));
            return isNamedYaml ? new YamlMap([.. pairs]) : null;
        }
    }

    /// <summary>Why a file that is named like YAML cannot be read as such. Null for any other.</summary>
    public static string? FaultIn(SourceFile file)
    {
        if (!LibraryLayout.HasCollectionExtension(file.Path))
        {
            return null;
        }

        try
        {
            YamlReader.ReadAll(file.Text(), Path.GetFileName(file.Path));
            return null;
        }
        catch (SnipException fault)
        {
            return fault.Message;
        }
    }

    // snip's own files can be huge, and are not worth parsing twice.
    [GeneratedRegex(@"^(snippets|- command):", RegexOptions.Multiline)]
    private static partial Regex OwnList();

    [GeneratedRegex(@"^\w+(?=:)", RegexOptions.Multiline)]
    private static partial Regex KeyAtLineStart();
}

using System.Text.RegularExpressions;

namespace Snip.Tests;

public sealed partial class LayerTests
{
    /// <summary>The folders under src, each of which may use only those before it.</summary>
    private static readonly string[] Layers = (
        "Platform Text Yaml Shells Templates Snippets Settings State Library Filling Search "
        + "Proposals History Learning Import Export Sync Terminal Screens Commands"
    ).Split(' ');

    [Fact]
    public void Imports_point_one_way()
    {
        var uses = Directory
            .GetFiles(Path.Combine(Checkout.Root, "src"), "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Checkout.Root, path))
            .Where(path => path.Count('/'.Equals) > 2)
            .SelectMany(path =>
                Using()
                    .Matches(File.ReadAllText(Path.Combine(Checkout.Root, path)))
                    .Select(used => (path, Layer: used.Groups[1].Value))
            )
            .ToList();
        Assert.NotEmpty(uses);
        Assert.All(uses, use =>
            Assert.InRange(Array.IndexOf(Layers, use.Layer), 0, Array.IndexOf(Layers, use.path.Split('/')[2]))
        );
    }

    [GeneratedRegex(@"^using Snip\.(?:Core\.)?(?!Core;)(\w+)", RegexOptions.Multiline)]
    private static partial Regex Using();
}

namespace Snip.Tests.Release;

/// <summary>The releases in releases.txt, and where their recordings and programs are.</summary>
internal static class Releases
{
    public static string Folder { get; } = Path.Combine(Checkout.Root, "tests/Snip.Tests/Release");

    public static IEnumerable<string> Versions =>
        File.ReadLines(Path.Combine(Folder, "releases.txt"))
            .Where(line => line is [>= '0' and <= '9', ..])
            .Select(line => line.Split(' ')[0]);

    public static string Recorded(string version, string name) => Path.Combine(Folder, "Recorded", version, name);

    /// <summary>What `build_released` in tests/tools.sh builds.</summary>
    public static string Program(string version) =>
        Path.Combine(Checkout.Root, "artifacts/released", version, "jit/snip");
}

namespace Snip.Tests.Support;

internal static class Checkout
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>The published program, which tests/run.sh builds first.</summary>
    public static string Program { get; } = Path.Combine(Root, "artifacts/native/snip");

    /// <summary>
    /// The seeds of a property test. SNIP_TEST_SEEDS multiplies them, for a longer search outside CI.
    /// </summary>
    public static IEnumerable<int> Seeds(int usual) =>
        Enumerable.Range(1, usual * int.Parse(Environment.GetEnvironmentVariable("SNIP_TEST_SEEDS") ?? "1"));

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Snip.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}

namespace Snip.Tests.Support;

internal static class Checkout
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static PublishedProgram Published { get; } = new(Root);

    /// <summary>The published program, which tests/run.sh builds first. A stale one fails the test.</summary>
    public static string Program =>
        Published.Objection is { } objection ? throw new InvalidOperationException(objection) : Published.Location;

    /// <summary>
    /// The seeds of a property test. SNIP_TEST_SEEDS multiplies them, for a longer search or a quicker run.
    /// </summary>
    public static IEnumerable<int> Seeds(int usual)
    {
        var factor = double.Parse(Environment.GetEnvironmentVariable("SNIP_TEST_SEEDS") ?? "1");
        return Enumerable.Range(1, (int)Math.Ceiling(usual * factor));
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Snip.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}

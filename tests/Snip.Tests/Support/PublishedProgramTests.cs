namespace Snip.Tests.Support;

public sealed class PublishedProgramTests : IDisposable
{
    private static readonly string[] Sources = ["src/Snip/Program.cs", "shell/bash.sbn", "Directory.Build.props"];

    private readonly Home checkout = new();

    public PublishedProgramTests()
    {
        foreach (var source in Sources)
        {
            checkout.Write(source, "");
        }
    }

    public void Dispose() => checkout.Dispose();

    [Fact]
    public void A_missing_program_is_refused() =>
        Assert.Contains("not built", new PublishedProgram(checkout.Folder).Objection);

    [Fact]
    public void A_program_is_refused_once_any_source_is_newer()
    {
        var built = DateTime.UtcNow.AddHours(1);
        File.SetLastWriteTimeUtc(checkout.Write("artifacts/native/snip", ""), built);
        foreach (var source in Sources)
        {
            Assert.Null(new PublishedProgram(checkout.Folder).Objection);

            File.SetLastWriteTimeUtc(checkout.At(source), built.AddSeconds(1));
            Assert.Contains($"older than {source}", new PublishedProgram(checkout.Folder).Objection);

            File.SetLastWriteTimeUtc(checkout.At(source), built);
        }
    }
}

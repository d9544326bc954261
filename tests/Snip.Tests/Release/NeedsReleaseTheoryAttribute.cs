namespace Snip.Tests.Release;

/// <summary>A test that runs a released program. It is skipped only once tests/run.sh has warned of that.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class NeedsReleaseTheoryAttribute : TheoryAttribute
{
    public NeedsReleaseTheoryAttribute()
    {
        if (Environment.GetEnvironmentVariable("SNIP_TEST_WITHOUT_RELEASE") == "1")
        {
            Skip = "This checkout's history lacks a release's commit, so that program could not be built.";
        }
    }
}

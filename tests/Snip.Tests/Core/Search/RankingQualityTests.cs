using Snip.Core.Search;
using Snip.Core.Snippets;

namespace Snip.Tests.Core.Search;

/// <summary>Half-remembered queries, each with the snippet that it means. The labels are model-labelled.</summary>
public sealed class RankingQualityTests
{
    private const double LeastShareFirst = 0.9;

    private static readonly Case[] Cases =
    [
        new("tar -xzf <archive>", "Extract a compressed archive", ["unpack archive", "extarct"]),
        new("tar -czf <archive> <dir>", "Create a compressed archive", ["create archive", "make archive"]),
        new("du -sh *", "Show the size of each directory", ["folder size", "dir sizes"]),
        new("df -h", "Show free disk space", ["disk free", "fre spac"]),
        new("git branch -d <branch>", "Delete a local branch", ["remove branch", "del brnch"]),
        new("git switch -c <branch>", "Create a branch", ["new branch", "git create"]),
        new("git reset HEAD~", "Undo the last commit", ["undo comit", "revert last commit"]),
        new("docker ps", "List running containers", ["show containers", "dokcer list"]),
        new("docker logs -f <name>", "Follow the logs of a container", ["container log", "following logs"]),
        new("lsof -i :<port>", "Find the process that listens on a port", ["what is listening on port", "proc port"]),
        new("kill -9 <pid>", "Stop a process by force", ["terminate process", "force stop"]),
        new("ssh-keygen -t ed25519", "Generate an SSH key", ["create ssh key", "ssh-keygen"]),
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_snippet_that_is_meant_nearly_always_comes_first_however_the_library_is_ordered(int seed)
    {
        var snippets = Cases.Select(item => new Snippet(item.Command) { Description = item.Description }).ToArray();
        new Random(seed).Shuffle(snippets);
        var catalog = new Catalog("test", snippets);
        var missed = new List<string>();
        foreach (var item in Cases)
        {
            missed.AddRange(item.Queries.Where(query => FirstCommand(catalog, query) != item.Command));
        }

        var shareFirst = 1 - ((double)missed.Count / Cases.Sum(item => item.Queries.Length));
        Assert.True(shareFirst >= LeastShareFirst, $"Not first for: {string.Join(", ", missed)}");
    }

    private static string? FirstCommand(Catalog catalog, string query)
    {
        var results = catalog.Search(new Query(query));
        return results.Count > 0 ? results[0].Snippet.Command : null;
    }

    private sealed record Case(string Command, string Description, string[] Queries);
}

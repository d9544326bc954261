using Snip.Core.Search;
using Snip.Core.Secrets;
using Snip.Core.Snippets;
using Snip.Shells.Reading;

namespace Snip.History.Proposals;

/// <summary>Proposes a description: the line's own comment, else a like snippet's, else a man page's summary.</summary>
public sealed class Describer(Catalog library, ManPages manPages)
{
    private const int MostSnippetsCompared = 300;

    /// <summary>How much of their fixed words two commands must share to be alike.</summary>
    private const double AlikeShare = 0.65;

    /// <summary>"" where nothing is known.</summary>
    public string Describe(TypedCommand command)
    {
        if (command.Comment.Length > 0 && !SecretFinder.HoldsSecret(command.Comment))
        {
            return command.Comment;
        }

        if (MainProgram(command) is not { } program)
        {
            return "";
        }

        List<string> path = [program.Text, .. command.SubcommandsOf(program)];
        return FromLibrary(command, path) ?? FromManPage(path) ?? "";
    }

    // `cd app && sudo make` is about make, and `cat log | sort` about sort.
    private static TypedWord? MainProgram(TypedCommand command)
    {
        var programs = command.Words.Where(word => word.Role == WordRole.Program).ToList();
        bool Prepares(TypedWord word) =>
            word.Text is "cd" or "cat" or "echo" || word.Read.Kind != WordKind.Program;
        return programs.Find(word => !Prepares(word)) ?? programs.FirstOrDefault();
    }

    private static double Likeness(TypedCommand command, Snippet snippet)
    {
        var theirs = new WildcardCommand(snippet.Command).FixedWords.ToHashSet();
        var ours = command
            .Words.Where(word => word.Role != WordRole.Argument || theirs.Contains(word.Text))
            .Select(word => word.Text)
            .ToHashSet();
        return (double)ours.Intersect(theirs).Count() / ours.Union(theirs).Count();
    }

    private string? FromLibrary(TypedCommand command, List<string> path)
    {
        var results = library.SearchIgnoringChoices(new Query(string.Join(' ', path), exact: true));
        return results
            .Take(Math.Min(results.CompleteCount, MostSnippetsCompared))
            .Where(entry => entry.Snippet.Description.Length > 0)
            .Select(entry => (entry.Snippet.Description, Likeness: Likeness(command, entry.Snippet)))
            .Where(like => like.Likeness >= AlikeShare)
            .OrderByDescending(like => like.Likeness)
            .Select(like => like.Description)
            .FirstOrDefault();
    }

    // For `git remote add` the pages are git-remote-add, git-remote and git.
    private string? FromManPage(List<string> path)
    {
        // An interpreter's page says nothing of the script that it runs.
        if (KnownPrograms.IsInterpreter(path[0]))
        {
            return null;
        }

        for (var length = path.Count; length > 0; length--)
        {
            if (manPages.Summary(string.Join('-', path.Take(length))) is { } summary)
            {
                return summary;
            }
        }

        return null;
    }
}

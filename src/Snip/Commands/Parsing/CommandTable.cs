using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Commands.Parsing;

/// <param name="Summary">Null for one that only snip's own scripts call.</param>
internal sealed record CommandEntry(string Name, string? Alias, string? Summary, Func<SnipCommand> Create);

/// <summary>Every command. Only the one that is called is made, so none pays for another.</summary>
internal static class CommandTable
{
    public static IReadOnlyList<CommandEntry> All { get; } =
    [
        new("setup", null, "Print the shell code for the keys and Tab completion", () => new SetupCommand()),
        new("find", "search", "Choose a snippet, fill it in and print it", () => new FindCommand()),
        new("add", "new", "Save a command", () => new AddCommand()),
        new("learn", null, "Propose snippets from your shell history", () => new LearnCommand()),
        new("fill", null, "Fill a snippet or a template with values, and print it", () => new FillCommand()),
        new("run", "exec", "Fill a snippet and run it", () => new RunCommand()),
        new("list", "ls", "List the snippets, or those that match", () => new ListCommand()),
        new("edit", null, "Change a snippet or a collection in your editor", () => new EditCommand()),
        new("mv", null, "Move snippets to another collection", () => new MoveCommand()),
        new("rm", null, "Remove snippets", () => new RemoveCommand()),
        new("undo", null, "Take back the last change to the library", () => new UndoCommand()),
        new("redo", null, "Take back the last undo", () => new RedoCommand()),
        new("import", null, "Bring in snippets from another tool", () => new ImportCommand()),
        new("export", null, "Print the snippets as YAML, JSON, Markdown or for pet", () => new ExportCommand()),
        new("repo", null, "Connect the library to git, a Gist or a GitLab snippet", () => new RepoCommand()),
        new("sync", null, "Merge the library with its remotes", () => new SyncCommand()),
        new("log", null, "Show what past syncs brought and sent", () => new LogCommand()),
        new("config", "configure", "Edit the settings", () => new ConfigCommand()),
        new("trust", null, "Let this project's suggestion commands run", () => new TrustCommand()),
        new("codecs", null, "List the codecs, with an example each", () => new CodecsCommand()),
        new("version", null, "Print the version", () => new VersionCommand()),
        new("help", null, "Show help, with examples", () => new HelpCommand()),
        new("widget", null, null, () => new WidgetCommand()),
        new(PopupCommand.Name, null, null, () => new PopupCommand()),
        new(HomeOwner.Command, null, null, () => new AsOwnerCommand()),
        new("complete", null, null, () => new CompleteCommand()),
        new("preview", null, null, () => new PreviewCommand()),
        new(IndexHistoryCommand.Name, null, null, () => new IndexHistoryCommand()),
    ];

    public static IEnumerable<CommandEntry> Public => All.Where(entry => entry.Summary is not null);

    public static CommandEntry? Find(string name)
    {
        var wanted = name is "--version" or "-V" ? "version" : name;
        return All.FirstOrDefault(entry => entry.Name == wanted || entry.Alias == wanted);
    }

    public static CommandEntry Require(string name)
    {
        if (Find(name) is { } found)
        {
            return found;
        }

        // Names come first, so that they win a tie.
        var words = Public.Select(entry => entry.Name).Concat(Public.SelectMany(OtherWords));
        var closest = DidYouMean.Closest(name, words);
        var meant = Public.FirstOrDefault(entry => entry.Name == closest || OtherWords(entry).Contains(closest));
        var advice = meant is null ? "`snip help` lists the commands" : $"did you mean '{meant.Name}'?";
        throw new UsageException($"unknown command '{MessageText.Excerpt(name)}'; {advice}");
    }

    // What people try for a command. Only the alias works.
    private static IEnumerable<string> OtherWords(CommandEntry entry)
    {
        string[] guesses = entry.Name switch
        {
            "setup" => ["init", "install", "completion"],
            "add" => ["save", "create"],
            "fill" => ["show", "print"],
            "edit" => ["rename", "change", "modify", "tag"],
            "mv" => ["move"],
            "rm" => ["delete", "del", "remove"],
            "undo" => ["revert", "restore"],
            "repo" => ["remote", "connect"],
            "sync" => ["push", "pull"],
            "config" => ["settings"],
            _ => [],
        };
        return entry.Alias is null ? guesses : guesses.Prepend(entry.Alias);
    }
}

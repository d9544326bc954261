using System.CommandLine;
using Snip.Core.Library;
using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Import;
using Snip.Platform;
using Snip.Screens;
using Snip.Steps.Importing;
using Snip.Steps.Syncing;
using Snip.Sync.Remotes;
using Snip.Terminal;

namespace Snip.Commands;

internal sealed class RepoCommand : SnipCommand
{
    private const string Yes = "yes";
    private const string No = "no";

    private readonly Argument<string?> address = Arguments.Optional("[URL | --gist [ID] | --gitlab [ID]]");
    private readonly Flag gist = new("--gist", null, "Use a GitHub Gist; the token is in SNIP_GITHUB_TOKEN");
    private readonly Flag gitLab = new("--gitlab", null, "Use a GitLab snippet; the token is in SNIP_GITLAB_TOKEN");
    private readonly TextOption api = new("--api", null, "URL", "The API of GitHub Enterprise or your own GitLab");
    private readonly ValueOption<string> folder = new(
        "--as",
        null,
        "FOLDER",
        "Tie this remote to a subfolder, for a team",
        ParseFolder
    );
    private readonly Flag isPublic = new("--public", null, "Make a new Gist or snippet public");
    private readonly Flag disconnect = new("--disconnect", null, "Stop syncing; the snippets stay on both sides");

    public override Argument Argument => address;

    public override IReadOnlyList<Option> Options => [gist, gitLab, api, folder, isPublic, disconnect];

    public override string Details =>
        "It connects and does the first sync, which removes nothing. With no ID, a private Gist or snippet is created. "
        + "With no argument, it lists the remotes.";

    public override IReadOnlyList<Example> Examples =>
        [
            new("snip repo git@example.com:me/snippets.git", "Your own library, over git"),
            new("snip repo --gist", "Create a Gist; on other machines, add the id that this prints"),
            new("snip repo git@example.com:ops/snippets.git --as team", "A team's library, in team/"),
        ];

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var connections = new Connections(workspace.Paths);
        var subfolder = parsed.GetValue(folder) ?? "";
        if (parsed.GetValue(disconnect))
        {
            return Disconnect(connections, subfolder, ui);
        }

        var isService = parsed.GetValue(gist) || parsed.GetValue(gitLab);
        if (!isService && parsed.GetValue(address) is null)
        {
            return List(connections, ui.Output);
        }

        var wanted = isService ? ReadService(parsed) : ReadGit(parsed, workspace.Paths);
        using var held = connections.Lock();
        try
        {
            return Connect(wanted with { Folder = subfolder }, connections, workspace, ui);
        }
        catch (PetGistException pet)
        {
            return OfferImport(pet, workspace, ui);
        }
    }

    private static string ParseFolder(string text)
    {
        var name = text.TrimEnd('/');
        if (!LibraryLayout.IsSafeName(name))
        {
            throw new UsageException($"'{name}' cannot name a subfolder of the library; use a name such as team");
        }

        return name;
    }

    private static int List(Connections connections, Output output)
    {
        var known = connections.Read();
        if (known.Count == 0)
        {
            throw new UsageException("there is no remote yet; give a git URL, --gist or --gitlab");
        }

        output.WriteLines(known.Select(connection => new Line(connection.Title)));
        return 0;
    }

    private static int Disconnect(Connections connections, string subfolder, UserInterface ui)
    {
        using var held = connections.Lock();
        var existing = connections.Read().Find(connection => connection.Folder == subfolder)
            ?? throw new SnipException("there is no such remote; `snip repo` lists them");
        connections.Remove(existing);
        ui.Say($"Disconnected from {existing.Title}. The snippets stay on both sides.");
        return 0;
    }

    private static int Connect(Connection wanted, Connections connections, Workspace workspace, UserInterface ui)
    {
        var existing = connections.Read().Find(connection => connection.Folder == wanted.Folder);
        var isSame = existing is not null && Means(wanted, existing);
        if (!isSame && ui.Screen.IsAvailable)
        {
            ConfirmChange(wanted, connections.Read(), ui.Screen);
        }

        var report = new SyncRunner(workspace.Paths, workspace.Config, ui).Sync(isSame ? existing! : wanted);
        if (existing is not null && !connections.Read().Contains(existing))
        {
            ui.Say($"This replaced the remote {existing.Title}, which keeps its snippets.");
        }

        if (wanted.Address.Length == 0 && report.Connection is { Address.Length: > 0 } created)
        {
            var server = created.Api.Length > 0 ? $" --api {created.Api}" : "";
            ui.Output.WriteLine(
                new Line($"On your other machines: snip repo --{created.Kind} {created.Address}{server}")
            );
        }

        return report.Failures.Count > 0 ? 1 : 0;
    }

    // A second `snip repo --gist`, with no id, means the Gist that the first one created.
    private static bool Means(Connection wanted, Connection known) =>
        wanted.Kind == known.Kind
        && wanted.Api == known.Api
        && (wanted.Address == known.Address || wanted.Address.Length == 0);

    // Forgetting --as would send the whole private library to a team.
    private static void ConfirmChange(Connection wanted, List<Connection> known, ScreenAccess screen)
    {
        string heading;
        if (known.Find(other => other.Folder == wanted.Folder) is { } replaced)
        {
            heading = $"Replace the remote {replaced.Title}?";
        }
        else if (wanted.Address.Length > 0 && known.Find(other => Means(wanted, other)) is { } twin)
        {
            heading = $"You sync with {twin.Title} already.";
        }
        else
        {
            return;
        }

        var part = wanted.Folder.Length > 0 ? $"everything in {wanted.Folder}/" : "your whole library";
        var text = new Line(heading, Style.Bold)
            .Add($"\nThis sends {part} to {wanted.Title}.")
            .Add("\nTo add a remote beside the others, give it a folder of its own: --as NAME", Style.Dim);
        Question.Confirm(screen, text, No, Yes);
        screen.Close();
    }

    private static int OfferImport(PetGistException pet, Workspace workspace, UserInterface ui)
    {
        const string Next = "`snip repo --gist` creates a Gist of snip's own";
        var copy = Path.Combine(workspace.Paths.Cache, "pet-gist.toml");
        AtomicFile.Write(copy, pet.Content);
        var offer = new Line(
            $"This Gist holds pet's {pet.FileName}. snip leaves it as it is, and can import its snippets."
        );
        if (!ui.Screen.IsAvailable || ui.Screen.Run(new Question(offer, Yes, No)).Answer != Yes)
        {
            throw new SnipException($"{pet.Message}; import it with `snip import {copy}`, and {Next}");
        }

        ui.LeaveScreen();
        var status = new ImportRunner(workspace, ui).Import(ImportSources.At([copy], null));
        ui.Say($"Not connected yet: {Next}.");
        return status;
    }

    private Connection ReadGit(ParseResult parsed, AppPaths paths)
    {
        if (parsed.GetValue(api)?.TrimEnd('/') is { Length: > 0 } || parsed.GetValue(isPublic))
        {
            throw new UsageException("--api and --public go with --gist or --gitlab");
        }

        var given = parsed.GetValue(address) ?? "";
        if (given is "" or ['-', ..] || given.Any(char.IsControl))
        {
            throw new UsageException("that is not a git address; give a URL or a path");
        }

        var isPath = Path.Exists(given) || given.StartsWith("~/", StringComparison.Ordinal);
        return new Connection("git", isPath ? paths.Expand(given) : given);
    }

    private Connection ReadService(ParseResult parsed)
    {
        if (parsed.GetValue(gist) && parsed.GetValue(gitLab))
        {
            throw new UsageException("give --gist or --gitlab, not both");
        }

        var server = parsed.GetValue(api)?.TrimEnd('/') ?? "";
        if (server.Length > 0)
        {
            BackEnds.CheckApi(server);
        }

        // The web address that people copy ends in the id.
        var given = parsed.GetValue(address) ?? "";
        var id = given.StartsWith("http", StringComparison.Ordinal) ? given.TrimEnd('/').Split('/')[^1] : given;
        if (given.Length > 0 && !FirstUpload.IsId(id))
        {
            throw new UsageException(
                $"'{Connection.WithoutCredentials(given)}' is not an id; that is the last part of its web address"
            );
        }

        var kind = parsed.GetValue(gist) ? "gist" : "gitlab";
        return new Connection(kind, id, server, IsPublic: parsed.GetValue(isPublic));
    }
}

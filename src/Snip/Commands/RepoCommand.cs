using System.CommandLine;
using Snip.Commands.Frame;
using Snip.Commands.Steps;
using Snip.Core;
using Snip.Core.Import;
using Snip.Core.Library;
using Snip.Core.Platform;
using Snip.Core.Sync;
using Snip.Core.Sync.Remotes;
using Snip.Screens;
using Snip.Terminal;

namespace Snip.Commands;

internal sealed class RepoCommand : SnipCommand
{
    private readonly Flag gist = new("--gist", null, "Use a GitHub Gist; the token is in SNIP_GITHUB_TOKEN");
    private readonly Flag gitLab = new("--gitlab", null, "Use a GitLab snippet; the token is in SNIP_GITLAB_TOKEN");
    private readonly ValueOption api = new("--api", null, "URL", "The API of GitHub Enterprise or your own GitLab");
    private readonly ValueOption folder = new("--as", null, "FOLDER", "Tie this remote to a subfolder, for a team");
    private readonly Flag isPublic = new("--public", null, "Make a new Gist or snippet public");
    private readonly Flag disconnect = new("--disconnect", null, "Stop syncing; the snippets stay on both sides");

    public override string Arguments => "[URL | --gist [ID] | --gitlab [ID]]";

    public override string Details =>
        "It connects and does the first sync, which removes nothing. With no ID, a private Gist or snippet is created. "
        + "With no argument, it lists the remotes.";

    public override IReadOnlyList<Option> Options => [gist, gitLab, api, folder, isPublic, disconnect];

    public override IReadOnlyList<(string, string)> Examples =>
        [
            ("snip repo git@example.com:me/snippets.git", "Your own library, over git"),
            ("snip repo --gist", "Create a Gist; on other machines, add the id that this prints"),
            ("snip repo git@example.com:ops/snippets.git --as team", "A team's library, in team/"),
        ];

    public override int MostWords => 1;

    public override int Run(Invocation call)
    {
        var connections = new Connections(call.Places);
        var subfolder =
            call.Text(folder)?.TrimEnd('/') is not { } named ? ""
            : LibraryLayout.IsSafeName(named) ? named
            : throw new UsageException($"'{named}' cannot name a subfolder of the library; use a name such as team");
        if (call.Words.Count == 0 && !call.Has(gist) && !call.Has(gitLab) && !call.Has(disconnect))
        {
            var known = connections.Read();
            known.ForEach(connection => call.Output.WriteLine(new Line(connection.Title)));
            return known.Count > 0
                ? 0
                : throw new UsageException("there is no remote yet; give a git URL, --gist or --gitlab");
        }

        using var held = connections.Lock();
        var existing = connections.Read().Find(connection => connection.Folder == subfolder);
        if (call.Has(disconnect))
        {
            connections.Remove(existing ?? throw new SnipException("there is no such remote; `snip repo` lists them"));
            call.Streams.Say($"Disconnected from {existing.Title}. The snippets stay on both sides.");
            return 0;
        }

        var wanted = Describe(call) with { Folder = subfolder };
        var isSame =
            existing is not null
            && (existing.Kind, existing.Api) == (wanted.Kind, wanted.Api)
            && (wanted.Address == existing.Address || wanted.Address.Length == 0);
        if (!isSame && call.Screen.IsAvailable)
        {
            ConfirmChange(call.Screen, wanted, connections.Read());
        }

        try
        {
            var report = call.Synchronize(isSame ? existing! : wanted, dryRun: false);
            if (existing is not null && !connections.Read().Contains(existing))
            {
                call.Streams.Say($"This replaced the remote {existing.Title}, which keeps its snippets.");
            }

            if (report.Connection is { Address.Length: > 0 } created && wanted.Address.Length == 0)
            {
                var server = created.Api.Length > 0 ? $" --api {created.Api}" : "";
                call.Output.WriteLine(
                    new Line($"On your other machines: snip repo --{created.Kind} {created.Address}{server}")
                );
            }

            return report.Failures.Count > 0 ? 1 : 0;
        }
        catch (PetGistException pet)
        {
            return OfferImport(call, pet);
        }
    }

    // Forgetting --as would send the whole private library to a team.
    private static void ConfirmChange(ScreenAccess screen, Connection wanted, List<Connection> known)
    {
        var replaced = known.Find(other => other.Folder == wanted.Folder);
        var twin = known.Find(other =>
            (other.Kind, other.Api, other.Address) == (wanted.Kind, wanted.Api, wanted.Address)
        );
        if (replaced is null && twin is null)
        {
            return;
        }

        var part = wanted.Folder.Length > 0 ? $"everything in {wanted.Folder}/" : "your whole library";
        var text = new Line(
            replaced is null ? $"You sync with {twin!.Title} already." : $"Replace the remote {replaced.Title}?",
            Style.Bold
        );
        text.Add($"\nThis sends {part} to {wanted.Title}.");
        text.Add("\nTo add a team's remote beside your own, give it a folder: --as team", Style.Dim);
        var answer = screen.Stage.Run(new Question(text, "no", "yes")).Answer;
        screen.Close();
        if (answer == "no")
        {
            throw new CancelledException();
        }
    }

    private static int OfferImport(Invocation call, PetGistException pet)
    {
        const string Next = "`snip repo --gist` creates a Gist of snip's own";
        var copy = Path.Combine(call.Places.Cache, "pet-gist.toml");
        AtomicFile.Write(copy, pet.Content);
        var question = new Question(
            new Line($"This Gist holds pet's {pet.FileName}. snip leaves it as it is, and can import its snippets."),
            "yes",
            "no"
        );
        if (!call.Screen.IsAvailable || call.Screen.Stage.Run(question).Answer == "no")
        {
            throw new SnipException($"{pet.Message}; import it with `snip import {copy}`, and {Next}");
        }

        call.LeaveScreen();
        var status = call.Import(ImportSources.At([copy], null), null);
        call.Streams.Say($"Not connected yet: {Next}.");
        return status;
    }

    private Connection Describe(Invocation call)
    {
        var (word, address) = (call.Words is [var given] ? given : "", call.Text(api)?.TrimEnd('/') ?? "");
        if (call.Has(gist) == call.Has(gitLab))
        {
            return call.Has(gist) ? throw new UsageException("give --gist or --gitlab, not both")
                : address.Length > 0 || call.Has(isPublic)
                    ? throw new UsageException("--api and --public go with --gist or --gitlab")
                : word.Length == 0 || word[0] == '-' || word.Any(char.IsControl)
                    ? throw new UsageException("that is not a git address; give a URL or a path")
                : new Connection(
                    "git",
                    Path.Exists(word) || word.StartsWith("~/", StringComparison.Ordinal)
                        ? call.Places.Expand(word)
                        : word
                );
        }

        if (address.Length > 0)
        {
            BackEnds.CheckApi(address);
        }

        // The web address that people copy ends in the id.
        var id = word.StartsWith("http", StringComparison.Ordinal) ? word.TrimEnd('/').Split('/')[^1] : word;
        return word.Length == 0 || FirstUpload.IsId(id)
            ? new Connection(call.Has(gist) ? "gist" : "gitlab", id, address, IsPublic: call.Has(isPublic))
            : throw new UsageException(
                $"'{Connection.WithoutCredentials(word)}' is not an id; that is the last part of its web address"
            );
    }
}

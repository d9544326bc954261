using Snip.Core.Documents;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Yaml;
using Snip.Sync;
using Snip.Sync.Remotes;

namespace Snip.Tests.Sync;

/// <summary>
/// Three machines add, edit and remove at random, while their syncs interleave, fail and overwrite each other.
/// </summary>
public sealed partial class SimulationTests
{
    [Theory]
    [InlineData("git", 2)]
    [InlineData("gist", 8)]
    [InlineData("gitlab", 8)]
    public void All_machines_end_alike_with_nothing_lost_and_nothing_back(string kind, int seeds)
    {
        foreach (var seed in Checkout.Seeds(seeds))
        {
            using var world = new World(kind, seed, hasMishaps: false);
            world.Play(steps: 70);
        }
    }

    [Theory]
    [InlineData("git", 1)]
    [InlineData("gist", 6)]
    [InlineData("gitlab", 3)]
    public void Through_any_mishaps_a_snippet_disappears_only_where_someone_removed_it(string kind, int seeds)
    {
        foreach (var seed in Checkout.Seeds(seeds))
        {
            using var world = new World(kind, seed, hasMishaps: true);
            world.Play(steps: 42);
        }
    }

    private sealed partial class World(string kind, int seed, bool hasMishaps) : IDisposable
    {
        private readonly Random random = new(seed);
        private readonly Home[] machines = [new(), new(), new()];
        private readonly FakeService service = new();
        private readonly HashSet<Home> syncing = [];
        private readonly List<string> story = [];

        // A snippet's identity is the second word of its command, which no edit changes.
        private readonly HashSet<string> added = [];
        private readonly HashSet<string> removed = [];
        private readonly HashSet<string> edited = [];
        private readonly HashSet<string> comments = [];
        private readonly Dictionary<string, List<string>> marks = [];
        private bool isCalm = true;
        private int counter;

        public void Play(int steps)
        {
            var address = kind == "git" ? machines[0].At("remote.git") : "";
            machines[0].Run(["git", "init", "-q", "--bare", "remote.git"]).Succeeded();
            foreach (var machine in machines)
            {
                for (var left = hasMishaps ? 3 : 0; left > 0; left--)
                {
                    Change(machine);
                    BackUp(machine);
                }

                address = Sync(
                    machine,
                    new Connection(kind, address, kind == "git" ? "" : service.Address)
                ).Connection.Address;
            }

            isCalm = false;
            for (var step = 0; step < steps; step++)
            {
                var machine = random.Pick(machines);
                Change(machine);
                if (hasMishaps && random.Next(3) == 0)
                {
                    Mishap(machine);
                }

                if (random.Next(2) == 0)
                {
                    Sync(random.Next(2) == 0 ? machine : random.Pick(machines));
                }
            }

            isCalm = true;
            // What a link moves into another file needs one more turn to reach everyone.
            Array.ForEach([.. machines, .. machines, .. machines], machine => Assert.Empty(Sync(machine).Failures));
            Check();
        }

        public void Dispose()
        {
            Array.ForEach(machines, machine => machine.Dispose());
            service.Dispose();
        }

        private static string Identity(string command) => command.Split(' ')[1];

        private static string Everything(Home machine) =>
            string.Concat(machine.Layout.Collections.Select(file => $"== {file.Name}\n{machine.Read(file.Path)}"));

        private void Check()
        {
            var text = Everything(machines[0]);
            void Expect(IEnumerable<string> wrong, string what) =>
                Assert.True(
                    !wrong.Any(),
                    $"{kind}, seed {seed}: {what}: {string.Join(' ', wrong)}\n{text}\n{string.Join('\n', story)}"
                );

            foreach (var machine in machines)
            {
                Expect(added.Except(removed).Except(machine.Commands.Select(Identity)), "lost");
            }

            // A restored backup may bring back what was removed, and links make the machines' files differ.
            if (hasMishaps)
            {
                return;
            }

            var edits = marks.Where(snippet => !removed.Contains(snippet.Key)).SelectMany(snippet => snippet.Value);
            Expect(machines.Select(Everything).Where(other => other != text), "the libraries differ");
            Expect(removed.Except(edited).Intersect(machines[0].Commands.Select(Identity)), "back");
            Expect(edits.Concat(comments).Where(mark => !text.Contains(mark)), "edits lost");
            Expect(
                machines.Where(machine => Sync(machine).MovedAnything).Select(machine => machine.Folder),
                "not at rest"
            );
        }

        private static Connection ConnectionOf(Home machine) => new Connections(machine.Paths).Read().Single();

        private string NextMark() => $"m{++counter}m";

        private void Change(Home machine)
        {
            var entries = machine.Catalog.All.ToList();
            var mark = NextMark();
            if (entries.Count == 0)
            {
                Add(machine, mark);
                return;
            }

            var entry = random.Pick(entries);
            switch (random.Next(11))
            {
                case < 4:
                    Add(machine, mark);
                    break;
                case < 6:
                    Tell(machine, $"remove {entry.Snippet.Command}");
                    removed.Add(Identity(entry.Snippet.Command));
                    new LibraryWriter(machine.Paths).Remove([(entry.Collection, entry.Snippet)]);
                    break;
                case < 9:
                    Edit(machine, entry, mark);
                    break;
                case 9:
                    Move(machine, entry);
                    break;
                default:
                    Tell(machine, $"comment {mark}");
                    comments.Add(mark);
                    machine.Write(entry.Collection.Path, $"# {mark}\n{machine.Read(entry.Collection.Path)}");
                    break;
            }
        }

        private void Add(Home machine, string mark)
        {
            Tell(machine, $"add {mark}");
            added.Add(mark);
            var snippet = new Snippet($"echo {mark}")
            {
                Description = $"about {mark}",
                Created = DateTimeOffset.UnixEpoch,
            };
            machine.Add(snippet, random.Pick<string>(["main", "main", "work/ops"]));
        }

        // Like an edit, a move wins over a removal elsewhere.
        private void Move(Home machine, Entry entry)
        {
            var target = random.Pick(machine.Layout.Collections);
            if (CollectionDocument.Read(target.Path).Snippets.All(snippet => snippet.Id != entry.Snippet.Id))
            {
                Tell(machine, $"move {entry.Snippet.Command} to {target.Name}");
                edited.Add(Identity(entry.Snippet.Command));
                var move = new SnippetMove(entry.Collection, target, [entry.Snippet], HasForeignParts: false);
                new LibraryWriter(machine.Paths).Move([move], "move");
            }
        }

        // Each edit appends its mark, so every mark must still be somewhere at the end.
        private void Edit(Home machine, Entry entry, string mark)
        {
            var identity = Identity(entry.Snippet.Command);
            Tell(machine, $"edit {identity} {mark}");
            var (key, old) = random.Pick<(string, string)>([
                ("command", entry.Snippet.Command),
                ("description", entry.Snippet.Description),
                ("output", entry.Snippet.Output),
            ]);
            var document = CollectionDocument.Read(entry.Collection.Path);
            var changed = document.Edit().Set(entry.Position, key, new YamlScalar($"{old} {mark}")).Apply();
            new LibraryWriter(machine.Paths).SaveEdited(
                entry.Collection.Path,
                document.File.ToBytes(),
                changed,
                "edit"
            );
            edited.Add(identity);
            marks[identity] = [.. marks.GetValueOrDefault(identity) ?? [], mark];
        }

        private void Tell(Home machine, string happening) =>
            story.Add($"{Array.IndexOf(machines, machine)}: {happening}");

        private SyncReport Sync(Home machine, Connection? first = null)
        {
            syncing.Add(machine);
            Tell(machine, "sync");
            var backEnds = new BackEnds(
                machine.Paths,
                new Config { TokenCommand = $"echo {FakeService.Token}" },
                mayAsk: false,
                _ => { }
            );
            var report = new Synchronizer(machine.Paths, (connection, onCreated) =>
                new Troubled(backEnds.Open(connection, onCreated), Trouble)
            ).Sync(first ?? ConnectionOf(machine), dryRun: false);
            story.AddRange([
                .. report.Lines(dryRun: false),
                .. report.Remarks,
                .. report.Failures,
                $"{Array.IndexOf(machines, machine)}: done",
            ]);
            Assert.All(report.Failures, failure =>
                Assert.True(
                    failure.EndsWith("cut off", StringComparison.Ordinal)
                        || (kind == "gitlab" && failure.Contains("(400")),
                    $"seed {seed}: {failure}"
                )
            );
            syncing.Remove(machine);
            return report;
        }

        // Called before and after each fetch and each store.
        private void Trouble()
        {
            switch (isCalm ? -1 : random.Next(12))
            {
                case 0:
                    throw new SnipException("cut off");
                case 1:
                    Change(random.Pick(machines));
                    break;
                case 2 or 3 when machines.Except(syncing).ToList() is { Count: > 0 } idle:
                    Sync(random.Pick(idle));
                    break;
                case 4:
                    BackUp(random.Pick(machines));
                    break;
            }
        }
    }

    private sealed class Troubled(IRemote real, Action trouble) : IRemote
    {
        public IRemoteHistory? History => real.History;

        public Capacity Capacity => real.Capacity;

        public Dictionary<string, byte[]> Fetch(Func<string, bool> isWanted) => Around(() => real.Fetch(isWanted));

        public StoreResult Store(
            IReadOnlyDictionary<string, string?> files,
            string summary,
            Action<string> beforeSending
        ) => Around(() => real.Store(files, summary, beforeSending));

        private T Around<T>(Func<T> step)
        {
            trouble();
            var result = step();
            trouble();
            return result;
        }
    }
}

using Snip.Core.Documents;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Platform;

namespace Snip.Tests.Sync;

public sealed partial class SimulationTests
{
    private sealed record Backup(
        Home Machine,
        Dictionary<string, byte[]> Library,
        Dictionary<string, byte[]> StateAndConfig
    );

    /// <summary>The accidents that happen to a library between syncs.</summary>
    private sealed partial class World
    {
        private readonly List<Backup> backups = [];
        private int moves;

        private static Dictionary<string, byte[]> ReadLibrary(Home machine) =>
            machine.Layout.Collections.ToDictionary(file => file.Path, file => Files.Read(file.Path));

        private static Dictionary<string, byte[]> ReadStateAndConfig(Home machine) =>
            new[] { machine.Paths.State, Path.GetDirectoryName(machine.Paths.ConfigFile)! }
                .Where(Directory.Exists)
                .SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
                .ToDictionary(path => path, File.ReadAllBytes);

        private void BackUp(Home machine)
        {
            if (hasMishaps)
            {
                Tell(machine, $"backup {backups.Count}");
                backups.Add(new Backup(machine, ReadLibrary(machine), ReadStateAndConfig(machine)));
            }
        }

        private void Mishap(Home machine)
        {
            BackUp(machine);
            var backup = random.Pick(backups.FindAll(backup => backup.Machine == machine));
            if (backup.Library.Count == 0 || machine.Layout.Collections.Count == 0)
            {
                return;
            }

            // No sync can bring back what only this machine ever had, so that is sent first.
            var wasCalm = isCalm;
            isCalm = true;
            Sync(machine);
            (string Name, Action Happen) mishap = random.Pick<(string, Action)>([
                ("restored backup", () => Restore(machine, backup)),
                ("backup restored in place", () => RestoreInPlace(machine, backup)),
                ("backup restored with state", () => RestoreWithState(machine, backup)),
                ("stale editor", () => SaveStaleBuffer(machine, random.Pick(backup.Library.ToList()))),
                ("truncated file", () => Truncate(random.Pick(machine.Layout.Collections).Path)),
                ("moved library", () => MoveAndLink(machine)),
                ("linked collection", () => Link(random.Pick(machine.Layout.Collections).Path)),
                ("lost state", () => LoseState(machine)),
                ("deletion by hand", () => DeleteByHand(machine)),
            ]);
            Tell(machine, $"{mishap.Name} (backup {backups.IndexOf(backup)})");
            mishap.Happen();
            isCalm = wasCalm;
        }

        private static void Restore(Home machine, Backup backup)
        {
            Directory.Delete(Files.RealPath(machine.Paths.Library), recursive: true);
            Directory.CreateDirectory(Files.RealPath(machine.Paths.Library));
            RestoreInPlace(machine, backup);
        }

        // The hardest to recognise: the folder stays, and the files get no old times.
        private static void RestoreInPlace(Home machine, Backup backup)
        {
            Array.ForEach(
                Directory.GetFiles(machine.Paths.Library, "*.yaml", SearchOption.AllDirectories),
                File.Delete
            );
            foreach (var (path, bytes) in backup.Library)
            {
                machine.Write(path, bytes);
            }
        }

        private void RestoreWithState(Home machine, Backup backup)
        {
            var connection = ConnectionOf(machine);
            RestoreInPlace(machine, backup);
            Directory.Delete(machine.Paths.State, recursive: true);
            foreach (var (path, bytes) in backup.StateAndConfig)
            {
                machine.Write(path, bytes);
            }

            if (new Connections(machine.Paths).Read().Count == 0)
            {
                Sync(machine, connection with { Key = $"again{++counter}" });
            }
        }

        private void SaveStaleBuffer(Home machine, KeyValuePair<string, byte[]> buffer)
        {
            var mark = NextMark();
            var typed = CollectionDocument
                .Parse(buffer.Value, buffer.Key)
                .Edit()
                .Add(new Snippet($"echo {mark}"))
                .Apply();
            machine.Write(buffer.Key, typed.File.ToBytes());
            added.Add(mark);
        }

        // A cut that leaves no valid file stops that file's sync, which has a test of its own.
        private void Truncate(string path)
        {
            var lines = File.ReadAllLines(path);
            var start = string.Concat(lines.Take(random.Next(lines.Length)).Select(line => line + "\n"));
            if (Record.Exception(() => CollectionDocument.Parse(start, path)) is not FileFaultException)
            {
                File.WriteAllText(path, start);
            }
        }

        private void MoveAndLink(Home machine)
        {
            var library = machine.Paths.Library;
            var target = machine.At($"dotfiles-{++moves}");
            Directory.Move(Files.RealPath(library), target);
            File.Delete(library);
            Directory.CreateSymbolicLink(library, target);
        }

        private void Link(string path)
        {
            // GitLab has room for only ten files.
            if (new FileInfo(path).LinkTarget is null && moves < 5)
            {
                var name = $"{random.Pick<string>(["a", "z"])}{++moves}.yaml";
                File.Move(path, Path.Combine(Path.GetDirectoryName(path)!, name));
                File.CreateSymbolicLink(path, name);
            }
        }

        private void LoseState(Home machine)
        {
            var connection = ConnectionOf(machine);
            Directory.Delete(machine.Paths.State, recursive: true);
            Sync(machine, connection);
        }

        private void DeleteByHand(Home machine)
        {
            if (machine.Catalog.All.ToList() is { Count: > 0 } entries)
            {
                var entry = random.Pick(entries);
                removed.Add(Identity(entry.Snippet.Command));
                var rest = CollectionDocument.Read(entry.Collection.Path).Edit().Remove(entry.Position).Apply();
                machine.Write(entry.Collection.Path, rest.File.ToBytes());
            }
        }
    }
}

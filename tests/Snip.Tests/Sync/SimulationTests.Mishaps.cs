using Snip.Core.Documents;
using Snip.Core.Snippets;
using Snip.Platform;

namespace Snip.Tests.Sync;

public sealed partial class SimulationTests
{
    /// <summary>The accidents that happen to a library between syncs.</summary>
    private sealed partial class World
    {
        private readonly List<(Home Machine, Dictionary<string, byte[]> Files)> backups = [];
        private int moves;

        private static Dictionary<string, byte[]> ReadLibrary(Home machine) =>
            machine.Layout.Collections.ToDictionary(file => file.Path, file => Files.Read(file.Path));

        private void Mishap(Home machine)
        {
            backups.Add((machine, ReadLibrary(machine)));
            var backup = random.Pick(backups.FindAll(backup => backup.Machine == machine)).Files;
            if (backup.Count == 0 || machine.Layout.Collections.Count == 0)
            {
                return;
            }

            // No sync can bring back what only this machine ever had, so that is sent first.
            var wasCalm = isCalm;
            isCalm = true;
            Sync(machine);
            (string Name, Action Happen) mishap = random.Pick<(string, Action)>([
                ("restored backup", () => Restore(machine, backup)),
                ("stale editor", () => SaveStaleBuffer(machine, random.Pick(backup.ToList()))),
                ("truncated file", () => Truncate(random.Pick(machine.Layout.Collections).Path)),
                ("moved library", () => MoveAndLink(machine)),
                ("linked collection", () => Link(random.Pick(machine.Layout.Collections).Path)),
                ("lost state", () => LoseState(machine)),
                ("deletion by hand", () => DeleteByHand(machine)),
            ]);
            Tell(machine, mishap.Name);
            mishap.Happen();
            isCalm = wasCalm;
        }

        private static void Restore(Home machine, Dictionary<string, byte[]> backup)
        {
            Directory.Delete(Files.RealPath(machine.Paths.Library), recursive: true);
            Directory.CreateDirectory(Files.RealPath(machine.Paths.Library));
            foreach (var (path, bytes) in backup)
            {
                machine.Write(path, bytes);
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

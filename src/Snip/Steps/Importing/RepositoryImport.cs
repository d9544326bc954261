using Snip.Core.Library;
using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Import;
using Snip.Sync.Remotes;
using Snip.Terminal;

namespace Snip.Steps.Importing;

/// <summary>Imports a git repository into a collection that is named after it.</summary>
/// <param name="runner">Does the importing, once the files are here.</param>
internal sealed class RepositoryImport(AppPaths paths, LibraryLayout layout, UserInterface ui, ImportRunner runner)
{
    private readonly ImportedCollections imported = new(paths);

    /// <param name="format">Null to detect it.</param>
    /// <returns>The exit code.</returns>
    public int Import(string url, IImporter? format)
    {
        url = Path.Exists(url) ? Path.GetFullPath(url) : url;
        var address = RepositoryAddress.Normalize(Connection.WithoutCredentials(url));
        var name = runner.Collection ?? CollectionFor(address);
        var collection = layout.Resolve(name);

        var progress = new Progress(ui.Streams.Error);
        progress.Show($"Fetching {address}…", now: true);
        using var clone = Clone(url, progress);
        var offered = new OfferedSnippets(imported.OfferedFile(collection.Path, address), collection)
        {
            Heading = ImportHeading.For(address),
        };
        var source = new ImportedRepository(address, clone.Folder, name, offered);
        return runner.Import(Sources(source, format), source);
    }

    private static List<ImportSource> Sources(ImportedRepository repository, IImporter? format)
    {
        try
        {
            return ImportSources.At([repository.Folder], format);
        }
        catch (SnipException failure)
        {
            throw new SnipException(failure.Message.Replace(repository.Folder, repository.Address), failure);
        }
    }

    private ShallowClone Clone(string url, Progress progress)
    {
        try
        {
            return new ShallowClone(url, paths, ui.Screen.IsAvailable, line => progress.Show(line));
        }
        finally
        {
            progress.Clear();
        }
    }

    // The collection that this address filled before, or else the first name that no other collection has.
    private string CollectionFor(string address)
    {
        var addresses = imported.Read();
        bool IsFromHere(CollectionFile file) =>
            addresses.GetValueOrDefault(file.Path) == address || ImportHeading.IsIn(file, address);

        return layout.Collections.FirstOrDefault(IsFromHere)?.Name
            ?? RepositoryAddress.CollectionNames(address).First(name => !File.Exists(layout.Resolve(name).Path));
    }
}

/// <param name="Folder">Where its files are for now.</param>
internal sealed record ImportedRepository(string Address, string Folder, string Collection, OfferedSnippets Offered);

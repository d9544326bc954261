using System.CommandLine;
using System.Text;
using Snip.Commands.Frame;
using Snip.Commands.Steps;
using Snip.Core;
using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Core.Text;

namespace Snip.Commands;

internal sealed class ConfigCommand : SnipCommand
{
    private readonly Flag paths = new("--paths", null, "Print where snip's files are");

    public override string Details =>
        $"It opens the config in your editor. A new one explains every setting: {string.Join(", ", ConfigTemplate.Keys)}.";

    public override IReadOnlyList<Option> Options => [paths];

    public override IReadOnlyList<(string, string)> Examples =>
        [("EDITOR='code --wait' snip config", "With an editor of your choice")];

    public override int Run(Invocation call)
    {
        var (places, path) = (call.Places, call.Places.ConfigFile);
        if (call.Has(paths))
        {
            call.Output.WriteText(
                $"library  {places.Library}\nconfig   {path}\nstate    {places.State}\ncache    {places.Cache}\n"
            );
            return 0;
        }

        if (!File.Exists(path))
        {
            AtomicFile.Write(path, Encoding.UTF8.GetBytes(ConfigTemplate.Text));
        }

        var original = Files.Read(path);
        var changed = call.Edit("config.yaml", original, 0, (bytes, draft) =>
        {
            ConfigReader.Parse(TextFile.Decode(bytes, draft).Text, places with { ConfigFile = draft });
            AtomicFile.Write(
                path,
                FileChange.Same(Files.ReadIfThere(path), original)
                    ? bytes
                    : throw new SnipException($"{path} was changed elsewhere meanwhile, so nothing was saved")
            );
        });

        // Reading it tells of unknown keys, and of a fault that was there before and still is.
        _ = call.Config;
        call.LeaveScreen();
        call.Streams.Say(changed ? $"Saved {places.Shorten(path)}." : $"{places.Shorten(path)} is unchanged.");
        return 0;
    }
}

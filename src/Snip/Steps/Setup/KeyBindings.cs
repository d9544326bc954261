using Snip.Core.Settings;
using Snip.Shells;

namespace Snip.Steps.Setup;

/// <summary>The two keys, which a shell must be able to tell apart.</summary>
internal sealed class KeyBindings
{
    public KeyBindings(KeyChord find, KeyChord add)
    {
        CheckFirstKey(find.Strokes[0]);
        CheckFirstKey(add.Strokes[0]);
        if (find.Overlaps(add) || add.Overlaps(find))
        {
            throw new UsageException("the find key and the add key are the same, or one starts the other; change one");
        }

        Find = find;
        Add = add;
    }

    public KeyChord Find { get; }

    public KeyChord Add { get; }

    public static KeyBindings From(Config config, InteractiveDialect shell) =>
        new(
            KeyChord.Parse(config.FindKey ?? shell.DefaultFindKey),
            KeyChord.Parse(config.AddKey ?? shell.DefaultAddKey)
        );

    private static void CheckFirstKey(KeyStroke first)
    {
        if (first.Characters[0] >= ' ')
        {
            throw new UsageException(
                $"'{first.Key}' is not a key to bind, since you could no longer type it; add ctrl- or alt-"
            );
        }

        if (first.Characters == "\r")
        {
            throw new UsageException(
                "ctrl-m is what Enter sends, so you could no longer run a line; choose another key"
            );
        }
    }
}

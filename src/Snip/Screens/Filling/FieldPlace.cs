using Snip.Core.Filling;
using Snip.Core.Secrets;
using Snip.Shells.Completing;

namespace Snip.Screens.Filling;

/// <summary>Finds a field's place in the command as it stands, with every secret left out.</summary>
internal static class FieldPlace
{
    private const string Marker = "SnipFieldMarker";
    private const string Blank = "x";

    /// <summary>Null if the shell is not to be asked about this field.</summary>
    public static CompletionPlace? Find(Filler filler, Assignments given, string name, string typed)
    {
        if (Write(filler, given, name)?.Split(Marker) is not [var before, var after, ..])
        {
            return null;
        }

        foreach (var secret in SecretFinder.Find(before).OrderByDescending(span => span.Start))
        {
            before = before[..secret.Start] + Blank + before[secret.End..];
        }

        var secrets = filler.SecretsIn(given);
        if (secrets.AreIn(typed) || SecretFinder.HoldsSecret(typed))
        {
            return null;
        }

        return CompletionPlace.Find(secrets.Hide(before), typed, after, filler.Options.Shell);
    }

    private static string? Write(Filler filler, Assignments given, string name)
    {
        var masked = filler.MaskedNames(given);
        var codecs = filler.Options.Codecs;
        var options = filler.Options with
        {
            StandIn = placeholder =>
            {
                if (placeholder.Name == name)
                {
                    return Marker;
                }

                var runsCommand = placeholder.Codecs.Any(call => codecs.Find(call.Name)!.RunsCommand);
                return runsCommand || masked.Contains(placeholder.Name) || !given.Has(placeholder.Name) ? Blank : null;
            },
        };

        // With a value, the field keeps the optional part that it stands in.
        var values = given.Without(name);
        values.Raw.UnionWith(given.Raw);
        values.Add(name, [Blank]);
        try
        {
            return filler.FillFirst(values, options);
        }
        catch (SnipException)
        {
            return null;
        }
    }
}

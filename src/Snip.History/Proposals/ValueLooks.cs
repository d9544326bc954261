using System.Text.RegularExpressions;

namespace Snip.History.Proposals;

/// <summary>Tells what kind of thing a value is by how it looks.</summary>
internal static partial class ValueLooks
{
    /// <summary>What most of the values look like; null if they are just words.</summary>
    public static string? Name(IReadOnlyList<string> values)
    {
        var looks = values.Select(Name).OfType<string>().ToList();
        if (looks.Count * 2 < values.Count || looks.Count == 0)
        {
            return null;
        }

        return looks.CountBy(look => look).MaxBy(look => look.Value).Key;
    }

    public static string? Name(string value)
    {
        // The first group is the whole match.
        var match = Looks().Match(value);
        return match.Groups.Values.Skip(1).FirstOrDefault(group => group.Success)?.Name;
    }

    // Each group is named for the placeholder, and the first that fits the whole value counts.
    // So `8080` is a port and not a number, and `logs/app.log` is a file and not a path.
    [GeneratedRegex(
        """
            ^(?: (?<url> [a-z][a-z0-9+]*://\S+ | git@\S+:\S+ | localhost:\d+/\S* )
              | (?<data> "?\[?\{\s*\\?"[\s\S]* )
              | (?<email> [\w.+-]+@(?:gmail|outlook|hotmail|yahoo|icloud|example)\.\w+ )
              | (?<date> (?:19|20)\d\d[-_]?[01]\d(?:[-_]?[0-3]\d)?(?:T[\d:]+Z?)? )
              | (?<subnet> \d{1,3}(?:\.\d{1,3}){3}/\d\d? )
              | (?<host> (?:[\w.-]+@)?(?:localhost|\d{1,3}(?:\.\d{1,3}){3}
                  |(?:[\w-]+\.)+(?:com|org|net|io|dev|edu|gov|local|lan|internal|cloud|app|de|uk|cn|fr))(?::\d+)?
                  | [\w.-]+@[A-Za-z][\w.-]* )
              | (?<port> 80|443|[3-9]00\d|8\d{3}|5432|3306|6379|27017 )
              | (?<ports> \d{2,5}:\d{2,5} )
              | (?<number> \d+(?:\.\d+)? )
              | (?<version> v?\d+(?:\.\d+)+(?:-[\w.]+)? | v\d+ )
              | (?<time> \d\d?:\d\d(?::\d\d)? )
              | (?<size> \d+(?:[KMGT]i?B?|[kg]b?|mb) | \d+x\d+ )
              | (?<duration> \d+(?:ms|[smhdw]) )
              | (?<id> [0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12} | [A-Z]{2,10}-\d+ | [a-z]{1,6}-[0-9a-f]{8,17} )
              | (?<hash> (?=.*\d)[0-9a-f]{7,64} )
              | (?<pattern> \S*[*^]\S* )
              | (?<dir> .*/ | \.\.? | ~ )
              | (?<file> .*\.[A-Za-z][A-Za-z0-9]{0,5} | (?:.*/)?(?:\.\w+|Makefile|Dockerfile|README) )
              | (?<text> .*\s.* )
              | (?<path> .*/.* )
            )$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Looks();
}

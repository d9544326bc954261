using System.Globalization;
using System.Text;

namespace Snip.Core.Templates.Codecs;

/// <summary>C's date format, in English and the same on every system.</summary>
internal static class Strftime
{
    // Roughly the years 70 to 9900, which a date can hold in any time zone.
    private const double EarliestSeconds = -6e10;
    private const double LatestSeconds = 2.5e11;

    public static string FromUnixTime(string seconds, string format)
    {
        var isNumber = double.TryParse(seconds, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        if (!isNumber || number is not (> EarliestSeconds and < LatestSeconds))
        {
            throw new UsageException("the date codec needs a Unix time in seconds, such as 1797759000");
        }

        return Format(DateTimeOffset.UnixEpoch.AddSeconds(number).ToLocalTime(), format);
    }

    private static string Format(DateTimeOffset time, string format)
    {
        var text = new StringBuilder();
        for (var at = 0; at < format.Length; at++)
        {
            var unpadded = format.AsSpan(at) is ['%', '-', _, ..];
            var letter = at + (unpadded ? 2 : 1);
            if (format[at] == '%' && letter < format.Length && Field(time, format[letter]) is { } field)
            {
                text.Append(unpadded ? field[..^1].TrimStart('0', ' ') + field[^1] : field);
                at = letter;
            }
            else
            {
                text.Append(format[at]);
            }
        }

        return text.ToString();
    }

    private static string? Field(DateTimeOffset time, char letter) =>
        letter switch
        {
            'a' => $"{time:ddd}",
            'A' => $"{time:dddd}",
            'b' or 'h' => $"{time:MMM}",
            'B' => $"{time:MMMM}",
            'c' => Format(time, "%a %b %e %T %Y"),
            'C' => $"{time.Year / 100:00}",
            'd' => $"{time:dd}",
            'D' or 'x' => Format(time, "%m/%d/%y"),
            'e' => $"{time.Day, 2}",
            'f' => $"{time:ffffff}",
            'F' => Format(time, "%Y-%m-%d"),
            'G' => $"{ISOWeek.GetYear(time.DateTime)}",
            'H' => $"{time:HH}",
            'I' => $"{time:hh}",
            'j' => $"{time.DayOfYear:000}",
            'k' => $"{time.Hour, 2}",
            'l' => $"{((time.Hour + 11) % 12) + 1, 2}",
            'm' => $"{time:MM}",
            'M' => $"{time:mm}",
            'n' => "\n",
            'p' => $"{time:tt}",
            'r' => Format(time, "%I:%M:%S %p"),
            'R' => Format(time, "%H:%M"),
            's' => $"{time.ToUnixTimeSeconds()}",
            'S' => $"{time:ss}",
            't' => "\t",
            'T' or 'X' => Format(time, "%H:%M:%S"),
            'u' => $"{(((int)time.DayOfWeek + 6) % 7) + 1}",
            'U' => $"{(time.DayOfYear + 6 - (int)time.DayOfWeek) / 7:00}",
            'V' => $"{ISOWeek.GetWeekOfYear(time.DateTime):00}",
            'w' => $"{(int)time.DayOfWeek}",
            'W' => $"{(time.DayOfYear + 6 - (((int)time.DayOfWeek + 6) % 7)) / 7:00}",
            'y' => $"{time:yy}",
            'Y' => $"{time:yyyy}",
            'z' => $"{time:zzz}".Remove(3, 1),
            'Z' => time.Offset == TimeSpan.Zero ? "UTC" : Format(time, "%z"),
            '%' => "%",
            _ => null,
        };
}

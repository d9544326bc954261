using System.Globalization;

namespace Snip.Platform.Text;

/// <summary>Dates as people and other tools spell them. One without a zone is taken as UTC.</summary>
public static class Dates
{
    private const DateTimeStyles Universal =
        DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal | DateTimeStyles.AllowWhiteSpaces;

    public static string Format(DateTimeOffset date) =>
        date.UtcDateTime.ToString("s", CultureInfo.InvariantCulture) + "Z";

    /// <summary>Such as "3 days ago".</summary>
    public static string Ago(long milliseconds)
    {
        var age = TimeSpan.FromMilliseconds(milliseconds);
        var amount = age switch
        {
            { Days: >= 730 } => MessageText.Count(age.Days / 365, "year"),
            { Days: >= 60 } => MessageText.Count(age.Days / 30, "month"),
            { Days: >= 1 } => MessageText.Count(age.Days, "day"),
            { Hours: >= 1 } => MessageText.Count(age.Hours, "hour"),
            _ => MessageText.Count(Math.Max(1, age.Minutes), "minute"),
        };
        return $"{amount} ago";
    }

    /// <summary>The date; or null, with the reason.</summary>
    public static DateTimeOffset? Parse(string text, out string? problem)
    {
        problem = null;
        text = text.Trim();
        if (
            DateTime.TryParseExact(
                text.AsSpan().TrimEnd('Z'),
                "s",
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var usual
            )
        )
        {
            return new DateTimeOffset(usual, TimeSpan.Zero);
        }

        // Since 1970: seconds have 9 or 10 digits, and milliseconds 13.
        if (
            text.Length is 9 or 10 or 13
            && long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var unix)
        )
        {
            return text.Length == 13
                ? DateTimeOffset.FromUnixTimeMilliseconds(unix)
                : DateTimeOffset.FromUnixTimeSeconds(unix);
        }

        if (YearFirst(text.Replace(" UTC", "Z", StringComparison.OrdinalIgnoreCase)) is not { } ordered)
        {
            problem = $"'{text}' can be read with the day or the month first; write it as 2026-12-20";
            return null;
        }

        string[] compact =
        [
            "yyyyMMdd",
            "yyyyMMddHHmmss",
            "yyyyMMdd'T'HHmmssK",
            "ddd MMM d HH:mm:ssK yyyy",
            "ddd MMM d HH:mm:ss yyyy K",
        ];
        if (
            DateTimeOffset.TryParseExact(ordered, compact, CultureInfo.InvariantCulture, Universal, out var date)
            || (
                ordered.Count(char.IsAsciiDigit) >= 4
                && DateTimeOffset.TryParse(ordered, CultureInfo.InvariantCulture, Universal, out date)
            )
        )
        {
            return date;
        }

        problem = $"'{MessageText.Excerpt(text)}' is not a date; write it as 2026-12-20";
        return null;
    }

    // Dots always put the day first; slashes and dashes may put either. Null where the numbers do not tell.
    private static string? YearFirst(string text)
    {
        var end = text.AsSpan().IndexOfAny(" T,") is >= 0 and var space ? space : text.Length;
        if (
            text[..end].Split('/', '.', '-')
                is not [{ Length: <= 2 } first, { Length: <= 2 } second, { Length: 2 or 4 } year]
            || !int.TryParse(first, out var left)
            || !int.TryParse(second, out var right)
        )
        {
            return text;
        }

        var dayFirst = text[first.Length] == '.' || left > 12;
        if (!dayFirst && right <= 12 && left != right)
        {
            return null;
        }

        var month = dayFirst ? right : left;
        var day = dayFirst ? left : right;
        var century = year.Length == 2 ? "20" : "";
        return $"{century}{year}-{month:00}-{day:00}{text[end..]}";
    }
}

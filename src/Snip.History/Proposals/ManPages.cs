using System.Text.RegularExpressions;
using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.History.Proposals;

/// <summary>
/// Reads the one-line summary from a man page's file. No program is run, and no index of pages is needed.
/// </summary>
public sealed partial class ManPages(IReadOnlyList<string> folders)
{
    // The summary comes first, but some generators put a few pages of macros before it.
    private const int MostCharactersRead = 16_000;
    private const int LargestPage = 4 << 20;
    private static readonly TimeSpan UnpackTimeout = TimeSpan.FromSeconds(2);
    private const int LongestSummary = 100;

    private static readonly string[] UsualFolders = ["/usr/local/share/man", "/usr/share/man"];

    /// <summary>Looks where `man` does: in $MANPATH, and beside each folder of $PATH.</summary>
    public static ManPages FromEnvironment()
    {
        static string[] Folders(string variable) => AppPaths.Variable(variable)?.Split(':') ?? [];
        var besidePrograms = Folders("PATH").Select(folder => Path.Combine(folder, "../share/man"));
        return new ManPages([
            .. Folders("MANPATH").Concat(besidePrograms).Concat(UsualFolders).Where(Path.IsPathRooted),
        ]);
    }

    /// <param name="page">Such as `tar` or `git-commit`.</param>
    public string? Summary(string page)
    {
        if (!PageName().IsMatch(page))
        {
            return null;
        }

        var text = Read($"man1/{page}.1") ?? Read($"man8/{page}.8");
        if (text is not null && Redirection().Match(text) is { Success: true } redirection)
        {
            text = Read(redirection.Groups["file"].Value);
        }

        return text is null ? null : FindSummary(text);
    }

    private static string? FindSummary(string page)
    {
        var section = NameSection().Match(page).Groups["text"].Value;
        var plain = Escape().Replace(Request().Replace(section, " "), Unescape);
        var words = plain.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

        // The line is "tar - an archiving utility".
        var summary = string.Join(' ', words.SkipWhile(word => word is not ("-" or "--")).Skip(1)).TrimEnd('.');
        if (summary.Length is 0 or > LongestSummary || SaysNothing().IsMatch(summary))
        {
            return null;
        }

        return char.ToUpperInvariant(summary[0]) + summary[1..];
    }

    private static string Unescape(Match escape) =>
        escape.Value switch
        {
            @"\-" or @"\(em" or @"\(en" or @"\(hy" or @"\[em]" or @"\[en]" or ".Nd" => "-",
            @"\(aq" or @"\*(Aq" or @"\(cq" => "'",
            @"\ " or @"\~" => " ",
            _ => "",
        };

    private static string? ReadStart(string path)
    {
        if (FileStamp.Of(path) is not { IsRegularFile: true })
        {
            return null;
        }

        try
        {
            var isPacked = path.EndsWith(".gz", StringComparison.Ordinal);
            using TextReader reader = isPacked ? new StringReader(Unpack(path)) : new StreamReader(path);
            var start = new char[MostCharactersRead];
            return new string(start, 0, reader.ReadBlock(start));
        }
        catch (Exception failure) when (failure is SnipException || Files.IsFailure(failure))
        {
            return null;
        }
    }

    // A system with packed pages has gzip. GZipStream would link a copy of zlib into snip, which Debian forbids.
    private static string Unpack(string path) =>
        new CapturedRun("gzip", "-dc", "--", path) { OutputLimit = LargestPage, Timeout = UnpackTimeout }
            .Run()
            .Text;

    private string? Read(string file) =>
        folders
            .Select(folder => Path.Combine(folder, file))
            .Select(path => ReadStart(path + ".gz") ?? ReadStart(path))
            .FirstOrDefault(text => text is not null);

    [GeneratedRegex(@"\A\w[\w.+-]{0,80}\z")]
    private static partial Regex PageName();

    /// <summary>A summary such as "command-line interface", which fits any program.</summary>
    [GeneratedRegex(@"\A((an?|the|command[- ]line|cli|interface|tool|utility) ?)+\z", RegexOptions.IgnoreCase)]
    private static partial Regex SaysNothing();

    /// <summary>A page that only points to another.</summary>
    [GeneratedRegex(@"\A\.so (?<file>man\d/[\w.+-]+)")]
    private static partial Regex Redirection();

    // From `.SH NAME` or `.Sh "Name"` to the next heading.
    [GeneratedRegex("""^\.S[Hh] +"?N[Aa][Mm][Ee]"? *\n(?<text>(?s:.*?))(?=^\.S[Hh]|\z)""", RegexOptions.Multiline)]
    private static partial Regex NameSection();

    /// <summary>
    /// A line that formats and has no text, or the macro before a line's text. `.Nd` stands for the dash.
    /// </summary>
    [GeneratedRegex(@"^\.(?:[BI]R? |(?!Nd ).*)", RegexOptions.Multiline)]
    private static partial Regex Request();

    // Such as `\fB` or `\(em`.
    [GeneratedRegex(@"^\.Nd|\\(?:[f*]?(?:\(..|\[[^]]*\])|[f*].|s[-+]?\d|.)", RegexOptions.Multiline)]
    private static partial Regex Escape();
}

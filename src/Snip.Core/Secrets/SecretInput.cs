using Snip.Shells.Reading;

namespace Snip.Core.Secrets;

/// <summary>Finds the words that go to a program that reads a password, or to a file or variable so named.</summary>
internal static class SecretInput
{
    /// <param name="source">The command that is piped into this one.</param>
    public static IEnumerable<Word> Of(SimpleCommand command, SimpleCommand? source, ProgramHabits habits)
    {
        var input = command.Words.Where(IsInput).Concat(Printed(source));
        var places = command.Program?.Value switch
        {
            "tee" or "save" or "Set-Content" or "Out-File" or "read" => command.Arguments,
            "printf" => command.Arguments.SkipWhile(word => word.Value != "-v").Skip(1).Take(1),
            _ => [],
        };
        var targets = command.Words.Skip(1).Where((_, before) => command.Words[before].Text is ">" or ">>");
        if (places.Concat(targets).Any(IsNamedSecret))
        {
            // Lines with names in them are judged one by one.
            var written = input.Concat(Printed(command).Except(places));
            return written.Where(word => !word.Value.TrimEnd('=').AsSpan().ContainsAny(" ="));
        }

        return habits.ReadsSecret || command.Words.Any(AsksForInput) ? input : [];
    }

    private static bool IsInput(Word word) => word.Kind is WordKind.HereString or WordKind.HereDocument;

    private static bool IsNamedSecret(Word word) =>
        Path.GetFileName(word.Value).Split('.').Any(part => SecretNames.Judge(part) >= Needs.Mixture || part == "key");

    // As `--password-stdin` and `--passphrase-fd` do.
    private static bool AsksForInput(Word word) =>
        word.Value is ['-', '-', ..] flag
        && (flag.Contains("stdin") || flag.Contains("-fd"))
        && SecretNames.Includes(flag);

    // What `echo` is given, or a string that PowerShell or Nushell pipes on.
    private static IEnumerable<Word> Printed(SimpleCommand? command) =>
        command switch
        {
            { Words: [{ Text: ['"' or '\'', ..] } only] } => [only],
            { Program.Value: "echo" or "printf" or "print" or "yes" or "Write-Output" } => command.Arguments.Where(
                word => word.Value is not ['-' or '%', ..]
            ),
            _ => command?.Words.Where(IsInput) ?? [],
        };
}

using System.Text;
using System.Text.RegularExpressions;
using Snip.Core.Templates;
using Snip.Shells;
using Snip.Shells.Reading;

namespace Snip.Import.Scripts;

/// <summary>A snippet runs in the user's shell, which a script's `exit` would close, so that gets its own.</summary>
internal static partial class OwnShell
{
    private static readonly string[] ShellChangers =
    [
        .. "exit logout return exec set shopt trap eval source . cd pushd popd umask ulimit".Split(' '),
        .. "export unset declare typeset readonly read alias".Split(' '),
    ];

    /// <summary>False for one line of ordinary programs.</summary>
    public static bool IsNeeded(Template script)
    {
        static bool ChangesShell(Word word) =>
            word.Kind is WordKind.Program or WordKind.Introducer && ShellChangers.Contains(word.Value);

        // `$HOME` means the same in every shell, unlike `${name}`, `$$` or `$BASH_VERSION`.
        static bool DependsOnShell(Word word) => !word.Expansions.All(CommonVariable().IsMatch);

        var commands = Dialects.Bash.Read(script.MaskPlaceholders()).AllCommands;
        return script.Source.Contains('\n')
            || commands.Any(command =>
                command.Program is null || command.Words.Any(word => ChangesShell(word) || DependsOnShell(word))
            );
    }

    /// <summary>Such as `snip_dir=&lt;dir> bash -c 'cd "${snip_dir}"'`. In a variable, a value stays text.</summary>
    /// <returns>Null if a placeholder stands where a variable would not be read, or would be evaluated.</returns>
    public static string? Wrap(Template script, string interpreter, ShellDialect shell)
    {
        var scanner = shell.CreateScanner();
        var code = new StringBuilder();
        foreach (var part in script.Parts)
        {
            var piece = part is Placeholder value ? Reference(value.Name, scanner.Context) : (part as TextPart)?.Text;
            if (piece is null)
            {
                return null;
            }

            code.Append(piece);
            scanner.Feed(piece);
        }

        var variables = script.Names.SelectMany(name =>
            (Part[])[new TextPart($"snip_{name}="), new Placeholder(name), new TextPart(" ")]
        );
        var call = new TextPart($"{interpreter} -c '{UnsafeInQuotes().Replace(code.ToString(), @"'\$0'")}'");
        return EvaluatesValue(script, shell) ? null : TemplateWriter.Write([.. variables, call]);
    }

    private static string? Reference(string name, QuoteContext place)
    {
        if (place.Pending is Pending.Backslash or Pending.Dollar || !Ascii.IsValid(name))
        {
            return null;
        }

        var variable = "${snip_" + name + "}";
        return place.Enclosure switch
        {
            Enclosure.Bare => $"\"{variable}\"",
            Enclosure.SingleQuotes => $"'\"{variable}\"'",
            Enclosure.DollarQuotes => $"'\"{variable}\"$'",
            Enclosure.DoubleQuotes or Enclosure.HereDocument or Enclosure.Comment => variable,
            _ => null,
        };
    }

    // As in `[[ <n> -eq 1 ]]`. The shell's writer knows such places, and refuses this value in them.
    private static bool EvaluatesValue(Template script, ShellDialect shell)
    {
        var writer = shell.CreateWriter();
        try
        {
            foreach (var part in script.Parts)
            {
                if (part is Placeholder placeholder)
                {
                    writer.WriteValue(placeholder.Name, "a[$(b)]", following: "");
                }

                writer.WriteCode((part as TextPart)?.Text ?? "");
            }

            writer.Finish();
            return false;
        }
        catch (UnsafeValueException)
        {
            return true;
        }
    }

    // A quote, or a backslash that fish would take for an escape in single quotes: `it's`, `a\\b`.
    [GeneratedRegex(@"'|\\(?=[\\']|\z)")]
    private static partial Regex UnsafeInQuotes();

    [GeneratedRegex(@"\A\$(?!BASH|PPID|RANDOM)[A-Za-z]\w*\z")]
    private static partial Regex CommonVariable();
}

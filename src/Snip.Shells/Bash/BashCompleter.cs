using Snip.Shells.Completing;
using Snip.Shells.Reading;

namespace Snip.Shells.Bash;

/// <summary>
/// A fork of bash cannot give up the terminal, where a completion could prompt or take keys. So the fork only prints
/// its definitions, and a new bash without a terminal reads them and completes.
/// </summary>
internal sealed class BashCompleter : ShellCompleter
{
    // The variables that are left out are bash's own record of what it is running.
    private const string PrintDefinitions = """
        IFS=$'\n'
        for __snip_name in $(\builtin compgen -v); do
          case $__snip_name in
            BASH_COMPLETION*) __snip_names+=("$__snip_name") ;;
            BASH* | FUNCNAME | IFS | LINENO | PIPESTATUS | _ | __snip_*) ;;
            *) __snip_names+=("$__snip_name") ;;
          esac
        done
        \builtin declare -p "${__snip_names[@]}"
        \builtin declare -f
        \builtin complete -p
        \builtin alias -p
        \builtin shopt -p dotglob extglob globstar nocaseglob nocasematch
        """;

    public override string CodeForFork(CompletionCall call) =>
        $"{{\n{PrintDefinitions}\n}} >| {Dialects.Sh.Quoting.SingleQuoted(call.Pipe)}";

    public override IReadOnlyList<string> Command(CompletionCall call) =>
        [call.Program, "--norc", "-c", Script("complete.bash"), "bash", call.Pipe, .. call.Words];

    public override IEnumerable<string> ReadAnswer(string output, CompletionCall call)
    {
        if (output.Split('\0') is not [var kind, var kept, .. var candidates, "", ""])
        {
            return [];
        }

        var start = string.Concat(ShellLine.Values(kept));
        return candidates.Select(text => start + (kind == "values" ? text : ValueOf(text)));
    }

    // Older cobra programs add `  (description)` to each of several candidates, however they are asked.
    private static string ValueOf(string candidate)
    {
        var description = candidate.EndsWith(')') ? candidate.IndexOf("  (", StringComparison.Ordinal) : -1;
        return CompletionPlace.Unquote(description > 0 ? candidate[..description] : candidate);
    }
}

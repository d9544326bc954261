namespace Snip.Shells.Reading;

/// <summary>The programs that only introduce a command, as `sudo` does.</summary>
public static class Introducers
{
    public static bool Includes(ReadOnlySpan<char> program) => FlagsWithValue(program) is not null;

    /// <summary>Whether the word after this flag is its value, as after `-u` or `-Eu` of sudo.</summary>
    internal static bool TakesValue(string program, string flag)
    {
        var flags = (FlagsWithValue(program) ?? "").Split(' ');
        if (flag is ['-', '-', .. var name])
        {
            return flags.AsSpan(1).Contains(name);
        }

        // In `-uroot` the value is part of the word.
        return flag is ['-', _, ..] && flag.AsSpan().IndexOfAny(flags[0]) == flag.Length - 1;
    }

    /// <summary>Whether an argument that is no flag comes before the command, as in `timeout 5 ping`.</summary>
    internal static bool TakesOperand(string program) => Path.GetFileName(program.AsSpan()) is "timeout";

    // The letters of the short flags, and then the names of the long ones.
    private static string? FlagsWithValue(ReadOnlySpan<char> program) =>
        Path.GetFileName(program) switch
        {
            "sudo" => "CDghpRrTtUu user group chdir chroot host prompt role type other-user",
            "sshpass" => "dfPp",
            "doas" => "aCu",
            "env" => "Cu chdir unset",
            "time" => "fo format output",
            "nice" => "n adjustment",
            "ionice" => "cn class classdata",
            "watch" => "nq interval equexit",
            "xargs" => "adEIJLnPs arg-file delimiter max-args max-chars max-procs",
            "timeout" => "ks kill-after signal",
            "strace" => "abEeIOoPpSsuX",
            "stdbuf" => "eio",
            "caffeinate" => "tw",
            "exec" => "a",
            "npx" or "bunx" => "p package",
            "uvx" => "p from with python",
            "command" or "builtin" or "nohup" or "noglob" or "nocorrect" => "",
            _ => null,
        };
}

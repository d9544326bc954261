namespace Snip.Commands.Help;

/// <summary>What all forms of help say of snip as a whole.</summary>
internal static class Overview
{
    public const string Purpose = "a snippet manager for the shell";

    public static readonly (string, string)[] Keys =
    [
        ("Ctrl-X Ctrl-N", "Save this line, or the last command (Nushell: Alt-N)"),
        ("Ctrl-X Ctrl-R", "Find and fill a snippet, into the prompt (Nushell: Alt-R)"),
    ];

    public static readonly (string, string)[] FirstSteps =
    [
        ("eval \"$(snip setup bash)\"", "Bind the keys; put this in ~/.bashrc"),
        ("snip add 'ssh <user=me>@<host>'", "Save a command with placeholders"),
        ("snip learn", "Turn what you keep typing into snippets"),
        ("snip import", "Move in from pet, navi and others"),
        ("snip help add", "Details and examples for one command"),
    ];

    public static readonly (string, string)[] ExitCodes =
    [
        ("0", "Done"),
        ("1", "Failed, or nothing matched"),
        ("2", "Wrong usage, or a missing value"),
        ("130", "Cancelled"),
    ];

    public static IEnumerable<(string, string)> Options => CommandPage.Rows(CommonOptions.Everywhere);
}

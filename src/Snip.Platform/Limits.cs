using System.Text;

// Every project uses this, so it is in the namespace that they all see.
namespace Snip;

public static class Limits
{
    public const int CommandBytes = 1 << 20;
    public const int FileBytes = 256 << 20;
    public const int FilledLength = 16 << 20;
    public const int Nesting = 32;
    public const int Combinations = 1_000_000;

    public const string CommandTooLong =
        "the command is over the limit of 1 MiB; keep it in a script file and save the call to it";

    public static bool IsTooLong(string command) =>
        command.Length > CommandBytes / 3 && Encoding.UTF8.GetByteCount(command) > CommandBytes;

    public static void CheckCommandLength(string command)
    {
        if (IsTooLong(command))
        {
            throw new SnipException(CommandTooLong);
        }
    }

    public static void CheckFilledLength(long length)
    {
        if (length > FilledLength)
        {
            throw new UsageException("the filled command is over the limit of 16 MiB");
        }
    }

    public static void CheckFileLength(string path, long length)
    {
        if (length > FileBytes)
        {
            throw new SnipException($"{path} is over the limit of 256 MiB for a file; split it into smaller ones");
        }
    }
}

namespace Snip.Shells;

/// <summary>A value that no quoting makes safe where it stands.</summary>
public sealed class UnsafeValueException(string reason) : UsageException(reason)
{
    public static UnsafeValueException For(string placeholder, string reason) =>
        new($"the value for <{placeholder}> cannot be made safe: {reason}");
}

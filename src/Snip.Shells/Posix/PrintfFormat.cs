namespace Snip.Shells.Posix;

internal static class PrintfFormat
{
    private const string Numeric = "diouxXeEfFgGaAn";

    // What can stand between the `%` and its letter.
    private const string Modifiers = "0123456789$*.-+ #'lLh";

    /// <summary>For each argument that one pass of the format takes, whether it is read as a number.</summary>
    public static List<bool> NumericArguments(string format)
    {
        var numeric = new List<bool>();
        var isNumbered = false;
        for (var at = format.IndexOf('%'); at >= 0 && at + 1 < format.Length; at = format.IndexOf('%', at + 1))
        {
            at++;
            while (at + 1 < format.Length && Modifiers.Contains(format[at]))
            {
                isNumbered |= format[at] == '$';
                if (format[at] == '*')
                {
                    numeric.Add(true);
                }

                at++;
            }

            if (format[at] != '%')
            {
                numeric.Add(Numeric.Contains(format[at]));
            }
        }

        // With `%2$d` the order is free, so any argument may be the number.
        return isNumbered ? [numeric.Contains(true)] : numeric;
    }
}

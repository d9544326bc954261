namespace Snip.Shells.Posix;

/// <summary>A builtin's arguments, sorted into options and operands.</summary>
internal sealed class BuiltinArguments
{
    /// <param name="withArgument">The letters of the options that take an argument.</param>
    public BuiltinArguments(List<ShellWord> words, string withArgument)
    {
        var letters = new HashSet<char>();
        var next = 0;
        while (next < words.Count && words[next].Text is ['-' or '+', _, ..] option)
        {
            var word = words[next];
            next++;
            if (option == "--")
            {
                break;
            }

            var last = option.AsSpan().IndexOfAny(withArgument);
            letters.UnionWith(last < 0 ? option : option[..(last + 1)]);
            if (last >= 0 && last + 1 < option.Length)
            {
                Options.Add((option[last], word, last + 1));
            }
            else if (last >= 0 && next < words.Count)
            {
                Options.Add((option[last], words[next], 0));
                next++;
            }
        }

        Letters = string.Concat(letters);
        OptionWords = words[..next];
        Operands = words[next..];
    }

    public string Letters { get; }

    /// <summary>Each option that has an argument, and where that starts in its word.</summary>
    public List<(char Letter, ShellWord Word, int Start)> Options { get; } = [];

    public List<ShellWord> OptionWords { get; }

    public List<ShellWord> Operands { get; }

    public bool HasAny(string letters) => Letters.AsSpan().ContainsAny(letters);
}

using Snip.Shells.Posix;

namespace Snip.Shells.Zsh;

internal sealed class ZshQuoting() : PosixQuoting(hasDollarQuotes: true)
{
    protected override bool ReadsParameterSuffixes => true;

    // `=ls` expands to the path of ls.
    protected override bool ExpandsAtStart(char first, QuoteContext context) => first == '=';

    // At zsh's prompt `#` starts no comment unless an option says so.
    protected override string InComment(string value) => Word(value);
}

using Snip.Shells.Reading;

namespace Snip.Shells;

/// <summary>What snip must know of a shell to fill a command for it and run that.</summary>
public abstract class ShellDialect
{
    /// <summary>The program's name, which is also what `--shell` takes.</summary>
    public abstract string Name { get; }

    public abstract ShellQuoting Quoting { get; }

    public abstract ShellScanner CreateScanner();

    /// <summary>The arguments that make a new shell run a command of any length.</summary>
    public abstract IReadOnlyList<string> RunArguments(string command);

    public override string ToString() => Name;

    public virtual CommandWriter CreateWriter() => new QuotingWriter(this);

    /// <summary>The commands and words of a text. Any text can be read, in linear time.</summary>
    public ShellLine Read(string text) => CreateReader(text).ReadAll();

    /// <summary>Reads to past the first line end at which the shell would run what it has.</summary>
    public ShellLine ReadFirst(string text) => CreateReader(text).ReadFirst();

    internal abstract LineReader CreateReader(string text);
}

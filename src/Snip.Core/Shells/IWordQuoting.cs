namespace Snip.Core.Shells;

/// <summary>Where a value lies in a command, still unquoted.</summary>
public readonly record struct UnquotedValue(string Placeholder, int Start, int End);

/// <summary>Quoting for a shell whose strings do not join, where the word around a value is spelled anew.</summary>
public interface IWordQuoting
{
    /// <summary>What to write in place of each character. Throws if a value cannot be made safe.</summary>
    /// <param name="masked">The command with a letter over each character that is not the author's.</param>
    string[] Respell(string command, string masked, IReadOnlyList<UnquotedValue> values);
}

using Snip.Shells;
using Snip.Shells.Reading;

namespace Snip.Import.Scripts;

/// <summary>One simple command of a script.</summary>
/// <param name="Line">Where it starts, counted from 1.</param>
internal sealed record ScriptStatement(int Line, SimpleCommand Command)
{
    /// <summary>The comment that ends its line, with the `#`.</summary>
    public string Comment => Command.Comment?.Text ?? "";

    /// <summary>False if the file ends inside one of its quotes or brackets.</summary>
    public bool IsClosed => Command.Words.All(word => word.IsClosed || word.Kind == WordKind.HereDocument);

    public static List<ScriptStatement> In(string script, bool isFish)
    {
        var statements = new List<ScriptStatement>();
        var line = 1;
        var countedTo = 0;
        foreach (var command in (isFish ? Dialects.Fish : Dialects.Bash).Read(script).Commands)
        {
            var start = command.Words[0].Start;
            line += script.AsSpan(countedTo..start).Count('\n');
            countedTo = start;
            statements.Add(new ScriptStatement(line, command));
        }

        return statements;
    }
}

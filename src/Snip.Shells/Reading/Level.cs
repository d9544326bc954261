namespace Snip.Shells.Reading;

/// <summary>What a text or a bracket holds.</summary>
internal enum Holds
{
    Commands,

    /// <summary>Values, as an array does.</summary>
    Items,

    /// <summary>Names with their values.</summary>
    Entries,
}

/// <summary>What the next word of a command can be.</summary>
internal enum Expects
{
    /// <summary>A program or a keyword.</summary>
    Command,
    Program,
    Argument,
}

/// <summary>Gathers the words of the text, or of one bracket in it, into commands.</summary>
internal sealed class Level(int start, char? closer, Holds holds)
{
    private readonly List<Word> words = [];
    private readonly List<SimpleCommand> commands = [];
    private string? introducer;
    private bool awaitsOperand;

    public char? Closer => closer;

    public Holds Holds => holds;

    public Expects Expects { get; set; } = holds == Holds.Items ? Expects.Argument : Expects.Command;

    /// <summary>The kind of the next word, where a redirection or a flag has settled that.</summary>
    public WordKind? Awaited { get; set; }

    /// <summary>What has been opened and not closed, such as `if` and `(`.</summary>
    public Stack<string> Blocks { get; } = [];

    public string? Block => Blocks.TryPeek(out var block) ? block : null;

    /// <summary>The last operator needs a command after it.</summary>
    public bool AwaitsCommand { get; set; }

    /// <summary>Null until the command has a word.</summary>
    public SimpleCommand? Command { get; private set; }

    public IReadOnlyList<Word> Words => words;

    public Unfinished Unfinished =>
        (Blocks.Count > 0 ? Unfinished.Block : Unfinished.No) | (AwaitsCommand ? Unfinished.Operator : Unfinished.No);

    public ShellLine ToLine(int end, Unfinished more) =>
        new(start, end, words, commands) { Unfinished = Unfinished | more };

    public void Add(Word word, WordKind kind)
    {
        word.Kind = kind;
        words.Add(word);
        if (kind == WordKind.Operator)
        {
            EndCommand(word);
        }
        else if (kind == WordKind.Comment)
        {
            Command?.Comment = word;
        }
        else if (kind != WordKind.HereDocument)
        {
            AddToCommand(word);
        }
    }

    /// <summary>The kind of a word that is no keyword and comes before the command has a program.</summary>
    public WordKind KindBeforeProgram(Word word, bool isAssignment)
    {
        // The shell's own `time` can stand before a loop.
        Expects = Expects == Expects.Command && word.Text == "time" ? Expects.Command : Expects.Program;
        if (isAssignment)
        {
            return WordKind.Assignment;
        }

        if (introducer is not null && word.Value.StartsWith('-'))
        {
            Awaited = Introducers.TakesValue(introducer, word.Value) ? WordKind.Argument : null;
            return WordKind.Argument;
        }

        if (awaitsOperand)
        {
            awaitsOperand = false;
            return WordKind.Argument;
        }

        if (Introducers.Includes(word.Value))
        {
            introducer = word.Value;
            awaitsOperand = Introducers.TakesOperand(introducer);
            return WordKind.Introducer;
        }

        Expects = Expects.Argument;
        return WordKind.Program;
    }

    private void AddToCommand(Word word)
    {
        if (Command is null)
        {
            Command = new SimpleCommand();
            commands.Add(Command);
        }

        Command.Add(word);
        AwaitsCommand = false;
    }

    private void EndCommand(Word sign)
    {
        Command?.EndedBy = sign;
        Command = null;
        Awaited = null;
        introducer = null;
        awaitsOperand = false;
        Expects = holds == Holds.Items ? Expects.Argument : Expects.Command;
        if (sign.Text != "\n")
        {
            AwaitsCommand = sign.IsPipe || sign.Text is "&&" or "||";
        }
    }
}

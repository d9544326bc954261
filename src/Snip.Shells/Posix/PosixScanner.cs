namespace Snip.Shells.Posix;

/// <summary>The scanner for the sh family: a stack of open constructs, each of which reads its own way.</summary>
internal sealed class PosixScanner : ShellScanner
{
    private readonly List<Construct> open;
    private bool followsLineEnd;
    private bool hasNested;
    private string? unsafeReason;

    public PosixScanner(EvaluationRules rules)
        : this(new CommandList(closes: false), 0, new CommandRecord(rules)) { }

    /// <summary>For text that the shell reads a second time: between backticks, or in a here-document.</summary>
    public PosixScanner(Construct root, int depth, CommandRecord record)
    {
        open = [root];
        Depth = depth;
        Record = record;
    }

    public int Depth { get; }

    public CommandRecord Record { get; }

    public override QuoteContext Context
    {
        get
        {
            var context = open[^1].Context;
            return context with
            {
                IsNested = context.IsNested || Depth > 0 || hasNested,
                StartsLine = context.StartsLine || followsLineEnd,
            };
        }
    }

    public override string? UnsafeReason => unsafeReason ?? open[^1].Inner?.UnsafeReason;

    public override void Feed(char character)
    {
        open[^1].Feed(character, this);
        followsLineEnd = character == '\n';
    }

    public override void BeginValue(string placeholder) => Record.Placeholder = placeholder;

    public override void NoteValueLine(string valueLine) => open[^1].NoteValueLine(valueLine);

    public override void EndValue() => Record.Placeholder = null;

    public override UnsafeValue? FindEvaluated() => new EvaluationCheck(Record).FindUnsafe();

    /// <summary>Records a character as a part of the word that is being read.</summary>
    public void Collect(char character)
    {
        open[^1].WordIn(Record)?.Add(character, Record.Placeholder);
        open[^1].OpenSubscript?.Add(character, Record.Placeholder);
    }

    /// <summary>Ends the last word, where no line end follows it.</summary>
    public void EndWord() => (open[^1] as CommandList)?.EndRecordedWord();

    public void MarkUnsafe(string reason) => unsafeReason = reason;

    public void Open(Construct construct)
    {
        hasNested |= open[^1] is not CommandList || construct is Backticks or SingleQuotes { Escapes: true };
        construct.Outer = open[^1].WordIn(Record);
        construct.OuterSubscript = construct is CommandList ? null : open[^1].OpenSubscript;
        if (construct is SingleQuotes { Escapes: true })
        {
            construct.Outer?.RemoveDollar();
        }

        open.Add(construct);
    }

    public void Close()
    {
        unsafeReason = UnsafeReason;
        open.RemoveAt(open.Count - 1);
    }
}

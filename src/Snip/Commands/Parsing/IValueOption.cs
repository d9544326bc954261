namespace Snip.Commands.Parsing;

/// <summary>What a command's argument, or an option's value, is completed from.</summary>
internal enum Completes
{
    Nothing,
    Snippets,

    /// <summary>A snippet, and then the names of its placeholders.</summary>
    SnippetAndValues,

    /// <summary>A snippet, and then more of them or a collection.</summary>
    SnippetsAndCollection,
    Files,
    Tags,
    Collections,
    Commands,
    Shells,
}

/// <summary>An option that takes a value, as help and Tab completion see it.</summary>
internal interface IValueOption
{
    Completes Completes { get; }

    /// <summary>A function, so that listing them costs nothing until they are asked for.</summary>
    Func<IEnumerable<string>>? Choices { get; }
}

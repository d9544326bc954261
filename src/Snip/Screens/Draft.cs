using Snip.Core.Snippets;

namespace Snip.Screens;

/// <summary>A snippet as it is being typed, before its command has become a template.</summary>
internal sealed record Draft(Snippet Snippet, string Collection, bool Literal);

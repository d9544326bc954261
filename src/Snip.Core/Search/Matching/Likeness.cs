namespace Snip.Core.Search.Matching;

/// <summary>The ways in which a typed word can stand for a stored one, the surest first.</summary>
public enum Likeness
{
    Same,
    Inflection,
    Prefix,
    NoVowels,
    Synonym,
    Typo,
    Inside,
    Related,
    Loose,
    None,
}

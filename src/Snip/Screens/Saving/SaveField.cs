namespace Snip.Screens.Saving;

/// <summary>One row of the save form.</summary>
/// <param name="Hint">Shown while the field has the focus and is empty.</param>
internal sealed record SaveField(string Label, TextBox Box, string Hint = "");

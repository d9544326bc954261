using System.Diagnostics;
using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Platform;

namespace Snip.Steps.Editing;

/// <summary>
/// Opens a text in the user's editor. What was typed is never thrown away: it is saved, or its file is named.
/// </summary>
internal sealed class DraftEditor(AppPaths paths, UserInterface ui)
{
    // Nobody opens and closes an editor faster than this.
    private static readonly TimeSpan ShortestVisit = TimeSpan.FromMilliseconds(700);

    /// <summary>Opens the text again at the line of a mistake, for as long as the user changes something.</summary>
    /// <param name="save">
    /// Takes the edited bytes and the draft's path. A <see cref="FileFaultException"/> for that path is a mistake.
    /// </param>
    /// <returns>What saving returned; null if the text came back unchanged.</returns>
    public T? Edit<T>(string name, byte[] original, int line, Func<byte[], string, T> save)
        where T : class
    {
        var draft = Path.Combine(
            paths.State,
            "drafts",
            $"{DateTime.Now:yyyyMMdd-HHmmss}-{Environment.ProcessId}-{name}"
        );
        var shown = original;
        string? lastMistake = null;
        while (true)
        {
            var (bytes, bannerLines) = DraftBanner.Add(shown, lastMistake, draft);
            AtomicFile.Write(draft, bytes);
            var clock = Stopwatch.StartNew();
            var status = new EditorProgram(paths, ui.Screen).Open(draft, line + bannerLines);
            var edited = DraftBanner.Remove(Files.Read(draft), draft);
            if (FileChange.Same(edited, original) && status == 0 && clock.Elapsed < ShortestVisit)
            {
                ui.Warnings.Add(
                    "the editor returned at once; if it opens a window, check its flag to wait, as in `code --wait`. "
                        + $"What you save there now is kept in {paths.Shorten(draft)}"
                );
                return null;
            }

            if (FileChange.Same(edited, original))
            {
                File.Delete(draft);
                CheckStatusWithoutChange(status);
                return null;
            }

            try
            {
                AtomicFile.Write(draft, edited);
                if (status != 0)
                {
                    throw new SnipException($"the editor exited with status {status}, so nothing was saved");
                }

                var saved = save(edited, draft);
                File.Delete(draft);
                return saved;
            }
            catch (FileFaultException mistake) when (mistake.Path == draft && !FileChange.Same(edited, shown))
            {
                shown = edited;
                line = mistake.Line;
                lastMistake = mistake.Reason;
            }
            catch (SnipException failure)
            {
                throw WithDraftPath(failure, draft);
            }
        }
    }

    private static void CheckStatusWithoutChange(int status)
    {
        // These two are the shell's, for a program that it cannot find or start.
        if (status is 126 or 127)
        {
            throw new SnipException("the editor cannot be started; set $EDITOR, or `editor` in the config");
        }

        if (status != 0)
        {
            throw new SnipException($"the editor exited with status {status}; nothing was changed");
        }
    }

    private static SnipException WithDraftPath(SnipException failure, string draft)
    {
        var cause = failure.Message;
        if (failure is FileFaultException fault && fault.Path == draft)
        {
            cause = $"line {fault.Line}: {fault.Reason}";
        }

        var sentence = cause.EndsWith('?') ? cause : cause + ".";
        return new SnipException($"{sentence} Your text is kept in {draft}", failure);
    }
}

using Snip.Commands.Frame;
using Snip.Core;
using Snip.Core.Platform;
using Snip.Core.State;

namespace Snip.Commands.Steps;

/// <summary>Editing a draft in the user's editor. Typed text is never thrown away: it is saved, or its file is named.</summary>
internal static class Editor
{
    /// <summary>
    /// Opens the text, and opens it again at the line for as long as <paramref name="save"/> finds a fault and the
    /// user changes something.
    /// </summary>
    /// <param name="save">
    /// Takes the edited bytes and the draft's path. A <see cref="FileFaultException"/> for that path is
    /// a mistake to mend.
    /// </param>
    /// <returns>False if the text came back unchanged.</returns>
    public static bool Edit(this Invocation call, string name, byte[] original, int line, Action<byte[], string> save)
    {
        var draft = Path.Combine(
            call.Places.State,
            "drafts",
            $"{DateTime.Now:yyyyMMdd-HHmmss}-{Environment.ProcessId}-{name}"
        );
        for (var (shown, banner) = (original, (string?)null); ; )
        {
            var (bytes, bannerLines) = DraftBanner.Add(shown, banner, draft);
            AtomicFile.Write(draft, bytes);
            var status = EditorProgram.Open(call, draft, line + bannerLines);
            var edited = DraftBanner.Remove(Files.Read(draft), draft);
            if (FileChange.Same(edited, original))
            {
                File.Delete(draft);
                return status == 0
                    ? false
                    : throw new SnipException(
                        status is 126 or 127
                            ? "the editor cannot be started; set $EDITOR, or `editor` in the config"
                            : $"the editor exited with status {status}; nothing was changed"
                    );
            }

            try
            {
                AtomicFile.Write(draft, edited);
                save(
                    status == 0
                        ? edited
                        : throw new SnipException($"the editor exited with status {status}, so nothing was saved"),
                    draft
                );
                File.Delete(draft);
                return true;
            }
            catch (FileFaultException mistake) when (mistake.Path == draft && !FileChange.Same(edited, shown))
            {
                (shown, line, banner) = (edited, mistake.Line, mistake.Reason);
            }
            catch (SnipException failure)
            {
                var cause =
                    failure is FileFaultException fault && fault.Path == draft
                        ? $"line {fault.Line}: {fault.Reason}"
                        : failure.Message;
                throw new SnipException(
                    $"{cause}{(cause.EndsWith('?') ? "" : ".")} Your text is kept in {draft}",
                    failure
                );
            }
        }
    }
}

using System.Text;
using Snip.Core.Templates;
using Snip.Core.Templates.Codecs;
using Snip.Shells;

namespace Snip.Core.Filling;

/// <summary>The secret values of one filling, to be kept out of messages.</summary>
public sealed class SecretValues(IReadOnlyCollection<string> names, IReadOnlyList<string> texts)
{
    // Anything shorter is part of too many ordinary words, so it is hidden only where it stands alone.
    private const int ShortestInsideWord = 4;

    public bool Has(string name) => names.Contains(name);

    public bool AreIn(string text) => texts.Any(secret => secret.Length > 0 && Find(text, secret).Any());

    /// <summary>These, and other spellings of them.</summary>
    public SecretValues With(IEnumerable<string> spellings) => new(names, [.. texts, .. spellings]);

    public string Hide(string message)
    {
        // A program that complains may repeat only one line or one word of what it was given.
        var words = texts.SelectMany(text => text.Split((char[]?)null));
        var hidden = new bool[message.Length];
        foreach (var secret in texts.Concat(words).Where(secret => secret.Length > 0).Distinct())
        {
            foreach (var start in Find(message, secret))
            {
                Array.Fill(hidden, true, start, secret.Length);
            }
        }

        var shown = new StringBuilder();
        for (var at = 0; at < message.Length; at++)
        {
            if (!hidden[at])
            {
                shown.Append(message[at]);
            }
            else if (at == 0 || !hidden[at - 1])
            {
                shown.Append(Filler.Mask);
            }
        }

        return shown.ToString();
    }

    /// <summary>Renders a template. A codec that fails does not get to repeat a secret.</summary>
    public FilledCommand Render(
        Template template,
        Func<Placeholder, IReadOnlyList<Value>> valuesOf,
        RenderOptions options
    )
    {
        try
        {
            return Renderer.Render(template, valuesOf, options);
        }
        catch (CodecException failure) when (texts.Count > 0)
        {
            // The input can be a secret that an earlier codec has changed.
            throw new CodecException(failure.Codec, "", With([failure.Input]).Hide(failure.Reason));
        }
        catch (UsageException failure) when (failure is not UnsafeValueException && AreIn(failure.Message))
        {
            throw new UsageException(Hide(failure.Message));
        }
    }

    private static IEnumerable<int> Find(string message, string secret)
    {
        bool IsInWord(int at) => at >= 0 && at < message.Length && char.IsLetterOrDigit(message[at]);

        var start = message.IndexOf(secret, StringComparison.OrdinalIgnoreCase);
        while (start >= 0)
        {
            if (secret.Length >= ShortestInsideWord || !(IsInWord(start - 1) || IsInWord(start + secret.Length)))
            {
                yield return start;
            }

            start = message.IndexOf(secret, start + 1, StringComparison.OrdinalIgnoreCase);
        }
    }
}

using Snip.Core.Templates.Codecs;

namespace Snip.Core.Secrets;

/// <summary>Knows a secret by its placeholder's name.</summary>
public static class SecretNames
{
    /// <summary>These count wherever they stand, also inside a word.</summary>
    private static readonly string[] Parts = List("password passwd passphrase passcode token secret apikey credential");

    private static readonly string[] Words = List("pass pwd pw pin otp");

    /// <summary>These count only at the end: `basic-auth` is a secret, and `auth-server` is not.</summary>
    private static readonly string[] LastWords = List(
        "auth authorization bearer cookie cookies cred creds jwt totp psk cvv cvc mnemonic passkey pincode"
    );

    /// <summary>These count at the end also without a separator, as in `dbpass`.</summary>
    private static readonly string[] Endings = List(
        "pass pwd pw pswd basicauth authcode mfacode 2facode recoverycode seedphrase recoveryphrase sessionid "
            + "githubpat gitlabpat ghpat connectionstring"
    );

    /// <summary>What makes a `key` a secret. An `ssh-key` is nearly always a file's path, so it is not here.</summary>
    private static readonly string[] KeyKinds = List(
        "private priv access auth signing encryption decryption master license licence session account app "
            + "application client consumer shared admin service subscription recovery unseal hmac aes jwt wifi wpa "
            + "aws openai anthropic stripe"
    );

    /// <summary>Ordinary words with one of the above in them.</summary>
    private static readonly string[] Lookalikes = List(
        "bypass compass encompass surpass trespass overpass underpass multipass lowpass highpass bandpass "
            + "tokenizer tokeniser tokenize secretary"
    );

    /// <summary>A last word that makes the name something about a secret, as in `token-file`.</summary>
    private static readonly string[] AboutWords = List(
        "file path dir directory name url length count type ttl limit size lifetime expiry endpoint policy column"
    );

    /// <summary>A last word that adds nothing, as in `cookie-value`.</summary>
    private static readonly string[] FormWords = List("value header string data text hex base b pem");

    public static bool Includes(string name)
    {
        var words = Casing
            .JoinWords(name, ' ')
            .Split(' ')
            .Select(word => word.TrimEnd("0123456789".ToCharArray()))
            .Where(word => word.Length > 0)
            .Select(word => Lookalikes.Contains(word) ? "-" : word)
            .ToList();
        if (words.Count == 0 || AboutWords.Contains(words[^1]) || words is ["max" or "min" or "num", "tokens"])
        {
            return false;
        }

        if (words.Exists(Words.Contains) || Parts.Any(string.Concat(words).Contains))
        {
            return true;
        }

        if (words.Count > 1 && FormWords.Contains(words[^1]))
        {
            words.RemoveAt(words.Count - 1);
        }

        var joined = string.Concat(words);
        return LastWords.Contains(words[^1])
            || Endings
                .Concat(KeyKinds.Select(kind => kind + "key"))
                .Any(ending => joined.EndsWith(ending, StringComparison.Ordinal));
    }

    private static string[] List(string words) => words.Split(' ');
}

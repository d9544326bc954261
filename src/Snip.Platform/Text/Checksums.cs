using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Digests;

namespace Snip.Platform.Text;

/// <summary>
/// Digests in lower-case hex. .NET's own need OpenSSL on Linux, and end the process where that is missing.
/// </summary>
public static class Checksums
{
    public static string Md5(byte[] bytes) => Of(bytes, new MD5Digest());

    public static string Sha1(byte[] bytes) => Of(bytes, new Sha1Digest());

    public static string Sha256(byte[] bytes) => Of(bytes, new Sha256Digest());

    public static string Sha512(byte[] bytes) => Of(bytes, new Sha512Digest());

    private static string Of(byte[] bytes, IDigest digest)
    {
        var sum = new byte[digest.GetDigestSize()];
        digest.BlockUpdate(bytes, 0, bytes.Length);
        digest.DoFinal(sum, 0);
        return Convert.ToHexStringLower(sum);
    }
}

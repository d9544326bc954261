using System.Text;
using Snip.Terminal;

namespace Snip.Tests.Terminal;

public sealed class KeyDecoderTests
{
    [Theory]
    [InlineData("\e\e", "esc", "")]
    [InlineData("\e\e[D", "alt-left", "")]
    [InlineData("\eb", "alt-b", "")]
    [InlineData("\e", "esc", "")]
    [InlineData("\eOA", "up", "")]
    [InlineData("\e[1;5D", "ctrl-left", "")]
    [InlineData("\e[3~", "delete", "")]
    [InlineData("\e[Z", "shift-tab", "")]
    [InlineData("\e[99;5u", "ctrl-c", "")]
    [InlineData("\e\x7f", "alt-backspace", "")]
    [InlineData("\e]11;rgb:0/0/0\e\\", "unknown", "")]
    [InlineData("😀", "text", "😀")]
    [InlineData("\e[200~a\r\e[Ab\x03\e[201~", "text", "a\n\e[Ab\x03")]
    public void Bytes_decode_to_one_key(string sent, string name, string text)
    {
        var bytes = new Queue<byte>(Encoding.UTF8.GetBytes(sent));
        Assert.Equal(
            new Key(name, text),
            new KeyDecoder(_ => bytes.TryDequeue(out var next) ? next : -1).Decode(bytes.Dequeue())
        );
        Assert.Empty(bytes);
    }
}

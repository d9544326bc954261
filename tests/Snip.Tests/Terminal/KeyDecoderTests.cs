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
    [InlineData("\eOx", "text", "8")]
    [InlineData("\eOp", "text", "0")]
    [InlineData("\eOn", "text", ".")]
    [InlineData("\eOo", "text", "/")]
    [InlineData("\eO2k", "text", "+")]
    [InlineData("\eOX", "text", "=")]
    [InlineData("\eOM", "enter", "")]
    [InlineData("\eOd", "ctrl-left", "")]
    [InlineData("\e[a", "shift-up", "")]
    [InlineData("\e[3$", "shift-delete", "")]
    [InlineData("\e[?2004;1$y", "unknown", "")]
    [InlineData("\e[[B", "unknown", "")]
    [InlineData("\e[M #!", "unknown", "")]
    [InlineData("\e[27;3;13~", "alt-enter", "")]
    [InlineData("\e[57407;129u", "text", "8")]
    [InlineData("\e[57414u", "enter", "")]
    [InlineData("\e[57419u", "up", "")]
    [InlineData("\e[57441;2u", "unknown", "")]
    [InlineData("\e[49:33;2u", "text", "!")]
    [InlineData("\e[228;2u", "text", "Ä")]
    [InlineData("\e[97;1:3u", "unknown", "")]
    [InlineData("\e[9;2u", "shift-tab", "")]
    [InlineData("\e[104;5u", "backspace", "")]
    [InlineData("\e[122;9u", "unknown", "")]
    [InlineData("\e[122;17u", "unknown", "")]
    [InlineData("\e[99;13u", "unknown", "")]
    [InlineData("\e[13;9u", "unknown", "")]
    [InlineData("\e[27;9;122~", "unknown", "")]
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

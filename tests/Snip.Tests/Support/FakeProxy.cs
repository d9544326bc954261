using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Snip.Tests.Support;

/// <summary>A loopback proxy that notes each request's head, asks for a password, and passes nothing on.</summary>
internal sealed class FakeProxy : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);

    public FakeProxy()
    {
        listener.Start();
        Address = $"http://{listener.LocalEndpoint}";
        new Thread(Serve) { IsBackground = true }.Start();
    }

    public string Address { get; }

    public ConcurrentQueue<string> Requests { get; } = [];

    public void Dispose() => listener.Dispose();

    private void Serve()
    {
        try
        {
            while (true)
            {
                using var client = listener.AcceptTcpClient();
                Answer(client.GetStream());
            }
        }
        catch (Exception gone) when (gone is SocketException or InvalidOperationException or IOException)
        {
            // The test is over.
        }
    }

    private void Answer(NetworkStream stream)
    {
        using var reader = new StreamReader(stream);
        var head = "";
        while (reader.ReadLine() is { Length: > 0 } line)
        {
            head += line + "\n";
        }

        Requests.Enqueue(head);
        stream.Write("HTTP/1.1 407 Who\r\nProxy-Authenticate: Basic realm=\"test\"\r\n"u8);
        stream.Write("Content-Length: 0\r\nConnection: close\r\n\r\n"u8);
    }
}

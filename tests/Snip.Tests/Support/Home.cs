using System.Text;
using System.Text.Json;
using Snip.Core.Documents;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Platform;

namespace Snip.Tests.Support;

internal sealed record Ran(int Status, string Out, string Error)
{
    public string Succeeded() => Status == 0 ? Out : throw new Xunit.Sdk.XunitException($"exit {Status}\n{Out}{Error}");

    public void Failed(int status, params string[] mentions)
    {
        Assert.True(Status == status, $"exit {Status}, not {status}\n{Out}{Error}");
        Assert.All(mentions, mention => Assert.Contains(mention, Error));
    }
}

/// <summary>An empty home folder of its own, for the core's classes or for the published program.</summary>
internal sealed class Home : IDisposable
{
    public Home()
    {
        Folder = Files.RealPath(Directory.CreateTempSubdirectory("snip-test-").FullName);
        Paths = new AppPaths(
            Folder,
            At(".local/share/snip"),
            At(".config/snip/config.yaml"),
            At(".local/state/snip"),
            At(".cache/snip"),
            Folder
        );
        Variables = new()
        {
            ["HOME"] = Folder,
            ["LANG"] = "C.UTF-8",
            ["TZ"] = "UTC",
            ["MANPATH"] = At("man"),
            ["POWERSHELL_TELEMETRY_OPTOUT"] = "1",
            ["POWERSHELL_UPDATECHECK"] = "Off",
            ["PATH"] = $"{At("bin")}:{Checkout.Published.Folder}:{Environment.GetEnvironmentVariable("PATH")}",
        };

        // A script finds snip on PATH, and must not get a stale one that way either.
        if (Checkout.Published.Objection is { } objection)
        {
            Install("snip", $"cat >&2 <<'END'\n{objection}\nEND\nexit 1");
        }
    }

    public string Folder { get; }

    public AppPaths Paths { get; }

    /// <summary>The whole environment of what is started here.</summary>
    public Dictionary<string, string> Variables { get; }

    public string Main => Path.Combine(Paths.Library, "main.yaml");

    public LibraryLayout Layout => new(Paths, []);

    public Catalog Catalog => new(Paths, Layout.Collections);

    public List<string> Commands =>
        [
            .. Layout
                .Collections.SelectMany(file => CollectionDocument.Read(file.Path).Snippets)
                .Select(snippet => snippet.Command),
        ];

    /// <summary>What goes before a command to run it here.</summary>
    public string[] Launcher =>
        [
            "/usr/bin/env",
            "-i",
            .. Variables.Select(variable => $"{variable.Key}={variable.Value}"),
            "/bin/sh",
            "-c",
            "cd && exec \"$@\"",
            "sh",
        ];

    public string At(string path) => Path.Combine(Folder, path);

    public string Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public string Write(string path, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(path))!);
        File.WriteAllBytes(At(path), bytes);
        return At(path);
    }

    // A file that is missing, or that PowerShell has locked for writing, reads as empty.
    public string Read(string path) => Encoding.UTF8.GetString(new FileRanges(At(path)).Read(0, int.MaxValue));

    public void Configure(string yaml) => Write(Paths.ConfigFile, yaml);

    /// <summary>Puts a script on PATH.</summary>
    public string Install(string name, string script)
    {
        var path = Write($"bin/{name}", $"#!/bin/sh\n{script}\n");
        File.SetUnixFileMode(path, (UnixFileMode)0b111_101_101);
        return path;
    }

    public void Add(Snippet snippet, string? collection = null) =>
        new LibraryWriter(Paths).Add(Layout.Resolve(collection), snippet);

    public Ran Snip(params string[] arguments) => Run([Checkout.Program, .. arguments]);

    public Ran Shell(string script) => Run(["bash", "-c", script]);

    public Ran Run(string[] command, string input = "")
    {
        var run = new CapturedRun([.. Launcher, .. command])
        {
            Input = Encoding.UTF8.GetBytes(input),
            Timeout = TimeSpan.FromMinutes(5),
        }.Run();
        return new Ran(run.Status, run.Text, run.Error);
    }

    public List<JsonElement> List(params string[] arguments) =>
        [.. JsonDocument.Parse(Snip(["list", "--json", .. arguments]).Out).RootElement.EnumerateArray()];

    public void Dispose()
    {
        // A shell that is just exiting may still write its history.
        Wait.Until(() => new CapturedRun("rm", "-rf", Folder).Run().Succeeded, () => $"{Folder} cannot be removed");
    }
}

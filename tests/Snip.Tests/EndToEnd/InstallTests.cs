using System.IO.Compression;

namespace Snip.Tests.EndToEnd;

/// <summary>install.sh and the packages. They build in the checkout, so nothing else may run beside them.</summary>
[CollectionDefinition(nameof(InstallTests), DisableParallelization = true)]
[Collection(nameof(InstallTests))]
public sealed class InstallTests : IDisposable
{
    private static readonly string Installer = Path.Combine(Checkout.Root, "install.sh");

    private readonly Home home = new();

    public InstallTests()
    {
        // The build keeps this machine's settings and downloaded packages; the checkout's snip leaves PATH.
        foreach (
            var name in Environment
                .GetEnvironmentVariables()
                .Keys.Cast<string>()
                .Where(name =>
                    name is "PATH" or "DOTNET_ROOT"
                    || name.Contains("NUGET")
                    || name.Contains("SSL")
                    || name.EndsWith("_proxy", StringComparison.OrdinalIgnoreCase)
                )
        )
        {
            home.Variables[name] = Environment.GetEnvironmentVariable(name)!;
        }

        home.Variables["DOTNET_CLI_HOME"] = Environment.GetEnvironmentVariable("DOTNET_CLI_HOME")
            ?? Environment.GetEnvironmentVariable("HOME")!;
        home.Variables["MSBUILDDISABLENODEREUSE"] = home.Variables["DOTNET_NOLOGO"] = "1";
        home.Variables["UseSharedCompilation"] = "false";
    }

    public void Dispose() => home.Dispose();

    [Fact]
    public void From_a_checkout_the_installer_builds_and_installs()
    {
        home.Variables["SHELL"] = "/bin/bash";
        Assert.Contains("Building snip", home.Run([Installer]).Succeeded());
        PressBothKeys("bash", home.Read(".bashrc"));
    }

    [Theory]
    [InlineData("bash")]
    [InlineData("zsh", "--prefix", "it's a \\ $place")]
    [InlineData("fish", "--prefix", "it's a \\ $place")]
    [InlineData("pwsh", "--prefix", "it's a $place")]
    public void The_installer_adds_one_line_upgrades_and_uninstalls(string shell, params string[] options)
    {
        var installer = UnpackedInstaller();
        home.Variables["SHELL"] = $"/bin/{shell}";
        var rc = home.Write("dotfiles/rc", "# mine");
        Directory.CreateDirectory(Path.GetDirectoryName(home.At(Tmux.RcFile(shell)))!);
        File.CreateSymbolicLink(home.At(Tmux.RcFile(shell)), rc);
        Assert.Contains("Added one line", home.Run([installer, .. options]).Succeeded());
        home.Run([installer, .. options]).Succeeded();
        var installed = home.Read(rc);
        Assert.Equal(2, installed.Count('\n'));

        PressBothKeys(shell, installed);
        home.Write(rc, installed);
        var cachedHistory = home.Write(".cache/snip/history/0.commands", "");
        home.Run([installer, "--uninstall", .. options]).Succeeded();
        Assert.Equal(("# mine\n", rc), (home.Read(rc), new FileInfo(home.At(Tmux.RcFile(shell))).LinkTarget));
        Assert.Equal("", home.Shell("rm -r package; find . -type f -name 'snip' -o -name snip.1").Out);
        Assert.False(File.Exists(cachedHistory));
        Assert.Single(home.Commands);
    }

    [Fact]
    public void For_Nushell_the_installer_writes_and_removes_a_script()
    {
        var installer = UnpackedInstaller();
        home.Run([installer, "--shell", "nu", "--prefix", "it's a \\ $place"]).Succeeded();
        PressBothKeys("nu", rc: "");
        home.Write(".config/nushell/autoload/snip.nu", home.Snip("setup", "nu", "--find-key", "f2").Succeeded());
        home.Run([installer, "--shell", "nu"]).Succeeded();
        home.Run([installer, "--uninstall"]).Succeeded();
        Assert.Empty(Directory.GetFiles(home.At(".config/nushell/autoload")));
    }

    [Theory]
    [InlineData("0.99.1", "need Nushell 0.108", false)]
    [InlineData("0.107.0", "need Nushell 0.108", false)]
    [InlineData("0.108.0", "Before Nushell 0.114", true)]
    [InlineData("1.0.0", "Alt-R", true)]
    public void The_installer_checks_the_version_of_Nushell(string version, string said, bool isSetUp)
    {
        var installer = UnpackedInstaller();
        home.Install("nu", $"echo {version}");
        home.Variables["PATH"] = $"{home.At("bin")}:{home.Variables["PATH"]}";
        Assert.Contains(said, home.Run([installer, "--shell", "nu"]).Succeeded());
        Assert.Equal(isSetUp, File.Exists(home.At(".config/nushell/autoload/snip.nu")));
    }

    [Fact]
    public void A_package_that_does_not_run_here_installs_nothing()
    {
        var installer = UnpackedInstaller();
        home.Write("package/snip", "#!/bin/sh\necho 'GLIBC_2.34 not found' >&2; exit 1");
        home.Run([installer]).Failed(1, "does not run on this machine", "GLIBC_2.34");
        Assert.False(Path.Exists(home.At(".local/bin")));
    }

    [Theory]
    [InlineData(null, ".bash_profile")]
    [InlineData(".profile", ".profile")]
    public void On_macOS_the_line_goes_where_a_login_shell_reads_it(string? existing, string expected)
    {
        var installer = UnpackedInstaller();
        home.Install("uname", "echo Darwin");
        home.Variables["PATH"] = $"{home.At("bin")}:{home.Variables["PATH"]}";
        home.Variables["SHELL"] = "/bin/bash";
        if (existing is not null)
        {
            home.Write(existing, "# mine\n");
        }

        home.Run([installer]).Succeeded();
        Assert.Contains("setup bash", home.Read(expected));
        Assert.Contains("snip is a function", home.Run(["bash", "-lc", "type snip"]).Succeeded());
        Assert.Equal("", home.Run(["sh", "-lc", "true"]).Error);
        home.Run([installer, "--uninstall"]).Succeeded();
        Assert.DoesNotContain("snip", home.Read(expected));
    }

    [Fact]
    public void The_installer_names_a_missing_sdk_or_linker()
    {
        home.Shell("mkdir bin; ln -s $(command -v dirname grep) bin").Succeeded();
        home.Shell($"PATH=~/bin {Installer} --no-rc").Failed(1, ".NET SDK is missing");
        home.Shell($"ln -s $(command -v dotnet) bin; PATH=~/bin {Installer} --no-rc").Failed(1, "install gcc or clang");
    }

    [Fact]
    public void Each_package_installs_outside_the_checkout_and_runs_the_keys()
    {
        home.Run(["bash", Path.Combine(Checkout.Root, ".ci/package"), "out"]).Succeeded();
        var version = home.Snip("version").Out.Trim().Split(' ')[1];
        home.Shell(
                $"mkdir tar && tar -xzf out/snip-{version}-*.tar.gz -C tar --strip-components 1 && test -s tar/LICENSE"
            )
            .Succeeded();
        var manual = home.Shell("man --warnings -l tar/snip.1");
        Assert.Equal("", manual.Error);
        Assert.Contains("--dry-run", manual.Out);
        home.Shell("SHELL=bash PATH=/usr/bin:/bin tar/install.sh").Succeeded();
        PressBothKeys("bash", home.Read(".bashrc"));

        File.Delete(home.Main);
        var debian = $"out/snip_{version}_*.deb";
        Assert.Contains("libc6 (>= 2.", home.Shell($"dpkg-deb --field {debian} Depends").Succeeded());
        Assert.Contains("--dry-run", home.Shell($"dpkg-deb -x {debian} deb && man -M deb/usr/share/man snip").Out);
        PressBothKeys("fish", Tmux.Setup("fish", program: home.At("deb/usr/bin/snip")));

        File.Delete(home.Main);
        home.Shell($"DOTNET_CLI_HOME=~ dotnet tool install Snip.Cli --version {version} --tool-path tool --source out")
            .Succeeded();
        PressBothKeys("zsh", Tmux.Setup("zsh", program: home.At("tool/snip")));

        var notices = home.Read("tar/THIRD-PARTY-NOTICES.txt");
        Assert.All(
            ["YamlDotNet", "Markdig", "SQLitePCLRaw.core", "Microsoft.NETCore.App.Runtime", "Apache License", "zlib"],
            name => Assert.Contains(name, notices)
        );
        Assert.EndsWith(notices, home.Read("deb/usr/share/doc/snip/copyright"));
        Assert.All(Directory.GetFiles(home.At("out"), "*.nupkg"), package =>
        {
            using var archive = ZipFile.OpenRead(package);
            using var reader = new StreamReader(archive.GetEntry("THIRD-PARTY-NOTICES.txt")!.Open());
            Assert.Equal(notices, reader.ReadToEnd());
        });
        Assert.Equal(4, home.Shell("cd out && sha256sum --check SHA256SUMS").Succeeded().Count('\n'));
    }

    [Fact]
    public void Packing_stops_at_a_library_whose_licence_text_is_unknown()
    {
        home.Write("new/new.nuspec", "<id>New</id>\n<license type=\"expression\">MPL-2.0</license>\n");
        string[] notices = ["bash", Path.Combine(Checkout.Root, ".ci/notices"), "new"];
        home.Run(notices).Failed(1, "New has no licence file", "MPL-2.0");

        home.Write("new/License.md", "Its own terms.");
        Assert.Contains("Its own terms.", home.Run(notices).Succeeded());
    }

    /// <summary>The installer beside the program, as the archive has them.</summary>
    private string UnpackedInstaller()
    {
        Directory.CreateDirectory(home.At("package"));
        File.Copy(Checkout.Program, home.At("package/snip"));
        File.Copy(Installer, home.At("package/install.sh"));
        return home.At("package/install.sh");
    }

    private void PressBothKeys(string shell, string rc)
    {
        using var terminal = new Tmux(home, shell, rc);
        terminal
            .Type("echo <word=hi>")
            .Save()
            .Enter("Greet")
            .SeePrompt("echo <word=hi>")
            .Press("C-u")
            .Find()
            .Enter("greet")
            .Press("Enter")
            .SeePrompt("echo hi");
        terminal.Press("C-u").Enter("snip list").See("Greet");
    }
}

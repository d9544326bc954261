namespace Snip.Tests.Commands;

public sealed class ConfigCommandTests : IDisposable
{
    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void Every_setting_in_the_new_config_works_once_its_comment_sign_is_gone()
    {
        home.Write("dotfiles/snippets.yaml", "");
        home.Variables["EDITOR"] = "sed -i -E '2,$s/^# //'";
        home.Snip("config").Succeeded();
        Assert.Contains("\nauto-sync: false", home.Read(home.Paths.ConfigFile));
        Assert.Equal(new Ran(0, "uv\n", ""), home.Snip("fill", "-e", "<x|rot13>", "hi"));
    }

    [Fact]
    public void Paths_follow_the_environment_and_create_nothing()
    {
        home.Variables["SNIP_DIR"] = "~/mine";
        home.Variables["XDG_CACHE_HOME"] = home.At("elsewhere");
        string[] expected =
        [
            $"library  {home.At("mine")}",
            $"config   {home.Paths.ConfigFile}",
            $"state    {home.Paths.State}",
            $"cache    {home.At("elsewhere/snip")}",
        ];
        Assert.Equal(expected, home.Snip("config", "--paths").Succeeded().TrimEnd().Split('\n'));
        Assert.Empty(Directory.GetFileSystemEntries(home.Folder));
    }
}

using System.Text;
using Snip.Core.Search;
using Snip.History;
using SQLitePCL;

namespace Snip.Tests.History;

public sealed class AtuinHistoryTests : IDisposable
{
    private readonly Home home = new();
    private sqlite3? database;

    private string CachedText =>
        Encoding.Latin1.GetString(File.ReadAllBytes(Assert.Single(Directory.GetFiles(home.At(".cache/snip/history")))));

    public void Dispose()
    {
        database?.Dispose();
        home.Dispose();
    }

    [Theory]
    [InlineData("db_path = \"~/a b/h.db\" # moved", "a b/h.db")]
    [InlineData("# db_path = '~/no.db'\r\ndata_dir='${HOME}/a'\r\n[kv]\r\ndb_path = '~/kv.db'", "a/history.db")]
    [InlineData("data_dir = '~/a'\n\"db_path\" = '$HOME/h=1.db'", "h=1.db")]
    [InlineData("db_path = 1\n= [\n\"\n", ".local/share/atuin/history.db")]
    public void The_database_is_where_the_config_says(string config, string path)
    {
        home.Write(".config/atuin/config.toml", config);
        Assert.Equal(home.At(path), new AtuinConfig(home.Paths).HistoryDatabase);
    }

    [Fact]
    [Trait("Needs", "Program")]
    public void A_moved_database_is_listed()
    {
        home.Write(".config/atuin/config.toml", "db_path = '~/h.db'");
        Create();
        Run("insert into history (command) values ('make quokka')");
        Assert.Single(home.List("--history", "quokka"));
    }

    [Theory]
    [InlineData("'box:me', null, null", true)]
    [InlineData("'box:me', 'me', 2", false)]
    [InlineData("'box:me', 'codex', 1", true)]
    [InlineData("'box:me', 'claude-code', null", false)]
    [InlineData("'box:me', 'copilot', 7", false)]
    [InlineData("'box:pi', 'pi', null", true)]
    [InlineData("'pi', 'pi', null", true)]
    [InlineData("'pi:unknown-user', 'pi', null", true)]
    [InlineData("'pi:me', 'pi', null", false)]
    public void What_an_agent_ran_is_left_out(string origin, bool isUsers)
    {
        Create();
        Run($"insert into history (command, hostname, author, author_kind) values ('make quokka', {origin})");
        Assert.Equal(isUsers ? 1 : 0, Find("quokka").Count);
    }

    [Fact]
    public void An_agent_is_told_by_its_name_in_a_database_without_kinds()
    {
        Create();
        Run("alter table history drop column author_kind");
        Run("insert into history (command, author) values ('make quokka-a', 'opencode'), ('make quokka-b', 'me')");
        Assert.Equal(["make quokka-b"], Find("quokka"));
    }

    [Fact]
    public void A_row_that_sync_brings_from_the_past_costs_no_rebuild()
    {
        Create();
        Run("insert into history (command, timestamp) values ('make quokka-a', 5)");
        Find("quokka");
        var before = CachedText;

        Run("insert into history (command, timestamp) values ('make quokka-b', 1); update history set duration = 3");
        Assert.Equal(["make quokka-a", "make quokka-b"], Find("quokka").Order());
        Assert.Equal(before, CachedText);
    }

    [Theory]
    [InlineData(1, "delete from history where rowid = 1")]
    [InlineData(1, "update history set deleted_at = 9 where rowid = 1")]
    [InlineData(1, "delete from history where rowid = 1; vacuum")]
    [InlineData(3000, "delete from history where rowid = 3000")]
    [InlineData(2990, "update history set command = 'make quokka' where rowid = 2990")]
    public void A_deleted_row_leaves_the_cache_though_another_is_added(int row, string deletion)
    {
        Create();
        Run(
            "with recursive n(i) as (select 1 union all select i + 1 from n where i < 3000) "
                + $"insert into history (command) select iif(i = {row}, 'make wombat', 'make quokka') from n"
        );
        Assert.Single(Find("wombat"));
        Assert.Contains("wombat", CachedText);

        Run($"{deletion}; insert into history (command) values ('make quokka')");
        Assert.Empty(Find("'wombat"));
        Assert.DoesNotContain("wombat", CachedText);
    }

    private void Create()
    {
        Assert.True(SqliteLibrary.IsAvailable);
        raw.sqlite3_open(home.At("h.db"), out database);
        Run("pragma journal_mode = wal");
        Run(
            "create table history (id text default (hex(randomblob(16))), "
                + "timestamp, duration, command, hostname, deleted_at, author, author_kind)"
        );
    }

    private void Run(string statements) => Assert.Equal(raw.SQLITE_OK, raw.sqlite3_exec(database, statements));

    private List<string> Find(string query)
    {
        var history = new HistoryOpener(
            home.Paths,
            new ShellSession(home.At("h.db"), []),
            new HiddenCommands(home.Paths, [])
        ).Open();
        return [.. history.Search(new Query(query)).Select(entry => entry.Snippet.Command)];
    }
}

namespace Snip.Tests.Import;

public sealed class FormatDetectorTests : ImportFixture
{
    private static readonly Dictionary<string, string> Foreign = new()
    {
        ["justfile"] = "# Build it\nbuild target:\n    cargo build {{target}}\n",
        ["deploy.sh"] = "#!/bin/sh\n# Say it\nsay() {\n  echo hi\n}\n",
        ["setup"] = "# Stop on errors\nset -e\n\nmkdir out\ncd out\nmake\nmake install\n",
        ["Makefile"] = "# Targets\nall: build ## Everything\n\tcc a.c\n",
        ["paper.tex"] = "% A comment\n\\section{One}\n",
        ["notes.md"] = "# Notes\n\nSome prose.\n\n- a point\n- another\n",
        ["Cargo.toml"] = "[package]\nname = 'x'\n",
        ["config.toml"] = "[general]\ntheme = 'dark'\n",
        ["package.json"] = """{"name": "x", "scripts": {"test": "jest"}}""",
        ["keybindings.json"] = """[{"key": "ctrl+k", "command": "editor.fold"}]""",
        ["jobs.json"] = """[{"cmd": "run", "every": 5}]""",
        ["compose.yaml"] = "services:\n  web:\n    command: serve\n",
        ["tasks.yml"] = "- name: Reload\n  command: reload\n  become: true\n",
        ["db.py"] = "import sqlite3\n",
        ["cmd-notes.txt"] = "Some prose\nand more\n",
        ["pet_test.go"] = "package pet\nconst sample = `\n[[snippets]]\ncommand = 'ls'\n`\n",
        ["picture.png"] = "\x89PNG\0\0\x01",
    };

    public static TheoryData<string> ForeignNames => [.. Foreign.Keys];

    [Theory]
    [MemberData(nameof(ForeignNames))]
    public void A_file_of_another_kind_is_refused_by_name(string name)
    {
        var fault = Assert.Throws<SnipException>(() => Read(name, Foreign[name]));
        Assert.Contains(name, fault.Message);
        Assert.Contains("--from", fault.Message);
    }

    [Fact]
    public void Each_file_of_a_mixed_folder_is_read_in_its_own_format()
    {
        foreach (var (name, text) in Foreign)
        {
            Home.Write($"mixed/{name}", text);
        }

        Home.Write("mixed/history", "% shell\n# Past commands\nnavi by content\n");
        Home.Write("mixed/.bash_history", "a long command from the history\n");
        Home.Write("mixed/a.toml", "[[snippets]]\ncommand = 'pet'\n");
        Home.Write("mixed/b.yaml", "snippets:\n- command: own\n");
        Home.Write("mixed/export.txt", "# Greet\nintelli {{who}}\n");
        Home.Write("mixed/page.md", "# page\n\n> Pages.\n\n- Page:\n\n`tldr`\n");
        Home.Shell("mkfifo mixed/pipe; sqlite3 mixed/other.db 'create table t(x)'").Succeeded();
        Assert.Equal(
            ["intelli <who>", "navi by content", "own", "pet", "tldr"],
            Read("mixed").Select(snippet => snippet.Command).Order()
        );
        Assert.Empty(Notes);
    }

    [Fact]
    [Trait("Needs", "Program")]
    public void A_refused_file_adds_nothing_whatever_comes_with_it()
    {
        var pet = Home.Write("a.toml", "[[snippets]]\ncommand = 'pet'\n");
        Home.Snip("import", pet, Home.Write("justfile", Foreign["justfile"])).Failed(1, "justfile");
        Home.Snip("import", "--from", "pet", Home.Write("Cargo.toml", Foreign["Cargo.toml"])).Failed(1, "not a pet");
        Home.Snip("import", "--from", "tldr", Home.Write("notes.md", Foreign["notes.md"])).Failed(1, "not a tldr");
        Assert.False(File.Exists(Home.Main));
    }
}

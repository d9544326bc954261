# snip for nu. Save it where Nushell loads it, and again after you change the keys:
#   mkdir $nu.user-autoload-dirs.0; snip setup nu | save -f ($nu.user-autoload-dirs.0 | path join snip.nu)

def __snip_variables [] {
    {SNIP_HISTFILE: $nu.history-path, SNIP_COMPLETER: $"nu:($nu.current-exe)", SNIP_LINE_EDITOR: ""}
}

def __snip_complete [words: list<string>] {
    let found = ^"/recorded/snip" complete --shell nu -- ...$words | complete | get stdout | lines
    if $found.0? == ":files" { return null }
    $found | parse "{value}\t{description}"
}

# Whether the line that is running is one call of snip, with nothing that waits for its output or its end.
def __snip_is_whole_line [] {
    let line = $env.__snip_line?.text? | default "" | str trim
    let unquoted = $line | str replace --all --regex r#'"(\\.|[^"\\])*"|'[^']*'|`[^`]*`'# ""
    $nu.is-interactive and $unquoted =~ '^snip\s[^|;>\n]*$' and $unquoted !~ '\(\s*snip\s'
}

# Snippet manager
@complete __snip_complete
def --wrapped snip [...words] {
    # Piped input reaches only a command's first statement, so this is all one.
    with-env (__snip_variables) {
        if ($words.0? | default "" | into string) !~ '^(run|exec|--.*)$' {
            ^"/recorded/snip" ...$words
        } else if (__snip_is_whole_line) {
            __snip_run $words
        } else {
            ^"/recorded/snip" --hand-back nu ...$words
        }
    }
}

# The line editor runs the command as the next line, so that cd lasts. It comes on descriptor 3, which takes sh to open.
def __snip_run [words] {
    $env.SNIP_LINE_EDITOR = "waits"
    let answer = ^/bin/sh -c 'exec "$@" 3>&1 >&2' sh "/recorded/snip" --hand-back nu ...$words
    if $answer != "" {
        # The first and the last character only frame it.
        commandline edit --accept ($answer | str substring 1..-2)
    }
}

def __snip_widget [action: string] {
    load-env (__snip_variables)
    let line = commandline
    let before = $line | split chars --grapheme-clusters | take (commandline get-cursor) | str join
    let previous = $env.__snip_line?.text? | default { try { history | last | get command } } | default ""
    let input = [$before $line $previous "" ""] | str join (char nul)
    let parts = try { $input | ^"/recorded/snip" widget $action --shell nu | into binary | decode utf-8 } catch { "" }
        | split row (char nul)
    if ($parts | length) < 3 { return }
    commandline edit --replace ($parts.0 + $parts.1)
    commandline set-cursor ($parts.0 | str length --grapheme-clusters)
    if $parts.2 != "" { print $"\n\e[J($parts.2)" }
}

# The history lags behind the line that is running, so that is noted here. A record is not passed on to programs.
if $env.__snip_line? == null {
    $env.__snip_line = {}
    $env.config.hooks.pre_execution = $env.config.hooks.pre_execution? | default [] | append {||
        let line = commandline
        if $line !~ '^\s*(__snip_widget |$)' { $env.__snip_line = {text: $line} }
    }
}

$env.config.keybindings = $env.config.keybindings | where name? != snip_find | append {
    name: snip_find, modifier: alt, keycode: "char_r", mode: [emacs vi_insert vi_normal]
    event: {send: executehostcommand, cmd: "__snip_widget find"}
}

$env.config.keybindings = $env.config.keybindings | where name? != snip_save | append {
    name: snip_save, modifier: alt, keycode: "char_n", mode: [emacs vi_insert vi_normal]
    event: {send: executehostcommand, cmd: "__snip_widget save"}
}

# snip for fish. In ~/.config/fish/config.fish: snip setup fish | source

# `snip run` hands its command back on descriptor 3, so that cd and set last.
function snip --no-scope-shadowing --description 'Snippet manager'
    if not string match -qr -- '^(run|exec|--.*)$' "$argv[1]"
        command /recorded/snip $argv
        return
    end
    set -l __snip_answer
    command /recorded/snip --hand-back fish $argv 3>| read -z __snip_answer
    set -l __snip_status $pipestatus[1]
    test -n "$__snip_answer"; or return $__snip_status
    # The first character says whether it may enter the history; the last one guards final newlines.
    set -l __snip_command (string sub --start 2 --end -1 -- $__snip_answer | string collect)
    if status is-interactive; and string match -q -- '+*' $__snip_answer
        __snip_remember $__snip_command
    end
    eval $__snip_command
end

function __snip_remember
    builtin history append -- $argv[1] 2>/dev/null >/dev/null
    test "$history[1]" = $argv[1]; and return
    # fish 3 can only be told through its history file.
    set -l name fish
    set -q fish_history; and set name $fish_history
    test -n "$name" -a -z "$fish_private_mode"; or return
    set -l escaped (string replace -a '\\' '\\\\' -- $argv[1] | string join '\\n')
    printf '- cmd: %s\n  when: %s\n' $escaped (math (command date +%s) - 1) >>$__fish_user_data_dir/{$name}_history
    builtin history merge
end

function __snip_widget
    set -l before (commandline --cut-at-cursor | string collect --no-trim-newlines)
    set -l line (commandline | string collect --no-trim-newlines)
    set -l parts (printf '%s\0' "$before" "$line" "$history[1]" on | command /recorded/snip widget $argv[1] --shell fish | string split0)
    if set -q parts[2]
        commandline --replace -- "$parts[1]$parts[2]"
        commandline --cursor (string length -- "$parts[1]")
    end
    commandline --function repaint
end

function __snip_complete
    set -l current (commandline --current-token --cut-at-cursor)
    set -l candidates (command /recorded/snip complete --shell fish -- (commandline --current-process --cut-at-cursor --tokenize) "$current" 2>/dev/null)
    if test "$candidates[1]" = :files
        set -l name (string match -r -- '^[^=]*=' "$current")
        printf '%s\n' "$name"(__fish_complete_path (string replace -r -- '^[^=]*=' '' "$current"))
    else
        string join \n -- $candidates
    end
end
complete --command snip --erase
complete --command snip --no-files --arguments '(__snip_complete)'

if status is-interactive; and test "$TERM" != dumb
    bind --mode default \cx\cr '__snip_widget find'
    bind --mode insert \cx\cr '__snip_widget find'
    bind --mode default \cx\cn '__snip_widget save'
    bind --mode insert \cx\cn '__snip_widget save'
end

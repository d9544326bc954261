# snip for fish. In ~/.config/fish/config.fish: snip setup fish | source

# fish writes each command at once, so snip needs only the file. A private session has none.
function __snip_history_file
    set -l name fish
    set -q fish_history; and set name $fish_history
    test -n "$name" -a -z "$fish_private_mode"; and echo $__fish_user_data_dir/{$name}_history
end

# `snip run` hands its command back on descriptor 3, so that cd and set last.
function snip --no-scope-shadowing --description 'Snippet manager'
    if not string match -qr -- '^(run|exec|--.*)$' "$argv[1]"
        set -lx SNIP_HISTFILE (__snip_history_file)
        set -lx SNIP_COMPLETER fish:(status fish-path)
        command /recorded/snip $argv
        return
    end
    set -l __snip_answer
    SNIP_COMPLETER=fish:(status fish-path) command /recorded/snip --hand-back fish $argv 3>| read -z __snip_answer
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
    set -lx SNIP_HISTFILE (__snip_history_file)
    set -lx SNIP_COMPLETER fish:(status fish-path)
    set -l before (commandline --cut-at-cursor | string collect --no-trim-newlines)
    set -l line (commandline | string collect --no-trim-newlines)
    set -l parts (printf '%s\0' "$before" "$line" "$history[1]" on |
        command /recorded/snip widget $argv[1] --shell fish | string split0)
    if set -q parts[2]
        commandline --replace -- "$parts[1]$parts[2]"
        commandline --cursor (string length -- "$parts[1]")
    end
    set -q parts[3]; and __snip_note $parts[3] $parts[1]
    commandline --function repaint
end

# Prints a line below the prompt. To repaint, fish goes up as many rows as lay above the cursor, so those are left free.
function __snip_note --argument-names note before
    set -l rows (fish_prompt)
    set rows $rows[1..-2] (string split \n -- "$rows[-1]$before")
    printf '\n\e[J%s' $note
    for width in (string replace -ra '\e(\[[0-9;]*m|\(B)' '' -- $rows | string length)
        string repeat --no-newline --count (math --scale 0 "1 + $width / $COLUMNS") \n
    end
end

function __snip_complete
    set -l current (commandline --current-token --cut-at-cursor)
    set -l words (commandline --current-process --cut-at-cursor --tokenize)
    set -l candidates (command /recorded/snip complete --shell fish -- $words "$current" 2>/dev/null)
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
    for __snip_mode in default insert
        # fish 3 knows a key by what the terminal sends. Later ones know it by name, whatever the terminal sends.
        if string match -q '3.*' $version
            bind --mode $__snip_mode \cx\cr '__snip_widget find'
            bind --mode $__snip_mode \cx\cn '__snip_widget save'
        else
            bind --mode $__snip_mode 'ctrl-x,ctrl-r' '__snip_widget find'
            bind --mode $__snip_mode 'ctrl-x,ctrl-n' '__snip_widget save'
        end
    end
    set -e __snip_mode
end

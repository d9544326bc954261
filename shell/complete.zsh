# Writes what Tab would offer to the pipe $1, and its process number to $2. $3 is the command up to the cursor.
# This runs in a fork of the user's shell. Completion needs the line editor, so it gets a terminal of its own.
# The answer is the line with every candidate inserted, and a NUL.
builtin typeset -g __snip_pipe=$1 __snip_pid_file=$2 __snip_line=$3 __snip_out __snip_count=0

function __snip_insert_all {
  builtin unset 'compstate[vared]'
  _main_complete
  __snip_count=$compstate[nmatches]
  compstate[insert]=all
  compstate[list]=''
}

function __snip_capture {
  # snip's own functions turn aliases off, and completion looks through them.
  builtin setopt aliases
  BUFFER=$__snip_line
  CURSOR=$#BUFFER
  (( $+functions[_main_complete] )) && builtin zle __snip_insert_all
  (( __snip_count )) && builtin printf '%s\0' "$BUFFER" >&$__snip_out
  builtin kill -KILL 0
}

function __snip_edit {
  builtin local __snip_text
  builtin print $sysparams[pid] >| $__snip_pid_file && builtin sysopen -w -u __snip_out $__snip_pipe &&
    builtin vared -i __snip_capture __snip_text
  builtin kill -KILL 0
}

if builtin zmodload zsh/zpty zsh/system zsh/zle zsh/complete; then
  builtin unsetopt auto_remove_slash
  builtin zle -C __snip_insert_all complete-word __snip_insert_all
  builtin zle -N __snip_capture
  builtin zle -D zle-line-init zle-line-pre-redraw
  builtin zpty __snip __snip_edit && builtin zpty -r __snip
else
  builtin true >| $__snip_pipe
fi

# snip for bash. In ~/.bashrc: eval "$(snip setup bash)"
# Every builtin is called as \builtin, which no alias or function can replace.

# Runs snip with this shell's history file, and its latest commands on descriptor 8.
function __snip_with_history {
  SNIP_HISTFILE="${HISTFILE-}" SNIP_SESSION=listing \builtin command /recorded/snip "$@" 8< <(
    HISTTIMEFORMAT=$'\036' \builtin history 500 2>/dev/null
  )
}

function __snip_await_tab {
  while IFS='' \builtin read -r -d '' __snip_code; do
    (\builtin eval -- "$__snip_code") </dev/null || \builtin true
  done >/dev/null 2>&1
}

# Runs snip beside a fork of this shell, which waits on descriptor 7 for Tab to be pressed in the form.
function __snip_with_fork {
  SNIP_COMPLETER="bash:$BASH" "$@" 7> >(__snip_await_tab)
}

# `snip run` hands its command back on descriptor 3, so that cd and export last.
function snip {
  case "${1-}" in
    run | exec | --*) ;;
    '' | find)
      __snip_with_fork __snip_with_history "$@"
      \builtin return
      ;;
    add | import | learn | list | ls)
      __snip_with_history "$@"
      \builtin return
      ;;
    *)
      \builtin command /recorded/snip "$@"
      \builtin return
      ;;
  esac
  \builtin local __snip_answer
  {
    # shellcheck disable=SC1001
    __snip_answer="$(__snip_with_fork \builtin command /recorded/snip --hand-back bash "$@" 3>&1 1>&4 4>&-)" || \builtin return
  } 4>&1
  [[ -n $__snip_answer ]] || \builtin return 0
  # The first character says whether it may enter the history; the last one guards final newlines.
  __snip_answer="${__snip_answer%.}"
  if [[ $- == *i* && $__snip_answer == +* ]]; then
    \builtin history -s -- "${__snip_answer:1}"
  fi
  \builtin set --
  \builtin eval -- "${__snip_answer:1}"
}

function __snip_widget {
  \builtin local before after previous='' prompt=''
  if ((BASH_VERSINFO[0] > 4 || BASH_VERSINFO[1] > 3)); then
    # bash has cleared the prompt's line by now; snip draws it again above the picker.
    prompt="${PS1-}"
    prompt="${prompt@P}"
  fi
  if [[ $1 == save ]]; then
    previous="$(HISTTIMEFORMAT='' \builtin history 1)" || \builtin true
  fi
  __snip_split
  if { IFS='' \builtin read -r -d '' before && IFS='' \builtin read -r -d '' after; } < <(
    # At the end of the pipeline, the fork that waits for Tab is made while snip is already starting.
    {
      \builtin printf '%s\0' "$before" "$READLINE_LINE" "$previous" "$prompt" |
        SNIP_COMPLETER="bash:$BASH" __snip_with_history widget "$1" --shell bash 7>&1 >&6 6>&- | __snip_await_tab
    } 6>&1
  ); then
    __snip_join
  fi
}

# Before bash 5, READLINE_POINT counts bytes.
function __snip_split {
  ((BASH_VERSINFO[0] > 4)) || \builtin local LC_ALL=C
  before="${READLINE_LINE:0:READLINE_POINT}"
}

function __snip_join {
  ((BASH_VERSINFO[0] > 4)) || \builtin local LC_ALL=C
  READLINE_LINE="$before$after"
  READLINE_POINT="${#before}"
}

function __snip_complete {
  \builtin local candidate
  COMPREPLY=()
  while IFS='' \builtin read -r candidate; do
    COMPREPLY+=("$candidate")
  done < <(\builtin command /recorded/snip complete --shell bash -- "${COMP_WORDS[@]:0:COMP_CWORD}" "$2" 2>/dev/null)
  if [[ ${COMPREPLY[0]-} == :files ]]; then
    COMPREPLY=()
    ((BASH_VERSINFO[0] < 4)) || \builtin compopt -o default 2>/dev/null
  fi
}
\builtin complete -F __snip_complete snip

function __snip_bind {
  # While the first of two keys has a binding of its own, as in vi mode, readline waits only a moment for the second.
  # Unbinding it twice would give it such a binding again.
  if [[ -n $2 && ${__snip_unbound-} != *"$2 "* ]]; then
    __snip_unbound="${__snip_unbound-}$2 "
    \builtin bind -m vi-insert -r "$2"
  fi
  \builtin local keymap relay='\C-^\C-^'
  [[ $3 == save ]] && relay='\C-^\C-_'
  for keymap in emacs-standard vi-insert vi-command; do
    if [[ $4 == long ]] && ((BASH_VERSINFO[0] == 4 && BASH_VERSINFO[1] < 3)); then
      # There a key of over two bytes cannot run a command, but it can type a shorter key that does.
      \builtin bind -m "$keymap" -x "\"$relay\": __snip_widget $3"
      \builtin bind -m "$keymap" "\"$1\": \"$relay\""
    else
      \builtin bind -m "$keymap" -x "\"$1\": __snip_widget $3"
    fi
  done
}

if [[ $- == *i* && ${TERM-} != dumb && (-o emacs || -o vi) ]]; then
  if ((BASH_VERSINFO[0] < 4)); then
    \builtin echo "snip: the keys need bash 4 or later, and this is $BASH_VERSION; the snip command still works" >&2
  else
    __snip_bind '\C-x\C-r' '\C-x' find short
    __snip_bind '\C-x\C-n' '\C-x' save short
  fi
fi

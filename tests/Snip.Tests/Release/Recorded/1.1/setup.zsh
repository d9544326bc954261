# snip for zsh. In ~/.zshrc: eval "$(snip setup zsh)"
# eval reads all of its text with the user's aliases and options before any of it runs. So the real script is read
# by a second one, with neither. It is quoted line by line, since one option forbids a newline in quotes.
() {
  'builtin' 'emulate' '-L' 'zsh' '-o' 'no_aliases'
  'builtin' 'eval' "${(F)@}"
} \
'' \
'function __snip_latest_commands {' \
'  builtin emulate -L zsh -o no_aliases' \
'  builtin local number line' \
'  for ((number = HISTCMD > 500 ? HISTCMD - 500 : 1; number < HISTCMD; number++)); do' \
'    line=${history[$number]-}' \
'    # A line that zsh will not save stays in its list for a while.' \
'    [[ -o hist_ignore_space && $line == " "* || $line == ${~HISTORY_IGNORE-} ]] || builtin printf "%s\0" "$line"' \
'  done' \
'}' \
'' \
'# Runs snip with the history file of this shell, and its latest commands on descriptor 8.' \
'function __snip_with_history {' \
'  SNIP_HISTFILE="${HISTFILE-}" SNIP_SESSION=fields \builtin command /recorded/snip "$@" 8< <(__snip_latest_commands 2>/dev/null)' \
'}' \
'' \
'function __snip_await_tab {' \
'  builtin emulate -L zsh -o no_aliases' \
'  while IFS="" builtin read -r -d "" __snip_code; do' \
'    (builtin eval -- "$__snip_code") </dev/null' \
'  done' \
'}' \
'' \
'# Runs snip beside a fork of this shell, which waits on descriptor 7 for Tab to be pressed in the form.' \
'function __snip_with_fork {' \
'  SNIP_COMPLETER=zsh:zsh "$@" 7> >(__snip_await_tab >/dev/null 2>&1)' \
'}' \
'' \
'# `snip run` hands its command back on descriptor 3, so that cd and export last.' \
'# The user'\''s options stay as they are in here, since they are meant for that command.' \
'function snip {' \
'  case "${1-}" in' \
'    (run | exec | --*) ;;' \
'    ("" | find)' \
'      __snip_with_fork __snip_with_history "$@"' \
'      builtin return' \
'      ;;' \
'    (add | import | learn | list | ls)' \
'      __snip_with_history "$@"' \
'      builtin return' \
'      ;;' \
'    (*)' \
'      \builtin command /recorded/snip "$@"' \
'      builtin return' \
'      ;;' \
'  esac' \
'  builtin local __snip_answer' \
'  {' \
'    __snip_answer="$(__snip_with_fork \builtin command /recorded/snip --hand-back "zsh" "$@" 3>&1 1>&4 4>&-)" || builtin return' \
'  } 4>&1' \
'  [[ -n $__snip_answer ]] || builtin return 0' \
'  # The first character says whether it may enter the history; the last one guards final newlines.' \
'  __snip_answer="${__snip_answer%.}"' \
'  if [[ -o interactive && $__snip_answer == [+]* ]]; then' \
'    builtin print -rs -- "${__snip_answer#?}"' \
'  fi' \
'  builtin set --' \
'  builtin eval -- "${__snip_answer#?}"' \
'}' \
'' \
'function __snip_widget {' \
'  builtin emulate -L zsh -o no_aliases -o no_multios' \
'  builtin local previous answer' \
'  [[ $WIDGET == snip-save ]] && previous=${history[$((HISTCMD - 1))]-}' \
'  # At the end of the pipeline, waiting for Tab takes no further fork.' \
'  answer="$({' \
'    builtin printf "%s\0" "$LBUFFER" "$BUFFER" "$previous" "${zle_bracketed_paste[1]-}" |' \
'      SNIP_COMPLETER=zsh:zsh __snip_with_history widget ${WIDGET#snip-} --shell zsh 7>&1 >&6 6>&- |' \
'      __snip_await_tab >/dev/null 2>&1' \
'  } 6>&1)"' \
'  if [[ -n $answer ]]; then' \
'    builtin local -a parts' \
'    parts=("${(@0)answer}")' \
'    LBUFFER=$parts[1]' \
'    RBUFFER=$parts[2]' \
'    if [[ -n $parts[3] ]]; then' \
'      builtin zle -I' \
'      builtin print -r -- $parts[3]' \
'      builtin return 0' \
'    fi' \
'  fi' \
'  builtin zle reset-prompt' \
'}' \
'' \
'function __snip_complete {' \
'  builtin setopt local_options no_aliases' \
'  builtin local -a candidates' \
'  candidates=(${(f)"$(\builtin command /recorded/snip complete --shell zsh -- "${(@Q)words[1,CURRENT]}" 2>/dev/null)"})' \
'  if [[ ${candidates[1]-} == :files ]]; then' \
'    builtin compset -P 1 "*="' \
'    _files' \
'  else' \
'    _describe snip candidates' \
'  fi' \
'}' \
'' \
'# compinit may run at any time, even after the first prompt, and forgets what was registered. So each prompt checks.' \
'function __snip_register_completion {' \
'  builtin emulate -L zsh' \
'  if (( $+functions[compdef] && $+_comps )) && [[ -z ${_comps[snip]-} ]]; then' \
'    compdef __snip_complete snip' \
'  fi' \
'}' \
'' \
'function {' \
'  builtin emulate -L zsh -o no_aliases' \
'  [[ -o interactive ]] || builtin return 0' \
'  builtin typeset -ga precmd_functions' \
'  __snip_register_completion' \
'  precmd_functions=(${precmd_functions:#__snip_register_completion} __snip_register_completion)' \
'  [[ $TERM != dumb ]] || builtin return 0' \
'  builtin zle -N snip-find __snip_widget' \
'  builtin zle -N snip-save __snip_widget' \
'  builtin local keymap' \
'  for keymap in emacs viins vicmd; do' \
'    # While the first key has a binding of its own, zsh waits only a moment for the second.' \
'    [[ $keymap == emacs ]] || builtin bindkey -M $keymap -r "\C-x"' \
'    builtin bindkey -M $keymap "\C-x\C-r" snip-find' \
'  done' \
'  for keymap in emacs viins vicmd; do' \
'    # While the first key has a binding of its own, zsh waits only a moment for the second.' \
'    [[ $keymap == emacs ]] || builtin bindkey -M $keymap -r "\C-x"' \
'    builtin bindkey -M $keymap "\C-x\C-n" snip-save' \
'  done' \
'}' \
''

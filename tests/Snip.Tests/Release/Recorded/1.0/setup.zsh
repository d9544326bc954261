# snip for zsh. In ~/.zshrc: eval "$(snip setup zsh)"
# eval expands aliases in all of its text before any of it runs, so the real script is read by a second one, with aliases off.
() {
  'builtin' 'setopt' 'local_options' 'no_aliases'
  'builtin' 'eval' '
# `snip run` hands its command back on descriptor 3, so that cd and export last.
# The user'\''s options stay as they are in here, since they are meant for that command.
function snip {
  case "${1-}" in
    (run | exec | --*) ;;
    (*)
      \builtin command /recorded/snip "$@"
      builtin return
      ;;
  esac
  builtin local __snip_answer
  { __snip_answer="$(\builtin command /recorded/snip --hand-back "zsh" "$@" 3>&1 1>&4 4>&-)" || builtin return } 4>&1
  [[ -n $__snip_answer ]] || builtin return 0
  # The first character says whether it may enter the history; the last one guards final newlines.
  __snip_answer="${__snip_answer%.}"
  if [[ -o interactive && $__snip_answer == [+]* ]]; then
    builtin print -rs -- "${__snip_answer#?}"
  fi
  builtin set --
  builtin eval -- "${__snip_answer#?}"
}

function __snip_widget {
  builtin emulate -L zsh -o no_aliases
  builtin local previous answer
  [[ $WIDGET == snip-save ]] && previous=${history[$((HISTCMD - 1))]-}
  answer="$(builtin printf "%s\0" "$LBUFFER" "$BUFFER" "$previous" "${zle_bracketed_paste[1]-}" | \builtin command /recorded/snip widget ${WIDGET#snip-} --shell zsh)"
  if [[ -n $answer ]]; then
    builtin local -a parts
    parts=("${(@0)answer}")
    LBUFFER=$parts[1]
    RBUFFER=$parts[2]
  fi
  builtin zle reset-prompt
}

function __snip_complete {
  builtin setopt local_options no_aliases
  builtin local -a candidates
  candidates=(${(f)"$(\builtin command /recorded/snip complete --shell zsh -- "${(@Q)words[1,CURRENT]}" 2>/dev/null)"})
  if [[ ${candidates[1]-} == :files ]]; then
    builtin compset -P 1 "*="
    _files
  else
    _describe snip candidates
  fi
}

# compinit may come later in .zshrc, so this is tried again at the first prompt.
function __snip_register_completion {
  builtin emulate -L zsh
  if (( $+functions[compdef] )); then
    compdef __snip_complete snip
  fi
  precmd_functions=(${precmd_functions:#__snip_register_completion})
}

function {
  builtin emulate -L zsh -o no_aliases
  [[ -o interactive ]] || builtin return 0
  builtin typeset -ga precmd_functions
  __snip_register_completion
  precmd_functions+=(__snip_register_completion)
  [[ $TERM != dumb ]] || builtin return 0
  builtin zle -N snip-find __snip_widget
  builtin zle -N snip-save __snip_widget
  builtin local keymap
  for keymap in emacs viins vicmd; do
    # While the first key has a binding of its own, zsh waits only a moment for the second.
    [[ $keymap == emacs ]] || builtin bindkey -M $keymap -r "\C-x"
    builtin bindkey -M $keymap "\C-x\C-r" snip-find
  done
  for keymap in emacs viins vicmd; do
    # While the first key has a binding of its own, zsh waits only a moment for the second.
    [[ $keymap == emacs ]] || builtin bindkey -M $keymap -r "\C-x"
    builtin bindkey -M $keymap "\C-x\C-n" snip-save
  done
}
'
}

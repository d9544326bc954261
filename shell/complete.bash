# Prints what Tab would offer. snip runs this in a new bash, away from the terminal.
# $1 is a pipe with the user's shell's definitions, and the rest are the command's words up to the cursor.
# The answer's fields are: "values" or "typed", the part of the last word that stays, the candidates, and an empty one.

# Outside a real completion the builtin refuses, so the options are noted here.
__snip_compopt() {
  while (($# > 1)); do
    case $1 in
      -o) __snip_options+=" $2 " ;;
      +o) __snip_options=${__snip_options//" $2 "/} ;;
    esac
    shift
  done
}

# bash makes words of the = and : in a word, and replaces only what follows the last of them.
__snip_split_words() {
  local word breaks=${COMP_WORDBREAKS//[^=:]/}
  local pattern="^([^$breaks]*)([$breaks]+)(.*)\$"
  COMP_WORDS=()
  for word; do
    __snip_kept=''
    while [[ -n $breaks && $word != [\"\']* && $word =~ $pattern ]]; do
      [[ -z ${BASH_REMATCH[1]} ]] || COMP_WORDS+=("${BASH_REMATCH[1]}")
      COMP_WORDS+=("${BASH_REMATCH[2]}")
      __snip_kept+=${BASH_REMATCH[1]}${BASH_REMATCH[2]}
      word=${BASH_REMATCH[3]}
    done
    [[ -z $word && -n $__snip_kept ]] || COMP_WORDS+=("$word")
  done
  __snip_word=$word
  COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
  printf -v COMP_LINE '%s ' "$@"
  COMP_LINE=${COMP_LINE% }
  # 37 is menu completion, in which each candidate may be inserted and so comes without a description.
  COMP_POINT=${#COMP_LINE} COMP_TYPE=37 COMP_KEY=9
}

__snip_add_lines() {
  local line
  while IFS='' read -r line; do
    COMPREPLY+=("$line")
  done < <("$@")
}

__snip_run_program() {
  export COMP_LINE COMP_POINT COMP_TYPE COMP_KEY
  eval "$__snip_program"' "$@"'
}

# Carries out a line that `complete -p` printed. Status 124 means that it has loaded another definition.
__snip_follow() {
  local __snip_function='' __snip_program='' __snip_actions=() __snip_filter='' __snip_prefix='' __snip_suffix=''
  local __snip_arguments=("${COMP_WORDS[0]}" "$__snip_word" "${COMP_WORDS[COMP_CWORD - 1]}") __snip_found
  __snip_options='' COMPREPLY=()
  eval "set -- ${1#complete }"
  while (($# > 1)); do
    case $1 in
      -F) __snip_function=$2 && shift ;;
      -C) __snip_program=$2 && shift ;;
      -X) __snip_filter=$2 && shift ;;
      -P) __snip_prefix=$2 && shift ;;
      -S) __snip_suffix=$2 && shift ;;
      -o) __snip_options+=" $2 " && shift ;;
      -[AGW]) __snip_actions+=("$1" "$2") && shift ;;
      -[df]) __snip_actions+=("$1") __snip_options+=' filenames ' ;;
      *) __snip_actions+=("$1") ;;
    esac
    shift
  done
  if [[ -n $__snip_function ]]; then
    "$__snip_function" "${__snip_arguments[@]}"
    (($? != 124)) || return 124
  fi
  ((${#__snip_actions[@]} == 0)) || __snip_add_lines compgen "${__snip_actions[@]}" -- "${__snip_word//\\/}"
  [[ -z $__snip_program ]] || __snip_add_lines __snip_run_program "${__snip_arguments[@]}"
  [[ -z $__snip_filter$__snip_prefix$__snip_suffix ]] || __snip_adjust
  if [[ $__snip_options == *' plusdirs '* || (${#COMPREPLY[@]} == 0 && $__snip_options == *' dirnames '*) ]]; then
    __snip_options+=' filenames '
    __snip_add_lines compgen -d -- "${__snip_word//\\/}"
  fi
  return 0
}

# The filter is a pattern, so it stands unquoted.
# shellcheck disable=SC2053
__snip_adjust() {
  local candidate all=("${COMPREPLY[@]}")
  COMPREPLY=()
  for candidate in "${all[@]}"; do
    case $__snip_filter in
      '!'*) [[ $candidate == ${__snip_filter:1} ]] || continue ;;
      ?*) [[ $candidate != $__snip_filter ]] || continue ;;
    esac
    COMPREPLY+=("$__snip_prefix$candidate$__snip_suffix")
  done
}

__snip_definition() {
  complete -p -- "$1" || complete -p -- "${1##*/}" || complete -p -D
}

# An alias without a completion of its own gets that of its command, if all its words are plain.
__snip_expand_alias() {
  local seen=' ' name words plain="^alias [^=]*='([[:alnum:]_./:,+@%=~ -]+)'\$"
  while name=${__snip_words[0]} && [[ $seen != *" $name "* && $(alias -- "$name") =~ $plain ]]; do
    complete -p -- "$name" && return
    seen+="$name "
    IFS=' ' read -r -a words <<<"${BASH_REMATCH[1]}"
    __snip_words=("${words[@]}" "${__snip_words[@]:1}")
  done
}

__snip_answer() {
  local candidate kind=typed
  [[ $__snip_options != *' filenames '* ]] || kind=values
  printf '%s\0' "$kind" "$__snip_kept"
  for candidate in "${COMPREPLY[@]}"; do
    [[ $kind == values && -d ${candidate/#\~\//$HOME/} ]] && candidate=${candidate%/}/
    [[ -z $candidate ]] || printf '%s\0' "$candidate"
  done
  printf '\0'
}

exec 9>&1 >/dev/null 2>&1
# Killing the group ends whatever the completion left running.
trap 'builtin kill -KILL 0' EXIT
shopt -s extglob
# shellcheck source=/dev/null
source "$1"
shift
compopt() { __snip_compopt "$@"; }
__snip_words=("$@")
(($# == 1)) || __snip_expand_alias
set -- "${__snip_words[@]}"
__snip_split_words "$@"
if (($# == 1)); then
  __snip_follow 'complete -c command'
else
  for _ in 1 2 3; do
    __snip_follow "$(__snip_definition "$1")" && break
  done
fi
__snip_answer >&9

#!/usr/bin/env bash
# Records what the released snip stores and prints: the folder Recorded/, and the results in Transcripts/.
# To pin one more command, add its `$ ` line to a transcript and run this again.
# It needs python3 and tmux. RELEASED names a released program that is already built.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
cd "$here/../../.."
if [[ -z ${RELEASED-} ]]; then
  # shellcheck source=tests/tools.sh
  source tests/tools.sh
  build_released jit
  RELEASED=$PWD/artifacts/released/jit/snip
fi

# The home's path is replaced inside binary files too, so it must be as long as what stands in for it.
stand_in=/recorded/folder
home=$(mktemp -d /tmp/snip-XXXXXX)
work=$(mktemp -d)
mkdir "$work/bin"
ln -s "$RELEASED" "$work/bin/snip"
python3 "$here/gist-server.py" "$home/gists" "$work/address" &
server=$!
trap 'kill "$server"; tmux -S "$work/tmux" kill-server 2>/dev/null || true; rm -rf "$home" "$work"' EXIT

wait_until() {
  local try
  for try in {1..300}; do
    "$@" && return 0
    sleep 0.1
  done
  echo "Gave up after $try tries: $*" >&2
  return 1
}

wait_until test -s "$work/address"
api=$(<"$work/address")

# The same environment as RecordedMachine gives.
environment=(env -i LANG=C.UTF-8 TZ=UTC "PATH=$home/bin:$work/bin:$PATH" "DOTNET_ROOT=${DOTNET_ROOT-}" "API=$api"
  SNIP_GITHUB_TOKEN=t0ken-for-tests SNIP_GITLAB_TOKEN=t0ken-for-tests)
run_in() { (cd "$1" && setsid --wait "${environment[@]}" "HOME=$1" bash -o pipefail -c "$2"$'\nexit'); }
mine() { run_in "$home" "$1" >&2; }
theirs() { run_in "$work/other" "$1" >&2; }
shows() { tmux -S "$work/tmux" capture-pane -p | grep -q "$1"; }
keys() { tmux -S "$work/tmux" send-keys "$@"; }

# Only the form remembers a value, or accepts a command that came by sync.
use_the_form() {
  local state=$home/.local/state/snip
  tmux -u -f /dev/null -S "$work/tmux" new-session -d -c "$home" "${environment[@]}" "HOME=$home" TERM=screen \
    bash -c 'snip fill greet; snip fill greet; snip find -1 allowed'
  wait_until shows '> who'
  keys Ada Enter
  wait_until grep -qs Ada "$state/values"
  wait_until shows '> who'
  keys C-u 'back\slash é' Enter
  wait_until shows Ctrl-X
  keys C-x
  wait_until grep -q ^accepted "$state/commands"
  tmux -S "$work/tmux" kill-server
}

# Two machines share a remote. The recorded one ends with changes to send and changes to fetch.
live() {
  local library=.local/share/snip first second
  find "$home" -mindepth 1 -delete
  rm -rf "$work/other"
  mkdir "$work/other"
  cp -R "$here/Start/." "$home"
  if [[ $1 == git ]]; then
    mine 'git init -q --bare --template= -b main remote.git'
    first="snip repo $home/remote.git"
    second=$first
  else
    first="snip repo --gist --api $api"
    second="snip repo --gist 1 --api $api"
  fi

  mine "$first"
  mine 'snip rm back && snip sync && snip undo && snip sync'
  theirs "$second"
  theirs 'snip rm old'
  theirs "sed -i -e '/A comment that goes/d' -e '/^  unused:/d' $library/main.yaml"
  theirs "cat > $library/shared.yaml" <<'END'
snippets:
  - {name: held, command: echo <word>, params: {word: {default-from: touch held-ran; echo held}}}
  - {name: allowed, command: echo <allowed>, params: {allowed: {default-from: echo accepted}}}
END
  theirs 'snip sync'
  mine 'snip sync'
  use_the_form
  mine 'snip fill recent 5 topic'
  mine 'cd project && snip trust'
  theirs "snip sync && snip add 'echo late' -n late && snip rm stale && snip sync"
  mine "snip add 'echo local' -n local -c fresh"
  mine "EDITOR='sed -i -e s/Greet/Welcome/' snip edit greet"
  mine 'snip rm dropped'
}

replace() { LC_ALL=C find "$1" -type f -exec sed -i "s|$2|$3|g" {} +; }

# Repositories are packed, since git keeps neither their empty folders nor one repository in another.
keep() {
  local target=$here/Recorded/$1 repository
  rm -rf "$target" "$home/.cache"
  cp -R "$home" "$target"
  replace "$target" "$home" "$stand_in"
  replace "$target" "$api" http://recorded.invalid
  mv "$target"/.local/state/snip/libraries/* "$target/.local/state/snip/libraries/KEY"
  find "$target" -type d -name '*.git' -prune | while read -r repository; do
    tar -czf "$repository.tar.gz" --owner=0 --group=0 --numeric-owner -C "$repository" .
    rm -rf "$repository"
  done
}

# Runs the `$ ` lines of a transcript, and writes the results anew below each.
transcribe() {
  local line status
  while IFS='' read -r line; do
    case $line in
      '|'* | '? '* | '\ '*) continue ;;
    esac
    printf '%s\n' "$line"
    [[ $line == '$ '* ]] || continue
    status=0
    : | run_in "$home" "${line:2}" >"$work/out" 2>/dev/null || status=$?
    sed -e "s|$home|~|g" -e "s|$api|\$API|g" -e 's/^/| /' -e 's/^| $/|/' "$work/out"
    [[ $(tail -c 1 "$work/out") == '' ]] || printf '\n\\ no newline\n'
    ((status == 0)) || echo "? $status"
  done <"$1" >"$work/transcript"
  cp "$work/transcript" "$1"
}

mkdir -p "$here/Recorded"
for shell in bash zsh fish; do
  run_in "$home" "snip setup $shell" | sed -E 's|command /[^ ]*|command /recorded/snip|' >"$here/Recorded/setup.$shell"
done

for remote in git gist; do
  live "$remote"
  keep "$remote"
  rm -rf "$work/saved"
  cp -a "$home" "$work/saved"
  for transcript in "$here/Transcripts/$remote"-*.txt; do
    find "$home" -mindepth 1 -delete
    cp -a "$work/saved/." "$home"
    transcribe "$transcript"
  done
done

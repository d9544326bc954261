#!/usr/bin/env bash
# Records what a release in releases.txt stores and prints: record.sh [VERSION], by default the newest.
# It writes Recorded/VERSION, and the results in Transcripts/VERSION. A transcript's name starts with its machine's.
# To pin one more command, add its `$ ` line to a transcript and run this again.
# It needs python3, sqlite3 and tmux.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
cd "$here/../../.."
# shellcheck source=tests/tools.sh
source tests/tools.sh
version=${1:-$(newest_release)}
build_one_release "$version" jit
recorded=$here/Recorded/$version
transcripts=$here/Transcripts/$version

# Each release stores things in its own way, so a new one starts with the last one's transcripts about stored files.
if [[ ! -d $transcripts ]]; then
  previous=$(releases | cut -d ' ' -f 1 | grep -B 1 -Fx "$version" | head -n 1)
  mkdir "$transcripts"
  cp "$here/Transcripts/$previous"/*-{state,undo,sync,loss}.txt "$transcripts"
fi

# The home's path is replaced inside binary files too, so it must be as long as what stands in for it.
stand_in=/recorded/folder
home=$(mktemp -d /tmp/snip-XXXXXX)
work=$(mktemp -d)
mkdir "$work/bin"
ln -s "$PWD/artifacts/released/$version/jit/snip" "$work/bin/snip"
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
closed() { ! tmux -S "$work/tmux" has-session 2>/dev/null; }

on_a_terminal() {
  wait_until closed
  tmux -u -f /dev/null -S "$work/tmux" new-session -d -c "$home" "${environment[@]}" "HOME=$home" TERM=screen \
    bash -c "$1"
}

# Only the form remembers a value, or accepts a command that came by sync.
use_the_form() {
  local state=$home/.local/state/snip
  on_a_terminal 'snip fill greet; snip fill greet; snip find -1 allowed'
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
live_synced() {
  local library=.local/share/snip first second
  rm -rf "$work/other"
  mkdir "$work/other"
  cp -R "$here/Start/synced/." "$home"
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

# One machine with no remote imports, chooses and learns. A place is stored as a hash, so /usr and / are the places.
live_local() {
  local commit='git -C notes.git -c user.name=snip -c user.email=snip@localhost commit -q'
  cp -R "$here/Start/local/." "$home"
  mine 'snip import theirs.yaml -c borrowed'

  # The address is written into the collection, so it must not have the home's path in it.
  mine "git config --global url.$home/.insteadOf file:///recorded/server/"
  mine 'git init -q --template= -b main notes.git'
  mine "mv notes.cheat notes.git && git -C notes.git add . && $commit -m First"
  mine 'snip import file:///recorded/server/notes.git'
  mine 'snip list --exact Unwanted | cut -f1 | xargs snip rm'
  mine "printf '\\n# Newer\\necho newer\\n' >> notes.git/notes.cheat && $commit -am Second"

  # The rival of each snippet and value is used later and more often, so only the state in question puts it first.
  for _ in 1 2; do
    on_a_terminal 'cd / && snip find ship'
    wait_until shows 'Ship south'
    shows '> south' || keys Down
    wait_until shows '> south'
    keys Enter
    wait_until closed
  done
  answer_the_form 'cd /usr && snip fill visit' nearby
  answer_the_form 'cd / && snip fill visit' faraway
  mine 'cd /usr && snip fill count-here'
  mine 'cd / && for _ in 1 2 3 4; do snip fill north; snip fill count-anywhere; done'

  mine "sh habit 'rsync -az --delete --exclude=.git --partial build/ backup/' > unwanted-history"
  on_a_terminal 'snip learn unwanted-history'
  wait_until shows rsync
  keys d Enter
  wait_until closed
}

answer_the_form() {
  on_a_terminal "$1"
  wait_until shows '> town'
  keys C-u "$2" Enter
  wait_until closed
}

# Prints a line for each state file that is named by a hash of these fields: the hash, and the fields.
name_hash() {
  local hash
  hash=$(printf '%s' "${1//$'\t'/$'\n'}" | sha256sum | cut -c 1-32)
  [[ -z $(find "$home/.local/state" -name "$hash") ]] || printf '%s\t%s\n' "$hash" "${1//$home/$stand_in}"
}

name_hashes() {
  local fields imports=$home/.local/state/snip/imports
  { find "$home/.local/share/snip" -name '*.yaml' && { [[ ! -f $imports ]] || cat "$imports"; }; } |
    sort | while IFS='' read -r fields; do name_hash "$fields"; done
}

replace() { LC_ALL=C find "$1" -type f -exec sed -i "s|$2|$3|g" {} +; }

# Repositories are packed, since git keeps neither their empty folders nor one repository in another.
keep() {
  local target=$recorded/$1 repository
  rm -rf "$target" "$home/.cache"
  cp -R "$home" "$target"
  name_hashes >"$target.hashes"
  [[ -s $target.hashes ]] || rm "$target.hashes"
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

mkdir -p "$recorded"
program=$(realpath "$work/bin/snip")
for shell in bash zsh fish pwsh nu tmux; do
  if run_in "$home" "snip setup $shell" >"$work/script" 2>/dev/null; then
    sed "s|$program|/recorded/snip|g" "$work/script" >"$recorded/setup.$shell"
  else
    echo "snip $version has no setup for $shell." >&2
  fi
done

for machine in git gist local; do
  compgen -G "$transcripts/$machine-*.txt" >/dev/null || continue
  find "$home" -mindepth 1 -delete
  if [[ $machine == local ]]; then live_local; else live_synced "$machine"; fi
  keep "$machine"
  rm -rf "$work/saved"
  cp -a "$home" "$work/saved"
  for transcript in "$transcripts/$machine"-*.txt; do
    find "$home" -mindepth 1 -delete
    cp -a "$work/saved/." "$home"
    transcribe "$transcript"
  done
done

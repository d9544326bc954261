#!/usr/bin/env bash
# Presses both keys with the arm64 program under qemu, in bash, zsh and fish. `.ci/package DIR linux-arm64` builds it.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tests/tools.sh
source tests/tools.sh

program=$PWD/artifacts/linux-arm64/snip
[[ -x $program ]] || { echo 'Run .ci/package DIR linux-arm64 first.' >&2 && exit 1; }
need tmux zsh fish qemu-aarch64-static:qemu-user-static
scratch=$(mktemp -d)
terminal=(tmux -u -f /dev/null -S "$scratch/tmux")
trap '"${terminal[@]}" kill-server 2>/dev/null || true; rm -rf "$scratch"' EXIT

printf '#!/bin/sh\nexec qemu-aarch64-static -L /usr/aarch64-linux-gnu "%s" "$@"\n' "$program" >"$scratch/snip"
chmod +x "$scratch/snip"

press() {
  "${terminal[@]}" send-keys -t "$shell" "$@"
}

# Waits until the screen has the first text, and no longer the second.
see() {
  local deadline=$((SECONDS + 60)) screen=
  until [[ $screen == *"$1"* && ($# == 1 || $screen != *"$2"*) ]]; do
    ((SECONDS < deadline)) || { printf '%s never showed %s:\n%s\n' "$shell" "$1" "$screen" >&2 && exit 1; }
    sleep 0.1
    screen=$("${terminal[@]}" capture-pane -p -t "$shell")
  done
}

for shell in bash zsh fish; do
  home=$scratch/$shell
  mkdir -p "$home/.local/share/fish/generated_completions"
  touch "$home/.zshrc"
  # The script names the program itself, which this machine cannot start without qemu.
  script=$(HOME=$home "$scratch/snip" setup "$shell")
  printf '%s\n' "${script//"$program"/$scratch/snip}" >"$home/keys"
  "${terminal[@]}" new-session -d -s "$shell" -c "$home" \
    env -i "HOME=$home" "PATH=$PATH" TERM=screen LANG=C.UTF-8 "$shell"

  press 'source keys; expr 40 + 2' Enter && see 42
  press 'printf "[%s]" <word=hi>' C-x C-n && see 'Save a snippet'
  press 'Greet' Enter && see 'Saved to main'
  press C-u 'gret' C-x C-r && see '> Greet'
  press Enter && see '> word'
  press "it's \$5" Enter && see printf 'esc cancel'
  press Enter && see "[it's \$5]"
  echo "$shell: both keys work"
done

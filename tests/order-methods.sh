#!/usr/bin/env bash
# Writes src/Snip/startup-methods.txt: the methods that run in `snip setup` and up to the picker's first row.
# The compiler puts them side by side, so that starting touches few pages. A stale list costs only time.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tests/tools.sh
source tests/tools.sh

need valgrind objcopy:binutils script:bsdutils
publish
home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT

# valgrind needs the methods' names, and fails on the rest of the debug file.
native=artifacts/bin/Snip/release/native
objcopy --strip-debug "$native/snip.dbg" "$home/names"
objcopy --remove-section .gnu_debuglink --add-gnu-debuglink "$home/names" "$native/snip" "$home/snip"
at_home=(env -i "HOME=$home" "PATH=$PATH" TERM=xterm LANG=C.UTF-8)
traced="valgrind -q --tool=callgrind --compress-strings=no --callgrind-out-file=$home/calls.%p $home/snip"

"${at_home[@]}" "$home/snip" import --from starter 2>/dev/null
echo 'git log --oneline --graph' >"$home/.bash_history"
until compgen -G "$home/.cache/snip/*" >/dev/null; do
  "${at_home[@]}" "$home/snip" list >/dev/null
done

for shell in bash zsh fish pwsh nu; do
  "${at_home[@]}" sh -c "$traced setup $shell" >/dev/null
done

# Ctrl-C leaves the picker once it has drawn its rows.
until grep -qs 'cancel' "$home/screen"; do sleep 0.1; done | cat - <(printf '\003') |
  "${at_home[@]}" script -qfc "$traced find" "$home/screen" >/dev/null

# C#'s methods are named TYPE__METHOD, unlike those of the runtime and libc.
sed -n "s/^fn=\([^']*\).*/\1/p" "$home"/calls.* | grep -E '^(<Boxed>|unbox_)?[A-Za-z][^ :(]*__' |
  LC_ALL=C sort -u >src/Snip/startup-methods.txt
wc -l src/Snip/startup-methods.txt

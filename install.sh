#!/bin/sh
# Builds snip, installs it, and binds its keys in the login shell.
set -eu

marker='# added by snip'
source_dir=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
prefix=$HOME/.local
prefix_given=false
edit_rc=true
uninstall=false

usage() {
  cat <<'EOF'
Usage: ./install.sh [--prefix DIR] [--no-rc] [--uninstall]

  --prefix DIR   Install to DIR/bin/snip, in place of ~/.local/bin/snip
  --no-rc        Leave the shell's rc file alone
  --uninstall    Remove snip and its rc line; your snippets stay
EOF
}

fail() {
  printf 'install.sh: %s\n' "$1" >&2
  exit "${2:-1}"
}

# The text in single quotes, for sh and fish alike: the two disagree on backslashes only inside quotes.
quote() {
  printf "'%s'" "$(printf '%s' "$1" | sed "s/['\\\\]/'\\\\&'/g")"
}

rc_file_of() {
  case $1 in
    zsh) printf '%s' "${ZDOTDIR:-$HOME}/.zshrc" ;;
    fish) printf '%s' "${XDG_CONFIG_HOME:-$HOME/.config}/fish/config.fish" ;;
    # macOS terminals start login shells, which do not read .bashrc.
    bash) if [ "$(uname -s)" = Darwin ] && [ -e "$HOME/.bash_profile" ]; then printf '%s' "$HOME/.bash_profile"; else printf '%s' "$HOME/.bashrc"; fi ;;
  esac
}

has_marked_line() {
  [ -f "$1" ] && grep -aq -- "$marker\$" "$1"
}

# Puts a line, or nothing, in the marked line's place. The file is written in place, so a link into dotfiles stays a link.
replace_marked_line() {
  scratch=$(mktemp)
  LC_ALL=C NEW_LINE=$2 MARKER="$marker\$" awk '
    $0 !~ ENVIRON["MARKER"] { print; next }
    ENVIRON["NEW_LINE"] != "" && !done++ { print ENVIRON["NEW_LINE"] }' "$1" >"$scratch"
  cmp -s "$scratch" "$1" || cat "$scratch" >"$1" || fail "cannot write $1; its new text is in $scratch"
  rm -f "$scratch"
}

check_toolchain() {
  command -v dotnet >/dev/null 2>&1 ||
    fail 'the .NET SDK is missing; install version 10 or later from https://dot.net, then run this again'
  dotnet --list-sdks | grep -Eq '^[1-9][0-9]+\.' ||
    fail 'the .NET SDK is missing or older than version 10; install that from https://dot.net, then run this again'
  command -v clang >/dev/null 2>&1 || command -v gcc >/dev/null 2>&1 ||
    fail 'there is no C linker; install gcc or clang (Debian: sudo apt install gcc libc6-dev; Fedora: sudo dnf install gcc; macOS: xcode-select --install), then run this again'
}

build() {
  check_toolchain
  echo 'Building snip; the first time takes a minute or two.'
  log=$(mktemp)
  if ! DOTNET_NOLOGO=1 dotnet publish "$source_dir/src/Snip" --configuration Release --output "$source_dir/artifacts/native" --disable-build-servers >"$log" 2>&1; then
    tail -n 20 "$log" >&2
    fail "the build failed; the whole log is in $log"
  fi
  rm -f "$log"
}

install_files() {
  mkdir -p "$prefix/bin" "$prefix/share/man/man1" || fail "cannot write in $prefix; choose another place with --prefix"
  # A rename replaces the program even while it is running.
  { cp "$source_dir/artifacts/native/snip" "$program.new" && chmod 755 "$program.new" && mv -f "$program.new" "$program"; } ||
    fail "cannot write $program; choose another place with --prefix"
  "$program" help --format man >"$prefix/share/man/man1/snip.1"
  printf 'Installed %s at %s\n' "$("$program" version)" "$program"
}

add_rc_line() {
  shell=$(basename -- "${SHELL:-sh}")
  rc=$(rc_file_of "$shell")
  if [ -z "$rc" ]; then
    printf 'Your login shell is %s, and the keys need bash, zsh or fish. See: %s help setup\n' "$shell" "$program"
    return
  fi

  # The line names the program in full, so it works whether or not that folder is on PATH.
  case $program in
    "$HOME"/.local/bin/snip) called="\"\$HOME/.local/bin/snip\"" ;;
    *) called=$(quote "$program") ;;
  esac
  if [ "$shell" = fish ]; then
    line="$called setup fish | source $marker"
  else
    line="eval \"\$($called setup $shell)\" $marker"
  fi

  mkdir -p "$(dirname -- "$rc")"
  if [ -e "$rc" ] && [ ! -w "$rc" ]; then
    fail "cannot write $rc; add this line to it yourself: $line"
  elif has_marked_line "$rc"; then
    replace_marked_line "$rc" "$line"
    printf 'The line in %s is up to date.\n' "$rc"
  else
    if [ -s "$rc" ] && [ -n "$(tail -c 1 "$rc")" ]; then echo >>"$rc"; fi
    printf '%s\n' "$line" >>"$rc"
    printf 'Added one line to %s:\n  %s\n' "$rc" "$line"
  fi
  echo 'In a new shell, Ctrl-X Ctrl-N saves your line and Ctrl-X Ctrl-R finds it again.'
}

remove_all() {
  if [ -e "$program" ]; then
    rm -f "$program" "$prefix/share/man/man1/snip.1"
    printf 'Removed %s\n' "$program"
  elif $prefix_given; then
    printf 'There is no %s\n' "$program"
  else
    printf 'There is no %s; if you installed with --prefix, give it here too.\n' "$program"
  fi
  for rc in "$HOME/.bashrc" "$HOME/.bash_profile" "$(rc_file_of zsh)" "$(rc_file_of fish)"; do
    if $edit_rc && has_marked_line "$rc"; then
      replace_marked_line "$rc" ''
      printf 'Removed its line from %s\n' "$rc"
    fi
    if [ -f "$rc" ] && grep -aq '^[^#]*snip.* setup' "$rc"; then
      printf '%s still has a line that loads snip; remove that yourself.\n' "$rc"
    fi
  done
  printf 'Your snippets stay in %s\n' "${SNIP_DIR:-${XDG_DATA_HOME:-$HOME/.local/share}/snip}"
}

while [ $# -gt 0 ]; do
  case $1 in
    --prefix)
      [ -n "${2-}" ] || fail '--prefix needs a folder' 2
      prefix=$2 prefix_given=true
      shift
      ;;
    --prefix=?*) prefix=${1#--prefix=} prefix_given=true ;;
    --no-rc) edit_rc=false ;;
    --uninstall) uninstall=true ;;
    -h | --help)
      usage
      exit
      ;;
    *) fail "unknown option '$1'; see --help" 2 ;;
  esac
  shift
done

case $prefix in
  /*) ;;
  \~/*) prefix=$HOME/${prefix#??} ;;
  *) prefix=$PWD/$prefix ;;
esac
program=${prefix%/}/bin/snip

if $uninstall; then
  remove_all
else
  build
  install_files
  if $edit_rc; then add_rc_line; else printf 'To bind the keys, see: %s help setup\n' "$program"; fi
  echo 'To turn the commands that you keep retyping into snippets, run: snip learn'
fi

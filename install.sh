#!/bin/sh
# Installs snip and binds its keys in your shell. In a checkout it builds snip first; a package has it ready.
set -eu

marker='# added by snip'
source_dir=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
prefix=$HOME/.local
prefix_given=false
edit_rc=true
uninstall=false
shells=

usage() {
  cat <<'EOF'
Usage: ./install.sh [--prefix DIR] [--shell SHELL]... [--no-rc] [--uninstall]

  --prefix DIR   Install to DIR/bin/snip, in place of ~/.local/bin/snip
  --shell SHELL  Bind the keys in bash, zsh, fish, pwsh or nu, in place of the shell that you use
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

# In PowerShell a quote is doubled, and curly ones count as quotes too.
quote_for_pwsh() {
  # shellcheck disable=SC1112
  printf "'%s'" "$(printf '%s' "$1" | sed "s/'/''/g; s/‘/‘‘/g; s/’/’’/g")"
}

# macOS terminals start login shells, which read the first of these files, and never .bashrc.
bash_login_file() {
  for name in .bash_profile .bash_login .profile; do
    if [ -e "$HOME/$name" ]; then
      printf '%s' "$HOME/$name"
      return
    fi
  done
  printf '%s' "$HOME/.bash_profile"
}

nu_config_folder() {
  if [ -z "${XDG_CONFIG_HOME-}" ] && [ "$(uname -s)" = Darwin ]; then
    printf '%s' "$HOME/Library/Application Support/nushell"
  else
    printf '%s' "${XDG_CONFIG_HOME:-$HOME/.config}/nushell"
  fi
}

rc_file_of() {
  case $1 in
    bash) if [ "$(uname -s)" = Darwin ]; then bash_login_file; else printf '%s' "$HOME/.bashrc"; fi ;;
    zsh) printf '%s' "${ZDOTDIR:-$HOME}/.zshrc" ;;
    fish) printf '%s' "${XDG_CONFIG_HOME:-$HOME/.config}/fish/config.fish" ;;
    pwsh) printf '%s' "${XDG_CONFIG_HOME:-$HOME/.config}/powershell/Microsoft.PowerShell_profile.ps1" ;;
    nu) printf '%s' "$(nu_config_folder)/autoload/snip.nu" ;;
  esac
}

# PowerShell and Nushell are seldom the login shell, so the one that started the installer counts as well.
usual_shells() {
  login=$(basename -- "${SHELL:-sh}")
  parent=$(ps -o args= -p "$PPID" 2>/dev/null || tr '\0' ' ' 2>/dev/null <"/proc/$PPID/cmdline" || true)
  case "$parent " in
    pwsh\ * | -pwsh\ * | */pwsh\ * | */pwsh.dll\ *) calling=pwsh ;;
    nu\ * | -nu\ * | */nu\ *) calling=nu ;;
    *) calling=$login ;;
  esac
  [ "$calling" = "$login" ] || [ -z "$(rc_file_of "$login")" ] || echo "$login"
  echo "$calling"
}

has_marked_line() {
  [ -f "$1" ] && grep -aq -- "$marker\$" "$1"
}

# Whether this installer saved it or the user did.
is_nu_script() {
  [ -f "$1" ] && grep -aq '^# snip for nu' "$1"
}

# Puts a line, or nothing, in the marked line's place.
# The file is written in place, so a link into dotfiles stays a link.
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
    fail 'there is no C linker; install gcc or clang, then run this again
  Debian: sudo apt install gcc libc6-dev
  Fedora: sudo dnf install gcc
  macOS:  xcode-select --install'
}

build() {
  check_toolchain
  echo 'Building snip; the first time takes a minute or two.'
  log=$(mktemp)
  if ! DOTNET_NOLOGO=1 dotnet publish "$source_dir/src/Snip" --configuration Release \
    --output "$source_dir/artifacts/native" --disable-build-servers >"$log" 2>&1; then
    tail -n 20 "$log" >&2
    fail "the build failed; the whole log is in $log"
  fi
  rm -f "$log"
}

# Such as one for another processor, or one that needs a newer glibc.
check_packaged_program() {
  reason=$("$source_dir/snip" version 2>&1) || fail "this package's snip does not run on this machine: $reason"
}

install_files() {
  mkdir -p "$prefix/bin" "$prefix/share/man/man1" || fail "cannot write in $prefix; choose another place with --prefix"
  # A rename replaces the program even while it is running.
  { install -m 755 "$1" "$program.new" && mv -f "$program.new" "$program"; } ||
    fail "cannot write $program; choose another place with --prefix"
  "$program" help --format man >"$prefix/share/man/man1/snip.1"
  printf 'Installed %s at %s\n' "$("$program" version)" "$program"
}

# The line names the program in full, so it works whether or not that folder is on PATH.
rc_line_for() {
  case $program in
    "$HOME"/.local/bin/snip) called="\"\$HOME/.local/bin/snip\"" ;;
    *) if [ "$1" = pwsh ]; then called=$(quote_for_pwsh "$program"); else called=$(quote "$program"); fi ;;
  esac
  case $1:$2 in
    fish:*) printf '%s' "$called setup fish | source" ;;
    pwsh:*) printf '%s' "& $called setup pwsh | Out-String | Invoke-Expression" ;;
    # Other shells read this file too.
    bash:*/.profile) printf '%s' "[ -z \"\${BASH_VERSION-}\" ] || eval \"\$($called setup bash)\"" ;;
    *) printf '%s' "eval \"\$($called setup $1)\"" ;;
  esac
}

# Than version 0.$1. A Nushell that is not on PATH is taken to be new enough.
nu_is_older_than() {
  minor=$(nu --version 2>/dev/null | sed -n 's/^0\.\([0-9][0-9]*\)\..*/\1/p')
  [ -n "$minor" ] && [ "$minor" -lt "$1" ]
}

# Nushell cannot load a program's output, so the script itself goes where Nushell looks for scripts.
add_nu_script() {
  if nu_is_older_than 108; then
    echo "The keys need Nushell 0.108 or later, and this is $(nu --version). Upgrade it, then run this again."
    return
  fi
  rc=$(rc_file_of nu)
  if [ -e "$rc" ] && ! is_nu_script "$rc"; then
    fail "$rc is not snip's script; rename it, then run this again"
  fi
  mkdir -p "$(dirname -- "$rc")"
  "$program" setup nu >"$rc" || fail "cannot write $rc"
  printf 'Wrote %s\n' "$rc"
  echo 'In nu, Alt-N saves your line and Alt-R finds it again.'
  if nu_is_older_than 114; then
    echo 'Before Nushell 0.114, Tab in the form offers only paths.'
  fi
}

add_rc_line() {
  rc=$(rc_file_of "$1")
  if [ -z "$rc" ]; then
    printf 'Your shell is %s, and the keys need bash, zsh, fish, pwsh or nu. See: %s help setup\n' "$1" "$program"
    return
  fi

  line="$(rc_line_for "$1" "$rc") $marker"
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
  echo "In $1, Ctrl-X Ctrl-N saves your line and Ctrl-X Ctrl-R finds it again."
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
  if $edit_rc && is_nu_script "$(rc_file_of nu)"; then
    rm -f "$(rc_file_of nu)"
    printf 'Removed %s\n' "$(rc_file_of nu)"
  fi
  for rc in "$HOME/.bashrc" "$HOME/.bash_profile" "$HOME/.bash_login" "$HOME/.profile" \
    "$(rc_file_of zsh)" "$(rc_file_of fish)" "$(rc_file_of pwsh)"; do
    if $edit_rc && has_marked_line "$rc"; then
      replace_marked_line "$rc" ''
      printf 'Removed its line from %s\n' "$rc"
    fi
    if [ -f "$rc" ] && grep -aq '^[^#]*snip.* setup' "$rc"; then
      printf '%s still has a line that loads snip; remove that yourself.\n' "$rc"
    fi
  done
  # The copy of the history should not outlast the program.
  rm -f "${XDG_CACHE_HOME:-$HOME/.cache}"/snip/history/*.commands
  printf 'Your snippets stay in %s\n' "${SNIP_DIR:-${XDG_DATA_HOME:-$HOME/.local/share}/snip}"
  printf 'Remembered values and undo steps stay in %s\n' "${XDG_STATE_HOME:-$HOME/.local/state}/snip"
  echo 'Shells that are open still have the keys bound; start new ones.'
}

while [ $# -gt 0 ]; do
  case $1 in
    --prefix)
      [ -n "${2-}" ] || fail '--prefix needs a folder' 2
      prefix=$2 prefix_given=true
      shift
      ;;
    --prefix=?*) prefix=${1#--prefix=} prefix_given=true ;;
    --shell)
      [ -n "$(rc_file_of "${2-}")" ] || fail '--shell takes bash, zsh, fish, pwsh or nu' 2
      shells="$shells $2"
      shift
      ;;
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
  if [ -f "$source_dir/snip" ]; then
    check_packaged_program
    install_files "$source_dir/snip"
  else
    build
    install_files "$source_dir/artifacts/native/snip"
  fi
  if $edit_rc; then
    for shell in ${shells:-$(usual_shells)}; do
      if [ "$shell" = nu ]; then add_nu_script; else add_rc_line "$shell"; fi
    done
  else
    printf 'To bind the keys, see: %s help setup\n' "$program"
  fi
  echo 'Now open a new shell and run "snip learn", which makes snippets of your habits.'
fi

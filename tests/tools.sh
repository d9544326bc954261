# shellcheck shell=bash

# Installs, from the system's packages, those of the named programs that are missing. PROGRAM:PACKAGE is for a package of another name.
need() {
  local missing=() program as_root=()
  for program in "$@"; do
    command -v "${program%%:*}" >/dev/null || missing+=("${program#*:}")
  done
  ((${#missing[@]})) || return 0

  echo "Installing ${missing[*]}"
  ((EUID == 0)) || as_root=(sudo)
  if command -v apt-get >/dev/null; then
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y "${missing[@]}" >/dev/null
  elif command -v brew >/dev/null; then
    brew install "${missing[@]}"
  else
    echo "Install ${missing[*]} with your package manager, then run this again." >&2
    return 1
  fi
}

publish() {
  command -v clang >/dev/null || need gcc
  dotnet publish src/Snip --configuration Release --output artifacts/native --verbosity quiet
}

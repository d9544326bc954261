# shellcheck shell=bash

# Installs, from the system's packages, those of the named programs that are missing.
# PROGRAM:PACKAGE is for a package of another name.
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

# No system has packages of these two, so where they are missing they go into artifacts/tools.
need_pwsh_and_nu() {
  local tools=$PWD/artifacts/tools system processor archive
  export PATH=$tools:$PATH POWERSHELL_TELEMETRY_OPTOUT=1 POWERSHELL_UPDATECHECK=Off
  mkdir -p "$tools"
  command -v pwsh >/dev/null || dotnet tool install PowerShell --version 7.6.10 --tool-path "$tools" >/dev/null
  command -v nu >/dev/null && return 0

  need npm
  system=$(uname -s | tr '[:upper:]' '[:lower:]')
  processor=$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')
  archive=$(cd "$tools" && npm pack --silent "@nushell/$system-$processor@0.115.1")
  tar -xzf "$tools/$archive" -C "$tools" --strip-components 2 package/bin/nu
  chmod +x "$tools/nu"
}

publish() {
  command -v clang >/dev/null || need gcc
  dotnet publish src/Snip --configuration Release --output artifacts/native --verbosity quiet
  # The tests compare its time with the sources', and a change that leaves the code the same is not linked again.
  touch artifacts/native/snip
}

# Prints a line for each pinned release, oldest first: its version and its commit.
releases() { grep '^[0-9]' tests/Snip.Tests/Release/releases.txt; }

newest_release() { releases | tail -n 1 | cut -d ' ' -f 1; }

# KIND is jit, which is quick to build and is built for every release, or native, which is for timing and is built for
# the newest. Returns 3 if the history lacks a release's commit.
build_released() {
  local kind=${1:-jit} versions version
  case $kind in
    jit) versions=$(releases | cut -d ' ' -f 1) ;;
    native) versions=$(newest_release) ;;
    *) echo "build_released takes jit or native, not '$kind'." >&2 && return 2 ;;
  esac
  for version in $versions; do
    build_one_release "$version" "$kind" || return
  done
}

# Builds a release from git's history, once, as artifacts/released/VERSION/KIND/snip.
build_one_release() {
  local version=$1 kind=$2 commit source status=0
  local target=artifacts/released/$version/$kind build=(publish)
  [[ $kind == native ]] || build=(build -p:PublishAot=false)
  commit=$(releases | awk -v version="$version" '$1 == version "" { print $2 }')
  [[ -n $commit ]] || { echo "releases.txt has no release '$version'." >&2 && return 2; }
  [[ -f $target/commit && $(<"$target/commit") == "$commit" ]] && return 0

  if ! git cat-file -e "$commit^{commit}" 2>/dev/null; then
    cat >&2 <<END
****************************************************************************************************
WARNING: snip $version cannot be built, so NO RELEASED PROGRAM IS RUN BESIDE THIS ONE.
This checkout's history lacks commit $commit.
Use a full clone, or run: git fetch --unshallow
****************************************************************************************************
END
    return 3
  fi

  [[ $kind == jit ]] || command -v clang >/dev/null || need gcc || return 1
  source=$(mktemp -d) || return 1
  rm -rf "$target"
  git archive "$commit" | tar -x -C "$source" &&
    dotnet "${build[@]}" "$source/src/Snip" --configuration Release --output "$PWD/$target" --verbosity quiet \
      -p:RunAnalyzers=false -p:EnforceCodeStyleInBuild=false -p:TreatWarningsAsErrors=false &&
    echo "$commit" >"$target/commit" || status=1
  rm -rf "$source"
  return "$status"
}

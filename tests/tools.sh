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

# The release that later versions must stay compatible with.
released_commit=590b10e87ca777da38582fe6dca07a425e08f2d1

# Builds that release from git's history, once, as artifacts/released/KIND/snip. KIND is jit, which is quick to build,
# or native, which is for timing. Returns 3 if the history lacks the commit.
build_released() {
  local kind=${1:-jit} source status=0
  local target=artifacts/released/$kind build=()
  case $kind in
    jit) build=(build -p:PublishAot=false) ;;
    native) build=(publish) ;;
    *) echo "build_released takes jit or native, not '$kind'." >&2 && return 2 ;;
  esac
  [[ -f $target/commit && $(<"$target/commit") == "$released_commit" ]] && return 0

  if ! git cat-file -e "$released_commit^{commit}" 2>/dev/null; then
    cat >&2 <<END
****************************************************************************************************
WARNING: the released snip cannot be built, so NOTHING IS COMPARED WITH THAT PROGRAM.
This checkout's history lacks commit $released_commit.
Use a full clone, or run: git fetch --unshallow
****************************************************************************************************
END
    return 3
  fi

  [[ $kind == jit ]] || command -v clang >/dev/null || need gcc || return 1
  source=$(mktemp -d) || return 1
  rm -rf "$target"
  git archive "$released_commit" | tar -x -C "$source" &&
    dotnet "${build[@]}" "$source/src/Snip" --configuration Release --output "$PWD/$target" --verbosity quiet \
      -p:RunAnalyzers=false -p:EnforceCodeStyleInBuild=false -p:TreatWarningsAsErrors=false &&
    echo "$released_commit" >"$target/commit" || status=1
  rm -rf "$source"
  return "$status"
}

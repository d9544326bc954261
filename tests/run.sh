#!/usr/bin/env bash
# Lints, builds and runs every test. Arguments go to `dotnet test`, as in: tests/run.sh --filter Quoting
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tests/tools.sh
source tests/tools.sh

command -v dotnet >/dev/null || { echo 'Install the .NET 10 SDK from https://dot.net first.' >&2 && exit 1; }
need tmux zsh fish shellcheck fzf peco git sqlite3 strace man:man-db

echo '== build, with analyzers'
dotnet build Snip.sln --verbosity quiet
publish

echo '== lint'
dotnet tool restore >/dev/null
dotnet csharpier check src tests
shellcheck --external-sources install.sh .ci/run .ci/package tests/*.sh
artifacts/native/snip setup bash | shellcheck --shell bash -

echo '== test'
dotnet test tests/Snip.Tests --no-build "$@"

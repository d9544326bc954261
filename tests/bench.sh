#!/usr/bin/env bash
# Measures the published program against fzf. Give it a corpus (JSON Lines with `description` and `command`), or it generates one.
set -euo pipefail
corpus=()
(($# == 0)) || corpus=("$(realpath -- "$1")")
cd "$(dirname "$0")/.."
# shellcheck source=tests/tools.sh
source tests/tools.sh

need fzf
publish
dotnet build tests/Snip.Benchmark --configuration Release --verbosity quiet >&2
dotnet artifacts/bin/Snip.Benchmark/release/Snip.Benchmark.dll artifacts/native/snip "${corpus[@]}"

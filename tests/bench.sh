#!/usr/bin/env bash
# Measures the published program: tests/bench.sh [SECTION]... [CORPUS] [HISTORIES]
# With no section it runs them all. HISTORIES is a folder of shell histories.
# A corpus is JSON Lines with `description` and `command`; without one it generates one.
set -euo pipefail
arguments=()
for word in "$@"; do
  case $word in
    speed | release | keys | tab | growth | history) arguments+=("$word") ;;
    finding | meaning | recalling | secrets | learning | proposing) arguments+=("$word") ;;
    *) arguments+=("$(realpath -- "$word")") ;;
  esac
done
cd "$(dirname "$0")/.."
# shellcheck source=tests/tools.sh
source tests/tools.sh

need fzf zsh fish git make ssh:openssh-client
[[ -f /usr/share/bash-completion/bash_completion ]] || need bash-completion
publish
# The other sections do without it, as in a shallow clone.
build_released native >&2 || [[ $? == 3 ]]
dotnet build tests/Snip.Benchmark --configuration Release --verbosity quiet >&2
dotnet artifacts/bin/Snip.Benchmark/release/Snip.Benchmark.dll \
  artifacts/native/snip "artifacts/released/$(newest_release)/native/snip" "${arguments[@]}"

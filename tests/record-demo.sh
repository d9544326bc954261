#!/usr/bin/env bash
# Records docs/demo.svg, the README's picture, from the published program in a real bash.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tests/tools.sh
source tests/tools.sh

need tmux
publish
dotnet test tests/Snip.Tests --verbosity quiet --filter DemoTests
cp artifacts/demo.svg docs/demo.svg

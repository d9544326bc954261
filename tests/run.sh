#!/usr/bin/env bash
# Lints, builds and runs every test. Arguments go to `dotnet test`, as in: tests/run.sh --filter Quoting
# With --quick first, it runs only the tests that need no published program, on a tenth of the seeds,
# and neither lints nor installs.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tests/tools.sh
source tests/tools.sh

command -v dotnet >/dev/null || { echo 'Install the .NET 10 SDK from https://dot.net first.' >&2 && exit 1; }

if [[ ${1:-} == --quick ]]; then
  shift
  PATH=$PWD/artifacts/tools:$PATH
  export SNIP_TEST_SEEDS=${SNIP_TEST_SEEDS:-0.1}
  exec dotnet test tests/Snip.Tests --settings tests/quick.runsettings -p:RunAnalyzers=false "$@"
fi

need tmux zsh fish shellcheck fzf peco git sqlite3 strace
need gpg:gnupg ssh-keygen:openssh-client man:man-db mandoc make xz:xz-utils
[[ -f /usr/share/bash-completion/bash_completion ]] || need bash-completion
need_pwsh_and_nu

echo '== build, with analyzers'
dotnet build Snip.sln --verbosity quiet
publish

echo '== build the released program'
status=0
build_released jit || status=$?
case $status in
  0) ;;
  3) export SNIP_TEST_WITHOUT_RELEASE=1 ;; # The tests that run it are then listed as skipped.
  *) exit "$status" ;;
esac

echo '== lint'
dotnet tool restore >/dev/null
dotnet csharpier check src tests
# The formatter leaves comments and strings as they are.
if LC_ALL=C.UTF-8 grep -rnE --include='*.'{cs,sh,sbn} '^.{121}' src shell tests install.sh; then
  echo 'These lines are over 120 columns.' >&2 && exit 1
fi
shellcheck --shell bash shell/complete.bash
shellcheck --external-sources install.sh .ci/run .ci/package .ci/notices tests/*.sh tests/Snip.Tests/Release/*.sh
artifacts/native/snip setup bash | shellcheck --shell bash -

echo '== test'
dotnet test tests/Snip.Tests --no-build "$@"

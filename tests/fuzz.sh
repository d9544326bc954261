#!/usr/bin/env bash
# Fuzzes one target with AFL++ and SharpFuzz: tests/fuzz.sh template|scanner|words|collection|page [SECONDS]
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tests/tools.sh
source tests/tools.sh

target=${1:?give a target: template, scanner, words, collection or page}
work=artifacts/fuzz/$target
need afl-fuzz:afl++
[[ -x artifacts/fuzz/tool/sharpfuzz ]] ||
  dotnet tool install SharpFuzz.CommandLine --version 2.3.0 --tool-path artifacts/fuzz/tool
rm -rf "$work"
dotnet publish tests/Snip.Fuzz --configuration Release --output "$work/plain" --verbosity quiet
cp -R "$work/plain" "$work/bin"
for project in Platform Shells Core History; do
  artifacts/fuzz/tool/sharpfuzz "$work/bin/Snip.$project.dll"
done

mkdir "$work/seeds"
cat >"$work/seeds/placeholders" <<'EOF'
a <b=c|d> \<e> <f...|join:','|upper><[ -g <h>]> <i=|_j_|> </i> {{k|l}} ${m:=n} [o <p>]
EOF
cat >"$work/seeds/shell" <<'EOF'
a "b $(c 'd' `e`) ${f:-g}" $'h\'' $((1)) {i,j} <<-E # k
	$l
E
case m in n) (o);; esac "
EOF
cat >"$work/seeds/other-shells" <<'EOF'
$a = @{'b' = "c`n$(d)"}; & e -f:g, h <# i #> 2>&1 | % { @'
j
'@ }; ^k {l: [m, $"(n)"]} {|o| r#'p'#} e> q; if r (s) {t, u} \x41; end
EOF
cat >"$work/seeds/yaml" <<'EOF'
params: {a: &b {from: c}} # d
snippets:
  - command: |+
      e
    tags: [f, "g"]
  - {command: h, <<: *b, created: 1.2.26}
EOF
cat >"$work/seeds/man" <<'EOF'
.ie n \{\
.ds a \(aq
.\}
.SH NAME
a \- print \fBb\*a\[u00e9]\h'1n'
.SH OPTIONS
.TP
.BR \-c ", " \-\-d=e
Removes f (g), e.g. h. I
.IP "j [-k]" 4
(alias: l) This option will m.
.RS
EOF
cat >"$work/seeds/mdoc" <<'EOF'
.Sh NAME
.Nm a
.Nd b
.Sh DESCRIPTION
.It Fl c Xo
.Op Ar d Ns , Xr e 1
.Xc
Same as -f
.Dq Nm .
EOF

AFL_SKIP_BIN_CHECK=1 AFL_SKIP_CPUFREQ=1 AFL_NO_UI=1 AFL_NO_AFFINITY=1 AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1 \
  afl-fuzz -i "$work/seeds" -o "$work/findings" -t 5000 -m none -G 400 -V "${2:-300}" \
  -- dotnet "$work/bin/Snip.Fuzz.dll" "$target" >"$work/log"
grep -E 'execs_done|saved_crashes|saved_hangs' "$work/findings/default/fuzzer_stats"
echo "To replay a finding: dotnet $work/plain/Snip.Fuzz.dll $target $work/findings/default/crashes/FILE"

#!/usr/bin/env bash
# Unpacks the distribution in a path with spaces, and uses it from another directory.
set -euo pipefail
archives=("$PWD"/cli/target/splitq-[0-9]*.tar.gz)
checkout=$PWD
shop=$PWD/cli/src/test/resources/dev/splitq/cli/faults/js5u.lp
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
  echo "archive check: $1" >&2
  exit 1
}

[ -f "${archives[0]%.tar.gz}.zip" ] || fail "there is no zip file; run ./mvnw package"
mkdir "$scratch/my programs" "$scratch/work"
tar -xzf "${archives[0]}" -C "$scratch/my programs"
home=$(echo "$scratch/my programs"/splitq-*)
cd "$scratch/work"

for part in bin/splitq.cmd plugins completion/splitq.bash LICENSE; do
  [ -e "$home/$part" ] || fail "$part is missing"
done

export SPLITQ_CACHE="$scratch/my cache"
ln -s "$home/bin/splitq" splitq
for backend in auto qaoa; do
  ./splitq solve "$home/examples/petersen.txt" --format maxcut \
    --backend $backend --no-presolve --target 12 --time-limit 30s >summary.txt
  grep -Eq '^objective +12$' summary.txt || fail "$backend missed the cut of the Petersen graph"
done
[ -f "$home/lib/classes.jsa" ] || fail "no class archive was made"

# OR-Tools comes for this platform only. It is unpacked when a model first needs it, and then not again.
natives=("$home"/lib/ortools-{linux,darwin,win32}-*.jar)
[ "$(ls "${natives[@]}" 2>/dev/null | wc -l)" = 1 ] || fail "there is not exactly one native jar of OR-Tools"
[ ! -e "$SPLITQ_CACHE" ] || fail "a MaxCut run unpacked OR-Tools"
for backend in mip cpsat; do
  ./splitq solve "$shop" --backend $backend --fallback none --json >result.json
  [ "$(head -c 1 result.json)" = "{" ] || fail "$backend wrote to standard output"
  grep -Eq '"status" *: *"optimal"' result.json || fail "$backend did not prove the job shop"
done
SPLITQ_ARCHIVE=$home python3 "$checkout/.ci/doc_examples.py" "$checkout/docs/tutorial.md" || fail "the tutorial does not run"
touch unpacked
./splitq solve "$shop" --backend cpsat >/dev/null
[ -z "$(find "$SPLITQ_CACHE" -newer unpacked)" ] || fail "OR-Tools was unpacked again"
rm "$home"/lib/ortools-*.jar
./splitq solve "$shop" --start result.json --rounds 4 >/dev/null 2>warnings.txt || fail "a run failed without OR-Tools"
[ "$(grep -c OR-Tools warnings.txt)" = 1 ] || fail "the loss of OR-Tools did not give one notice"

# The installation's plugins/ is searched, and the working directory is not.
echo broken >"$home/plugins/installed.jar"
echo broken >stray.jar
./splitq backends >/dev/null 2>warnings.txt
grep -q installed.jar warnings.txt || fail "plugins/ was not searched"
! grep -q stray.jar warnings.txt || fail "the working directory was searched"

completions=$(bash -c 'source "$1"; COMP_WORDS=(splitq solve --time); COMP_CWORD=2; COMP_LINE="splitq solve --time"
  _complete_splitq 2>/dev/null; echo "${COMPREPLY[@]}"' bash "$home/completion/splitq.bash")
[ "$completions" = --time-limit ] || fail "completion offered '$completions'"
echo "archive check passed"

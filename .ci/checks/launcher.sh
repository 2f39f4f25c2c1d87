#!/usr/bin/env bash
# Tries ./splitq as users start it: from elsewhere, through a link, twice at once, and with a signal to end it.
set -euo pipefail
root=$PWD
scratch=$(mktemp -d)
solver=
trap '[ -z "$solver" ] || kill "$solver" 2>/dev/null; rm -rf "$scratch"' EXIT

fail() {
  echo "launcher check: $1" >&2
  exit 1
}

field() {
  python3 -c 'import json, sys; print(json.load(open(sys.argv[1]))[sys.argv[2]])' "$@"
}

cd "$scratch"
ln -s "$root/splitq" absolute
mkdir "my tools"
ln -s ../absolute "my tools/splitq"
cp "$root/examples/petersen.txt" "a graph.txt"

# A changed source is built once, even by two launchers at once, and nothing of that reaches standard output.
[ ! -f "$root/target/app/built" ] || touch -t 200001010000 "$root/target/app/built"
"my tools/splitq" solve "a graph.txt" --rounds 2 --json >first.json 2>first.err &
solver=$!
./absolute solve "a graph.txt" --rounds 2 --json >second.json 2>second.err || fail "$(cat second.err)"
wait "$solver" || fail "$(cat first.err)"
solver=
[ "$(field first.json objective) $(field second.json objective)" = "12 12" ] || fail "wrong cut of the Petersen graph"
[ "$(cat first.err second.err | grep -c building)" = 1 ] || fail "expected exactly one build"

# Now there is nothing to say: no build, no notice from the JVM, and no complaint that the Vector API is off.
./absolute solve "$root/examples/portfolio.lp" --backend sa --no-presolve --rounds 1 >/dev/null 2>quiet.err
[ ! -s quiet.err ] || fail "unexpected output: $(cat quiet.err)"

SPLITQ_OPTS="-XX:+UseSerialGC -XX:+PrintCommandLineFlags" ./absolute --version >version.out 2>flags.err
grep -q UseSerialGC flags.err || fail "SPLITQ_OPTS was not passed on"
[ "$(wc -l <version.out)" -eq 1 ] || fail "the JVM wrote to standard output"

cp "a graph.txt" gráf.txt
LC_ALL=C ./absolute solve gráf.txt --rounds 1 >/dev/null 2>locale.err || fail "$(cat locale.err)"

code=0
JAVA_HOME=$scratch ./absolute --version 2>java.err || code=$?
{ [ $code = 2 ] && grep -q JAVA_HOME java.err; } || fail "a wrong JAVA_HOME was not reported"

code=0
SPLITQ_OPTS=-Xmx32m ./absolute generate torus --side 2000 >/dev/null 2>memory.err || code=$?
{ [ $code = 2 ] && grep -q "out of memory" memory.err; } || fail "no clear line about memory: $(cat memory.err)"

# Signals reach the JVM, which prints its best solution. A background job inherits an ignored SIGINT, hence the reset.
./absolute generate torus --side 40 --out torus.txt 2>/dev/null
for signal in INT TERM; do
  : >progress.err
  SPLITQ_OPTS=-Dsplitq.terminal=true env --default-signal=INT \
    ./absolute solve torus.txt --backend random --time-limit 60s --json >stopped.json 2>progress.err &
  solver=$!
  until grep -q best progress.err; do
    kill -0 "$solver" || fail "$(cat progress.err)"
    sleep 0.1
  done
  kill -s $signal "$solver"
  wait "$solver" || fail "exit code $? after SIG$signal"
  solver=
  [ "$(field stopped.json stopReason)" = interrupted ] || fail "SIG$signal did not interrupt the run"
done
echo "launcher check passed"

#!/usr/bin/env bash
# Builds the example plug-in as its author would and solves with it, then survives a hostile one.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

expect() {
  grep -Eq -- "$1" "$2" || { echo "plugin.sh: expected '$1' in:" >&2; cat "$2" >&2; exit 1; }
}

lines=$(find examples/backend-plugin/src -name '*.java' -exec cat {} + | wc -l)
[ "$lines" -lt 60 ] || { echo "plugin.sh: the example has grown to $lines lines of Java" >&2; exit 1; }

# The install goes to a repository of its own. The user's is only read, to save downloads.
maven=(./mvnw -B -q "-Dmaven.repo.local=$PWD/target/check-repository" "-Dmaven.repo.local.tail=$HOME/.m2/repository")
"${maven[@]}" -Dquick -Dmaven.test.skip -Dmaven.javadoc.skip -pl testkit -am install
"${maven[@]}" -f examples/backend-plugin/pom.xml package
mkdir "$work/my plugins"
cp examples/backend-plugin/target/example-backend-1.0.jar "$work/my plugins"
echo 'not a jar' >"$work/my plugins/corrupt.jar"

SPLITQ_PLUGINS="$work/my plugins" ./splitq backends >"$work/out" 2>&1
expect 'example-backend-1.0.jar' "$work/out"
expect 'skipped plug-in .*corrupt.jar' "$work/out"

# The greatest cut of the Petersen graph has 12 edges.
./splitq solve examples/petersen.txt --plugins "$work/my plugins" --backend example -O sweeps=200 \
  --fallback none --no-presolve --max-calls 20 >"$work/out" 2>&1
expect '^objective +12$' "$work/out"
expect 'example: [0-9]+ call' "$work/out"

./splitq generate torus --side 20 --out "$work/torus.txt"
timeout 60 benchmarks/hostile/run.sh "$work/torus.txt" --time-limit 3s --out "$work/cut.json" >"$work/out" 2>&1
expect "falling back to 'auto'" "$work/out"
expect 'gave no answer' "$work/out"
./splitq evaluate "$work/torus.txt" "$work/cut.json" >"$work/evaluated"
expect "$(grep '^objective' "$work/out")\$" "$work/evaluated"

status=0
timeout 60 benchmarks/hostile/run.sh "$work/torus.txt" --fallback none >"$work/out" 2>&1 || status=$?
echo "exit $status" >>"$work/out"
expect '^exit 4$' "$work/out"
expect '^objective' "$work/out"

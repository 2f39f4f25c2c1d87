#!/usr/bin/env bash
# Lints and tests the Spark module. Then solves with a plug-in on a real standalone cluster, kills one of its two
# workers mid-run, and expects the result of a local run.
set -euo pipefail
# shellcheck source=.ci/checks/spark/common.sh
. .ci/checks/spark/common.sh

./mvnw -B -q -Pspark -pl spark -am -Dtest='Spark*' -Dsurefire.failIfNoSpecifiedTests=false test

export DWAVE_API_TOKEN=token-that-must-appear-nowhere
./splitq generate torus --rows 24 --columns 24 --out "$work/torus.txt"
build_slow_plugin
start_cluster

solve=(./splitq solve "$work/torus.txt" --plugins "$work/plugins" --backend slow --fallback none
  --method paper --qubits 36 --rounds 4 --max-calls 200 --json)
"${solve[@]}" -O delay=0s >"$work/local.json"

touch "$work/calls"
SPLITQ_OPTS=-Dspark.cores.max=2 "${solve[@]}" -O "log=$work/calls" --spark "$master" \
  >"$work/cluster.json" 2>"$work/driver.log" &
driver=$!
started+=("$driver")

both_have_called() { [ "$(sort -u "$work/calls" | wc -l)" -eq 2 ]; }
await "calls from both workers" both_have_called
kill_with_children "${workers[0]}"
forget "${workers[0]}"
wait "$driver" || fail "the run ended with code $?"
forget "$driver"

outcome='r["status"], r["objective"], r["rounds"], r["solution"]'
[ "$(field "$work/cluster.json" "$outcome")" = "$(field "$work/local.json" "$outcome")" ] ||
  fail "the cluster's result differs from the local one"
grep -q 'lost with its worker' "$work/driver.log" || fail "the lost task was not announced"
made=$(wc -l <"$work/calls")
charged=$(field "$work/cluster.json" 'r["backends"][0]["calls"]')
((made <= charged)) || fail "$made calls were made, and only $charged charged"
if grep -rq "$DWAVE_API_TOKEN" "$work"; then fail "the token was written down"; fi
echo "spark: same result as the local run after losing a worker; $made calls made, $charged charged"

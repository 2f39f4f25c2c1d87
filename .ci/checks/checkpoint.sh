#!/usr/bin/env bash
# Kills a run twenty times at random moments. Each time, its checkpoint must open, be no worse than before, and account
# for every call that was made. Then SIGTERM must save the very solution that it prints.
set -euo pipefail
# shellcheck source=.ci/checks/spark/common.sh
. .ci/checks/spark/common.sh

RANDOM=${SEED:=$$}
echo "checkpoint: SEED=$SEED"
./splitq generate torus --rows 60 --columns 60 --out "$work/torus.txt"
build_slow_plugin
touch "$work/calls"
solve=(./splitq solve "$work/torus.txt" --plugins "$work/plugins" --backend slow -O delay=0s -O "log=$work/calls"
  --qubits 100 --threads 1 --json)

has_called() { (($(wc -l <"$work/calls") > made)); }

start_run() {
  "${solve[@]}" --time-limit 60s --checkpoint "$work/run.ckpt" >"$work/run.json" 2>"$work/run.log" &
  run=$!
  started+=("$run")
}

# With its calls used up, a run only reports what its checkpoint holds. It gets a copy, since it would tidy the file.
inspect() {
  cp "$work/run.ckpt" "$work/copy.ckpt"
  "${solve[@]}" --max-calls 1 --checkpoint "$work/copy.ckpt" >"$work/saved.json" 2>"$work/saved.log" ||
    fail "the checkpoint did not open"
  read -r saved charged < <(field "$work/saved.json" 'round(r["objective"]), r["backends"][0]["calls"]')
  made=$(wc -l <"$work/calls")
  ((saved >= best)) || fail "the objective fell from $best to $saved"
  ((charged >= made)) || fail "$made calls were made, and only $charged charged"
  best=$saved
}

best=0
made=0
for kill in {1..20}; do
  start_run
  # Every fifth kill may come during start-up.
  if ((kill % 5)); then await "a call" has_called; fi
  sleep "$((RANDOM % 15))e-1" "$((RANDOM % 100))e-3"
  kill -KILL "$run" || fail "the run ended before it was killed"
  wait "$run" 2>/dev/null || true
  forget "$run"
  inspect
done
((best > 0)) || fail "no solution was ever saved"
echo "checkpoint: after 20 kills the cut is $best; $made calls made, $charged charged"

start_run
await "a call" has_called
kill -TERM "$run"
wait "$run" || fail "SIGTERM gave code $?"
forget "$run"
inspect
[ "$(field "$work/run.json" 'r["solution"]')" = "$(field "$work/saved.json" 'r["solution"]')" ] ||
  fail "SIGTERM did not save the solution that it printed"

#!/usr/bin/env bash
# Measures runs on a standalone cluster of two one-core workers.
# Usage, from the repository root: benchmarks/cluster/run.sh DATA_DIRECTORY [g81|scaling|rounds|million]...
set -euo pipefail
data=${1:?give the directory that holds maxcut/G81}
shift
[ $# -gt 0 ] || set -- g81 scaling rounds million
# shellcheck source=.ci/checks/spark/common.sh
. .ci/checks/spark/common.sh

# measure LABEL CORES ARGUMENT...: solves on the cluster, and takes the bytes from Spark's own logs.
measure() {
  local began=$SECONDS
  rm -rf "$work"/worker-?/app-*
  SPLITQ_OPTS="-Dspark.cores.max=$2 -Dlog4j2.configurationFile=classpath:org/apache/spark/log4j2-defaults.properties" \
    ./splitq solve "${@:3}" --spark "$master" --json >"$work/result.json" 2>"$work/driver.log" || fail "$1"
  echo "$1: $(field "$work/result.json" '{k: r[k] for k in ("objective", "stopReason", "seconds", "rounds")}')," \
    "$((SECONDS - began)) s with start-up"
  echo "  broadcast: $(grep -m 1 -o 'broadcast_0 stored as values in memory (estimated size [^,]*' "$work/driver.log" | cut -d ' ' -f 9-)"
  echo "  bytes of the last tasks: $(grep -oP 'Starting task .* \K\d+(?= bytes)' "$work/driver.log" | tail -n 6 | xargs)"
  echo "  bytes of one worker's last replies: $(cat "$work"/worker-?/app-*/0/stderr | grep -oP '\d+(?= bytes result)' | tail -n 3 | xargs)"
  echo "  jobs: $(grep -c 'Got job' "$work/driver.log")"
}

g81() {
  measure "G81, islands" 2 "$data/maxcut/G81" --time-limit 30s --target 14046
}

scaling() {
  ./splitq generate torus --side 24 --out "$work/small.txt"
  build_slow_plugin
  for cores in 1 2; do
    measure "200 ms a call, $cores worker(s)" "$cores" "$work/small.txt" --plugins "$work/plugins" --backend slow \
      --method paper --qubits 36 --rounds 4
  done
}

# The backend does next to nothing, so a round's time is that of the driver and of Spark.
rounds() {
  measure "G81, paper's method" 2 "$data/maxcut/G81" --method paper --backend random --qubits 200 --rounds 30
}

million() {
  ./splitq generate torus --side 1000 --out "$work/large.txt"
  measure "a million variables, regions" 2 "$work/large.txt" --time-limit 25s --checkpoint "$work/large.ckpt"
  echo "  bytes of the checkpoint: $(wc -c <"$work/large.ckpt")"
}

start_cluster
for part; do
  case $part in
    g81 | scaling | rounds | million) "$part" ;;
    *) fail "there is no part '$part'" ;;
  esac
done

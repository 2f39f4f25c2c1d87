# Sourced from the repository root by the checks and benchmarks of clusters and checkpoints. It makes the directory
# $work, and on exit removes it and ends the processes in $started.
# shellcheck shell=bash

work=$(mktemp -d)
started=()

clean_up() {
  local process
  for process in "${started[@]}"; do kill_with_children "$process"; done
  rm -rf "$work"
}
trap clean_up EXIT

# Stops the parent first, so that it starts no new child.
kill_with_children() {
  kill -STOP "$1" 2>/dev/null || return 0
  # shellcheck disable=SC2046 # any number of ids
  kill -KILL $(pgrep -P "$1") "$1" 2>/dev/null || true
  wait "$1" 2>/dev/null || true
}

# Takes a process that has ended off the list, since its id may be used again.
forget() {
  local index
  for index in "${!started[@]}"; do
    if [ "${started[index]}" = "$1" ]; then unset "started[index]"; fi
  done
}

fail() {
  echo "FAILED: $*" >&2
  tail -n 20 "$work"/*.log >&2
  exit 1
}

# await WHAT COMMAND...: waits up to two minutes for a command to succeed.
await() {
  local what=$1 deadline=$((SECONDS + 120))
  shift
  until "$@"; do
    ((SECONDS < deadline)) || fail "waited in vain for $what"
    sleep 0.1
  done
}

# field FILE EXPRESSION: prints a Python expression of the JSON result r.
field() {
  python3 -c "import json, sys; r = json.load(open(sys.argv[1])); print($2)" "$1"
}

# Puts the backend "slow" in $work/plugins. ./splitq must have been built.
build_slow_plugin() {
  mkdir -p "$work/plugins" "$work/classes/META-INF/services"
  javac -cp 'target/app/lib/*' -d "$work/classes" .ci/checks/spark/SlowProvider.java
  echo SlowProvider >"$work/classes/META-INF/services/dev.splitq.spi.BackendProvider"
  jar cf "$work/plugins/slow.jar" -C "$work/classes" .
}

# daemon NAME CLASS ARGUMENT...
daemon() {
  java -Xmx256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "$SPARK_HOME/jars/*" "${@:2}" >"$work/$1.log" 2>&1 &
  started+=($!)
}

# Starts a standalone master and two one-core workers on 127.0.0.1, and sets $master and $workers. Their web pages
# cannot be switched off, so they get free ports of the same address.
start_cluster() {
  ./splitq solve --spark local --help >/dev/null
  export SPARK_HOME=$work/spark SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_DIRS=$work/scratch
  mkdir "$SPARK_HOME"
  touch "$SPARK_HOME/RELEASE"
  ln -s "$PWD/target/app/spark/jars" "$SPARK_HOME/jars"
  daemon master -Dspark.master.rest.enabled=false org.apache.spark.deploy.master.Master \
    --host 127.0.0.1 --port 0 --webui-port 0
  await "the master" grep -qs 'elected leader' "$work/master.log"
  master=$(grep -o -m 1 'spark://127.0.0.1:[0-9]*' "$work/master.log")
  workers=()
  local name
  for name in worker-1 worker-2; do
    daemon "$name" org.apache.spark.deploy.worker.Worker \
      --host 127.0.0.1 --webui-port 0 --cores 1 --memory 2g --work-dir "$work/$name" "$master"
    workers+=($!)
  done
  for name in worker-1 worker-2; do await "$name" grep -qs 'Successfully registered' "$work/$name.log"; done
}

#!/usr/bin/env bash
# Usage, from the repository root: benchmarks/hostile/run.sh MODEL [flags of splitq solve]
# Packs Hostile.java as a plug-in, and solves the model with it.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

./splitq --version >/dev/null
mkdir -p "$work/classes/META-INF/services" "$work/plugins"
echo Hostile >"$work/classes/META-INF/services/dev.splitq.spi.BackendProvider"
javac -proc:none -cp 'target/app/lib/*' -d "$work/classes" benchmarks/hostile/Hostile.java
jar --create --file "$work/plugins/hostile.jar" -C "$work/classes" .
TIMEFORMAT='%R s from start to exit'
time ./splitq solve "$@" --plugins "$work/plugins" --backend hostile

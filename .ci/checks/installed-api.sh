#!/usr/bin/env bash
# Installs splitq, then builds and runs examples/java-api, a separate Maven project, against it.
set -euo pipefail
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
  echo "installed API check: $1" >&2
  exit 1
}

# The install goes to a repository of its own. The user's is only read, to save downloads.
repository=$root/target/check-repository
maven=("$root/mvnw" -B -q "-Dmaven.repo.local=$repository" "-Dmaven.repo.local.tail=$HOME/.m2/repository")
rm -rf "$repository/dev/splitq"
"${maven[@]}" -Dquick -DskipTests -pl solvers-classical,solvers-quantum,solvers-annealer -am install

core=("$repository"/dev/splitq/splitq-core/*/)
jar -tf "${core[0]}"/*-sources.jar >"$scratch/sources.txt"
jar -tf "${core[0]}"/*-javadoc.jar >"$scratch/javadoc.txt"
grep -q dev/splitq/Splitq.java "$scratch/sources.txt" || fail "the sources are missing"
grep -q dev/splitq/Splitq.html "$scratch/javadoc.txt" || fail "the Javadoc is missing"
! grep -q /internal/ "$scratch/javadoc.txt" || fail "the Javadoc shows internal packages"

cp -R examples/java-api "$scratch/project"
cd "$scratch/project"
"${maven[@]}" compile exec:exec | tee output.txt
grep -q 'worth 25' output.txt || fail "the example missed its optimum"
echo "installed API check passed"

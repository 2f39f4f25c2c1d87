#!/usr/bin/env bash
# Holds today's build to the promises of release 0.1.0, which it builds from the git history. SPLITQ_RELEASE may name
# a checkout of that release in which ./splitq and the testkit are built already. Arguments go to unittest.
set -euo pipefail
release_commit=a99d6ab
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

build() (
  cd "$1"
  ./splitq --version
  ./mvnw -B -q -Dquick -Dmaven.test.skip -Dmaven.javadoc.skip -pl testkit -am package
)

if [ -z "${SPLITQ_RELEASE:-}" ]; then
  git cat-file -e "$release_commit" || {
    echo "compatibility.sh: commit $release_commit is missing; try 'git fetch --unshallow'" >&2
    exit 1
  }
  export SPLITQ_RELEASE=$work/release
  mkdir "$SPLITQ_RELEASE"
  git archive "$release_commit" | tar -x -C "$SPLITQ_RELEASE"
  build "$SPLITQ_RELEASE"
fi
build .
./mvnw -B -q -f .ci/compatibility/pom.xml org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies \
  "-DoutputDirectory=$work/tools"

SPLITQ_TODAY=$PWD SPLITQ_TOOLS=$work/tools python3 -m unittest discover -s .ci/compatibility -v "$@"

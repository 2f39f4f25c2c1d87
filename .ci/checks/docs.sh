#!/usr/bin/env bash
# Runs the examples in README.md and docs/*.md, or in the pages given as arguments. The fence says what is done:
#
#   ```java            Compiled on its own, with splitq's and the JDK's usual packages imported. Statements are also
#                      run, as the body of a main method.
#   ```java fragment   Left alone.
#   ```sh run          Run by bash, and must succeed.
#   ```sh              Left alone: it needs an account, a download or a long time.
#
# A page's examples run in order in an empty directory, with examples/, ./splitq, and splitq on the PATH.
set -euo pipefail
./splitq --version >/dev/null
[ $# -gt 0 ] || set -- README.md docs/*.md
exec python3 .ci/doc_examples.py "$@"

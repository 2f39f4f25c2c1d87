#!/usr/bin/env bash
# Installs the Python package outside the checkout, from a wheel and from a git URL, and tests what was installed.
set -euo pipefail
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset PYTHONPATH SPLITQ_LAUNCHER SPLITQ_RUNTIME
export PIP_DISABLE_PIP_VERSION_CHECK=1

fail() {
  echo "python check: $1" >&2
  exit 1
}

# Downloads are sometimes cut short, and then succeed.
retry() { "$@" || "$@" || "$@"; }

# Runs a program of an environment where no Java is to be found.
without_java() { env -u JAVA_HOME PATH="$venv/bin" "$venv/bin/$1" "${@:2}"; }

solves='import splitq; assert splitq.SplitqSampler().sample_qubo({(0, 0): -1, (0, 1): -2}).first.energy == -3'
cd "$scratch"

echo "From a wheel, which brings its own Java"
venv="$scratch/from wheel"
python3 -m venv "$venv"
retry "$venv/bin/pip" wheel -q --no-deps --wheel-dir wheels "$checkout/python"
wheels=(wheels/splitq-*.whl)
[[ ${wheels[0]} != *-any.whl ]] || fail "a wheel with native code must name its platform"
retry "$venv/bin/pip" install -q --no-compile "${wheels[0]}[qiskit]" \
  -r "$checkout/python/tests/requirements.txt" -r "$checkout/.ci/requirements.txt"
without_java python -c "$solves" || fail "the wheel does not work without a Java of the system's"
# Each of these needs other parts of the runtime. A fallback, or the lack of the Vector API, would give a warning.
for backend in qaoa dwave-sim ojalgo cpsat mip; do
  without_java splitq solve "$checkout/examples/antennas.lp" --backend $backend --qubits 12 --max-calls 3 \
    --fallback none --json >result.json || fail "$backend does not work on the wheel's runtime"
  ! grep -qi vector result.json || fail "the wheel's runtime lacks the Vector API"
done
"$venv/bin/pytest" -q -p no:cacheprovider "$checkout/python/tests"
(
  cd "$checkout"
  "$venv/bin/ruff" check python
  "$venv/bin/ruff" format --check python
  "$venv/bin/mypy" python/src python/hatch_build.py benchmarks/python
)
"$venv/bin/pip" uninstall -q -y splitq
! compgen -G "$venv/lib/*/site-packages/splitq*" || fail "uninstalling left those behind"

echo "From a git URL, with the system's Java"
venv=$scratch/from-git
python3 -m venv "$venv"
SPLITQ_RUNTIME=none retry "$venv/bin/pip" install -q --no-compile "git+file://$checkout#subdirectory=python"
"$venv/bin/python" -c "$solves" || fail "the installation from git does not work"
! without_java splitq --version 2>message.txt || fail "it ran without Java"
[[ $(<message.txt) == "splitq needs Java 17 or later"* && $(wc -l <message.txt) -eq 1 ]] ||
  fail "a missing Java gave: $(<message.txt)"
echo "python check passed"

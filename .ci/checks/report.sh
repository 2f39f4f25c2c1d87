#!/usr/bin/env bash
# Opens the reports of solve and compare in headless Chromium. Screenshots are left in target/reports.
set -euo pipefail
out=$PWD/target/reports
mkdir -p "$out"
profile=$(mktemp -d)
trap 'rm -rf "$profile"' EXIT

browser=${CHROMIUM:-$(command -v chromium chromium-browser google-chrome | head -1 || true)}
if [ -z "$browser" ]; then
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo apt-get install -y -qq --no-install-recommends chromium fonts-liberation >/dev/null
  browser=chromium
fi
flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
  --disable-component-update --disable-sync --hide-scrollbars "--user-data-dir=$profile" --enable-logging=stderr)
# Chromium refuses to start as root with its sandbox.
[ "$(id -u)" != 0 ] || flags+=(--no-sandbox)

fail() {
  echo "report.sh: $1" >&2
  exit 1
}

# check NAME TEXT...: the page stays small, logs nothing, has nothing that runs or loads, and holds each text.
check() {
  local page=$out/$1
  shift
  [ "$(wc -c <"$page.html")" -lt 500000 ] || fail "$page.html is too large"
  rm -f "$page.png"
  timeout 60 "$browser" "${flags[@]}" --window-size=1200,1900 "--screenshot=$page.png" --dump-dom "file://$page.html" \
    >"$page.dom" 2>"$page.log"
  [ -s "$page.png" ] || fail "there is no screenshot of $page.html"
  # A malformed drawing or a blocked request shows in the console.
  ! grep CONSOLE "$page.log" || fail "$page.html wrote to the console"
  ! grep -Eo '<(script|img|link|iframe|object|a)[ >]|NaN|Infinity' "$page.dom" || fail "$page.html holds the above"
  for text in "$@"; do
    grep -Fq -- "$text" "$page.dom" || fail "$page.html lacks: $text"
  done
}

./splitq generate antennas --sites 200 --antennas 60 --out "$out/sites.lp"
./splitq solve "$out/sites.lp" --backend exact --qubits 16 --max-calls 500 \
  --report "$out/antennas.html" --coordinates "$out/sites.csv" >/dev/null
check antennas '60 of 200 sites are chosen' 'id="'{blocks,history,credit,sizes,slack}'"' '--qubits 16'

./splitq solve examples/tour.lp --solutions 5 --rounds 3 --report "$out/tour.html" --coordinates examples/tour.csv >/dev/null
check tour 'aria-label="The tour"' 'id="'{order,structure,solutions}'"'

./splitq generate torus --side 24 --out "$out/torus.txt"
./splitq compare "$out/torus.txt" --backend qaoa --backend exact --backend random --qubits 6,12 --seeds 8 \
  --report "$out/compare.html" >/dev/null
check compare 'better than random</b>' 'no measurable difference</b>' 'id="'{spread,blocks,history}'"'

name='<script>alert(1)</script><img src=x>'
printf '%s\n' "u,v,weight" "$name,b,1" "b,c,1" "c,$name,1" >"$out/<img src=y>.csv"
./splitq solve "$out/<img src=y>.csv" --report "$out/names.html" >/dev/null
check names '&lt;script&gt;alert(1)&lt;/script&gt;' '&lt;img src=y&gt;.csv'

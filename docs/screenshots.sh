#!/usr/bin/env bash
# Makes the pictures in docs/images from the real window. Needs target/imes.jar, xvfb, xdotool and imagemagick.
set -euo pipefail
cd "$(dirname "$0")/.."
if [ "${1:-}" != inside ]; then
  exec xvfb-run --auto-servernum --server-args="-screen 0 1366x768x24" docs/screenshots.sh inside
fi
home=$(mktemp -d)
trap 'jobs -p | xargs -r kill; rm -rf "$home"' EXIT
mkdir -p docs/images

# Waits until the app has used under a tenth of a processor for two seconds, so that its work is done and drawn.
settle() {
  local before=-100 now
  for _ in $(seq 60); do
    now=$(awk '{ print $14 + $15 }' "/proc/$!/stat")
    [ $((now - before)) -lt 20 ] && return
    before=$now
    sleep 2
  done
}

launch() {
  rm -rf "${home:?}"/*
  IMES_HOME=$home java -Duser.language=en -Duser.country=US -jar target/imes.jar "$@" &
  xdotool search --sync --onlyvisible --name 'IMES Planner' >/dev/null
  settle
}

# With no window manager, a click is what gives the window the keyboard.
press() {
  xdotool mousemove 1000 18 click 1
  for keys in "$@"; do
    xdotool sleep 0.7 key "$keys"
  done
  settle
}

shoot() {
  settle
  import -window root -strip "docs/images/$1.png"
  kill $!
  wait $! || true
}

launch sample-scenarios/regional-airline.imes
shoot overview

launch
shoot plan

launch src/test/resources/imes/cases/three-sheets.xlsx
shoot import

launch sample-scenarios/congested-depot.imes
press ctrl+shift+d ctrl+Next
xdotool mousemove 682 461 mousedown 1 sleep 0.3 mousemove 688 461 sleep 0.3 mousemove 694 461 sleep 0.3 mouseup 1 mousemove 1000 18
shoot what-if

launch sample-scenarios/hubs-and-sub-parts.imes
shoot hubs

launch sample-scenarios/budget.imes
press ctrl+3 ctrl+Next ctrl+Next
shoot budget

launch sample-scenarios/growing-fleet.imes
press ctrl+3
xdotool mousemove 614 141 mousedown 1 sleep 0.3 mousemove 620 141 sleep 0.3 mousemove 626 141 sleep 0.3 mouseup 1 mousemove 1000 18
shoot schedule

java -Duser.language=en -Duser.country=US -jar target/imes.jar chart sample-scenarios/growing-fleet.imes \
  --kind timeline --output docs/images/timeline.png

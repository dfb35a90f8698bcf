#!/usr/bin/env bash
# Installs the deb, uses it as a planner would with no JDK on the PATH and away from the checkout, and removes it.
# Run it as root, after installer/build.sh. It needs xvfb, xdotool, poppler-utils and fonts-nanum.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
deb=$(echo "$checkout"/target/installer/imes-planner_*.deb)
step() { echo "smoke: $*"; }

step "the deb is under 80 MB"
[ "$(stat -c %s "$deb")" -lt 80000000 ]

step "it depends on no package that only one release has"
if dpkg-deb --field "$deb" Depends | tr , '\n' | grep t64 | grep -v '|'; then
  exit 1
fi

if dpkg -s imes-planner >/dev/null 2>&1; then
  echo "IMES Planner is installed already, and this test would remove it. Remove it first." >&2
  exit 2
fi
work=$(mktemp -d)
trap 'dpkg --purge imes-planner >/dev/null 2>&1; rm -rf "$work"' EXIT
cp "$checkout"/src/test/resources/imes/imports/{korean-excel.csv,airline-workbook.xlsx} "$work"
cd "$work"

step "install"
DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$deb" >install.log 2>&1 || { cat install.log; exit 1; }
[ -f /usr/share/applications/imes-planner.desktop ]
[ -f /usr/share/mime/packages/imes-planner.xml ]
licenses=/opt/imes-planner/lib/app/licenses
grep -oE '[A-Za-z0-9.-]+\.txt' $licenses/../THIRD-PARTY-NOTICES.md | while read -r text; do [ -s "$licenses/$text" ]; done
[ -s $licenses/pdfbox/META-INF/NOTICE ]
samples=/opt/imes-planner/lib/app/sample-scenarios
manual=/usr/share/doc/imes-planner/manual

step "the manual has every page, and every file that they link to"
[ -s $manual/index.html ]
(cd "$checkout/docs" && find . -name '*.md' ! -path ./README.md) | while read -r page; do
  [ -s "$manual/${page%.md}.html" ] || { echo "The manual lacks $page" >&2; exit 1; }
done
grep -rHoE --include='*.html' '<(a|img|link) [^>]*(href|src)="[^"#:]+["#]' $manual | while IFS=: read -r page tag; do
  link=${tag##*=\"}
  [ -s "$(dirname "$page")/${link%?}" ] || { echo "$page has a broken link: ${link%?}" >&2; exit 1; }
done

# The launcher asks dpkg which package it belongs to; nothing else is on its PATH.
mkdir path
ln -s /usr/bin/imes "$(command -v dpkg)" "$(command -v dpkg-query)" path
alone=(env -i "PATH=$work/path" "HOME=$work" "IMES_HOME=$work/home" LANG=C.UTF-8)

step "solve a sample"
"${alone[@]}" imes solve $samples/kim-table-1.imes >plan.txt
grep -q "proven optimal, 472.75" plan.txt

step "follow the advice on memory"
"${alone[@]}" JAVA_TOOL_OPTIONS="-Xmx3g -XX:+PrintCommandLineFlags" imes --version >flags.txt 2>/dev/null
grep -q "MaxHeapSize=3221225472" flags.txt

step "start from the class archive"
"${alone[@]}" JAVA_TOOL_OPTIONS="-Xshare:on -Xlog:class+load" imes --version >classes.txt 2>/dev/null
grep -q "imes.Main source: shared objects file" classes.txt

step "use a German locale"
"${alone[@]}" JAVA_TOOL_OPTIONS="-Duser.language=de -Duser.country=DE" imes solve $samples/kim-table-1.imes >plan.txt 2>/dev/null
grep -q "472,75" plan.txt

step "import the Korean list and the workbook"
"${alone[@]}" imes convert korean-excel.csv korean.imes
grep -q "김해 기지" korean.imes
"${alone[@]}" imes convert airline-workbook.xlsx airline.imes
grep -q '"004512-01"' airline.imes

step "plan the walkthrough's workbook"
"${alone[@]}" imes report $samples/three-sheets.xlsx --min-fill-rate 0.95 --output walkthrough.pdf
[ -s walkthrough.pdf ]

step "write the reports and a chart"
"${alone[@]}" imes report korean.imes --output report.pdf
pdftotext report.pdf report.txt
grep -q "항공기 엔진" report.txt
"${alone[@]}" imes report airline.imes --output report.xlsx
"${alone[@]}" imes chart airline.imes --output chart.svg
grep -q "Optimum" chart.svg

step "open the window, and the manual from it"
cat >window.sh <<'SCRIPT'
file=$1 title=$2
shift 2
"$@" DISPLAY="$DISPLAY" XAUTHORITY="$XAUTHORITY" "/opt/imes-planner/bin/IMES Planner" "$file" &
trap 'kill $!' EXIT
timeout 90 xdotool search --sync --name "$title" >/dev/null
sleep 3
xdotool search --name "$title" windowfocus --sync
xdotool key shift+F1
timeout 30 sh -c 'until [ -s browsed ]; do sleep 1; done'
SCRIPT
# This stands in for the web browser.
cat >path/xdg-open <<'SCRIPT'
#!/bin/sh
echo "$1" >"$HOME/browsed"
SCRIPT
chmod +x path/xdg-open
xvfb-run --auto-servernum bash -e window.sh airline.imes '^airline.imes' "${alone[@]}"
[ "$(cat browsed)" = $manual/index.html ]

step "open a file whose name arrives as Windows garbles it"
cp korean.imes plan-계획.imes
xvfb-run --auto-servernum bash -e window.sh 'plan-??.imes' '^plan-' "${alone[@]}"
if [ -e home/errors.log ]; then
  cat home/errors.log
  exit 1
fi

step "uninstall"
dpkg --purge imes-planner >/dev/null
for left in /opt/imes-planner /usr/share/doc/imes-planner /usr/bin/imes /usr/share/applications/imes-planner.desktop; do
  if [ -e $left ] || [ -L $left ]; then
    echo "$left was left behind" >&2
    exit 1
  fi
done
step "passed"

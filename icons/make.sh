#!/usr/bin/env bash
# Makes the PNG, ICO and ICNS files from imes.svg. Needs Debian's librsvg2-bin, icoutils and icnsutils.
set -euo pipefail
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for size in 16 32 48 128 256 512; do
  rsvg-convert --width $size --height $size imes.svg --output "$work/$size.png"
done
cp "$work/128.png" imes-128.png
cp "$work/256.png" imes.png
icotool --create --output imes.ico "$work"/{16,32,48}.png --raw "$work/256.png"
png2icns imes.icns "$work"/{16,32,128,256,512}.png >/dev/null

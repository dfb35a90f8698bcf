#!/usr/bin/env bash
# Builds the app image and this platform's installers in target/installer.
# Usage: installer/build.sh [app-image|deb|rpm|msi|dmg ...]    On Windows, run it in Git Bash.
set -euo pipefail
cd "$(dirname "$0")/.."

name="IMES Planner"
out=target/installer
work=target/installer-work
built=$work/build
tools=${JAVA_HOME:+$JAVA_HOME/bin/}

case $(uname -s) in
  Linux) platform=linux icon=icons/imes.png types=(app-image) ;;
  Darwin) platform=mac icon=icons/imes.icns types=(dmg) ;;
  *) platform=windows icon=icons/imes.ico types=(msi) ;;
esac
if [ $# -gt 0 ]; then
  types=("$@")
elif [ $platform = linux ]; then
  command -v dpkg-deb >/dev/null && types+=(deb)
  command -v rpmbuild >/dev/null && types+=(rpm)
fi

# Half of the machine's memory, where Java would take a quarter: a large catalogue needs 1 GB.
jvm=(-XX:MaxRAMPercentage=50 -XX:-UsePerfData)
# The optimising compiler copies less into each method. It then finishes sooner, and frees a processor for the planning.
jvm+=(-XX:FreqInlineSize=60 -XX:InlineSmallCode=600)
maven=(--batch-mode --quiet -Dmaven.test.skip "-Dbuild.folder=$built")
jdk=$("${tools}jlink" --version | cut -d. -f1)
if [ "$jdk" -ge 24 ]; then
  jvm+=(--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow)
fi
if [ "$jdk" -ge 25 ]; then
  # This JavaFX repaints part of a window correctly.
  maven+=(-Djavafx.version=25.0.4)
  # That makes a frame cheap, and twice as many halve a chart's wait for the next.
  jvm+=(-Dprism.dirtyopts=true -Djavafx.animation.pulse=120)
  # Ten times the usual counts, so that the optimising compiler leaves start-up code alone and a processor free.
  jvm+=(-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000
    -XX:Tier4BackEdgeThreshold=400000)
elif [ $platform = windows ]; then
  echo "Set JAVA_HOME to JDK 25. JDK 17's jpackage puts the console launcher in the Start menu (JDK-8269387)." >&2
  exit 2
fi
options=()
for option in "${jvm[@]}"; do
  options+=(--java-options "$option")
done

rm -rf "$out" "$work"
./mvnw "${maven[@]}" package
version=$("${tools}java" -jar $built/imes.jar --version | tr -d '\r' | awk '{print $NF}')

mkdir -p "$work/app"
cp -R $built/imes.jar $built/lib sample-scenarios installer/THIRD-PARTY-NOTICES.md installer/licenses "$work/app"
cp src/test/resources/imes/cases/three-sheets.xlsx "$work/app/sample-scenarios"
"${tools}java" -cp $built/imes.jar imes.io.manual.Manual "$work/app/manual"
for jar in "$built"/lib/*.jar; do
  library=$(basename "$jar" | sed -E 's/-[0-9].*//')
  grep -qF "\`$library\`" installer/THIRD-PARTY-NOTICES.md || { echo "Add $library to THIRD-PARTY-NOTICES.md" >&2; exit 1; }
  notices=$("${tools}jar" --list --file "$jar" | tr -d '\r' | grep -iE '(licen[cs]e|notice)(\.txt)?$' || true)
  for notice in $notices; do
    mkdir -p "$work/app/licenses/$library"
    (cd "$work/app/licenses/$library" && "${tools}jar" --extract --file "$OLDPWD/$jar" "$notice")
  done
done

# jdeps cannot see that code pages and locales are needed. The java command stays, to make the class archive.
modules=java.desktop,java.logging,java.sql,java.xml,jdk.unsupported,jdk.unsupported.desktop,jdk.charsets,jdk.localedata
"${tools}jlink" --add-modules $modules --strip-java-debug-attributes --no-header-files --no-man-pages --output "$work/runtime"

if [ $platform = linux ]; then
  cp installer/linux/* "$work/app"
  # An archive serves only launches with the options that it was made with.
  printf '%s\n' "${jvm[@]}" >"$work/app/archive.options"
  [ "$jdk" -lt 25 ] || echo -XX:+AOTClassLinking >>"$work/app/archive.options"
  # The classes that opening the window on a catalogue loads. integrate.sh archives them, which shortens every launch.
  if command -v xvfb-run >/dev/null; then
    IMES_HOME=$work/home xvfb-run --auto-servernum timeout 15 "$work/runtime/bin/java" "${jvm[@]}" \
      -XX:DumpLoadedClassList="$work/app/window.classlist" -jar $built/imes.jar sample-scenarios/regional-airline.imes >/dev/null 2>&1 || true
  fi
else
  "$work/runtime/bin/java" -Xshare:dump >/dev/null
fi

about=(--name "$name" --app-version "$version" --vendor "The $name project" --icon "$icon"
  --description "Plans spares of repairable items at bases that share a depot")
contents=("${options[@]}" --input "$work/app" --runtime-image "$work/runtime" --main-jar imes.jar
  --add-launcher imes=installer/console.properties)
package() { "${tools}jpackage" --type "$@" "${about[@]}" --dest $out; }
package app-image "${contents[@]}"

for type in "${types[@]}"; do
  case $type in
    app-image) ;;
    deb)
      DPKG_DEB_COMPRESSOR_TYPE=xz DPKG_DEB_COMPRESSOR_LEVEL=3 package deb --app-image "$out/$name" \
        --linux-package-name imes-planner --linux-app-category science --resource-dir installer/deb ;;
    rpm) package rpm --app-image "$out/$name" --linux-package-name imes-planner --resource-dir installer/rpm ;;
    msi)
      # An app image forgets that the console launcher has no menu entry (JDK-8364564), so the msi is made in one step.
      package msi "${contents[@]}" --file-associations installer/file-type.properties --win-menu --win-menu-group "$name" \
        --win-dir-chooser --win-upgrade-uuid 6f1d2c0e-8a57-4b39-9d14-5e3b7c2a9f60 ;;
    dmg)
      # macOS reads file types from the app bundle, so the bundle is made again with them.
      package dmg "${contents[@]}" --file-associations installer/file-type.properties
      mv "$out/$name-$version.dmg" "$out/$name-$version-$(uname -m).dmg" ;;
    *) echo "$type is no installer type. Use app-image, deb, rpm, msi or dmg." >&2; exit 2 ;;
  esac
done
ls -1 $out

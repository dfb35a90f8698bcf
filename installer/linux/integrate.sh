#!/bin/sh
# Adds or removes the imes command, the menu entry, the file type and the class archive. The deb and the rpm both call it.
# jpackage's own scripts fail where there is no menu folder, and put nothing on the PATH.
set -e
root=/opt/imes-planner
app=$root/lib/app

case $1 in
  add)
    mkdir -p /usr/share/applications /usr/share/mime/packages
    ln -sf $root/bin/imes /usr/bin/imes
    ln -sf $app/imes-planner.desktop /usr/share/applications/
    ln -sf $app/imes-planner.xml /usr/share/mime/packages/
    # Java rejects an archive that was made before the jars were installed. Without one the app only starts slower.
    classes=$app/window.classlist
    [ -s $classes ] || classes=$root/lib/runtime/lib/classlist
    $root/lib/runtime/bin/java @$app/archive.options -Xshare:dump -XX:SharedClassListFile=$classes -cp $app/imes.jar >/dev/null 2>&1 || true
    ;;
  remove)
    rm -f /usr/bin/imes /usr/share/applications/imes-planner.desktop /usr/share/mime/packages/imes-planner.xml \
      $root/lib/runtime/lib/server/classes.jsa
    ;;
esac
update-mime-database /usr/share/mime >/dev/null 2>&1 || true
update-desktop-database /usr/share/applications >/dev/null 2>&1 || true

#!/bin/sh
# Adds or removes the imes command, the menu entry, the file type, a copy of the manual and the class archive.
# The deb and the rpm both call it. jpackage's own scripts fail where there is no menu folder, and put nothing on the PATH.
set -e
root=/opt/imes-planner
app=$root/lib/app
docs=/usr/share/doc/imes-planner

case $1 in
  add)
    mkdir -p /usr/share/applications /usr/share/mime/packages
    ln -sf $root/bin/imes /usr/bin/imes
    ln -sf $app/imes-planner.desktop /usr/share/applications/
    ln -sf $app/imes-planner.xml /usr/share/mime/packages/
    # A browser that is a snap, as on Ubuntu, may read /usr/share/doc but not /opt. Help follows this link.
    rm -rf $docs
    mkdir -p $docs
    cp -R $app/manual $docs
    ln -sfn $docs/manual $app/system-manual
    # Java rejects an archive that was made before the jars were installed. Without one the app only starts slower.
    classes=$app/window.classlist
    [ -s $classes ] || classes=$root/lib/runtime/lib/classlist
    $root/lib/runtime/bin/java @$app/archive.options -Xshare:dump -XX:SharedClassListFile=$classes -cp $app/imes.jar >/dev/null 2>&1 || true
    ;;
  remove)
    rm -f /usr/bin/imes /usr/share/applications/imes-planner.desktop /usr/share/mime/packages/imes-planner.xml \
      $root/lib/runtime/lib/server/classes.jsa $app/system-manual
    rm -rf $docs
    ;;
esac
update-mime-database /usr/share/mime >/dev/null 2>&1 || true
update-desktop-database /usr/share/applications >/dev/null 2>&1 || true

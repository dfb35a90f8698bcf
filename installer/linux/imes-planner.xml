<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-imes-scenario">
    <comment>IMES Planner scenario</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.imes"/>
  </mime-type>
</mime-info>

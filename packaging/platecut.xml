<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-platecut">
    <comment>platecut project</comment>
    <sub-class-of type="text/plain"/>
    <icon name="platecut"/>
    <!-- Other programs save RON too, so the ending counts for less than usual. -->
    <glob pattern="*.ron" weight="40"/>
  </mime-type>
</mime-info>

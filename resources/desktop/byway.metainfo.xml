<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.byway.Byway</id>
  <name>Byway</name>
  <summary>See the shortest way round a failed vertex or edge</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      Open or draw a weighted graph, click a source, a target and something to fail, and see the
      shortest way round. Byway ranks every failure by the damage that it does, and teaches the
      distance sensitivity oracle behind its answers, step by step.
    </p>
  </description>
  <launchable type="desktop-id">byway.desktop</launchable>
  <provides>
    <binary>byway</binary>
    <binary>byway-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>

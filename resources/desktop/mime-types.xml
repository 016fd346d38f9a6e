<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/graphml+xml">
    <comment>GraphML graph</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.graphml"/>
  </mime-type>
  <mime-type type="application/gexf+xml">
    <comment>GEXF graph</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.gexf"/>
  </mime-type>
  <mime-type type="text/x-tntp">
    <comment>TNTP transport network</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.tntp"/>
  </mime-type>
  <mime-type type="text/x-dimacs-graph">
    <comment>DIMACS graph</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.gr"/>
  </mime-type>
  <mime-type type="application/x-openstreetmap+xml">
    <comment>OpenStreetMap data</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.osm"/>
  </mime-type>
  <mime-type type="application/x-osm-pbf">
    <comment>OpenStreetMap data, packed</comment>
    <glob pattern="*.osm.pbf"/>
  </mime-type>
  <mime-type type="application/vnd.shp">
    <comment>Shapefile</comment>
    <glob pattern="*.shp"/>
  </mime-type>
  <mime-type type="application/geopackage+sqlite3">
    <comment>GeoPackage</comment>
    <glob pattern="*.gpkg"/>
  </mime-type>
  <!-- The Geography Markup Language has the same extension, so the content decides. -->
  <mime-type type="text/x-graph-modelling-language">
    <comment>GML graph</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.gml"/>
    <magic>
      <match type="string" offset="0:256" value="graph ["/>
      <match type="string" offset="0:256" value="graph\n["/>
    </magic>
  </mime-type>
</mime-info>

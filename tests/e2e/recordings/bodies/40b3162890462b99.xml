<?xml version="1.0" encoding="UTF-8"?>
<layers>
  <layer>
    <name>coast:soundings</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:soundings.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:moorings</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:moorings.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:mines</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:mines.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:sightings</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:sightings.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:basemap</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:basemap.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>inland:lakes</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/inland:lakes.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:atlas</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:atlas.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:beacons</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:beacons.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:leases</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:leases.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:routes</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:routes.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:transects</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:transects.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:shoals</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:shoals.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:traffic</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:traffic.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:overview</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:overview.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:lights</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:lights.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:wrecks</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:wrecks.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:hazards</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:hazards.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:rocks</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:rocks.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>inland:leases</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/inland:leases.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:chart</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:chart.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:buoys</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:buoys.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:patrols</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:patrols.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:depths</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:depths.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>region</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/region.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:survey</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:survey.xml" type="text/xml"/>
  </layer>
  <layer>
    <name>coast:navigation</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/gwc/rest/layers/coast:navigation.xml" type="text/xml"/>
  </layer>
</layers>
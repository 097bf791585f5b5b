<layerGroup>
  <name>overview</name>
  <mode>SINGLE</mode>
  <title>The overview</title>
  <workspace>
    <name>twin_full</name>
  </workspace>
  <publishables>
    <published type="layer">
      <name>twin_full:chart</name>
      <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/twin_full/layers/chart.xml" type="application/xml"/>
    </published>
    <published type="layer">
      <name>twin_full:leases</name>
      <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/twin_full/layers/leases.xml" type="application/xml"/>
    </published>
    <published type="layer">
      <name>twin_full:wrecks</name>
      <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/twin_full/layers/wrecks.xml" type="application/xml"/>
    </published>
    <published type="layer">
      <name>twin_full:routes</name>
      <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/twin_full/layers/routes.xml" type="application/xml"/>
    </published>
    <published type="layer">
      <name>twin_full:buoys</name>
      <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/twin_full/layers/buoys.xml" type="application/xml"/>
    </published>
  </publishables>
  <styles>
    <style/>
    <style>
      <name>twin_full:leases_bold</name>
      <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/twin_full/styles/leases_bold.xml" type="application/xml"/>
    </style>
    <style/>
    <style/>
    <style/>
  </styles>
  <bounds>
    <minx>20.0</minx>
    <maxx>22.0</maxx>
    <miny>60.0</miny>
    <maxy>61.0</maxy>
    <crs>EPSG:4326</crs>
  </bounds>
  <dateCreated>2000-01-01T12:00:00.000Z</dateCreated>
</layerGroup>
<layerGroups>
  <layerGroup>
    <name>atlas</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast/layergroups/atlas.xml" type="application/atom+xml"/>
  </layerGroup>
  <layerGroup>
    <name>basemap</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast/layergroups/basemap.xml" type="application/atom+xml"/>
  </layerGroup>
  <layerGroup>
    <name>bundle</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast/layergroups/bundle.xml" type="application/atom+xml"/>
  </layerGroup>
  <layerGroup>
    <name>concealed</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast/layergroups/concealed.xml" type="application/atom+xml"/>
  </layerGroup>
  <layerGroup>
    <name>hazards</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast/layergroups/hazards.xml" type="application/atom+xml"/>
  </layerGroup>
  <layerGroup>
    <name>navigation</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast/layergroups/navigation.xml" type="application/atom+xml"/>
  </layerGroup>
  <layerGroup>
    <name>observed</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast/layergroups/observed.xml" type="application/atom+xml"/>
  </layerGroup>
  <layerGroup>
    <name>overview</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast/layergroups/overview.xml" type="application/atom+xml"/>
  </layerGroup>
  <layerGroup>
    <name>partial</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast/layergroups/partial.xml" type="application/atom+xml"/>
  </layerGroup>
  <layerGroup>
    <name>survey</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast/layergroups/survey.xml" type="application/atom+xml"/>
  </layerGroup>
  <layerGroup>
    <name>traffic</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast/layergroups/traffic.xml" type="application/atom+xml"/>
  </layerGroup>
  <layerGroup>
    <name>variants</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast/layergroups/variants.xml" type="application/atom+xml"/>
  </layerGroup>
  <layerGroup>
    <name>varied</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast/layergroups/varied.xml" type="application/atom+xml"/>
  </layerGroup>
</layerGroups>
<workspaces>
  <workspace>
    <name>coast</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast.xml" type="application/atom+xml"/>
  </workspace>
  <workspace>
    <name>inland</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/inland.xml" type="application/atom+xml"/>
  </workspace>
  <workspace>
    <name>twin_area</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/twin_area.xml" type="application/atom+xml"/>
  </workspace>
  <workspace>
    <name>twin_clip</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/twin_clip.xml" type="application/atom+xml"/>
  </workspace>
  <workspace>
    <name>twin_columns</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/twin_columns.xml" type="application/atom+xml"/>
  </workspace>
  <workspace>
    <name>twin_full</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/twin_full.xml" type="application/atom+xml"/>
  </workspace>
  <workspace>
    <name>twin_guest</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/twin_guest.xml" type="application/atom+xml"/>
  </workspace>
  <workspace>
    <name>twin_mixed</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/twin_mixed.xml" type="application/atom+xml"/>
  </workspace>
  <workspace>
    <name>twin_rows</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/twin_rows.xml" type="application/atom+xml"/>
  </workspace>
  <workspace>
    <name>twin_styles</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/twin_styles.xml" type="application/atom+xml"/>
  </workspace>
</workspaces>
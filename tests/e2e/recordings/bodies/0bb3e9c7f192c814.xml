<namespaces>
  <namespace>
    <name>coast</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/namespaces/coast.xml" type="application/atom+xml"/>
  </namespace>
  <namespace>
    <name>inland</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/namespaces/inland.xml" type="application/atom+xml"/>
  </namespace>
  <namespace>
    <name>twin_area</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/namespaces/twin_area.xml" type="application/atom+xml"/>
  </namespace>
  <namespace>
    <name>twin_clip</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/namespaces/twin_clip.xml" type="application/atom+xml"/>
  </namespace>
  <namespace>
    <name>twin_columns</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/namespaces/twin_columns.xml" type="application/atom+xml"/>
  </namespace>
  <namespace>
    <name>twin_full</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/namespaces/twin_full.xml" type="application/atom+xml"/>
  </namespace>
  <namespace>
    <name>twin_guest</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/namespaces/twin_guest.xml" type="application/atom+xml"/>
  </namespace>
  <namespace>
    <name>twin_mixed</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/namespaces/twin_mixed.xml" type="application/atom+xml"/>
  </namespace>
  <namespace>
    <name>twin_rows</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/namespaces/twin_rows.xml" type="application/atom+xml"/>
  </namespace>
  <namespace>
    <name>twin_styles</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/namespaces/twin_styles.xml" type="application/atom+xml"/>
  </namespace>
</namespaces>
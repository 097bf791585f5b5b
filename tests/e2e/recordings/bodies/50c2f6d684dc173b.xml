<layers>
  <layer>
    <name>twin_styles:beacons</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_styles%3Abeacons.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_styles:buoys</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_styles%3Abuoys.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_styles:chart</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_styles%3Achart.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_styles:depths</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_styles%3Adepths.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_styles:leases</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_styles%3Aleases.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_styles:lights</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_styles%3Alights.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_styles:patrols</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_styles%3Apatrols.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_styles:rocks</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_styles%3Arocks.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_styles:routes</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_styles%3Aroutes.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_styles:shoals</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_styles%3Ashoals.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_styles:soundings</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_styles%3Asoundings.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_styles:transects</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_styles%3Atransects.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_mixed:beacons</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_mixed%3Abeacons.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_mixed:buoys</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_mixed%3Abuoys.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_mixed:chart</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_mixed%3Achart.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_mixed:depths</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_mixed%3Adepths.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_mixed:leases</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_mixed%3Aleases.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_mixed:lights</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_mixed%3Alights.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_mixed:patrols</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_mixed%3Apatrols.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_mixed:rocks</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_mixed%3Arocks.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_mixed:routes</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_mixed%3Aroutes.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_mixed:shoals</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_mixed%3Ashoals.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_mixed:soundings</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_mixed%3Asoundings.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_mixed:transects</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_mixed%3Atransects.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_clip:beacons</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_clip%3Abeacons.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_clip:buoys</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_clip%3Abuoys.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_clip:chart</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_clip%3Achart.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_clip:depths</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_clip%3Adepths.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_clip:leases</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_clip%3Aleases.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_clip:lights</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_clip%3Alights.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_clip:patrols</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_clip%3Apatrols.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_clip:rocks</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_clip%3Arocks.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_clip:routes</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_clip%3Aroutes.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_clip:shoals</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_clip%3Ashoals.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_clip:soundings</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_clip%3Asoundings.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_clip:transects</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_clip%3Atransects.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_area:beacons</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_area%3Abeacons.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_area:buoys</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_area%3Abuoys.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_area:chart</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_area%3Achart.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_area:depths</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_area%3Adepths.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_area:leases</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_area%3Aleases.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_area:lights</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_area%3Alights.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_area:patrols</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_area%3Apatrols.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_area:rocks</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_area%3Arocks.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_area:routes</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_area%3Aroutes.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_area:shoals</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_area%3Ashoals.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_area:soundings</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_area%3Asoundings.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_area:transects</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_area%3Atransects.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_columns:beacons</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_columns%3Abeacons.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_columns:buoys</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_columns%3Abuoys.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_columns:chart</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_columns%3Achart.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_columns:depths</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_columns%3Adepths.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_columns:leases</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_columns%3Aleases.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_columns:lights</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_columns%3Alights.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_columns:patrols</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_columns%3Apatrols.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_columns:rocks</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_columns%3Arocks.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_columns:routes</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_columns%3Aroutes.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_columns:shoals</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_columns%3Ashoals.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_columns:soundings</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_columns%3Asoundings.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_columns:transects</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_columns%3Atransects.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_rows:beacons</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_rows%3Abeacons.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_rows:buoys</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_rows%3Abuoys.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_rows:chart</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_rows%3Achart.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_rows:depths</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_rows%3Adepths.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_rows:leases</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_rows%3Aleases.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_rows:lights</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_rows%3Alights.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_rows:patrols</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_rows%3Apatrols.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_rows:rocks</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_rows%3Arocks.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_rows:routes</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_rows%3Aroutes.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_rows:shoals</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_rows%3Ashoals.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_rows:soundings</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_rows%3Asoundings.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_rows:transects</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_rows%3Atransects.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_full:beacons</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_full%3Abeacons.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_full:buoys</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_full%3Abuoys.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_full:chart</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_full%3Achart.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_full:depths</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_full%3Adepths.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_full:leases</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_full%3Aleases.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_full:lights</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_full%3Alights.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_full:mines</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_full%3Amines.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_full:patrols</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_full%3Apatrols.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_full:rocks</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_full%3Arocks.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_full:routes</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_full%3Aroutes.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_full:shoals</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_full%3Ashoals.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_full:soundings</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_full%3Asoundings.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_full:transects</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_full%3Atransects.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_full:wrecks</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_full%3Awrecks.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>twin_guest:buoys</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/twin_guest%3Abuoys.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>inland:lakes</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/inland%3Alakes.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>inland:leases</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/inland%3Aleases.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:beacons</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Abeacons.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:buoys</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Abuoys.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:chart</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Achart.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:depths</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Adepths.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:leases</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Aleases.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:lights</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Alights.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:mines</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Amines.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:moorings</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Amoorings.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:offline</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Aoffline.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:patrols</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Apatrols.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:rocks</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Arocks.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:routes</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Aroutes.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:shoals</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Ashoals.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:sightings</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Asightings.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:soundings</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Asoundings.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:transects</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Atransects.xml" type="application/atom+xml"/>
  </layer>
  <layer>
    <name>coast:wrecks</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/layers/coast%3Awrecks.xml" type="application/atom+xml"/>
  </layer>
</layers>
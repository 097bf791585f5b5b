<layerGroup>
  <name>spearfish</name>
  <mode>SINGLE</mode>
  <title>Spearfish</title>
  <abstractTxt>Spearfish City in Lawrence County, South Dakota&#xd;
&#xd;
The area covered by the data set is in the vicinity of Spearfish and includes a majority of the Black Hills National Forest (i.e., Mount Rushmore).</abstractTxt>
  <publishables>
    <published type="layer">
      <name>sf:sfdem</name>
      <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/sf/layers/sfdem.xml" type="application/xml"/>
    </published>
    <published type="layer">
      <name>sf:streams</name>
      <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/sf/layers/streams.xml" type="application/xml"/>
    </published>
    <published type="layer">
      <name>sf:roads</name>
      <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/sf/layers/roads.xml" type="application/xml"/>
    </published>
    <published type="layer">
      <name>sf:restricted</name>
      <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/sf/layers/restricted.xml" type="application/xml"/>
    </published>
    <published type="layer">
      <name>sf:archsites</name>
      <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/sf/layers/archsites.xml" type="application/xml"/>
    </published>
    <published type="layer">
      <name>sf:bugsites</name>
      <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/sf/layers/bugsites.xml" type="application/xml"/>
    </published>
  </publishables>
  <styles>
    <style/>
    <style/>
    <style/>
    <style/>
    <style/>
    <style/>
  </styles>
  <bounds>
    <minx>589425.9342365642</minx>
    <maxx>609518.6719560538</maxx>
    <miny>4913959.224611808</miny>
    <maxy>4928082.949945881</maxy>
    <crs class="projected">EPSG:26713</crs>
  </bounds>
  <metadata>
    <entry key="rawStyleList"></entry>
  </metadata>
</layerGroup>
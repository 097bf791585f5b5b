<coverage>
  <name>pieces</name>
  <nativeName>pieces</nativeName>
  <namespace>
    <name>coast</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/namespaces/coast.xml" type="application/xml"/>
  </namespace>
  <keywords>
    <string>orthophoto</string>
  </keywords>
  <nativeCRS>GEOGCS[&quot;WGS 84&quot;, 
  DATUM[&quot;World Geodetic System 1984&quot;, 
    SPHEROID[&quot;WGS 84&quot;, 6378137.0, 298.257223563, AUTHORITY[&quot;EPSG&quot;,&quot;7030&quot;]], 
    AUTHORITY[&quot;EPSG&quot;,&quot;6326&quot;]], 
  PRIMEM[&quot;Greenwich&quot;, 0.0, AUTHORITY[&quot;EPSG&quot;,&quot;8901&quot;]], 
  UNIT[&quot;degree&quot;, 0.017453292519943295], 
  AXIS[&quot;Geodetic longitude&quot;, EAST], 
  AXIS[&quot;Geodetic latitude&quot;, NORTH], 
  AUTHORITY[&quot;EPSG&quot;,&quot;4326&quot;]]</nativeCRS>
  <srs>EPSG:4326</srs>
  <nativeBoundingBox>
    <minx>20.0</minx>
    <maxx>26.0</maxx>
    <miny>60.0</miny>
    <maxy>61.0</maxy>
    <crs>EPSG:4326</crs>
  </nativeBoundingBox>
  <latLonBoundingBox>
    <minx>20.0</minx>
    <maxx>26.0</maxx>
    <miny>60.0</miny>
    <maxy>61.0</maxy>
    <crs>EPSG:4326</crs>
  </latLonBoundingBox>
  <projectionPolicy>FORCE_DECLARED</projectionPolicy>
  <enabled>true</enabled>
  <advertised>false</advertised>
  <store class="coverageStore">
    <name>coast:pieces</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast/coveragestores/pieces.xml" type="application/xml"/>
  </store>
  <serviceConfiguration>false</serviceConfiguration>
  <grid dimension="2">
    <range>
      <low>0 0</low>
      <high>480 80</high>
    </range>
    <transform>
      <scaleX>0.0125</scaleX>
      <scaleY>-0.0125</scaleY>
      <shearX>0.0</shearX>
      <shearY>0.0</shearY>
      <translateX>20.00625</translateX>
      <translateY>60.99375</translateY>
    </transform>
    <crs>EPSG:4326</crs>
  </grid>
  <supportedFormats>
    <string>GEOTIFF</string>
  </supportedFormats>
  <responseSRS>
    <string>EPSG:4326</string>
  </responseSRS>
  <nativeCoverageName>pieces</nativeCoverageName>
</coverage>
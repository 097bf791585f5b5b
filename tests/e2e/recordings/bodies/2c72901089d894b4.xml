<coverage>
  <name>chart</name>
  <nativeName>chart</nativeName>
  <namespace>
    <name>coast</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/namespaces/coast.xml" type="application/xml"/>
  </namespace>
  <title>The chart</title>
  <description>The chart of coast</description>
  <keywords>
    <string>chart</string>
    <string>WCS</string>
    <string>GeoTIFF</string>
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
    <maxx>22.0</maxx>
    <miny>60.0</miny>
    <maxy>61.0</maxy>
    <crs>EPSG:4326</crs>
  </nativeBoundingBox>
  <latLonBoundingBox>
    <minx>20.0</minx>
    <maxx>22.0</maxx>
    <miny>60.0</miny>
    <maxy>61.0</maxy>
    <crs>EPSG:4326</crs>
  </latLonBoundingBox>
  <projectionPolicy>REPROJECT_TO_DECLARED</projectionPolicy>
  <enabled>true</enabled>
  <advertised>true</advertised>
  <metadata>
    <entry key="dirName">chart_null</entry>
  </metadata>
  <store class="coverageStore">
    <name>coast:chart</name>
    <atom:link xmlns:atom="http://www.w3.org/2005/Atom" rel="alternate" href="http://geoserver.test/geoserver/rest/workspaces/coast/coveragestores/chart.xml" type="application/xml"/>
  </store>
  <serviceConfiguration>false</serviceConfiguration>
  <simpleConversionEnabled>false</simpleConversionEnabled>
  <nativeFormat>GeoTIFF</nativeFormat>
  <grid dimension="2">
    <range>
      <low>0 0</low>
      <high>160 80</high>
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
    <string>GeoPackage (mosaic)</string>
    <string>ArcGrid</string>
    <string>ImageMosaic</string>
    <string>GEOTIFF</string>
    <string>GIF</string>
    <string>PNG</string>
    <string>JPEG</string>
    <string>TIFF</string>
  </supportedFormats>
  <interpolationMethods>
    <string>nearest neighbor</string>
    <string>bilinear</string>
    <string>bicubic</string>
  </interpolationMethods>
  <defaultInterpolationMethod>nearest neighbor</defaultInterpolationMethod>
  <dimensions>
    <coverageDimension>
      <name>RED_BAND</name>
      <description>GridSampleDimension[-Infinity,Infinity]</description>
      <range>
        <min>-inf</min>
        <max>inf</max>
      </range>
      <unit>W.m-2.Sr-1</unit>
      <dimensionType>
        <name>UNSIGNED_8BITS</name>
      </dimensionType>
    </coverageDimension>
    <coverageDimension>
      <name>GREEN_BAND</name>
      <description>GridSampleDimension[-Infinity,Infinity]</description>
      <range>
        <min>-inf</min>
        <max>inf</max>
      </range>
      <unit>W.m-2.Sr-1</unit>
      <dimensionType>
        <name>UNSIGNED_8BITS</name>
      </dimensionType>
    </coverageDimension>
    <coverageDimension>
      <name>BLUE_BAND</name>
      <description>GridSampleDimension[-Infinity,Infinity]</description>
      <range>
        <min>-inf</min>
        <max>inf</max>
      </range>
      <unit>W.m-2.Sr-1</unit>
      <dimensionType>
        <name>UNSIGNED_8BITS</name>
      </dimensionType>
    </coverageDimension>
  </dimensions>
  <requestSRS>
    <string>EPSG:4326</string>
  </requestSRS>
  <responseSRS>
    <string>EPSG:4326</string>
  </responseSRS>
  <parameters>
    <entry>
      <string>InputTransparentColor</string>
      <string></string>
    </entry>
    <entry>
      <string>SUGGESTED_TILE_SIZE</string>
      <string>512,512</string>
    </entry>
    <entry>
      <string>Bands</string>
      <string></string>
    </entry>
    <entry>
      <string>RescalePixels</string>
      <string>true</string>
    </entry>
  </parameters>
  <nativeCoverageName>chart</nativeCoverageName>
</coverage>
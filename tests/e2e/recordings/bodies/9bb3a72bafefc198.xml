<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:ns2="http://www.google.com/kml/ext/2.2" xmlns:ns3="http://www.w3.org/2005/Atom" xmlns:ns4="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0">
    <Document>
        <LookAt>
            <longitude>20.649923657640088</longitude>
            <latitude>60.250009398894484</latitude>
            <altitude>15361.883811262962</altitude>
            <heading>0.0</heading>
            <tilt>0.0</tilt>
            <range>12413.207875965538</range>
            <altitudeMode>clampToGround</altitudeMode>
        </LookAt>
        <Folder>
            <name>coast:leases</name>
            <LookAt>
                <longitude>20.61637268820968</longitude>
                <latitude>60.50132381520531</latitude>
                <altitude>152419.70845441282</altitude>
                <heading>0.0</heading>
                <tilt>0.0</tilt>
                <range>123163.1190994627</range>
                <altitudeMode>clampToGround</altitudeMode>
            </LookAt>
            <Placemark id="leases.3">
                <name>leases.3</name>
                <description>&lt;h4&gt;leases&lt;/h4&gt;

&lt;ul class="textattributes"&gt;
  
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;name&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;SECRET-naval-3&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;description&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;Ö'3, "east" &lt;&amp;&gt;; 海&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;kind&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;naval&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;depth&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;19&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;harvest&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;2.5&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;granted&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;3/15/10, 12:00 AM&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;holder&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;SECRET-holder-3&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;fee&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;2200&lt;/span&gt;&lt;/li&gt;
&lt;/ul&gt;
</description>
                <LookAt>
                    <longitude>20.624725794040856</longitude>
                    <latitude>60.12503401669121</latitude>
                    <altitude>29209.5791283993</altitude>
                    <heading>0.0</heading>
                    <tilt>0.0</tilt>
                    <range>23602.872026961075</range>
                    <altitudeMode>clampToGround</altitudeMode>
                </LookAt>
                <Style>
                    <IconStyle>
                        <color>00ffffff</color>
                        <scale>0.4</scale>
                        <heading>0.0</heading>
                        <Icon>
                            <href>http://icons.opengeo.org/markers/icon-poly.1.png</href>
                        </Icon>
                    </IconStyle>
                    <LabelStyle>
                        <color>00ffffff</color>
                        <scale>0.0</scale>
                    </LabelStyle>
                    <PolyStyle>
                        <color>ff408000</color>
                        <outline>1</outline>
                    </PolyStyle>
                </Style>
                <MultiGeometry>
                    <Point>
                        <coordinates>20.624999999999996,60.12499999999999</coordinates>
                    </Point>
                    <Polygon>
                        <outerBoundaryIs>
                            <LinearRing>
                                <tessellate>1</tessellate>
                                <coordinates>20.72,60.03 20.72,60.22 20.53,60.22 20.53,60.03 20.72,60.03</coordinates>
                            </LinearRing>
                        </outerBoundaryIs>
                    </Polygon>
                </MultiGeometry>
            </Placemark>
            <Placemark id="leases.11">
                <name>leases.11</name>
                <description>&lt;h4&gt;leases&lt;/h4&gt;

&lt;ul class="textattributes"&gt;
  
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;name&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;Skär 11&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;description&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;Ö'11, "east" &lt;&amp;&gt;; 海&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;kind&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;kelp&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;depth&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;15&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;harvest&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;12.5&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;granted&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;11/15/12, 12:00 AM&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;holder&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;SECRET-holder-11&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;fee&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;1400&lt;/span&gt;&lt;/li&gt;
&lt;/ul&gt;
</description>
                <LookAt>
                    <longitude>20.624723002735436</longitude>
                    <latitude>60.37503384227345</latitude>
                    <altitude>29165.553440390126</altitude>
                    <heading>0.0</heading>
                    <tilt>0.0</tilt>
                    <range>23567.29696182879</range>
                    <altitudeMode>clampToGround</altitudeMode>
                </LookAt>
                <Style>
                    <IconStyle>
                        <color>00ffffff</color>
                        <scale>0.4</scale>
                        <heading>0.0</heading>
                        <Icon>
                            <href>http://icons.opengeo.org/markers/icon-poly.1.png</href>
                        </Icon>
                    </IconStyle>
                    <LabelStyle>
                        <color>00ffffff</color>
                        <scale>0.0</scale>
                    </LabelStyle>
                    <PolyStyle>
                        <color>ff408000</color>
                        <outline>1</outline>
                    </PolyStyle>
                </Style>
                <MultiGeometry>
                    <Point>
                        <coordinates>20.624999999999996,60.37499999999999</coordinates>
                    </Point>
                    <Polygon>
                        <outerBoundaryIs>
                            <LinearRing>
                                <tessellate>1</tessellate>
                                <coordinates>20.72,60.28 20.72,60.47 20.53,60.47 20.53,60.28 20.72,60.28</coordinates>
                            </LinearRing>
                        </outerBoundaryIs>
                    </Polygon>
                </MultiGeometry>
            </Placemark>
        </Folder>
        <Folder>
            <name>coast:chart</name>
            <LookAt>
                <longitude>20.984573747371755</longitude>
                <latitude>60.503739251132174</latitude>
                <altitude>193118.06730368844</altitude>
                <heading>0.0</heading>
                <tilt>0.0</tilt>
                <range>156049.52774657807</range>
                <altitudeMode>clampToGround</altitudeMode>
            </LookAt>
            <GroundOverlay>
                <name>coast:chart</name>
                <drawOrder>1</drawOrder>
                <Icon>
                    <href>http://geoserver.test/geoserver/wms?service=wms&amp;request=GetMap&amp;version=1.1.1&amp;format=image%2Fpng&amp;layers=coast%3Achart&amp;styles=raster&amp;cql_filter=POLYGON%28%2820.1%2060.1%2C%2021.1%2060.1%2C%2021.1%2060.4%2C%2020.6%2060.9%2C%2020.1%2060.9%2C%2020.1%2060.1%29%2C%20%2820.26%2060.26%2C%2020.26%2060.49%2C%2020.49%2060.49%2C%2020.49%2060.26%2C%2020.26%2060.26%29%29%29&amp;height=80&amp;width=160&amp;transparent=true&amp;bbox=20.6%2C60.2%2C20.7%2C60.3&amp;srs=EPSG%3A4326&amp;format_options=MODE%3Adownload%3BSUPEROVERLAY%3Afalse</href>
                    <refreshInterval>0.0</refreshInterval>
                    <viewRefreshMode>never</viewRefreshMode>
                    <viewRefreshTime>0.0</viewRefreshTime>
                    <viewBoundScale>0.75</viewBoundScale>
                </Icon>
                <altitude>0.0</altitude>
                <LatLonBox>
                    <north>60.3</north>
                    <south>60.2</south>
                    <east>20.7</east>
                    <west>20.6</west>
                    <rotation>0.0</rotation>
                </LatLonBox>
            </GroundOverlay>
        </Folder>
    </Document>
</kml>

<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:ns2="http://www.google.com/kml/ext/2.2" xmlns:ns3="http://www.w3.org/2005/Atom" xmlns:ns4="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0">
    <Document>
        <LookAt>
            <longitude>20.984573747371755</longitude>
            <latitude>60.503739251132174</latitude>
            <altitude>193118.06730368844</altitude>
            <heading>0.0</heading>
            <tilt>0.0</tilt>
            <range>156049.52774657807</range>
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
            <Placemark id="leases.1">
                <name>leases.1</name>
                <description>&lt;h4&gt;leases&lt;/h4&gt;

&lt;ul class="textattributes"&gt;
  
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;name&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;Skär 1&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;description&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;Ö'1, "east" &lt;&amp;&gt;; 海&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;kind&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;mussel&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;depth&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;5&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;harvest&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;0.0&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;granted&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;1/15/10, 12:00 AM&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;holder&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;SECRET-holder-1&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;fee&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;0&lt;/span&gt;&lt;/li&gt;
&lt;/ul&gt;
</description>
                <LookAt>
                    <longitude>20.124725794040856</longitude>
                    <latitude>60.12503401669121</latitude>
                    <altitude>29209.579128398287</altitude>
                    <heading>0.0</heading>
                    <tilt>0.0</tilt>
                    <range>23602.872026960256</range>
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
                        <coordinates>20.125000000000004,60.12499999999999</coordinates>
                    </Point>
                    <Polygon>
                        <outerBoundaryIs>
                            <LinearRing>
                                <tessellate>1</tessellate>
                                <coordinates>20.22,60.03 20.22,60.22 20.03,60.22 20.03,60.03 20.22,60.03</coordinates>
                            </LinearRing>
                        </outerBoundaryIs>
                    </Polygon>
                </MultiGeometry>
            </Placemark>
            <Placemark id="leases.4">
                <name>leases.4</name>
                <description>&lt;h4&gt;leases&lt;/h4&gt;

&lt;ul class="textattributes"&gt;
  
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;name&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;Skär 4&lt;/span&gt;&lt;/li&gt;
  
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;kind&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;mussel&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;depth&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;6&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;harvest&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;3.75&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;granted&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;4/15/10, 12:00 AM&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;holder&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;SECRET-holder-4&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;fee&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;100&lt;/span&gt;&lt;/li&gt;
&lt;/ul&gt;
</description>
                <LookAt>
                    <longitude>20.87472579404084</longitude>
                    <latitude>60.12503401669121</latitude>
                    <altitude>29209.579128399128</altitude>
                    <heading>0.0</heading>
                    <tilt>0.0</tilt>
                    <range>23602.872026960937</range>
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
                        <coordinates>20.875,60.12499999999999</coordinates>
                    </Point>
                    <Polygon>
                        <outerBoundaryIs>
                            <LinearRing>
                                <tessellate>1</tessellate>
                                <coordinates>20.97,60.03 20.97,60.22 20.78,60.22 20.78,60.03 20.97,60.03</coordinates>
                            </LinearRing>
                        </outerBoundaryIs>
                    </Polygon>
                </MultiGeometry>
            </Placemark>
            <Placemark id="leases.27">
                <name>leases.27</name>
                <description>&lt;h4&gt;leases&lt;/h4&gt;

&lt;ul class="textattributes"&gt;
  
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;name&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;SECRET-naval-27&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;description&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;Ö'27, "east" &lt;&amp;&gt;; 海&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;kind&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;naval&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;depth&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;7&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;harvest&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;32.5&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;granted&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;3/15/16, 12:00 AM&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;holder&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;SECRET-holder-27&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;fee&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;3000&lt;/span&gt;&lt;/li&gt;
&lt;/ul&gt;
</description>
                <LookAt>
                    <longitude>20.62471728950368</longitude>
                    <latitude>60.875033485719506</latitude>
                    <altitude>29077.99196952756</altitude>
                    <heading>0.0</heading>
                    <tilt>0.0</tilt>
                    <range>23496.542700626436</range>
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
                        <coordinates>20.624999999999996,60.875</coordinates>
                    </Point>
                    <Polygon>
                        <outerBoundaryIs>
                            <LinearRing>
                                <tessellate>1</tessellate>
                                <coordinates>20.72,60.78 20.72,60.97 20.53,60.97 20.53,60.78 20.72,60.78</coordinates>
                            </LinearRing>
                        </outerBoundaryIs>
                    </Polygon>
                </MultiGeometry>
            </Placemark>
        </Folder>
    </Document>
</kml>

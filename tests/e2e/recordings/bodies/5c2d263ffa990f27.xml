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
                <longitude>20.124725794040856</longitude>
                <latitude>60.12503401669121</latitude>
                <altitude>29209.579128398287</altitude>
                <heading>0.0</heading>
                <tilt>0.0</tilt>
                <range>23602.872026960256</range>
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
        </Folder>
    </Document>
</kml>

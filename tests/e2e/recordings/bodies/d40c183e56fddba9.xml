<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:ns2="http://www.google.com/kml/ext/2.2" xmlns:ns3="http://www.w3.org/2005/Atom" xmlns:ns4="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0">
    <Document>
        <LookAt>
            <longitude>20.967898347918933</longitude>
            <latitude>60.50388739068879</latitude>
            <altitude>312854.30088816816</altitude>
            <heading>0.0</heading>
            <tilt>0.0</tilt>
            <range>252802.68484828624</range>
            <altitudeMode>clampToGround</altitudeMode>
        </LookAt>
        <Folder>
            <name>coast:leases</name>
            <LookAt>
                <longitude>20.37472579404084</longitude>
                <latitude>60.12503401669121</latitude>
                <altitude>29209.579128398185</altitude>
                <heading>0.0</heading>
                <tilt>0.0</tilt>
                <range>23602.872026960176</range>
                <altitudeMode>clampToGround</altitudeMode>
            </LookAt>
            <Placemark id="leases.2">
                <name>leases.2</name>
                <description>&lt;h4&gt;leases&lt;/h4&gt;

&lt;ul class="textattributes"&gt;
  
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;name&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;Skär 2&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;description&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;Ö'2, "east" &lt;&amp;&gt;; 海&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;kind&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;kelp&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;depth&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;12&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;harvest&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;1.25&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;granted&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;2/15/10, 12:00 AM&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;holder&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;SECRET-holder-2&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;fee&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;1100&lt;/span&gt;&lt;/li&gt;
&lt;/ul&gt;
</description>
                <LookAt>
                    <longitude>20.37472579404084</longitude>
                    <latitude>60.12503401669121</latitude>
                    <altitude>29209.579128398185</altitude>
                    <heading>0.0</heading>
                    <tilt>0.0</tilt>
                    <range>23602.872026960176</range>
                    <altitudeMode>clampToGround</altitudeMode>
                </LookAt>
                <Style>
                    <IconStyle>
                        <scale>0.5</scale>
                        <heading>0.0</heading>
                        <Icon>
                            <href>http://geoserver.test/geoserver/kml/icon/kind_flag?0.0.0=&amp;0.0.0.url=file%3A%2Fsrv%2Fgs%2Frun%2F8601%2Fstyles%2Fkinds%2Fkelp.svg</href>
                        </Icon>
                    </IconStyle>
                    <LabelStyle>
                        <color>00ffffff</color>
                        <scale>0.0</scale>
                    </LabelStyle>
                </Style>
                <MultiGeometry>
                    <Point>
                        <coordinates>20.375,60.12499999999999</coordinates>
                    </Point>
                    <Polygon>
                        <outerBoundaryIs>
                            <LinearRing>
                                <tessellate>1</tessellate>
                                <coordinates>20.47,60.03 20.47,60.22 20.28,60.22 20.28,60.03 20.47,60.03</coordinates>
                            </LinearRing>
                        </outerBoundaryIs>
                    </Polygon>
                </MultiGeometry>
            </Placemark>
        </Folder>
    </Document>
</kml>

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
            <name>coast:calls</name>
            <LookAt>
                <longitude>20.937499999999986</longitude>
                <latitude>60.5</latitude>
                <altitude>0.0</altitude>
                <heading>0.0</heading>
                <tilt>0.0</tilt>
                <range>0.0</range>
                <altitudeMode>clampToGround</altitudeMode>
            </LookAt>
            <Placemark id="calls.15">
                <name>calls.15</name>
                <description>&lt;h4&gt;calls&lt;/h4&gt;

&lt;ul class="textattributes"&gt;
  
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;kind&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;customs&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;came&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;May 15, 2024, 12:00:00 AM&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;left&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;May 15, 2024, 12:00:00 PM&lt;/span&gt;&lt;/li&gt;
&lt;/ul&gt;
</description>
                <LookAt>
                    <longitude>20.937499999999986</longitude>
                    <latitude>60.5</latitude>
                    <altitude>0.0</altitude>
                    <heading>0.0</heading>
                    <tilt>0.0</tilt>
                    <range>0.0</range>
                    <altitudeMode>clampToGround</altitudeMode>
                </LookAt>
                <Style>
                    <IconStyle>
                        <scale>0.375</scale>
                        <heading>0.0</heading>
                        <Icon>
                            <href>http://geoserver.test/geoserver/kml/icon/point?0.0.0=</href>
                        </Icon>
                    </IconStyle>
                    <LabelStyle>
                        <color>00ffffff</color>
                        <scale>0.0</scale>
                    </LabelStyle>
                </Style>
                <Point>
                    <coordinates>20.9375,60.5</coordinates>
                </Point>
            </Placemark>
        </Folder>
        <Folder>
            <name>coast:open</name>
            <LookAt>
                <longitude>21.625</longitude>
                <latitude>60.5</latitude>
                <altitude>0.0</altitude>
                <heading>0.0</heading>
                <tilt>0.0</tilt>
                <range>0.0</range>
                <altitudeMode>clampToGround</altitudeMode>
            </LookAt>
            <Placemark id="open.26">
                <name>open.26</name>
                <description>&lt;h4&gt;open&lt;/h4&gt;

&lt;ul class="textattributes"&gt;
  
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;kind&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;naval&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;came&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;May 26, 2024, 12:00:00 AM&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;left&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;May 26, 2024, 12:00:00 PM&lt;/span&gt;&lt;/li&gt;
&lt;/ul&gt;
</description>
                <LookAt>
                    <longitude>21.625</longitude>
                    <latitude>60.5</latitude>
                    <altitude>0.0</altitude>
                    <heading>0.0</heading>
                    <tilt>0.0</tilt>
                    <range>0.0</range>
                    <altitudeMode>clampToGround</altitudeMode>
                </LookAt>
                <Style>
                    <IconStyle>
                        <scale>0.375</scale>
                        <heading>0.0</heading>
                        <Icon>
                            <href>http://geoserver.test/geoserver/kml/icon/point?0.0.0=</href>
                        </Icon>
                    </IconStyle>
                    <LabelStyle>
                        <color>00ffffff</color>
                        <scale>0.0</scale>
                    </LabelStyle>
                </Style>
                <Point>
                    <coordinates>21.625,60.5</coordinates>
                </Point>
            </Placemark>
        </Folder>
    </Document>
</kml>

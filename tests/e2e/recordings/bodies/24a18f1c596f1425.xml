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
            <name>coast:buoys</name>
            <LookAt>
                <longitude>-127.80000000003969</longitude>
                <latitude>-75.82000000050269</latitude>
                <altitude>0.0</altitude>
                <heading>0.0</heading>
                <tilt>0.0</tilt>
                <range>0.0</range>
                <altitudeMode>clampToGround</altitudeMode>
            </LookAt>
            <Placemark id="buoys.1">
                <name>buoys.1</name>
                <description>&lt;h4&gt;buoys&lt;/h4&gt;

&lt;ul class="textattributes"&gt;
  
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;code&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;B1&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;colour&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;red&lt;/span&gt;&lt;/li&gt;
  &lt;li&gt;&lt;strong&gt;&lt;span class="atr-name"&gt;lit&lt;/span&gt;:&lt;/strong&gt; &lt;span class="atr-value"&gt;true&lt;/span&gt;&lt;/li&gt;
&lt;/ul&gt;
</description>
                <LookAt>
                    <longitude>20.13000009069964</longitude>
                    <latitude>60.134999959887494</latitude>
                    <altitude>0.0</altitude>
                    <heading>0.0</heading>
                    <tilt>0.0</tilt>
                    <range>0.0</range>
                    <altitudeMode>clampToGround</altitudeMode>
                </LookAt>
                <Style>
                    <IconStyle>
                        <color>ffffffff</color>
                        <scale>0.5</scale>
                        <heading>0.0</heading>
                        <Icon>
                            <href>http://geoserver.test/geoserver/styles/flags/open.svg</href>
                        </Icon>
                    </IconStyle>
                    <LabelStyle>
                        <color>00ffffff</color>
                        <scale>0.0</scale>
                    </LabelStyle>
                </Style>
                <Point>
                    <coordinates>20.13000009069965,60.134999959887494</coordinates>
                </Point>
            </Placemark>
        </Folder>
    </Document>
</kml>

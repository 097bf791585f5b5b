<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:twin_clip="https://example.org/twin_clip" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" next="http://geoserver.test/geoserver/twin_clip/wfs?TYPENAME=twin_clip%3Aleases&amp;REQUEST=GetFeature&amp;VERSION=2.0.0&amp;COUNT=2&amp;SERVICE=WFS&amp;STARTINDEX=5" numberMatched="16" numberReturned="2" previous="http://geoserver.test/geoserver/twin_clip/wfs?TYPENAME=twin_clip%3Aleases&amp;REQUEST=GetFeature&amp;VERSION=2.0.0&amp;COUNT=2&amp;SERVICE=WFS&amp;STARTINDEX=1" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd https://example.org/twin_clip http://geoserver.test/geoserver/twin_clip/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=twin_clip%3Aleases http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.1 20.78</gml:lowerCorner>
      <gml:upperCorner>60.22 21.1</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <twin_clip:leases gml:id="leases.4">
      <gml:name>Skär 4</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.1 20.78</gml:lowerCorner>
          <gml:upperCorner>60.22 20.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.4.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.4.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.22 20.78 60.1 20.78 60.1 20.97 60.22 20.97 60.22 20.78</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>mussel</twin_clip:kind>
      <twin_clip:depth>6</twin_clip:depth>
      <twin_clip:harvest>3.75</twin_clip:harvest>
      <twin_clip:granted>2010-04-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-4</twin_clip:holder>
      <twin_clip:fee>100</twin_clip:fee>
    </twin_clip:leases>
  </wfs:member>
  <wfs:member>
    <twin_clip:leases gml:id="leases.5">
      <gml:description>Ö'5, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 5</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.1 21.03</gml:lowerCorner>
          <gml:upperCorner>60.22 21.1</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.5.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.5.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.22 21.03 60.1 21.03 60.1 21.1 60.22 21.1 60.22 21.03</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>kelp</twin_clip:kind>
      <twin_clip:depth>13</twin_clip:depth>
      <twin_clip:granted>2011-05-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-5</twin_clip:holder>
      <twin_clip:fee>1200</twin_clip:fee>
    </twin_clip:leases>
  </wfs:member>
</wfs:FeatureCollection>

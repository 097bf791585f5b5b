<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:twin_mixed="https://example.org/twin_mixed" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="11" numberReturned="1" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd https://example.org/twin_mixed http://geoserver.test/geoserver/twin_mixed/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=twin_mixed%3Aleases http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="http://www.opengis.net/gml/srs/epsg.xml#4326">
      <gml:lowerCorner>20.03 60.03</gml:lowerCorner>
      <gml:upperCorner>20.22 60.22</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <twin_mixed:leases gml:id="leases.1">
      <gml:description>Ö'1, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 1</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
          <gml:lowerCorner>20.03 60.03</gml:lowerCorner>
          <gml:upperCorner>20.22 60.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_mixed:geom>
        <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="leases.1.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.1.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>20.22 60.03 20.22 60.22 20.03 60.22 20.03 60.03 20.22 60.03</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_mixed:geom>
      <twin_mixed:kind>mussel</twin_mixed:kind>
      <twin_mixed:depth>5</twin_mixed:depth>
      <twin_mixed:harvest>0.0</twin_mixed:harvest>
      <twin_mixed:granted>2010-01-15Z</twin_mixed:granted>
    </twin_mixed:leases>
  </wfs:member>
</wfs:FeatureCollection>

<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="32" numberReturned="1" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Aleases">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.03 20.03</gml:lowerCorner>
      <gml:upperCorner>60.22 20.22</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <coast:leases gml:id="leases.1">
      <gml:description>Ö'1, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 1</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.03 20.03</gml:lowerCorner>
          <gml:upperCorner>60.22 20.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.1.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.1.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.03 20.22 60.22 20.22 60.22 20.03 60.03 20.03 60.03 20.22</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>mussel</coast:kind>
      <coast:depth>5</coast:depth>
      <coast:harvest>0.0</coast:harvest>
      <coast:granted>2010-01-15Z</coast:granted>
      <coast:holder>SECRET-holder-1</coast:holder>
      <coast:fee>0</coast:fee>
    </coast:leases>
  </wfs:member>
</wfs:FeatureCollection>

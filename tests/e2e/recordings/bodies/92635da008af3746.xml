<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="11" numberReturned="1" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Aleases">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="http://www.opengis.net/gml/srs/epsg.xml#3857">
      <gml:lowerCorner>2229729.4006 8406420.0901</gml:lowerCorner>
      <gml:upperCorner>2250880.1038 8448882.188</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <coast:leases gml:id="leases.1">
      <gml:description>Ö'1, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 1</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#3857" srsDimension="2">
          <gml:lowerCorner>2229729.4006 8406420.0901</gml:lowerCorner>
          <gml:upperCorner>2250880.1038 8448882.188</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#3857" srsDimension="2" gml:id="leases.1.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.1.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>2250880.1038 8406420.0901 2250880.1038 8448882.188 2229729.4006 8448882.188 2229729.4006 8406420.0901 2250880.1038 8406420.0901</gml:posList>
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
    </coast:leases>
  </wfs:member>
</wfs:FeatureCollection>

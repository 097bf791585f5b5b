<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="11" numberReturned="2" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Aleases">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="http://www.opengis.net/gml/srs/epsg.xml#4326">
      <gml:lowerCorner>20.03 60.03</gml:lowerCorner>
      <gml:upperCorner>20.47 60.22</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <coast:leases gml:id="leases.1">
      <gml:boundedBy>
        <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
          <gml:lowerCorner>20.03 60.03</gml:lowerCorner>
          <gml:upperCorner>20.22 60.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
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
      </coast:geom>
      <coast:depth>5</coast:depth>
      <coast:holder>SECRET-holder-1</coast:holder>
    </coast:leases>
  </wfs:member>
  <wfs:member>
    <coast:leases gml:id="leases.2">
      <gml:boundedBy>
        <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
          <gml:lowerCorner>20.28 60.03</gml:lowerCorner>
          <gml:upperCorner>20.47 60.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="leases.2.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.2.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>20.47 60.03 20.47 60.22 20.28 60.22 20.28 60.03 20.47 60.03</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:depth>12</coast:depth>
      <coast:holder>SECRET-holder-2</coast:holder>
    </coast:leases>
  </wfs:member>
</wfs:FeatureCollection>

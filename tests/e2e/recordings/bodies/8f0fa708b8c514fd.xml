<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberOfFeatures="4" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs http://geoserver.test/geoserver/schemas/wfs/1.1.0/wfs.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Achanging">
  <gml:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:x-ogc:def:crs:EPSG:4326">
      <gml:lowerCorner>60.15 20.05</gml:lowerCorner>
      <gml:upperCorner>60.99 21.95</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <gml:featureMembers>
    <coast:changing gml:id="changing.1">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.15 20.05</gml:lowerCorner>
          <gml:upperCorner>60.21 21.95</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiLineString srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lineStringMember>
            <gml:LineString>
              <gml:posList>60.15 20.05 60.21 20.8 60.15 21.95</gml:posList>
            </gml:LineString>
          </gml:lineStringMember>
        </gml:MultiLineString>
      </coast:geom>
      <coast:title>Färja 1</coast:title>
      <coast:knots>8</coast:knots>
    </coast:changing>
    <coast:changing gml:id="changing.2">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.41 20.05</gml:lowerCorner>
          <gml:upperCorner>60.47 21.95</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiLineString srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lineStringMember>
            <gml:LineString>
              <gml:posList>60.41 20.05 60.47 20.8 60.41 21.95</gml:posList>
            </gml:LineString>
          </gml:lineStringMember>
        </gml:MultiLineString>
      </coast:geom>
      <coast:title>Färja 2</coast:title>
      <coast:knots>12</coast:knots>
    </coast:changing>
    <coast:changing gml:id="changing.3">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.67 20.05</gml:lowerCorner>
          <gml:upperCorner>60.73 21.95</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiLineString srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lineStringMember>
            <gml:LineString>
              <gml:posList>60.67 20.05 60.73 20.8 60.67 21.95</gml:posList>
            </gml:LineString>
          </gml:lineStringMember>
        </gml:MultiLineString>
      </coast:geom>
      <coast:title>Färja 3</coast:title>
      <coast:knots>16</coast:knots>
    </coast:changing>
    <coast:changing gml:id="changing.4">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.93 20.05</gml:lowerCorner>
          <gml:upperCorner>60.99 21.95</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiLineString srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lineStringMember>
            <gml:LineString>
              <gml:posList>60.93 20.05 60.99 20.8 60.93 21.95</gml:posList>
            </gml:LineString>
          </gml:lineStringMember>
        </gml:MultiLineString>
      </coast:geom>
      <coast:title>Färja 4</coast:title>
      <coast:knots>20</coast:knots>
    </coast:changing>
  </gml:featureMembers>
</wfs:FeatureCollection>

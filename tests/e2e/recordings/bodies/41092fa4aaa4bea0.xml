<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml" xmlns:twin_clip="https://example.org/twin_clip" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberOfFeatures="1" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="https://example.org/twin_clip http://geoserver.test/geoserver/twin_clip/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=twin_clip%3Aroutes http://www.opengis.net/wfs http://geoserver.test/geoserver/schemas/wfs/1.1.0/wfs.xsd">
  <gml:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:x-ogc:def:crs:EPSG:3035">
      <gml:lowerCorner>4185666.5761 4876893.6677</gml:lowerCorner>
      <gml:upperCorner>4198175.6763 4927510.3107</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <gml:featureMembers>
    <twin_clip:routes gml:id="routes.2">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:3035" srsDimension="2">
          <gml:lowerCorner>4185666.5761 4876893.6677</gml:lowerCorner>
          <gml:upperCorner>4198175.6763 4927510.3107</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:track>
        <gml:MultiLineString srsName="urn:x-ogc:def:crs:EPSG:3035" srsDimension="2">
          <gml:lineStringMember>
            <gml:LineString>
              <gml:posList>4185666.5761 4876893.6677 4188341.5176 4885410.4941</gml:posList>
            </gml:LineString>
          </gml:lineStringMember>
          <gml:lineStringMember>
            <gml:LineString>
              <gml:posList>4192219.8567 4897635.6171 4197508.8501 4914079.466 4198175.6763 4927510.3107</gml:posList>
            </gml:LineString>
          </gml:lineStringMember>
        </gml:MultiLineString>
      </twin_clip:track>
      <twin_clip:title>Färja 2</twin_clip:title>
      <twin_clip:knots>12</twin_clip:knots>
    </twin_clip:routes>
  </gml:featureMembers>
</wfs:FeatureCollection>

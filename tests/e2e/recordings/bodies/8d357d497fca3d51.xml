<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml" xmlns:twin_clip="https://example.org/twin_clip" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberOfFeatures="1" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="https://example.org/twin_clip http://geoserver.test/geoserver/twin_clip/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=twin_clip%3Aroutes http://www.opengis.net/wfs http://geoserver.test/geoserver/schemas/wfs/1.1.0/wfs.xsd">
  <gml:boundedBy>
    <gml:Envelope srsDimension="2" srsName="http://www.opengis.net/gml/srs/epsg.xml#3857">
      <gml:lowerCorner>2237521.7649 8492492.8807</gml:lowerCorner>
      <gml:upperCorner>2342458.2573 8505129.893</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <gml:featureMembers>
    <twin_clip:routes gml:id="routes.2">
      <gml:boundedBy>
        <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#3857" srsDimension="2">
          <gml:lowerCorner>2237521.7649 8492492.8807</gml:lowerCorner>
          <gml:upperCorner>2342458.2573 8505129.893</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:track>
        <gml:MultiLineString srsName="http://www.opengis.net/gml/srs/epsg.xml#3857" srsDimension="2">
          <gml:lineStringMember>
            <gml:LineString>
              <gml:posList>2237521.7649 8492492.8807 2255332.8834 8495379.421</gml:posList>
            </gml:LineString>
          </gml:lineStringMember>
          <gml:lineStringMember>
            <gml:LineString>
              <gml:posList>2280936.3664 8499530.8146 2315445.4086 8505129.893 2342458.2573 8502270.9954</gml:posList>
            </gml:LineString>
          </gml:lineStringMember>
        </gml:MultiLineString>
      </twin_clip:track>
      <twin_clip:title>Färja 2</twin_clip:title>
      <twin_clip:knots>12</twin_clip:knots>
    </twin_clip:routes>
  </gml:featureMembers>
</wfs:FeatureCollection>

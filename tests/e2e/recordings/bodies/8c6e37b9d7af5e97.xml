<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:twin_clip="https://example.org/twin_clip" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="unknown" numberReturned="0" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd https://example.org/twin_clip http://geoserver.test/geoserver/twin_clip/wfs?service=WFS&amp;version=1.0.0&amp;request=DescribeFeatureType&amp;typeName=twin_clip%3Aroutes http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="http://www.opengis.net/gml/srs/epsg.xml#4326">
      <gml:lowerCorner>20.1 60.414</gml:lowerCorner>
      <gml:upperCorner>21.0427 60.47</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <twin_clip:routes gml:id="routes.2">
      <gml:boundedBy>
        <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
          <gml:lowerCorner>20.1 60.414</gml:lowerCorner>
          <gml:upperCorner>21.0427 60.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:track>
        <gml:MultiCurve srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="routes.2.track">
          <gml:curveMember>
            <gml:LineString gml:id="routes.2.track.1">
              <gml:posList>20.1 60.414 20.26 60.4268</gml:posList>
            </gml:LineString>
          </gml:curveMember>
          <gml:curveMember>
            <gml:LineString gml:id="routes.2.track.2">
              <gml:posList>20.49 60.4452 20.8 60.47 21.0427 60.4573</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </twin_clip:track>
      <twin_clip:title>Färja 2</twin_clip:title>
      <twin_clip:knots>12</twin_clip:knots>
    </twin_clip:routes>
  </wfs:member>
</wfs:FeatureCollection>

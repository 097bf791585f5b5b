<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:twin_area="https://example.org/twin_area" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="6" numberReturned="6" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd https://example.org/twin_area http://geoserver.test/geoserver/twin_area/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=twin_area%3Aroutes http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.15 20.05</gml:lowerCorner>
      <gml:upperCorner>60.73 21.95</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <wfs:FeatureCollection numberMatched="3" numberReturned="3" timeStamp="2000-01-01T12:00:00.000Z">
      <wfs:boundedBy>
        <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
          <gml:lowerCorner>60.15 20.05</gml:lowerCorner>
          <gml:upperCorner>60.73 21.95</gml:upperCorner>
        </gml:Envelope>
      </wfs:boundedBy>
      <wfs:member>
        <twin_area:routes gml:id="routes.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.15 20.05</gml:lowerCorner>
              <gml:upperCorner>60.21 21.95</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:title>Färja 1</twin_area:title>
        </twin_area:routes>
      </wfs:member>
      <wfs:member>
        <twin_area:routes gml:id="routes.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.41 20.05</gml:lowerCorner>
              <gml:upperCorner>60.47 21.95</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:title>Färja 2</twin_area:title>
        </twin_area:routes>
      </wfs:member>
      <wfs:member>
        <twin_area:routes gml:id="routes.3">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.67 20.05</gml:lowerCorner>
              <gml:upperCorner>60.73 21.95</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:title>Färja 3</twin_area:title>
        </twin_area:routes>
      </wfs:member>
    </wfs:FeatureCollection>
  </wfs:member>
  <wfs:member>
    <wfs:FeatureCollection numberMatched="3" numberReturned="3" timeStamp="2000-01-01T12:00:00.000Z">
      <wfs:boundedBy>
        <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
          <gml:lowerCorner>60.15 20.05</gml:lowerCorner>
          <gml:upperCorner>60.73 21.95</gml:upperCorner>
        </gml:Envelope>
      </wfs:boundedBy>
      <wfs:member>
        <twin_area:routes gml:id="routes.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.15 20.05</gml:lowerCorner>
              <gml:upperCorner>60.21 21.95</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:track>
            <gml:MultiCurve srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="routes.1.track">
              <gml:curveMember>
                <gml:LineString gml:id="routes.1.track.1">
                  <gml:posList>60.15 20.05 60.21 20.8 60.15 21.95</gml:posList>
                </gml:LineString>
              </gml:curveMember>
            </gml:MultiCurve>
          </twin_area:track>
          <twin_area:knots>8</twin_area:knots>
        </twin_area:routes>
      </wfs:member>
      <wfs:member>
        <twin_area:routes gml:id="routes.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.41 20.05</gml:lowerCorner>
              <gml:upperCorner>60.47 21.95</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:track>
            <gml:MultiCurve srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="routes.2.track">
              <gml:curveMember>
                <gml:LineString gml:id="routes.2.track.1">
                  <gml:posList>60.41 20.05 60.47 20.8 60.41 21.95</gml:posList>
                </gml:LineString>
              </gml:curveMember>
            </gml:MultiCurve>
          </twin_area:track>
          <twin_area:knots>12</twin_area:knots>
        </twin_area:routes>
      </wfs:member>
      <wfs:member>
        <twin_area:routes gml:id="routes.3">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.67 20.05</gml:lowerCorner>
              <gml:upperCorner>60.73 21.95</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:track>
            <gml:MultiCurve srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="routes.3.track">
              <gml:curveMember>
                <gml:LineString gml:id="routes.3.track.1">
                  <gml:posList>60.67 20.05 60.73 20.8 60.67 21.95</gml:posList>
                </gml:LineString>
              </gml:curveMember>
            </gml:MultiCurve>
          </twin_area:track>
          <twin_area:knots>16</twin_area:knots>
        </twin_area:routes>
      </wfs:member>
    </wfs:FeatureCollection>
  </wfs:member>
</wfs:FeatureCollection>

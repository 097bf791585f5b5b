<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:twin_clip="https://example.org/twin_clip" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="5" numberReturned="5" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd https://example.org/twin_clip http://geoserver.test/geoserver/twin_clip/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=twin_clip%3Alights%2Ctwin_clip%3Aroutes http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.12 20.1</gml:lowerCorner>
      <gml:upperCorner>60.72777778 21.1</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <wfs:FeatureCollection numberMatched="3" numberReturned="3" timeStamp="2000-01-01T12:00:00.000Z">
      <wfs:boundedBy>
        <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
          <gml:lowerCorner>60.154 20.1</gml:lowerCorner>
          <gml:upperCorner>60.72777778 21.1</gml:upperCorner>
        </gml:Envelope>
      </wfs:boundedBy>
      <wfs:member>
        <twin_clip:routes gml:id="routes.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.154 20.1</gml:lowerCorner>
              <gml:upperCorner>60.21 21.1</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_clip:track>
            <gml:MultiCurve srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="routes.1.track">
              <gml:curveMember>
                <gml:LineString gml:id="routes.1.track.1">
                  <gml:posList>60.154 20.1 60.21 20.8 60.19434783 21.1</gml:posList>
                </gml:LineString>
              </gml:curveMember>
            </gml:MultiCurve>
          </twin_clip:track>
          <twin_clip:title>Färja 1</twin_clip:title>
          <twin_clip:knots>8</twin_clip:knots>
        </twin_clip:routes>
      </wfs:member>
      <wfs:member>
        <twin_clip:routes gml:id="routes.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.414 20.1</gml:lowerCorner>
              <gml:upperCorner>60.47 21.04266055</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_clip:track>
            <gml:MultiCurve srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="routes.2.track">
              <gml:curveMember>
                <gml:LineString gml:id="routes.2.track.1">
                  <gml:posList>60.414 20.1 60.4268 20.26</gml:posList>
                </gml:LineString>
              </gml:curveMember>
              <gml:curveMember>
                <gml:LineString gml:id="routes.2.track.2">
                  <gml:posList>60.4452 20.49 60.47 20.8 60.45733945 21.04266055</gml:posList>
                </gml:LineString>
              </gml:curveMember>
            </gml:MultiCurve>
          </twin_clip:track>
          <twin_clip:title>Färja 2</twin_clip:title>
          <twin_clip:knots>12</twin_clip:knots>
        </twin_clip:routes>
      </wfs:member>
      <wfs:member>
        <twin_clip:routes gml:id="routes.3">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.674 20.1</gml:lowerCorner>
              <gml:upperCorner>60.72777778 20.77222222</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_clip:track>
            <gml:MultiCurve srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="routes.3.track">
              <gml:curveMember>
                <gml:LineString gml:id="routes.3.track.1">
                  <gml:posList>60.674 20.1 60.72777778 20.77222222</gml:posList>
                </gml:LineString>
              </gml:curveMember>
            </gml:MultiCurve>
          </twin_clip:track>
          <twin_clip:title>Färja 3</twin_clip:title>
          <twin_clip:knots>16</twin_clip:knots>
        </twin_clip:routes>
      </wfs:member>
    </wfs:FeatureCollection>
  </wfs:member>
  <wfs:member>
    <wfs:FeatureCollection numberMatched="2" numberReturned="2" timeStamp="2000-01-01T12:00:00.000Z">
      <wfs:boundedBy>
        <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
          <gml:lowerCorner>60.12 20.15</gml:lowerCorner>
          <gml:upperCorner>60.22 20.73</gml:upperCorner>
        </gml:Envelope>
      </wfs:boundedBy>
      <wfs:member>
        <twin_clip:lights gml:id="lights.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 20.15</gml:lowerCorner>
              <gml:upperCorner>60.22 20.25</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_clip:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lights.1.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lights.1.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.22 20.15 60.12 20.15 60.12 20.25 60.22 20.25 60.22 20.15</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </twin_clip:geom>
          <twin_clip:label>light 1</twin_clip:label>
        </twin_clip:lights>
      </wfs:member>
      <wfs:member>
        <twin_clip:lights gml:id="lights.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 20.63</gml:lowerCorner>
              <gml:upperCorner>60.22 20.73</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_clip:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lights.2.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lights.2.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.22 20.63 60.12 20.63 60.12 20.73 60.22 20.73 60.22 20.63</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </twin_clip:geom>
          <twin_clip:label>light 2</twin_clip:label>
        </twin_clip:lights>
      </wfs:member>
    </wfs:FeatureCollection>
  </wfs:member>
</wfs:FeatureCollection>

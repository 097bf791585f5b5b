<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="8" numberReturned="8" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Alights%2Ccoast%3Aroutes">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.12 20.05</gml:lowerCorner>
      <gml:upperCorner>60.99 21.95</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <wfs:FeatureCollection numberMatched="4" numberReturned="4" timeStamp="2000-01-01T12:00:00.000Z">
      <wfs:boundedBy>
        <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
          <gml:lowerCorner>60.15 20.05</gml:lowerCorner>
          <gml:upperCorner>60.99 21.95</gml:upperCorner>
        </gml:Envelope>
      </wfs:boundedBy>
      <wfs:member>
        <coast:routes gml:id="routes.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.15 20.05</gml:lowerCorner>
              <gml:upperCorner>60.21 21.95</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:title>Färja 1</coast:title>
        </coast:routes>
      </wfs:member>
      <wfs:member>
        <coast:routes gml:id="routes.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.41 20.05</gml:lowerCorner>
              <gml:upperCorner>60.47 21.95</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:title>Färja 2</coast:title>
        </coast:routes>
      </wfs:member>
      <wfs:member>
        <coast:routes gml:id="routes.3">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.67 20.05</gml:lowerCorner>
              <gml:upperCorner>60.73 21.95</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:title>Färja 3</coast:title>
        </coast:routes>
      </wfs:member>
      <wfs:member>
        <coast:routes gml:id="routes.4">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.93 20.05</gml:lowerCorner>
              <gml:upperCorner>60.99 21.95</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:title>Färja 4</coast:title>
        </coast:routes>
      </wfs:member>
    </wfs:FeatureCollection>
  </wfs:member>
  <wfs:member>
    <wfs:FeatureCollection numberMatched="4" numberReturned="4" timeStamp="2000-01-01T12:00:00.000Z">
      <wfs:boundedBy>
        <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
          <gml:lowerCorner>60.12 20.15</gml:lowerCorner>
          <gml:upperCorner>60.22 21.69</gml:upperCorner>
        </gml:Envelope>
      </wfs:boundedBy>
      <wfs:member>
        <coast:lights gml:id="lights.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 20.15</gml:lowerCorner>
              <gml:upperCorner>60.22 20.25</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lights.1.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lights.1.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 20.25 60.22 20.25 60.22 20.15 60.12 20.15 60.12 20.25</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 1</coast:label>
        </coast:lights>
      </wfs:member>
      <wfs:member>
        <coast:lights gml:id="lights.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 20.63</gml:lowerCorner>
              <gml:upperCorner>60.22 20.73</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lights.2.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lights.2.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 20.73 60.22 20.73 60.22 20.63 60.12 20.63 60.12 20.73</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 2</coast:label>
        </coast:lights>
      </wfs:member>
      <wfs:member>
        <coast:lights gml:id="lights.3">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 21.11</gml:lowerCorner>
              <gml:upperCorner>60.22 21.21</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lights.3.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lights.3.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 21.21 60.22 21.21 60.22 21.11 60.12 21.11 60.12 21.21</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 3</coast:label>
        </coast:lights>
      </wfs:member>
      <wfs:member>
        <coast:lights gml:id="lights.4">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 21.59</gml:lowerCorner>
              <gml:upperCorner>60.22 21.69</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lights.4.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lights.4.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 21.69 60.22 21.69 60.22 21.59 60.12 21.59 60.12 21.69</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 4</coast:label>
        </coast:lights>
      </wfs:member>
    </wfs:FeatureCollection>
  </wfs:member>
</wfs:FeatureCollection>

<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="2" numberReturned="1" previous="http://geoserver.test/geoserver/wfs?REQUEST=GetFeature&amp;VERSION=2.0.0&amp;TYPENAMES=%28coast%3Aroutes%29%28coast%3Alights%29&amp;SERVICE=WFS&amp;COUNT=1&amp;CQL_FILTER=EXCLUDE%3BINTERSECTS%28%22geom%22%2C%20SRID%3D4326%3BPOLYGON%28%2820.1%2060.1%2C%2021.1%2060.1%2C%2021.1%2060.4%2C%2020.6%2060.9%2C%2020.1%2060.9%2C%2020.1%2060.1%29%2C%20%2820.26%2060.26%2C%2020.26%2060.49%2C%2020.49%2060.49%2C%2020.49%2060.26%2C%2020.26%2060.26%29%29%29&amp;STARTINDEX=0" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Alights%2Ccoast%3Aroutes">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.12 20.63</gml:lowerCorner>
      <gml:upperCorner>60.22 20.73</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <wfs:FeatureCollection numberMatched="0" numberReturned="0" timeStamp="2000-01-01T12:00:00.000Z"/>
  </wfs:member>
  <wfs:member>
    <wfs:FeatureCollection numberMatched="2" numberReturned="1" timeStamp="2000-01-01T12:00:00.000Z">
      <wfs:boundedBy>
        <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
          <gml:lowerCorner>60.12 20.63</gml:lowerCorner>
          <gml:upperCorner>60.22 20.73</gml:upperCorner>
        </gml:Envelope>
      </wfs:boundedBy>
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
    </wfs:FeatureCollection>
  </wfs:member>
</wfs:FeatureCollection>

<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml" xmlns:twin_area="https://example.org/twin_area" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberOfFeatures="2" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs http://geoserver.test/geoserver/schemas/wfs/1.1.0/wfs.xsd https://example.org/twin_area http://geoserver.test/geoserver/twin_area/wfs?service=WFS&amp;version=1.1.0&amp;request=DescribeFeatureType&amp;typeName=twin_area%3Alights%2Ctwin_area%3Aroutes">
  <gml:featureMembers>
    <twin_area:lights gml:id="lights.1">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.12 20.15</gml:lowerCorner>
          <gml:upperCorner>60.22 20.25</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_area:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.12 20.25 60.22 20.25 60.22 20.15 60.12 20.15 60.12 20.25</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_area:geom>
      <twin_area:label>light 1</twin_area:label>
    </twin_area:lights>
    <twin_area:lights gml:id="lights.2">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.12 20.63</gml:lowerCorner>
          <gml:upperCorner>60.22 20.73</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_area:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.12 20.73 60.22 20.73 60.22 20.63 60.12 20.63 60.12 20.73</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_area:geom>
      <twin_area:label>light 2</twin_area:label>
    </twin_area:lights>
  </gml:featureMembers>
</wfs:FeatureCollection>

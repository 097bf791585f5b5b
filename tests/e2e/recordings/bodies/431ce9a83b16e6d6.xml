<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:twin_area="https://example.org/twin_area" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="5" numberReturned="2" previous="http://geoserver.test/geoserver/twin_area/wfs?REQUEST=GetFeature&amp;VERSION=2.0.0&amp;TYPENAMES=%28twin_area%3Aroutes%29%28twin_area%3Alights%29&amp;SERVICE=WFS&amp;COUNT=3&amp;STARTINDEX=0" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd https://example.org/twin_area http://geoserver.test/geoserver/twin_area/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=twin_area%3Alights%2Ctwin_area%3Aroutes http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.12 20.15</gml:lowerCorner>
      <gml:upperCorner>60.22 20.73</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <wfs:FeatureCollection numberMatched="0" numberReturned="0" timeStamp="2000-01-01T12:00:00.000Z"/>
  </wfs:member>
  <wfs:member>
    <wfs:FeatureCollection numberMatched="5" numberReturned="2" timeStamp="2000-01-01T12:00:00.000Z">
      <wfs:boundedBy>
        <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
          <gml:lowerCorner>60.12 20.15</gml:lowerCorner>
          <gml:upperCorner>60.22 20.73</gml:upperCorner>
        </gml:Envelope>
      </wfs:boundedBy>
      <wfs:member>
        <twin_area:lights gml:id="lights.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 20.15</gml:lowerCorner>
              <gml:upperCorner>60.22 20.25</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:geom>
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
          </twin_area:geom>
          <twin_area:label>light 1</twin_area:label>
        </twin_area:lights>
      </wfs:member>
      <wfs:member>
        <twin_area:lights gml:id="lights.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 20.63</gml:lowerCorner>
              <gml:upperCorner>60.22 20.73</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:geom>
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
          </twin_area:geom>
          <twin_area:label>light 2</twin_area:label>
        </twin_area:lights>
      </wfs:member>
    </wfs:FeatureCollection>
  </wfs:member>
</wfs:FeatureCollection>

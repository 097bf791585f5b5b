<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="1" numberReturned="1" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Aplots%2Ccoast%3Agrids">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.03 21.03</gml:lowerCorner>
      <gml:upperCorner>60.22 21.22</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:grids gml:id="grids.5">
          <gml:name>Skär 5</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.03 21.03</gml:lowerCorner>
              <gml:upperCorner>60.22 21.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="grids.5.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.5.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.03 21.22 60.22 21.22 60.22 21.03 60.03 21.03 60.03 21.22</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>kelp</coast:kind>
          <coast:depth>13</coast:depth>
          <coast:holder>SECRET-holder-5</coast:holder>
        </coast:grids>
      </wfs:member>
      <wfs:member>
        <coast:plots gml:id="plots.5">
          <gml:name>Skär 5</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>21.03 60.03</gml:lowerCorner>
              <gml:upperCorner>21.22 60.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="plots.5.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.5.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>21.22 60.03 21.22 60.22 21.03 60.22 21.03 60.03 21.22 60.03</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>kelp</coast:kind>
          <coast:depth>13</coast:depth>
          <coast:holder>SECRET-holder-5</coast:holder>
        </coast:plots>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
</wfs:FeatureCollection>

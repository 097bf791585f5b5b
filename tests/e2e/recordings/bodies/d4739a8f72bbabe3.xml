<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="1" numberReturned="1" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Aplots">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="http://www.opengis.net/gml/srs/epsg.xml#32634">
      <gml:lowerCorner>445580.2389 6659302.8641</gml:lowerCorner>
      <gml:upperCorner>455586.1309 6675908.5868</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <coast:plots gml:id="plots.1">
      <gml:boundedBy>
        <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
          <gml:lowerCorner>445580.2389 6659302.8641</gml:lowerCorner>
          <gml:upperCorner>455586.1309 6675908.5868</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="plots.1.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="plots.1.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>450850.5532 6675908.5868 455586.1309 6668830.9693 451573.9706 6659302.8641 445580.2389 6668074.7168 450850.5532 6675908.5868</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:label>plot 1</coast:label>
    </coast:plots>
  </wfs:member>
</wfs:FeatureCollection>

<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.opengis.net/wfs http://geoserver.test/geoserver/schemas/wfs/1.1.0/wfs.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=1.1.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Aleases">
  <gml:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:x-ogc:def:crs:EPSG:3035">
      <gml:lowerCorner>4146890.6105 4903735.3843</gml:lowerCorner>
      <gml:upperCorner>4169362.7561 4917516.6532</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <gml:featureMembers>
    <coast:leases gml:id="leases.3">
      <gml:description>Ö'3, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-3</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:3035" srsDimension="2">
          <gml:lowerCorner>4146890.6105 4903735.3843</gml:lowerCorner>
          <gml:upperCorner>4169362.7561 4917516.6532</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:3035" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>4148476.4539 4917516.6532 4169362.7561 4914156.3189 4167784.8509 4903735.3843 4146890.6105 4907036.5279 4148476.4539 4917516.6532</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>naval</coast:kind>
      <coast:depth>19</coast:depth>
      <coast:harvest>2.5</coast:harvest>
      <coast:granted>2010-03-15Z</coast:granted>
      <coast:holder>SECRET-holder-3</coast:holder>
      <coast:fee>2200</coast:fee>
    </coast:leases>
  </gml:featureMembers>
</wfs:FeatureCollection>

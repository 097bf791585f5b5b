<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml" xmlns:twin_mixed="https://example.org/twin_mixed" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberOfFeatures="3" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs http://geoserver.test/geoserver/schemas/wfs/1.1.0/wfs.xsd https://example.org/twin_mixed http://geoserver.test/geoserver/twin_mixed/wfs?service=WFS&amp;version=1.1.0&amp;request=DescribeFeatureType&amp;typeName=twin_mixed%3Aleases">
  <gml:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:x-ogc:def:crs:EPSG:4326">
      <gml:lowerCorner>60.53 20.03</gml:lowerCorner>
      <gml:upperCorner>60.97 20.97</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <gml:featureMembers>
    <twin_mixed:leases gml:id="leases.26">
      <gml:description>Ö'26, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 26</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.78 20.28</gml:lowerCorner>
          <gml:upperCorner>60.97 20.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_mixed:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.78 20.47 60.97 20.47 60.97 20.28 60.78 20.28 60.78 20.47</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_mixed:geom>
      <twin_mixed:kind>kelp</twin_mixed:kind>
      <twin_mixed:depth>20</twin_mixed:depth>
      <twin_mixed:harvest>31.25</twin_mixed:harvest>
      <twin_mixed:granted>2016-02-15Z</twin_mixed:granted>
    </twin_mixed:leases>
    <twin_mixed:leases gml:id="leases.20">
      <gml:name>Skär 20</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.78</gml:lowerCorner>
          <gml:upperCorner>60.72 20.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_mixed:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.53 20.97 60.72 20.97 60.72 20.78 60.53 20.78 60.53 20.97</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_mixed:geom>
      <twin_mixed:kind>kelp</twin_mixed:kind>
      <twin_mixed:depth>18</twin_mixed:depth>
      <twin_mixed:granted>2014-08-15Z</twin_mixed:granted>
    </twin_mixed:leases>
    <twin_mixed:leases gml:id="leases.17">
      <gml:description>Ö'17, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 17</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.03</gml:lowerCorner>
          <gml:upperCorner>60.72 20.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_mixed:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.53 20.22 60.72 20.22 60.72 20.03 60.53 20.03 60.53 20.22</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_mixed:geom>
      <twin_mixed:kind>kelp</twin_mixed:kind>
      <twin_mixed:depth>17</twin_mixed:depth>
      <twin_mixed:harvest>20.0</twin_mixed:harvest>
      <twin_mixed:granted>2014-05-15Z</twin_mixed:granted>
    </twin_mixed:leases>
  </gml:featureMembers>
</wfs:FeatureCollection>

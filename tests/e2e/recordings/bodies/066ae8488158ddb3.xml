<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" next="http://geoserver.test/geoserver/wfs?REQUEST=GetFeature&amp;VERSION=2.0.0&amp;TYPENAMES=coast%3Aleases&amp;COUNT=3&amp;SERVICE=WFS&amp;CQL_FILTER=%22kind%22%20%3D%20%27kelp%27&amp;STARTINDEX=3" numberMatched="11" numberReturned="3" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Aleases">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.03 20.28</gml:lowerCorner>
      <gml:upperCorner>60.22 21.97</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <coast:leases gml:id="leases.2">
      <gml:description>Ö'2, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 2</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.03 20.28</gml:lowerCorner>
          <gml:upperCorner>60.22 20.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.2.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.2.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.03 20.47 60.22 20.47 60.22 20.28 60.03 20.28 60.03 20.47</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>kelp</coast:kind>
      <coast:depth>12</coast:depth>
      <coast:harvest>1.25</coast:harvest>
      <coast:granted>2010-02-15Z</coast:granted>
      <coast:holder>SECRET-holder-2</coast:holder>
      <coast:fee>1100</coast:fee>
    </coast:leases>
  </wfs:member>
  <wfs:member>
    <coast:leases gml:id="leases.5">
      <gml:description>Ö'5, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 5</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.03 21.03</gml:lowerCorner>
          <gml:upperCorner>60.22 21.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.5.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.5.geom.1">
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
      <coast:granted>2011-05-15Z</coast:granted>
      <coast:holder>SECRET-holder-5</coast:holder>
      <coast:fee>1200</coast:fee>
    </coast:leases>
  </wfs:member>
  <wfs:member>
    <coast:leases gml:id="leases.8">
      <gml:name>Skär 8</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.03 21.78</gml:lowerCorner>
          <gml:upperCorner>60.22 21.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.8.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.8.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.03 21.97 60.22 21.97 60.22 21.78 60.03 21.78 60.03 21.97</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>kelp</coast:kind>
      <coast:depth>14</coast:depth>
      <coast:harvest>8.75</coast:harvest>
      <coast:granted>2011-08-15Z</coast:granted>
      <coast:holder>SECRET-holder-8</coast:holder>
      <coast:fee>1300</coast:fee>
    </coast:leases>
  </wfs:member>
</wfs:FeatureCollection>

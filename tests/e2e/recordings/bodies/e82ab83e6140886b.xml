<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="3" numberReturned="3" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Aleases">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.53 20.03</gml:lowerCorner>
      <gml:upperCorner>60.97 20.97</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <coast:leases gml:id="leases.26">
      <gml:description>Ö'26, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 26</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.78 20.28</gml:lowerCorner>
          <gml:upperCorner>60.97 20.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.26.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.26.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.78 20.47 60.97 20.47 60.97 20.28 60.78 20.28 60.78 20.47</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>kelp</coast:kind>
      <coast:depth>20</coast:depth>
      <coast:harvest>31.25</coast:harvest>
      <coast:granted>2016-02-15Z</coast:granted>
      <coast:holder>SECRET-holder-26</coast:holder>
    </coast:leases>
  </wfs:member>
  <wfs:member>
    <coast:leases gml:id="leases.20">
      <gml:name>Skär 20</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.78</gml:lowerCorner>
          <gml:upperCorner>60.72 20.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.20.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.20.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.53 20.97 60.72 20.97 60.72 20.78 60.53 20.78 60.53 20.97</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>kelp</coast:kind>
      <coast:depth>18</coast:depth>
      <coast:granted>2014-08-15Z</coast:granted>
      <coast:holder>SECRET-holder-20</coast:holder>
    </coast:leases>
  </wfs:member>
  <wfs:member>
    <coast:leases gml:id="leases.17">
      <gml:description>Ö'17, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 17</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.03</gml:lowerCorner>
          <gml:upperCorner>60.72 20.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.17.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.17.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.53 20.22 60.72 20.22 60.72 20.03 60.53 20.03 60.53 20.22</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>kelp</coast:kind>
      <coast:depth>17</coast:depth>
      <coast:harvest>20.0</coast:harvest>
      <coast:granted>2014-05-15Z</coast:granted>
      <coast:holder>SECRET-holder-17</coast:holder>
    </coast:leases>
  </wfs:member>
</wfs:FeatureCollection>

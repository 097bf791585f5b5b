<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="4" numberReturned="4" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Aleases">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.28 20.03</gml:lowerCorner>
      <gml:upperCorner>60.72 21.22</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <coast:leases gml:id="leases.11">
      <gml:description>Ö'11, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 11</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.28 20.53</gml:lowerCorner>
          <gml:upperCorner>60.47 20.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.11.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.11.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.28 20.72 60.47 20.72 60.47 20.53 60.28 20.53 60.28 20.72</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>kelp</coast:kind>
      <coast:depth>15</coast:depth>
      <coast:harvest>12.5</coast:harvest>
      <coast:granted>2012-11-15Z</coast:granted>
      <coast:holder>SECRET-holder-11</coast:holder>
    </coast:leases>
  </wfs:member>
  <wfs:member>
    <coast:leases gml:id="leases.13">
      <gml:description>Ö'13, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 13</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.28 21.03</gml:lowerCorner>
          <gml:upperCorner>60.47 21.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.13.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.13.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.28 21.22 60.47 21.22 60.47 21.03 60.28 21.03 60.28 21.22</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>mussel</coast:kind>
      <coast:depth>9</coast:depth>
      <coast:harvest>15.0</coast:harvest>
      <coast:granted>2013-01-15Z</coast:granted>
      <coast:holder>SECRET-holder-13</coast:holder>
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
  <wfs:member>
    <coast:leases gml:id="leases.19">
      <gml:description>Ö'19, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 19</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.53</gml:lowerCorner>
          <gml:upperCorner>60.72 20.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.19.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.19.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.53 20.72 60.72 20.72 60.72 20.53 60.53 20.53 60.53 20.72</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>mussel</coast:kind>
      <coast:depth>11</coast:depth>
      <coast:harvest>22.5</coast:harvest>
      <coast:granted>2014-07-15Z</coast:granted>
      <coast:holder>SECRET-holder-19</coast:holder>
    </coast:leases>
  </wfs:member>
</wfs:FeatureCollection>

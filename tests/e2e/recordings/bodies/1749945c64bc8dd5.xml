<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:twin_mixed="https://example.org/twin_mixed" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="4" numberReturned="4" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd https://example.org/twin_mixed http://geoserver.test/geoserver/twin_mixed/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=twin_mixed%3Aleases http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.28 20.03</gml:lowerCorner>
      <gml:upperCorner>60.72 21.22</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <twin_mixed:leases gml:id="leases.11">
      <gml:description>Ö'11, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 11</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.28 20.53</gml:lowerCorner>
          <gml:upperCorner>60.47 20.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_mixed:geom>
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
      </twin_mixed:geom>
      <twin_mixed:kind>kelp</twin_mixed:kind>
      <twin_mixed:depth>15</twin_mixed:depth>
      <twin_mixed:harvest>12.5</twin_mixed:harvest>
      <twin_mixed:granted>2012-11-15Z</twin_mixed:granted>
    </twin_mixed:leases>
  </wfs:member>
  <wfs:member>
    <twin_mixed:leases gml:id="leases.13">
      <gml:description>Ö'13, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 13</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.28 21.03</gml:lowerCorner>
          <gml:upperCorner>60.47 21.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_mixed:geom>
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
      </twin_mixed:geom>
      <twin_mixed:kind>mussel</twin_mixed:kind>
      <twin_mixed:depth>9</twin_mixed:depth>
      <twin_mixed:harvest>15.0</twin_mixed:harvest>
      <twin_mixed:granted>2013-01-15Z</twin_mixed:granted>
    </twin_mixed:leases>
  </wfs:member>
  <wfs:member>
    <twin_mixed:leases gml:id="leases.17">
      <gml:description>Ö'17, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 17</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.03</gml:lowerCorner>
          <gml:upperCorner>60.72 20.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_mixed:geom>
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
      </twin_mixed:geom>
      <twin_mixed:kind>kelp</twin_mixed:kind>
      <twin_mixed:depth>17</twin_mixed:depth>
      <twin_mixed:harvest>20.0</twin_mixed:harvest>
      <twin_mixed:granted>2014-05-15Z</twin_mixed:granted>
    </twin_mixed:leases>
  </wfs:member>
  <wfs:member>
    <twin_mixed:leases gml:id="leases.19">
      <gml:description>Ö'19, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 19</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.53</gml:lowerCorner>
          <gml:upperCorner>60.72 20.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_mixed:geom>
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
      </twin_mixed:geom>
      <twin_mixed:kind>mussel</twin_mixed:kind>
      <twin_mixed:depth>11</twin_mixed:depth>
      <twin_mixed:harvest>22.5</twin_mixed:harvest>
      <twin_mixed:granted>2014-07-15Z</twin_mixed:granted>
    </twin_mixed:leases>
  </wfs:member>
</wfs:FeatureCollection>

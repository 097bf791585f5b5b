<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" next="http://geoserver.test/geoserver/wfs?PROPERTYNAME=geom%2Cname%2Cdescription%2Ckind%2Cdepth%2Charvest%2Cgranted&amp;REQUEST=GetFeature&amp;VERSION=2.0.0&amp;TYPENAMES=coast%3Aleases&amp;COUNT=2&amp;SERVICE=WFS&amp;CQL_FILTER=NOT%20%28%22kind%22%20%3D%20%27naval%27%29%20AND%20INTERSECTS%28%22geom%22%2C%20SRID%3D4326%3BPOLYGON%28%2820.1%2060.1%2C%2021.1%2060.1%2C%2021.1%2060.4%2C%2020.6%2060.9%2C%2020.1%2060.9%2C%2020.1%2060.1%29%2C%20%2820.26%2060.26%2C%2020.26%2060.49%2C%2020.49%2060.49%2C%2020.49%2060.26%2C%2020.26%2060.26%29%29%29%20AND%20%22depth%22%20%3E%205&amp;STARTINDEX=4" numberMatched="10" numberReturned="2" previous="http://geoserver.test/geoserver/wfs?PROPERTYNAME=geom%2Cname%2Cdescription%2Ckind%2Cdepth%2Charvest%2Cgranted&amp;REQUEST=GetFeature&amp;VERSION=2.0.0&amp;TYPENAMES=coast%3Aleases&amp;COUNT=2&amp;SERVICE=WFS&amp;CQL_FILTER=NOT%20%28%22kind%22%20%3D%20%27naval%27%29%20AND%20INTERSECTS%28%22geom%22%2C%20SRID%3D4326%3BPOLYGON%28%2820.1%2060.1%2C%2021.1%2060.1%2C%2021.1%2060.4%2C%2020.6%2060.9%2C%2020.1%2060.9%2C%2020.1%2060.1%29%2C%20%2820.26%2060.26%2C%2020.26%2060.49%2C%2020.49%2060.49%2C%2020.49%2060.26%2C%2020.26%2060.26%29%29%29%20AND%20%22depth%22%20%3E%205&amp;STARTINDEX=0" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Aleases">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.03 20.53</gml:lowerCorner>
      <gml:upperCorner>60.47 21.22</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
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
    </coast:leases>
  </wfs:member>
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
</wfs:FeatureCollection>

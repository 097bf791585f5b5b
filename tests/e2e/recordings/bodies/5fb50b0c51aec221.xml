<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberOfFeatures="12" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs http://geoserver.test/geoserver/schemas/wfs/1.1.0/wfs.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=1.1.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Aleases">
  <gml:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:x-ogc:def:crs:EPSG:4326">
      <gml:lowerCorner>60.03 20.03</gml:lowerCorner>
      <gml:upperCorner>60.97 21.97</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <gml:featureMembers>
    <coast:leases gml:id="leases.32">
      <gml:name>Skär 32</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.78 21.78</gml:lowerCorner>
          <gml:upperCorner>60.97 21.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.78 21.97 60.97 21.97 60.97 21.78 60.78 21.78 60.78 21.97</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>kelp</coast:kind>
      <coast:depth>22</coast:depth>
      <coast:harvest>38.75</coast:harvest>
      <coast:granted>2017-08-15Z</coast:granted>
      <coast:holder>SECRET-holder-32</coast:holder>
    </coast:leases>
    <coast:leases gml:id="leases.29">
      <gml:description>Ö'29, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 29</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.78 21.03</gml:lowerCorner>
          <gml:upperCorner>60.97 21.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.78 21.22 60.97 21.22 60.97 21.03 60.78 21.03 60.78 21.22</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>kelp</coast:kind>
      <coast:depth>21</coast:depth>
      <coast:harvest>35.0</coast:harvest>
      <coast:granted>2017-05-15Z</coast:granted>
      <coast:holder>SECRET-holder-29</coast:holder>
    </coast:leases>
    <coast:leases gml:id="leases.26">
      <gml:description>Ö'26, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 26</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.78 20.28</gml:lowerCorner>
          <gml:upperCorner>60.97 20.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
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
      </coast:geom>
      <coast:kind>kelp</coast:kind>
      <coast:depth>20</coast:depth>
      <coast:harvest>31.25</coast:harvest>
      <coast:granted>2016-02-15Z</coast:granted>
      <coast:holder>SECRET-holder-26</coast:holder>
    </coast:leases>
    <coast:leases gml:id="leases.23">
      <gml:description>Ö'23, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 23</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.53 21.53</gml:lowerCorner>
          <gml:upperCorner>60.72 21.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.53 21.72 60.72 21.72 60.72 21.53 60.53 21.53 60.53 21.72</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>kelp</coast:kind>
      <coast:depth>19</coast:depth>
      <coast:harvest>27.5</coast:harvest>
      <coast:granted>2015-11-15Z</coast:granted>
      <coast:holder>SECRET-holder-23</coast:holder>
    </coast:leases>
    <coast:leases gml:id="leases.20">
      <gml:name>Skär 20</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.78</gml:lowerCorner>
          <gml:upperCorner>60.72 20.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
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
      </coast:geom>
      <coast:kind>kelp</coast:kind>
      <coast:depth>18</coast:depth>
      <coast:granted>2014-08-15Z</coast:granted>
      <coast:holder>SECRET-holder-20</coast:holder>
    </coast:leases>
    <coast:leases gml:id="leases.17">
      <gml:description>Ö'17, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 17</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.03</gml:lowerCorner>
          <gml:upperCorner>60.72 20.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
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
      </coast:geom>
      <coast:kind>kelp</coast:kind>
      <coast:depth>17</coast:depth>
      <coast:harvest>20.0</coast:harvest>
      <coast:granted>2014-05-15Z</coast:granted>
      <coast:holder>SECRET-holder-17</coast:holder>
    </coast:leases>
    <coast:leases gml:id="leases.9">
      <gml:description>Ö'9, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-9</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.28 20.03</gml:lowerCorner>
          <gml:upperCorner>60.47 20.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.28 20.22 60.47 20.22 60.47 20.03 60.28 20.03 60.28 20.22</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>naval</coast:kind>
      <coast:depth>21</coast:depth>
      <coast:harvest>10.0</coast:harvest>
      <coast:granted>2012-09-15Z</coast:granted>
      <coast:holder>SECRET-holder-9</coast:holder>
    </coast:leases>
    <coast:leases gml:id="leases.6">
      <gml:description>Ö'6, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-6</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.03 21.28</gml:lowerCorner>
          <gml:upperCorner>60.22 21.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.03 21.47 60.22 21.47 60.22 21.28 60.03 21.28 60.03 21.47</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>naval</coast:kind>
      <coast:depth>20</coast:depth>
      <coast:harvest>6.25</coast:harvest>
      <coast:granted>2011-06-15Z</coast:granted>
      <coast:holder>SECRET-holder-6</coast:holder>
    </coast:leases>
    <coast:leases gml:id="leases.3">
      <gml:description>Ö'3, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-3</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.03 20.53</gml:lowerCorner>
          <gml:upperCorner>60.22 20.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.03 20.72 60.22 20.72 60.22 20.53 60.03 20.53 60.03 20.72</gml:posList>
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
    </coast:leases>
    <coast:leases gml:id="leases.18">
      <gml:description>Ö'18, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-18</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.28</gml:lowerCorner>
          <gml:upperCorner>60.72 20.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.53 20.47 60.72 20.47 60.72 20.28 60.53 20.28 60.53 20.47</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>naval</coast:kind>
      <coast:depth>24</coast:depth>
      <coast:harvest>21.25</coast:harvest>
      <coast:granted>2014-06-15Z</coast:granted>
      <coast:holder>SECRET-holder-18</coast:holder>
    </coast:leases>
    <coast:leases gml:id="leases.15">
      <gml:description>Ö'15, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-15</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.28 21.53</gml:lowerCorner>
          <gml:upperCorner>60.47 21.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.28 21.72 60.47 21.72 60.47 21.53 60.28 21.53 60.28 21.72</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>naval</coast:kind>
      <coast:depth>23</coast:depth>
      <coast:granted>2013-03-15Z</coast:granted>
      <coast:holder>SECRET-holder-15</coast:holder>
    </coast:leases>
    <coast:leases gml:id="leases.12">
      <gml:name>SECRET-naval-12</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.28 20.78</gml:lowerCorner>
          <gml:upperCorner>60.47 20.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.28 20.97 60.47 20.97 60.47 20.78 60.28 20.78 60.28 20.97</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>naval</coast:kind>
      <coast:depth>22</coast:depth>
      <coast:harvest>13.75</coast:harvest>
      <coast:granted>2012-12-15Z</coast:granted>
      <coast:holder>SECRET-holder-12</coast:holder>
    </coast:leases>
  </gml:featureMembers>
</wfs:FeatureCollection>

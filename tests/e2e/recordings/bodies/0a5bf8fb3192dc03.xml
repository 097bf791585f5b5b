<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml" xmlns:twin_clip="https://example.org/twin_clip" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberOfFeatures="16" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="https://example.org/twin_clip http://geoserver.test/geoserver/twin_clip/wfs?service=WFS&amp;version=1.1.0&amp;request=DescribeFeatureType&amp;typeName=twin_clip%3Aleases http://www.opengis.net/wfs http://geoserver.test/geoserver/schemas/wfs/1.1.0/wfs.xsd">
  <gml:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:x-ogc:def:crs:EPSG:4326">
      <gml:lowerCorner>60.1 20.1</gml:lowerCorner>
      <gml:upperCorner>60.9 21.1</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <gml:featureMembers>
    <twin_clip:leases gml:id="leases.1">
      <gml:description>Ö'1, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 1</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.1 20.1</gml:lowerCorner>
          <gml:upperCorner>60.22 20.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.22 20.1 60.1 20.1 60.1 20.22 60.22 20.22 60.22 20.1</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>mussel</twin_clip:kind>
      <twin_clip:depth>5</twin_clip:depth>
      <twin_clip:harvest>0.0</twin_clip:harvest>
      <twin_clip:granted>2010-01-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-1</twin_clip:holder>
      <twin_clip:fee>0</twin_clip:fee>
    </twin_clip:leases>
    <twin_clip:leases gml:id="leases.2">
      <gml:description>Ö'2, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 2</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.1 20.28</gml:lowerCorner>
          <gml:upperCorner>60.22 20.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.22 20.28 60.1 20.28 60.1 20.47 60.22 20.47 60.22 20.28</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>kelp</twin_clip:kind>
      <twin_clip:depth>12</twin_clip:depth>
      <twin_clip:harvest>1.25</twin_clip:harvest>
      <twin_clip:granted>2010-02-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-2</twin_clip:holder>
      <twin_clip:fee>1100</twin_clip:fee>
    </twin_clip:leases>
    <twin_clip:leases gml:id="leases.3">
      <gml:description>Ö'3, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-3</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.1 20.53</gml:lowerCorner>
          <gml:upperCorner>60.22 20.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.22 20.53 60.1 20.53 60.1 20.72 60.22 20.72 60.22 20.53</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>naval</twin_clip:kind>
      <twin_clip:depth>19</twin_clip:depth>
      <twin_clip:harvest>2.5</twin_clip:harvest>
      <twin_clip:granted>2010-03-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-3</twin_clip:holder>
      <twin_clip:fee>2200</twin_clip:fee>
    </twin_clip:leases>
    <twin_clip:leases gml:id="leases.4">
      <gml:name>Skär 4</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.1 20.78</gml:lowerCorner>
          <gml:upperCorner>60.22 20.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.22 20.78 60.1 20.78 60.1 20.97 60.22 20.97 60.22 20.78</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>mussel</twin_clip:kind>
      <twin_clip:depth>6</twin_clip:depth>
      <twin_clip:harvest>3.75</twin_clip:harvest>
      <twin_clip:granted>2010-04-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-4</twin_clip:holder>
      <twin_clip:fee>100</twin_clip:fee>
    </twin_clip:leases>
    <twin_clip:leases gml:id="leases.5">
      <gml:description>Ö'5, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 5</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.1 21.03</gml:lowerCorner>
          <gml:upperCorner>60.22 21.1</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.22 21.03 60.1 21.03 60.1 21.1 60.22 21.1 60.22 21.03</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>kelp</twin_clip:kind>
      <twin_clip:depth>13</twin_clip:depth>
      <twin_clip:granted>2011-05-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-5</twin_clip:holder>
      <twin_clip:fee>1200</twin_clip:fee>
    </twin_clip:leases>
    <twin_clip:leases gml:id="leases.9">
      <gml:description>Ö'9, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-9</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.28 20.1</gml:lowerCorner>
          <gml:upperCorner>60.47 20.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.47 20.1 60.28 20.1 60.28 20.22 60.47 20.22 60.47 20.1</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>naval</twin_clip:kind>
      <twin_clip:depth>21</twin_clip:depth>
      <twin_clip:harvest>10.0</twin_clip:harvest>
      <twin_clip:granted>2012-09-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-9</twin_clip:holder>
      <twin_clip:fee>2400</twin_clip:fee>
    </twin_clip:leases>
    <twin_clip:leases gml:id="leases.11">
      <gml:description>Ö'11, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 11</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.28 20.53</gml:lowerCorner>
          <gml:upperCorner>60.47 20.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.47 20.53 60.28 20.53 60.28 20.72 60.47 20.72 60.47 20.53</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>kelp</twin_clip:kind>
      <twin_clip:depth>15</twin_clip:depth>
      <twin_clip:harvest>12.5</twin_clip:harvest>
      <twin_clip:granted>2012-11-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-11</twin_clip:holder>
      <twin_clip:fee>1400</twin_clip:fee>
    </twin_clip:leases>
    <twin_clip:leases gml:id="leases.12">
      <gml:name>SECRET-naval-12</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.28 20.78</gml:lowerCorner>
          <gml:upperCorner>60.47 20.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.47 20.78 60.28 20.78 60.28 20.97 60.47 20.97 60.47 20.78</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>naval</twin_clip:kind>
      <twin_clip:depth>22</twin_clip:depth>
      <twin_clip:harvest>13.75</twin_clip:harvest>
      <twin_clip:granted>2012-12-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-12</twin_clip:holder>
      <twin_clip:fee>2500</twin_clip:fee>
    </twin_clip:leases>
    <twin_clip:leases gml:id="leases.13">
      <gml:description>Ö'13, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 13</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.28 21.03</gml:lowerCorner>
          <gml:upperCorner>60.47 21.1</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.47 21.03 60.28 21.03 60.28 21.1 60.4 21.1 60.47 21.03</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>mussel</twin_clip:kind>
      <twin_clip:depth>9</twin_clip:depth>
      <twin_clip:harvest>15.0</twin_clip:harvest>
      <twin_clip:granted>2013-01-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-13</twin_clip:holder>
      <twin_clip:fee>400</twin_clip:fee>
    </twin_clip:leases>
    <twin_clip:leases gml:id="leases.17">
      <gml:description>Ö'17, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 17</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.1</gml:lowerCorner>
          <gml:upperCorner>60.72 20.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.72 20.1 60.53 20.1 60.53 20.22 60.72 20.22 60.72 20.1</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>kelp</twin_clip:kind>
      <twin_clip:depth>17</twin_clip:depth>
      <twin_clip:harvest>20.0</twin_clip:harvest>
      <twin_clip:granted>2014-05-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-17</twin_clip:holder>
      <twin_clip:fee>1600</twin_clip:fee>
    </twin_clip:leases>
    <twin_clip:leases gml:id="leases.18">
      <gml:description>Ö'18, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-18</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.28</gml:lowerCorner>
          <gml:upperCorner>60.72 20.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.72 20.28 60.53 20.28 60.53 20.47 60.72 20.47 60.72 20.28</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>naval</twin_clip:kind>
      <twin_clip:depth>24</twin_clip:depth>
      <twin_clip:harvest>21.25</twin_clip:harvest>
      <twin_clip:granted>2014-06-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-18</twin_clip:holder>
      <twin_clip:fee>2700</twin_clip:fee>
    </twin_clip:leases>
    <twin_clip:leases gml:id="leases.19">
      <gml:description>Ö'19, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 19</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.53</gml:lowerCorner>
          <gml:upperCorner>60.72 20.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.72 20.53 60.53 20.53 60.53 20.72 60.72 20.72 60.72 20.53</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>mussel</twin_clip:kind>
      <twin_clip:depth>11</twin_clip:depth>
      <twin_clip:harvest>22.5</twin_clip:harvest>
      <twin_clip:granted>2014-07-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-19</twin_clip:holder>
      <twin_clip:fee>600</twin_clip:fee>
    </twin_clip:leases>
    <twin_clip:leases gml:id="leases.20">
      <gml:name>Skär 20</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.78</gml:lowerCorner>
          <gml:upperCorner>60.72 20.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.72 20.78 60.53 20.78 60.53 20.97 60.72 20.78 60.72 20.78</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>kelp</twin_clip:kind>
      <twin_clip:depth>18</twin_clip:depth>
      <twin_clip:granted>2014-08-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-20</twin_clip:holder>
      <twin_clip:fee>1700</twin_clip:fee>
    </twin_clip:leases>
    <twin_clip:leases gml:id="leases.25">
      <gml:description>Ö'25, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 25</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.78 20.1</gml:lowerCorner>
          <gml:upperCorner>60.9 20.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.9 20.1 60.78 20.1 60.78 20.22 60.9 20.22 60.9 20.1</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>mussel</twin_clip:kind>
      <twin_clip:depth>13</twin_clip:depth>
      <twin_clip:granted>2016-01-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-25</twin_clip:holder>
      <twin_clip:fee>800</twin_clip:fee>
    </twin_clip:leases>
    <twin_clip:leases gml:id="leases.26">
      <gml:description>Ö'26, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 26</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.78 20.28</gml:lowerCorner>
          <gml:upperCorner>60.9 20.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.9 20.28 60.78 20.28 60.78 20.47 60.9 20.47 60.9 20.28</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>kelp</twin_clip:kind>
      <twin_clip:depth>20</twin_clip:depth>
      <twin_clip:harvest>31.25</twin_clip:harvest>
      <twin_clip:granted>2016-02-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-26</twin_clip:holder>
      <twin_clip:fee>1900</twin_clip:fee>
    </twin_clip:leases>
    <twin_clip:leases gml:id="leases.27">
      <gml:description>Ö'27, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-27</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.78 20.53</gml:lowerCorner>
          <gml:upperCorner>60.9 20.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_clip:geom>
        <gml:MultiSurface srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.9 20.53 60.78 20.53 60.78 20.72 60.9 20.6 60.9 20.53</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_clip:geom>
      <twin_clip:kind>naval</twin_clip:kind>
      <twin_clip:depth>7</twin_clip:depth>
      <twin_clip:harvest>32.5</twin_clip:harvest>
      <twin_clip:granted>2016-03-15Z</twin_clip:granted>
      <twin_clip:holder>SECRET-holder-27</twin_clip:holder>
      <twin_clip:fee>3000</twin_clip:fee>
    </twin_clip:leases>
  </gml:featureMembers>
</wfs:FeatureCollection>

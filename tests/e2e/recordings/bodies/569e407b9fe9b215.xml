<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="11" numberReturned="11" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Aleases">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.03 20.03</gml:lowerCorner>
      <gml:upperCorner>60.97 21.97</gml:upperCorner>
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
      <coast:fee>1400</coast:fee>
    </coast:leases>
  </wfs:member>
  <wfs:member>
    <coast:leases gml:id="leases.14">
      <gml:description>Ö'14, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 14</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.28 21.28</gml:lowerCorner>
          <gml:upperCorner>60.47 21.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.14.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.14.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.28 21.47 60.47 21.47 60.47 21.28 60.28 21.28 60.28 21.47</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </coast:geom>
      <coast:kind>kelp</coast:kind>
      <coast:depth>16</coast:depth>
      <coast:harvest>16.25</coast:harvest>
      <coast:granted>2013-02-15Z</coast:granted>
      <coast:holder>SECRET-holder-14</coast:holder>
      <coast:fee>1500</coast:fee>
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
      <coast:fee>1600</coast:fee>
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
      <coast:fee>1700</coast:fee>
    </coast:leases>
  </wfs:member>
  <wfs:member>
    <coast:leases gml:id="leases.23">
      <gml:description>Ö'23, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 23</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.53 21.53</gml:lowerCorner>
          <gml:upperCorner>60.72 21.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.23.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.23.geom.1">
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
      <coast:fee>1800</coast:fee>
    </coast:leases>
  </wfs:member>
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
      <coast:fee>1900</coast:fee>
    </coast:leases>
  </wfs:member>
  <wfs:member>
    <coast:leases gml:id="leases.29">
      <gml:description>Ö'29, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 29</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.78 21.03</gml:lowerCorner>
          <gml:upperCorner>60.97 21.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.29.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.29.geom.1">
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
      <coast:fee>2000</coast:fee>
    </coast:leases>
  </wfs:member>
  <wfs:member>
    <coast:leases gml:id="leases.32">
      <gml:name>Skär 32</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.78 21.78</gml:lowerCorner>
          <gml:upperCorner>60.97 21.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.32.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.32.geom.1">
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
      <coast:fee>2100</coast:fee>
    </coast:leases>
  </wfs:member>
</wfs:FeatureCollection>

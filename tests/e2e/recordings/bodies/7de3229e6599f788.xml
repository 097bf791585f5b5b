<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:twin_columns="https://example.org/twin_columns" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="32" numberReturned="32" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/twin_columns http://geoserver.test/geoserver/twin_columns/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=twin_columns%3Aleases">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.03 20.03</gml:lowerCorner>
      <gml:upperCorner>60.97 21.97</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <twin_columns:leases gml:id="leases.1">
      <gml:description>Ö'1, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 1</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.03 20.03</gml:lowerCorner>
          <gml:upperCorner>60.22 20.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.1.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.1.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.03 20.22 60.22 20.22 60.22 20.03 60.03 20.03 60.03 20.22</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>mussel</twin_columns:kind>
      <twin_columns:depth>5</twin_columns:depth>
      <twin_columns:harvest>0.0</twin_columns:harvest>
      <twin_columns:granted>2010-01-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.2">
      <gml:description>Ö'2, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 2</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.03 20.28</gml:lowerCorner>
          <gml:upperCorner>60.22 20.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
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
      </twin_columns:geom>
      <twin_columns:kind>kelp</twin_columns:kind>
      <twin_columns:depth>12</twin_columns:depth>
      <twin_columns:harvest>1.25</twin_columns:harvest>
      <twin_columns:granted>2010-02-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.3">
      <gml:description>Ö'3, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-3</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.03 20.53</gml:lowerCorner>
          <gml:upperCorner>60.22 20.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.3.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.3.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.03 20.72 60.22 20.72 60.22 20.53 60.03 20.53 60.03 20.72</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>naval</twin_columns:kind>
      <twin_columns:depth>19</twin_columns:depth>
      <twin_columns:harvest>2.5</twin_columns:harvest>
      <twin_columns:granted>2010-03-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.4">
      <gml:name>Skär 4</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.03 20.78</gml:lowerCorner>
          <gml:upperCorner>60.22 20.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.4.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.4.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.03 20.97 60.22 20.97 60.22 20.78 60.03 20.78 60.03 20.97</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>mussel</twin_columns:kind>
      <twin_columns:depth>6</twin_columns:depth>
      <twin_columns:harvest>3.75</twin_columns:harvest>
      <twin_columns:granted>2010-04-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.5">
      <gml:description>Ö'5, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 5</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.03 21.03</gml:lowerCorner>
          <gml:upperCorner>60.22 21.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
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
      </twin_columns:geom>
      <twin_columns:kind>kelp</twin_columns:kind>
      <twin_columns:depth>13</twin_columns:depth>
      <twin_columns:granted>2011-05-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.6">
      <gml:description>Ö'6, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-6</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.03 21.28</gml:lowerCorner>
          <gml:upperCorner>60.22 21.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.6.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.6.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.03 21.47 60.22 21.47 60.22 21.28 60.03 21.28 60.03 21.47</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>naval</twin_columns:kind>
      <twin_columns:depth>20</twin_columns:depth>
      <twin_columns:harvest>6.25</twin_columns:harvest>
      <twin_columns:granted>2011-06-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.7">
      <gml:description>Ö'7, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 7</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.03 21.53</gml:lowerCorner>
          <gml:upperCorner>60.22 21.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.7.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.7.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.03 21.72 60.22 21.72 60.22 21.53 60.03 21.53 60.03 21.72</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>mussel</twin_columns:kind>
      <twin_columns:depth>7</twin_columns:depth>
      <twin_columns:harvest>7.5</twin_columns:harvest>
      <twin_columns:granted>2011-07-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.8">
      <gml:name>Skär 8</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.03 21.78</gml:lowerCorner>
          <gml:upperCorner>60.22 21.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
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
      </twin_columns:geom>
      <twin_columns:kind>kelp</twin_columns:kind>
      <twin_columns:depth>14</twin_columns:depth>
      <twin_columns:harvest>8.75</twin_columns:harvest>
      <twin_columns:granted>2011-08-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.9">
      <gml:description>Ö'9, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-9</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.28 20.03</gml:lowerCorner>
          <gml:upperCorner>60.47 20.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.9.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.9.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.28 20.22 60.47 20.22 60.47 20.03 60.28 20.03 60.28 20.22</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>naval</twin_columns:kind>
      <twin_columns:depth>21</twin_columns:depth>
      <twin_columns:harvest>10.0</twin_columns:harvest>
      <twin_columns:granted>2012-09-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.10">
      <gml:description>Ö'10, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 10</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.28 20.28</gml:lowerCorner>
          <gml:upperCorner>60.47 20.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.10.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.10.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.28 20.47 60.47 20.47 60.47 20.28 60.28 20.28 60.28 20.47</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>mussel</twin_columns:kind>
      <twin_columns:depth>8</twin_columns:depth>
      <twin_columns:granted>2012-10-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.11">
      <gml:description>Ö'11, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 11</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.28 20.53</gml:lowerCorner>
          <gml:upperCorner>60.47 20.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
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
      </twin_columns:geom>
      <twin_columns:kind>kelp</twin_columns:kind>
      <twin_columns:depth>15</twin_columns:depth>
      <twin_columns:harvest>12.5</twin_columns:harvest>
      <twin_columns:granted>2012-11-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.12">
      <gml:name>SECRET-naval-12</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.28 20.78</gml:lowerCorner>
          <gml:upperCorner>60.47 20.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.12.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.12.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.28 20.97 60.47 20.97 60.47 20.78 60.28 20.78 60.28 20.97</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>naval</twin_columns:kind>
      <twin_columns:depth>22</twin_columns:depth>
      <twin_columns:harvest>13.75</twin_columns:harvest>
      <twin_columns:granted>2012-12-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.13">
      <gml:description>Ö'13, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 13</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.28 21.03</gml:lowerCorner>
          <gml:upperCorner>60.47 21.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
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
      </twin_columns:geom>
      <twin_columns:kind>mussel</twin_columns:kind>
      <twin_columns:depth>9</twin_columns:depth>
      <twin_columns:harvest>15.0</twin_columns:harvest>
      <twin_columns:granted>2013-01-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.14">
      <gml:description>Ö'14, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 14</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.28 21.28</gml:lowerCorner>
          <gml:upperCorner>60.47 21.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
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
      </twin_columns:geom>
      <twin_columns:kind>kelp</twin_columns:kind>
      <twin_columns:depth>16</twin_columns:depth>
      <twin_columns:harvest>16.25</twin_columns:harvest>
      <twin_columns:granted>2013-02-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.15">
      <gml:description>Ö'15, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-15</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.28 21.53</gml:lowerCorner>
          <gml:upperCorner>60.47 21.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.15.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.15.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.28 21.72 60.47 21.72 60.47 21.53 60.28 21.53 60.28 21.72</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>naval</twin_columns:kind>
      <twin_columns:depth>23</twin_columns:depth>
      <twin_columns:granted>2013-03-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.16">
      <gml:name>Skär 16</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.28 21.78</gml:lowerCorner>
          <gml:upperCorner>60.47 21.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.16.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.16.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.28 21.97 60.47 21.97 60.47 21.78 60.28 21.78 60.28 21.97</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>mussel</twin_columns:kind>
      <twin_columns:depth>10</twin_columns:depth>
      <twin_columns:harvest>18.75</twin_columns:harvest>
      <twin_columns:granted>2013-04-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.17">
      <gml:description>Ö'17, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 17</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.03</gml:lowerCorner>
          <gml:upperCorner>60.72 20.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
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
      </twin_columns:geom>
      <twin_columns:kind>kelp</twin_columns:kind>
      <twin_columns:depth>17</twin_columns:depth>
      <twin_columns:harvest>20.0</twin_columns:harvest>
      <twin_columns:granted>2014-05-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.18">
      <gml:description>Ö'18, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-18</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.28</gml:lowerCorner>
          <gml:upperCorner>60.72 20.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.18.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.18.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.53 20.47 60.72 20.47 60.72 20.28 60.53 20.28 60.53 20.47</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>naval</twin_columns:kind>
      <twin_columns:depth>24</twin_columns:depth>
      <twin_columns:harvest>21.25</twin_columns:harvest>
      <twin_columns:granted>2014-06-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.19">
      <gml:description>Ö'19, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 19</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.53</gml:lowerCorner>
          <gml:upperCorner>60.72 20.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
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
      </twin_columns:geom>
      <twin_columns:kind>mussel</twin_columns:kind>
      <twin_columns:depth>11</twin_columns:depth>
      <twin_columns:harvest>22.5</twin_columns:harvest>
      <twin_columns:granted>2014-07-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.20">
      <gml:name>Skär 20</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.78</gml:lowerCorner>
          <gml:upperCorner>60.72 20.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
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
      </twin_columns:geom>
      <twin_columns:kind>kelp</twin_columns:kind>
      <twin_columns:depth>18</twin_columns:depth>
      <twin_columns:granted>2014-08-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.21">
      <gml:description>Ö'21, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-21</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.53 21.03</gml:lowerCorner>
          <gml:upperCorner>60.72 21.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.21.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.21.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.53 21.22 60.72 21.22 60.72 21.03 60.53 21.03 60.53 21.22</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>naval</twin_columns:kind>
      <twin_columns:depth>5</twin_columns:depth>
      <twin_columns:harvest>25.0</twin_columns:harvest>
      <twin_columns:granted>2015-09-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.22">
      <gml:description>Ö'22, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 22</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.53 21.28</gml:lowerCorner>
          <gml:upperCorner>60.72 21.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.22.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.22.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.53 21.47 60.72 21.47 60.72 21.28 60.53 21.28 60.53 21.47</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>mussel</twin_columns:kind>
      <twin_columns:depth>12</twin_columns:depth>
      <twin_columns:harvest>26.25</twin_columns:harvest>
      <twin_columns:granted>2015-10-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.23">
      <gml:description>Ö'23, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 23</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.53 21.53</gml:lowerCorner>
          <gml:upperCorner>60.72 21.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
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
      </twin_columns:geom>
      <twin_columns:kind>kelp</twin_columns:kind>
      <twin_columns:depth>19</twin_columns:depth>
      <twin_columns:harvest>27.5</twin_columns:harvest>
      <twin_columns:granted>2015-11-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.24">
      <gml:name>SECRET-naval-24</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.53 21.78</gml:lowerCorner>
          <gml:upperCorner>60.72 21.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.24.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.24.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.53 21.97 60.72 21.97 60.72 21.78 60.53 21.78 60.53 21.97</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>naval</twin_columns:kind>
      <twin_columns:depth>6</twin_columns:depth>
      <twin_columns:harvest>28.75</twin_columns:harvest>
      <twin_columns:granted>2015-12-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.25">
      <gml:description>Ö'25, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 25</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.78 20.03</gml:lowerCorner>
          <gml:upperCorner>60.97 20.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.25.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.25.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.78 20.22 60.97 20.22 60.97 20.03 60.78 20.03 60.78 20.22</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>mussel</twin_columns:kind>
      <twin_columns:depth>13</twin_columns:depth>
      <twin_columns:granted>2016-01-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.26">
      <gml:description>Ö'26, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 26</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.78 20.28</gml:lowerCorner>
          <gml:upperCorner>60.97 20.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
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
      </twin_columns:geom>
      <twin_columns:kind>kelp</twin_columns:kind>
      <twin_columns:depth>20</twin_columns:depth>
      <twin_columns:harvest>31.25</twin_columns:harvest>
      <twin_columns:granted>2016-02-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.27">
      <gml:description>Ö'27, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-27</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.78 20.53</gml:lowerCorner>
          <gml:upperCorner>60.97 20.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.27.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.27.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.78 20.72 60.97 20.72 60.97 20.53 60.78 20.53 60.78 20.72</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>naval</twin_columns:kind>
      <twin_columns:depth>7</twin_columns:depth>
      <twin_columns:harvest>32.5</twin_columns:harvest>
      <twin_columns:granted>2016-03-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.28">
      <gml:name>Skär 28</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.78 20.78</gml:lowerCorner>
          <gml:upperCorner>60.97 20.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.28.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.28.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.78 20.97 60.97 20.97 60.97 20.78 60.78 20.78 60.78 20.97</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>mussel</twin_columns:kind>
      <twin_columns:depth>14</twin_columns:depth>
      <twin_columns:harvest>33.75</twin_columns:harvest>
      <twin_columns:granted>2016-04-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.29">
      <gml:description>Ö'29, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 29</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.78 21.03</gml:lowerCorner>
          <gml:upperCorner>60.97 21.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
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
      </twin_columns:geom>
      <twin_columns:kind>kelp</twin_columns:kind>
      <twin_columns:depth>21</twin_columns:depth>
      <twin_columns:harvest>35.0</twin_columns:harvest>
      <twin_columns:granted>2017-05-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.30">
      <gml:description>Ö'30, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>SECRET-naval-30</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.78 21.28</gml:lowerCorner>
          <gml:upperCorner>60.97 21.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.30.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.30.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.78 21.47 60.97 21.47 60.97 21.28 60.78 21.28 60.78 21.47</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>naval</twin_columns:kind>
      <twin_columns:depth>8</twin_columns:depth>
      <twin_columns:granted>2017-06-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.31">
      <gml:description>Ö'31, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 31</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.78 21.53</gml:lowerCorner>
          <gml:upperCorner>60.97 21.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
        <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="leases.31.geom">
          <gml:surfaceMember>
            <gml:Polygon gml:id="leases.31.geom.1">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>60.78 21.72 60.97 21.72 60.97 21.53 60.78 21.53 60.78 21.72</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </twin_columns:geom>
      <twin_columns:kind>mussel</twin_columns:kind>
      <twin_columns:depth>15</twin_columns:depth>
      <twin_columns:harvest>37.5</twin_columns:harvest>
      <twin_columns:granted>2017-07-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
  <wfs:member>
    <twin_columns:leases gml:id="leases.32">
      <gml:name>Skär 32</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.78 21.78</gml:lowerCorner>
          <gml:upperCorner>60.97 21.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_columns:geom>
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
      </twin_columns:geom>
      <twin_columns:kind>kelp</twin_columns:kind>
      <twin_columns:depth>22</twin_columns:depth>
      <twin_columns:harvest>38.75</twin_columns:harvest>
      <twin_columns:granted>2017-08-15Z</twin_columns:granted>
    </twin_columns:leases>
  </wfs:member>
</wfs:FeatureCollection>

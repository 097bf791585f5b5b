<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:twin_rows="https://example.org/twin_rows" xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberOfFeatures="6" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs http://geoserver.test/geoserver/schemas/wfs/1.1.0/wfs.xsd https://example.org/twin_rows http://geoserver.test/geoserver/twin_rows/wfs?service=WFS&amp;version=1.1.0&amp;request=DescribeFeatureType&amp;typeName=twin_rows%3Aleases">
  <gml:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:x-ogc:def:crs:EPSG:4326">
      <gml:lowerCorner>60.53 20.03</gml:lowerCorner>
      <gml:upperCorner>60.97 21.97</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <gml:featureMembers>
    <twin_rows:leases gml:id="leases.32">
      <gml:name>Skär 32</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.78 21.78</gml:lowerCorner>
          <gml:upperCorner>60.97 21.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_rows:geom>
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
      </twin_rows:geom>
      <twin_rows:kind>kelp</twin_rows:kind>
      <twin_rows:depth>22</twin_rows:depth>
      <twin_rows:harvest>38.75</twin_rows:harvest>
      <twin_rows:granted>2017-08-15Z</twin_rows:granted>
      <twin_rows:holder>SECRET-holder-32</twin_rows:holder>
      <twin_rows:fee>2100</twin_rows:fee>
    </twin_rows:leases>
    <twin_rows:leases gml:id="leases.29">
      <gml:description>Ö'29, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 29</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.78 21.03</gml:lowerCorner>
          <gml:upperCorner>60.97 21.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_rows:geom>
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
      </twin_rows:geom>
      <twin_rows:kind>kelp</twin_rows:kind>
      <twin_rows:depth>21</twin_rows:depth>
      <twin_rows:harvest>35.0</twin_rows:harvest>
      <twin_rows:granted>2017-05-15Z</twin_rows:granted>
      <twin_rows:holder>SECRET-holder-29</twin_rows:holder>
      <twin_rows:fee>2000</twin_rows:fee>
    </twin_rows:leases>
    <twin_rows:leases gml:id="leases.26">
      <gml:description>Ö'26, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 26</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.78 20.28</gml:lowerCorner>
          <gml:upperCorner>60.97 20.47</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_rows:geom>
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
      </twin_rows:geom>
      <twin_rows:kind>kelp</twin_rows:kind>
      <twin_rows:depth>20</twin_rows:depth>
      <twin_rows:harvest>31.25</twin_rows:harvest>
      <twin_rows:granted>2016-02-15Z</twin_rows:granted>
      <twin_rows:holder>SECRET-holder-26</twin_rows:holder>
      <twin_rows:fee>1900</twin_rows:fee>
    </twin_rows:leases>
    <twin_rows:leases gml:id="leases.23">
      <gml:description>Ö'23, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 23</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.53 21.53</gml:lowerCorner>
          <gml:upperCorner>60.72 21.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_rows:geom>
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
      </twin_rows:geom>
      <twin_rows:kind>kelp</twin_rows:kind>
      <twin_rows:depth>19</twin_rows:depth>
      <twin_rows:harvest>27.5</twin_rows:harvest>
      <twin_rows:granted>2015-11-15Z</twin_rows:granted>
      <twin_rows:holder>SECRET-holder-23</twin_rows:holder>
      <twin_rows:fee>1800</twin_rows:fee>
    </twin_rows:leases>
    <twin_rows:leases gml:id="leases.20">
      <gml:name>Skär 20</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.78</gml:lowerCorner>
          <gml:upperCorner>60.72 20.97</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_rows:geom>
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
      </twin_rows:geom>
      <twin_rows:kind>kelp</twin_rows:kind>
      <twin_rows:depth>18</twin_rows:depth>
      <twin_rows:granted>2014-08-15Z</twin_rows:granted>
      <twin_rows:holder>SECRET-holder-20</twin_rows:holder>
      <twin_rows:fee>1700</twin_rows:fee>
    </twin_rows:leases>
    <twin_rows:leases gml:id="leases.17">
      <gml:description>Ö'17, "east" &lt;&amp;&gt;; 海</gml:description>
      <gml:name>Skär 17</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.53 20.03</gml:lowerCorner>
          <gml:upperCorner>60.72 20.22</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <twin_rows:geom>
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
      </twin_rows:geom>
      <twin_rows:kind>kelp</twin_rows:kind>
      <twin_rows:depth>17</twin_rows:depth>
      <twin_rows:harvest>20.0</twin_rows:harvest>
      <twin_rows:granted>2014-05-15Z</twin_rows:granted>
      <twin_rows:holder>SECRET-holder-17</twin_rows:holder>
      <twin_rows:fee>1600</twin_rows:fee>
    </twin_rows:leases>
  </gml:featureMembers>
</wfs:FeatureCollection>

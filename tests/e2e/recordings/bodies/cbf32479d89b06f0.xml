<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="32" numberReturned="31" previous="http://geoserver.test/geoserver/wfs?PROPERTYNAME=code%2Ccolour&amp;REQUEST=GetFeature&amp;VERSION=2.0.0&amp;TYPENAMES=coast%3Abuoys&amp;SERVICE=WFS&amp;COUNT=1&amp;CQL_FILTER=NOT%20%28strToUpperCase%28%22colour%22%29%20%3D%20%27NONE%27%29&amp;STARTINDEX=0" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Abuoys">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::32634">
      <gml:lowerCorner>452039.29 6666452.04</gml:lowerCorner>
      <gml:upperCorner>548883.28 6750298.72</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <coast:buoys gml:id="buoys.2">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>465559.17 6666607.59</gml:lowerCorner>
          <gml:upperCorner>465559.17 6666607.59</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B2</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.3">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>479446.47 6666503.54</gml:lowerCorner>
          <gml:upperCorner>479446.47 6666503.54</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B3</coast:code>
      <coast:colour>red</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.4">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>493333.97 6666452.04</gml:lowerCorner>
          <gml:upperCorner>493333.97 6666452.04</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B4</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.5">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>507221.53 6666453.09</gml:lowerCorner>
          <gml:upperCorner>507221.53 6666453.09</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B5</coast:code>
      <coast:colour>red</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.6">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>521109.03 6666506.69</gml:lowerCorner>
          <gml:upperCorner>521109.03 6666506.69</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B6</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.7">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>534996.32 6666612.84</gml:lowerCorner>
          <gml:upperCorner>534996.32 6666612.84</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B7</coast:code>
      <coast:colour>red</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.8">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>548883.28 6666771.54</gml:lowerCorner>
          <gml:upperCorner>548883.28 6666771.54</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B8</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.9">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>452039.29 6694605.59</gml:lowerCorner>
          <gml:upperCorner>452039.29 6694605.59</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B9</coast:code>
      <coast:colour>red</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.10">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>465820.78 6694449.79</gml:lowerCorner>
          <gml:upperCorner>465820.78 6694449.79</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B10</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.11">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>479602.59 6694346.28</gml:lowerCorner>
          <gml:upperCorner>479602.59 6694346.28</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B11</coast:code>
      <coast:colour>red</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.12">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>493384.6 6694295.04</gml:lowerCorner>
          <gml:upperCorner>493384.6 6694295.04</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B12</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.13">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>507166.68 6694296.09</gml:lowerCorner>
          <gml:upperCorner>507166.68 6694296.09</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B13</coast:code>
      <coast:colour>red</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.14">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>520948.69 6694349.41</gml:lowerCorner>
          <gml:upperCorner>520948.69 6694349.41</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B14</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.15">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>534730.49 6694455.02</gml:lowerCorner>
          <gml:upperCorner>534730.49 6694455.02</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B15</coast:code>
      <coast:colour>red</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.16">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>548511.96 6694612.91</gml:lowerCorner>
          <gml:upperCorner>548511.96 6694612.91</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B16</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.17">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>452407.32 6722448.02</gml:lowerCorner>
          <gml:upperCorner>452407.32 6722448.02</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B17</coast:code>
      <coast:colour>red</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.18">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>466083.04 6722293.04</gml:lowerCorner>
          <gml:upperCorner>466083.04 6722293.04</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B18</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.19">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>479759.1 6722190.06</gml:lowerCorner>
          <gml:upperCorner>479759.1 6722190.06</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B19</coast:code>
      <coast:colour>red</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.20">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>493435.36 6722139.1</gml:lowerCorner>
          <gml:upperCorner>493435.36 6722139.1</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B20</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.21">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>507111.69 6722140.14</gml:lowerCorner>
          <gml:upperCorner>507111.69 6722140.14</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B21</coast:code>
      <coast:colour>red</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.22">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>520787.94 6722193.18</gml:lowerCorner>
          <gml:upperCorner>520787.94 6722193.18</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B22</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.23">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>534463.99 6722298.24</gml:lowerCorner>
          <gml:upperCorner>534463.99 6722298.24</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B23</coast:code>
      <coast:colour>red</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.24">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>548139.7 6722455.3</gml:lowerCorner>
          <gml:upperCorner>548139.7 6722455.3</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B24</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.25">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>452776.26 6750291.48</gml:lowerCorner>
          <gml:upperCorner>452776.26 6750291.48</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B25</coast:code>
      <coast:colour>red</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.26">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>466345.97 6750137.32</gml:lowerCorner>
          <gml:upperCorner>466345.97 6750137.32</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B26</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.27">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>479916.01 6750034.89</gml:lowerCorner>
          <gml:upperCorner>479916.01 6750034.89</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B27</coast:code>
      <coast:colour>red</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.28">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>493486.25 6749984.2</gml:lowerCorner>
          <gml:upperCorner>493486.25 6749984.2</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B28</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.29">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>507056.56 6749985.23</gml:lowerCorner>
          <gml:upperCorner>507056.56 6749985.23</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B29</coast:code>
      <coast:colour>red</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.30">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>520626.8 6750038</gml:lowerCorner>
          <gml:upperCorner>520626.8 6750038</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B30</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.31">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>534196.83 6750142.49</gml:lowerCorner>
          <gml:upperCorner>534196.83 6750142.49</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B31</coast:code>
      <coast:colour>red</coast:colour>
    </coast:buoys>
  </wfs:member>
  <wfs:member>
    <coast:buoys gml:id="buoys.32">
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
          <gml:lowerCorner>547766.52 6750298.72</gml:lowerCorner>
          <gml:upperCorner>547766.52 6750298.72</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:code>B32</coast:code>
      <coast:colour>green</coast:colour>
    </coast:buoys>
  </wfs:member>
</wfs:FeatureCollection>

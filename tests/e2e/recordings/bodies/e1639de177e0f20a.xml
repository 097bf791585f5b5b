<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:twin_area="https://example.org/twin_area" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="24" numberReturned="24" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd https://example.org/twin_area http://geoserver.test/geoserver/twin_area/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=twin_area%3Abuoys http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::32634">
      <gml:lowerCorner>451672.2 6666452.04</gml:lowerCorner>
      <gml:upperCorner>493384.6 6750291.48</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <wfs:FeatureCollection numberMatched="12" numberReturned="12" timeStamp="2000-01-01T12:00:00.000Z">
      <wfs:boundedBy>
        <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::32634">
          <gml:lowerCorner>451672.2 6666452.04</gml:lowerCorner>
          <gml:upperCorner>493384.6 6750291.48</gml:upperCorner>
        </gml:Envelope>
      </wfs:boundedBy>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>451672.2 6666764.18</gml:lowerCorner>
              <gml:upperCorner>451672.2 6666764.18</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.1.position">
              <gml:pos>451672.2 6666764.18</gml:pos>
            </gml:Point>
          </twin_area:position>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>465559.17 6666607.59</gml:lowerCorner>
              <gml:upperCorner>465559.17 6666607.59</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.2.position">
              <gml:pos>465559.17 6666607.59</gml:pos>
            </gml:Point>
          </twin_area:position>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.3">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>479446.47 6666503.54</gml:lowerCorner>
              <gml:upperCorner>479446.47 6666503.54</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.3.position">
              <gml:pos>479446.47 6666503.54</gml:pos>
            </gml:Point>
          </twin_area:position>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.4">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>493333.97 6666452.04</gml:lowerCorner>
              <gml:upperCorner>493333.97 6666452.04</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.4.position">
              <gml:pos>493333.97 6666452.04</gml:pos>
            </gml:Point>
          </twin_area:position>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.9">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>452039.29 6694605.59</gml:lowerCorner>
              <gml:upperCorner>452039.29 6694605.59</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.9.position">
              <gml:pos>452039.29 6694605.59</gml:pos>
            </gml:Point>
          </twin_area:position>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.11">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>479602.59 6694346.28</gml:lowerCorner>
              <gml:upperCorner>479602.59 6694346.28</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.11.position">
              <gml:pos>479602.59 6694346.28</gml:pos>
            </gml:Point>
          </twin_area:position>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.12">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>493384.6 6694295.04</gml:lowerCorner>
              <gml:upperCorner>493384.6 6694295.04</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.12.position">
              <gml:pos>493384.6 6694295.04</gml:pos>
            </gml:Point>
          </twin_area:position>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.17">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>452407.32 6722448.02</gml:lowerCorner>
              <gml:upperCorner>452407.32 6722448.02</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.17.position">
              <gml:pos>452407.32 6722448.02</gml:pos>
            </gml:Point>
          </twin_area:position>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.18">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>466083.04 6722293.04</gml:lowerCorner>
              <gml:upperCorner>466083.04 6722293.04</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.18.position">
              <gml:pos>466083.04 6722293.04</gml:pos>
            </gml:Point>
          </twin_area:position>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.19">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>479759.1 6722190.06</gml:lowerCorner>
              <gml:upperCorner>479759.1 6722190.06</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.19.position">
              <gml:pos>479759.1 6722190.06</gml:pos>
            </gml:Point>
          </twin_area:position>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.25">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>452776.26 6750291.48</gml:lowerCorner>
              <gml:upperCorner>452776.26 6750291.48</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.25.position">
              <gml:pos>452776.26 6750291.48</gml:pos>
            </gml:Point>
          </twin_area:position>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.26">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>466345.97 6750137.32</gml:lowerCorner>
              <gml:upperCorner>466345.97 6750137.32</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.26.position">
              <gml:pos>466345.97 6750137.32</gml:pos>
            </gml:Point>
          </twin_area:position>
        </twin_area:buoys>
      </wfs:member>
    </wfs:FeatureCollection>
  </wfs:member>
  <wfs:member>
    <wfs:FeatureCollection numberMatched="12" numberReturned="12" timeStamp="2000-01-01T12:00:00.000Z">
      <wfs:boundedBy>
        <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::32634">
          <gml:lowerCorner>451672.2 6666452.04</gml:lowerCorner>
          <gml:upperCorner>493384.6 6750291.48</gml:upperCorner>
        </gml:Envelope>
      </wfs:boundedBy>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>451672.2 6666764.18</gml:lowerCorner>
              <gml:upperCorner>451672.2 6666764.18</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:code>B1</twin_area:code>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>465559.17 6666607.59</gml:lowerCorner>
              <gml:upperCorner>465559.17 6666607.59</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:code>B2</twin_area:code>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.3">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>479446.47 6666503.54</gml:lowerCorner>
              <gml:upperCorner>479446.47 6666503.54</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:code>B3</twin_area:code>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.4">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>493333.97 6666452.04</gml:lowerCorner>
              <gml:upperCorner>493333.97 6666452.04</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:code>B4</twin_area:code>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.9">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>452039.29 6694605.59</gml:lowerCorner>
              <gml:upperCorner>452039.29 6694605.59</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:code>B9</twin_area:code>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.11">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>479602.59 6694346.28</gml:lowerCorner>
              <gml:upperCorner>479602.59 6694346.28</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:code>B11</twin_area:code>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.12">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>493384.6 6694295.04</gml:lowerCorner>
              <gml:upperCorner>493384.6 6694295.04</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:code>B12</twin_area:code>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.17">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>452407.32 6722448.02</gml:lowerCorner>
              <gml:upperCorner>452407.32 6722448.02</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:code>B17</twin_area:code>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.18">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>466083.04 6722293.04</gml:lowerCorner>
              <gml:upperCorner>466083.04 6722293.04</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:code>B18</twin_area:code>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.19">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>479759.1 6722190.06</gml:lowerCorner>
              <gml:upperCorner>479759.1 6722190.06</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:code>B19</twin_area:code>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.25">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>452776.26 6750291.48</gml:lowerCorner>
              <gml:upperCorner>452776.26 6750291.48</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:code>B25</twin_area:code>
        </twin_area:buoys>
      </wfs:member>
      <wfs:member>
        <twin_area:buoys gml:id="buoys.26">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>466345.97 6750137.32</gml:lowerCorner>
              <gml:upperCorner>466345.97 6750137.32</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <twin_area:code>B26</twin_area:code>
        </twin_area:buoys>
      </wfs:member>
    </wfs:FeatureCollection>
  </wfs:member>
</wfs:FeatureCollection>

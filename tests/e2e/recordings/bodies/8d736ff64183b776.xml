<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="15" numberReturned="15" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Abuoys%2Ccoast%3Aroutes">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.1322 20.05</gml:lowerCorner>
      <gml:upperCorner>60.8878 21.95</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <wfs:FeatureCollection numberMatched="3" numberReturned="3" timeStamp="2000-01-01T12:00:00.000Z">
      <wfs:boundedBy>
        <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
          <gml:lowerCorner>60.15 20.05</gml:lowerCorner>
          <gml:upperCorner>60.73 21.95</gml:upperCorner>
        </gml:Envelope>
      </wfs:boundedBy>
      <wfs:member>
        <coast:routes gml:id="routes.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.15 20.05</gml:lowerCorner>
              <gml:upperCorner>60.21 21.95</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:track>
            <gml:MultiCurve srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="routes.1.track">
              <gml:curveMember>
                <gml:LineString gml:id="routes.1.track.1">
                  <gml:posList>60.15 20.05 60.21 20.8 60.15 21.95</gml:posList>
                </gml:LineString>
              </gml:curveMember>
            </gml:MultiCurve>
          </coast:track>
          <coast:title>Färja 1</coast:title>
          <coast:knots>8</coast:knots>
        </coast:routes>
      </wfs:member>
      <wfs:member>
        <coast:routes gml:id="routes.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.41 20.05</gml:lowerCorner>
              <gml:upperCorner>60.47 21.95</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:track>
            <gml:MultiCurve srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="routes.2.track">
              <gml:curveMember>
                <gml:LineString gml:id="routes.2.track.1">
                  <gml:posList>60.41 20.05 60.47 20.8 60.41 21.95</gml:posList>
                </gml:LineString>
              </gml:curveMember>
            </gml:MultiCurve>
          </coast:track>
          <coast:title>Färja 2</coast:title>
          <coast:knots>12</coast:knots>
        </coast:routes>
      </wfs:member>
      <wfs:member>
        <coast:routes gml:id="routes.3">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.67 20.05</gml:lowerCorner>
              <gml:upperCorner>60.73 21.95</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:track>
            <gml:MultiCurve srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="routes.3.track">
              <gml:curveMember>
                <gml:LineString gml:id="routes.3.track.1">
                  <gml:posList>60.67 20.05 60.73 20.8 60.67 21.95</gml:posList>
                </gml:LineString>
              </gml:curveMember>
            </gml:MultiCurve>
          </coast:track>
          <coast:title>Färja 3</coast:title>
          <coast:knots>16</coast:knots>
        </coast:routes>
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
        <coast:buoys gml:id="buoys.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>451672.2 6666764.18</gml:lowerCorner>
              <gml:upperCorner>451672.2 6666764.18</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.1.position">
              <gml:pos>451672.2 6666764.18</gml:pos>
            </gml:Point>
          </coast:position>
          <coast:code>B1</coast:code>
          <coast:colour>red</coast:colour>
          <coast:lit>true</coast:lit>
        </coast:buoys>
      </wfs:member>
      <wfs:member>
        <coast:buoys gml:id="buoys.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2">
              <gml:lowerCorner>465559.17 6666607.59</gml:lowerCorner>
              <gml:upperCorner>465559.17 6666607.59</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.2.position">
              <gml:pos>465559.17 6666607.59</gml:pos>
            </gml:Point>
          </coast:position>
          <coast:code>B2</coast:code>
          <coast:colour>green</coast:colour>
          <coast:lit>false</coast:lit>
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
          <coast:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.3.position">
              <gml:pos>479446.47 6666503.54</gml:pos>
            </gml:Point>
          </coast:position>
          <coast:code>B3</coast:code>
          <coast:colour>red</coast:colour>
          <coast:lit>false</coast:lit>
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
          <coast:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.4.position">
              <gml:pos>493333.97 6666452.04</gml:pos>
            </gml:Point>
          </coast:position>
          <coast:code>B4</coast:code>
          <coast:colour>green</coast:colour>
          <coast:lit>true</coast:lit>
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
          <coast:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.9.position">
              <gml:pos>452039.29 6694605.59</gml:pos>
            </gml:Point>
          </coast:position>
          <coast:code>B9</coast:code>
          <coast:colour>red</coast:colour>
          <coast:lit>false</coast:lit>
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
          <coast:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.11.position">
              <gml:pos>479602.59 6694346.28</gml:pos>
            </gml:Point>
          </coast:position>
          <coast:code>B11</coast:code>
          <coast:colour>red</coast:colour>
          <coast:lit>false</coast:lit>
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
          <coast:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.12.position">
              <gml:pos>493384.6 6694295.04</gml:pos>
            </gml:Point>
          </coast:position>
          <coast:code>B12</coast:code>
          <coast:colour>green</coast:colour>
          <coast:lit>false</coast:lit>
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
          <coast:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.17.position">
              <gml:pos>452407.32 6722448.02</gml:pos>
            </gml:Point>
          </coast:position>
          <coast:code>B17</coast:code>
          <coast:colour>red</coast:colour>
          <coast:lit>false</coast:lit>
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
          <coast:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.18.position">
              <gml:pos>466083.04 6722293.04</gml:pos>
            </gml:Point>
          </coast:position>
          <coast:code>B18</coast:code>
          <coast:colour>green</coast:colour>
          <coast:lit>false</coast:lit>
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
          <coast:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.19.position">
              <gml:pos>479759.1 6722190.06</gml:pos>
            </gml:Point>
          </coast:position>
          <coast:code>B19</coast:code>
          <coast:colour>red</coast:colour>
          <coast:lit>true</coast:lit>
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
          <coast:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.25.position">
              <gml:pos>452776.26 6750291.48</gml:pos>
            </gml:Point>
          </coast:position>
          <coast:code>B25</coast:code>
          <coast:colour>red</coast:colour>
          <coast:lit>true</coast:lit>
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
          <coast:position>
            <gml:Point srsName="urn:ogc:def:crs:EPSG::32634" srsDimension="2" gml:id="buoys.26.position">
              <gml:pos>466345.97 6750137.32</gml:pos>
            </gml:Point>
          </coast:position>
          <coast:code>B26</coast:code>
          <coast:colour>green</coast:colour>
          <coast:lit>false</coast:lit>
        </coast:buoys>
      </wfs:member>
    </wfs:FeatureCollection>
  </wfs:member>
</wfs:FeatureCollection>

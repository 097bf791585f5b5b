<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" next="http://geoserver.test/geoserver/wfs?PROPERTYNAME=%28kind%2Cgeom%29%28kind%2Cgeom%29&amp;REQUEST=GetFeature&amp;VERSION=2.0.0&amp;TYPENAMES=%28coast%3Afiled%29%28coast%3Afiled%29&amp;COUNT=16&amp;SERVICE=WFS&amp;CQL_FILTER=EXCLUDE%3BINTERSECTS%28%22geom%22%2C%20SRID%3D4326%3BPOLYGON%28%2820.1%2060.1%2C%2021.1%2060.1%2C%2021.1%2060.4%2C%2020.6%2060.9%2C%2020.1%2060.9%2C%2020.1%2060.1%29%2C%20%2820.26%2060.26%2C%2020.26%2060.49%2C%2020.49%2060.49%2C%2020.49%2060.26%2C%2020.26%2060.26%29%29%29&amp;STARTINDEX=16" numberMatched="16" numberReturned="16" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Afiled">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.03 20.03</gml:lowerCorner>
      <gml:upperCorner>60.97 21.22</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <wfs:FeatureCollection numberMatched="0" numberReturned="0" timeStamp="2000-01-01T12:00:00.000Z"/>
  </wfs:member>
  <wfs:member>
    <wfs:FeatureCollection numberMatched="16" numberReturned="16" timeStamp="2000-01-01T12:00:00.000Z">
      <wfs:boundedBy>
        <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
          <gml:lowerCorner>60.03 20.03</gml:lowerCorner>
          <gml:upperCorner>60.97 21.22</gml:upperCorner>
        </gml:Envelope>
      </wfs:boundedBy>
      <wfs:member>
        <coast:filed gml:id="filed.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.03 20.03</gml:lowerCorner>
              <gml:upperCorner>60.22 20.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.1.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.1.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.03 20.22 60.22 20.22 60.22 20.03 60.03 20.03 60.03 20.22</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
        </coast:filed>
      </wfs:member>
      <wfs:member>
        <coast:filed gml:id="filed.11">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.28 20.53</gml:lowerCorner>
              <gml:upperCorner>60.47 20.72</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.11.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.11.geom.1">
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
        </coast:filed>
      </wfs:member>
      <wfs:member>
        <coast:filed gml:id="filed.12">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.28 20.78</gml:lowerCorner>
              <gml:upperCorner>60.47 20.97</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.12.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.12.geom.1">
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
        </coast:filed>
      </wfs:member>
      <wfs:member>
        <coast:filed gml:id="filed.13">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.28 21.03</gml:lowerCorner>
              <gml:upperCorner>60.47 21.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.13.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.13.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.28 21.22 60.47 21.22 60.47 21.03 60.28 21.03 60.28 21.22</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
        </coast:filed>
      </wfs:member>
      <wfs:member>
        <coast:filed gml:id="filed.17">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.53 20.03</gml:lowerCorner>
              <gml:upperCorner>60.72 20.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.17.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.17.geom.1">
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
        </coast:filed>
      </wfs:member>
      <wfs:member>
        <coast:filed gml:id="filed.18">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.53 20.28</gml:lowerCorner>
              <gml:upperCorner>60.72 20.47</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.18.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.18.geom.1">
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
        </coast:filed>
      </wfs:member>
      <wfs:member>
        <coast:filed gml:id="filed.19">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.53 20.53</gml:lowerCorner>
              <gml:upperCorner>60.72 20.72</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.19.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.19.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.53 20.72 60.72 20.72 60.72 20.53 60.53 20.53 60.53 20.72</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
        </coast:filed>
      </wfs:member>
      <wfs:member>
        <coast:filed gml:id="filed.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.03 20.28</gml:lowerCorner>
              <gml:upperCorner>60.22 20.47</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.2.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.2.geom.1">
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
        </coast:filed>
      </wfs:member>
      <wfs:member>
        <coast:filed gml:id="filed.20">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.53 20.78</gml:lowerCorner>
              <gml:upperCorner>60.72 20.97</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.20.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.20.geom.1">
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
        </coast:filed>
      </wfs:member>
      <wfs:member>
        <coast:filed gml:id="filed.25">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.78 20.03</gml:lowerCorner>
              <gml:upperCorner>60.97 20.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.25.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.25.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.78 20.22 60.97 20.22 60.97 20.03 60.78 20.03 60.78 20.22</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
        </coast:filed>
      </wfs:member>
      <wfs:member>
        <coast:filed gml:id="filed.26">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.78 20.28</gml:lowerCorner>
              <gml:upperCorner>60.97 20.47</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.26.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.26.geom.1">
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
        </coast:filed>
      </wfs:member>
      <wfs:member>
        <coast:filed gml:id="filed.27">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.78 20.53</gml:lowerCorner>
              <gml:upperCorner>60.97 20.72</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.27.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.27.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.78 20.72 60.97 20.72 60.97 20.53 60.78 20.53 60.78 20.72</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>naval</coast:kind>
        </coast:filed>
      </wfs:member>
      <wfs:member>
        <coast:filed gml:id="filed.3">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.03 20.53</gml:lowerCorner>
              <gml:upperCorner>60.22 20.72</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.3.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.3.geom.1">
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
        </coast:filed>
      </wfs:member>
      <wfs:member>
        <coast:filed gml:id="filed.4">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.03 20.78</gml:lowerCorner>
              <gml:upperCorner>60.22 20.97</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.4.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.4.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.03 20.97 60.22 20.97 60.22 20.78 60.03 20.78 60.03 20.97</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
        </coast:filed>
      </wfs:member>
      <wfs:member>
        <coast:filed gml:id="filed.5">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.03 21.03</gml:lowerCorner>
              <gml:upperCorner>60.22 21.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.5.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.5.geom.1">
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
        </coast:filed>
      </wfs:member>
      <wfs:member>
        <coast:filed gml:id="filed.9">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.28 20.03</gml:lowerCorner>
              <gml:upperCorner>60.47 20.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="filed.9.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="filed.9.geom.1">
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
        </coast:filed>
      </wfs:member>
    </wfs:FeatureCollection>
  </wfs:member>
</wfs:FeatureCollection>

<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:inland="https://example.org/inland" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="16" numberReturned="16" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd https://example.org/inland http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=inland%3Alakes http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Alamps">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.12 20.15</gml:lowerCorner>
      <gml:upperCorner>60.22 21.69</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 20.15</gml:lowerCorner>
              <gml:upperCorner>60.22 20.25</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.1.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.1.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 20.25 60.22 20.25 60.22 20.15 60.12 20.15 60.12 20.25</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 1</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.1">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>20.15 60.55</gml:lowerCorner>
              <gml:upperCorner>20.25 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.1.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.1.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>20.25 60.55 20.25 60.65 20.15 60.65 20.15 60.55 20.25 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 1</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 20.15</gml:lowerCorner>
              <gml:upperCorner>60.22 20.25</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.1.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.1.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 20.25 60.22 20.25 60.22 20.15 60.12 20.15 60.12 20.25</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 1</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.2">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>20.63 60.55</gml:lowerCorner>
              <gml:upperCorner>20.73 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.2.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.2.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>20.73 60.55 20.73 60.65 20.63 60.65 20.63 60.55 20.73 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 2</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 20.15</gml:lowerCorner>
              <gml:upperCorner>60.22 20.25</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.1.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.1.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 20.25 60.22 20.25 60.22 20.15 60.12 20.15 60.12 20.25</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 1</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.3">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>21.11 60.55</gml:lowerCorner>
              <gml:upperCorner>21.21 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.3.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.3.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>21.21 60.55 21.21 60.65 21.11 60.65 21.11 60.55 21.21 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 3</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.1">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 20.15</gml:lowerCorner>
              <gml:upperCorner>60.22 20.25</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.1.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.1.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 20.25 60.22 20.25 60.22 20.15 60.12 20.15 60.12 20.25</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 1</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.4">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>21.59 60.55</gml:lowerCorner>
              <gml:upperCorner>21.69 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.4.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.4.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>21.69 60.55 21.69 60.65 21.59 60.65 21.59 60.55 21.69 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 4</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 20.63</gml:lowerCorner>
              <gml:upperCorner>60.22 20.73</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.2.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.2.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 20.73 60.22 20.73 60.22 20.63 60.12 20.63 60.12 20.73</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 2</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.1">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>20.15 60.55</gml:lowerCorner>
              <gml:upperCorner>20.25 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.1.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.1.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>20.25 60.55 20.25 60.65 20.15 60.65 20.15 60.55 20.25 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 1</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 20.63</gml:lowerCorner>
              <gml:upperCorner>60.22 20.73</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.2.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.2.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 20.73 60.22 20.73 60.22 20.63 60.12 20.63 60.12 20.73</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 2</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.2">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>20.63 60.55</gml:lowerCorner>
              <gml:upperCorner>20.73 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.2.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.2.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>20.73 60.55 20.73 60.65 20.63 60.65 20.63 60.55 20.73 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 2</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 20.63</gml:lowerCorner>
              <gml:upperCorner>60.22 20.73</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.2.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.2.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 20.73 60.22 20.73 60.22 20.63 60.12 20.63 60.12 20.73</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 2</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.3">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>21.11 60.55</gml:lowerCorner>
              <gml:upperCorner>21.21 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.3.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.3.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>21.21 60.55 21.21 60.65 21.11 60.65 21.11 60.55 21.21 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 3</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.2">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 20.63</gml:lowerCorner>
              <gml:upperCorner>60.22 20.73</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.2.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.2.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 20.73 60.22 20.73 60.22 20.63 60.12 20.63 60.12 20.73</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 2</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.4">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>21.59 60.55</gml:lowerCorner>
              <gml:upperCorner>21.69 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.4.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.4.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>21.69 60.55 21.69 60.65 21.59 60.65 21.59 60.55 21.69 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 4</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.3">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 21.11</gml:lowerCorner>
              <gml:upperCorner>60.22 21.21</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.3.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.3.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 21.21 60.22 21.21 60.22 21.11 60.12 21.11 60.12 21.21</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 3</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.1">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>20.15 60.55</gml:lowerCorner>
              <gml:upperCorner>20.25 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.1.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.1.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>20.25 60.55 20.25 60.65 20.15 60.65 20.15 60.55 20.25 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 1</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.3">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 21.11</gml:lowerCorner>
              <gml:upperCorner>60.22 21.21</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.3.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.3.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 21.21 60.22 21.21 60.22 21.11 60.12 21.11 60.12 21.21</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 3</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.2">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>20.63 60.55</gml:lowerCorner>
              <gml:upperCorner>20.73 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.2.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.2.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>20.73 60.55 20.73 60.65 20.63 60.65 20.63 60.55 20.73 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 2</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.3">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 21.11</gml:lowerCorner>
              <gml:upperCorner>60.22 21.21</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.3.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.3.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 21.21 60.22 21.21 60.22 21.11 60.12 21.11 60.12 21.21</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 3</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.3">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>21.11 60.55</gml:lowerCorner>
              <gml:upperCorner>21.21 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.3.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.3.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>21.21 60.55 21.21 60.65 21.11 60.65 21.11 60.55 21.21 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 3</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.3">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 21.11</gml:lowerCorner>
              <gml:upperCorner>60.22 21.21</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.3.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.3.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 21.21 60.22 21.21 60.22 21.11 60.12 21.11 60.12 21.21</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 3</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.4">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>21.59 60.55</gml:lowerCorner>
              <gml:upperCorner>21.69 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.4.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.4.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>21.69 60.55 21.69 60.65 21.59 60.65 21.59 60.55 21.69 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 4</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.4">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 21.59</gml:lowerCorner>
              <gml:upperCorner>60.22 21.69</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.4.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.4.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 21.69 60.22 21.69 60.22 21.59 60.12 21.59 60.12 21.69</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 4</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.1">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>20.15 60.55</gml:lowerCorner>
              <gml:upperCorner>20.25 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.1.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.1.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>20.25 60.55 20.25 60.65 20.15 60.65 20.15 60.55 20.25 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 1</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.4">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 21.59</gml:lowerCorner>
              <gml:upperCorner>60.22 21.69</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.4.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.4.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 21.69 60.22 21.69 60.22 21.59 60.12 21.59 60.12 21.69</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 4</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.2">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>20.63 60.55</gml:lowerCorner>
              <gml:upperCorner>20.73 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.2.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.2.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>20.73 60.55 20.73 60.65 20.63 60.65 20.63 60.55 20.73 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 2</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.4">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 21.59</gml:lowerCorner>
              <gml:upperCorner>60.22 21.69</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.4.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.4.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 21.69 60.22 21.69 60.22 21.59 60.12 21.59 60.12 21.69</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 4</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.3">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>21.11 60.55</gml:lowerCorner>
              <gml:upperCorner>21.21 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.3.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.3.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>21.21 60.55 21.21 60.65 21.11 60.65 21.11 60.55 21.21 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 3</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:lamps gml:id="lamps.4">
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.12 21.59</gml:lowerCorner>
              <gml:upperCorner>60.22 21.69</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="lamps.4.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lamps.4.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.12 21.69 60.22 21.69 60.22 21.59 60.12 21.59 60.12 21.69</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>light 4</coast:label>
        </coast:lamps>
      </wfs:member>
      <wfs:member>
        <coast:lakes gml:id="lakes.4">
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
              <gml:lowerCorner>21.59 60.55</gml:lowerCorner>
              <gml:upperCorner>21.69 60.65</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2" gml:id="lakes.4.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="lakes.4.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>21.69 60.55 21.69 60.65 21.59 60.65 21.59 60.55 21.69 60.55</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:label>SECRET-wreck 4</coast:label>
        </coast:lakes>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
</wfs:FeatureCollection>

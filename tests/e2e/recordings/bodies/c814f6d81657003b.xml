<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="32" numberReturned="32" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Agrids%2Ccoast%3Aplots">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.03 20.03</gml:lowerCorner>
      <gml:upperCorner>60.97 21.97</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.1">
          <gml:name>Skär 1</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.03 20.03</gml:lowerCorner>
              <gml:upperCorner>60.22 20.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.1.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.1.geom.1">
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
          <coast:depth>5</coast:depth>
          <coast:harvest>0.0</coast:harvest>
          <coast:holder>SECRET-holder-1</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.1">
          <gml:name>Skär 1</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>445945.93 6655008.54</gml:lowerCorner>
              <gml:upperCorner>456783.27 6676307.37</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.1.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.1.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>456533.48 6655008.54 456783.27 6676167.82 446256.57 6676307.37 445945.93 6655148.62 456533.48 6655008.54</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>5</coast:depth>
          <coast:harvest>0.0</coast:harvest>
          <coast:holder>SECRET-holder-1</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.2">
          <gml:name>Skär 2</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.03 20.28</gml:lowerCorner>
              <gml:upperCorner>60.22 20.47</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.2.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.2.geom.1">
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
          <coast:holder>SECRET-holder-2</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.2">
          <gml:name>Skär 2</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>459876.96 6654870.57</gml:lowerCorner>
              <gml:upperCorner>470634.54 6676130.05</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.2.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.2.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>470464.81 6654870.57 470634.54 6676030.38 460107.54 6676130.05 459876.96 6654970.63 470464.81 6654870.57</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>kelp</coast:kind>
          <coast:depth>12</coast:depth>
          <coast:harvest>1.25</coast:harvest>
          <coast:holder>SECRET-holder-2</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.3">
          <gml:name>SECRET-naval-3</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.03 20.53</gml:lowerCorner>
              <gml:upperCorner>60.22 20.72</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.3.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.3.geom.1">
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
          <coast:holder>SECRET-holder-3</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.3">
          <gml:name>SECRET-naval-3</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>473808.38 6654785.26</gml:lowerCorner>
              <gml:upperCorner>484486.09 6676005.2</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.3.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.3.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>484396.42 6654785.26 484486.09 6675945.4 473958.89 6676005.2 473808.38 6654845.29 484396.42 6654785.26</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>naval</coast:kind>
          <coast:depth>19</coast:depth>
          <coast:harvest>2.5</coast:harvest>
          <coast:holder>SECRET-holder-3</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.4">
          <gml:name>Skär 4</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.03 20.78</gml:lowerCorner>
              <gml:upperCorner>60.22 20.97</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.4.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.4.geom.1">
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
          <coast:depth>6</coast:depth>
          <coast:harvest>3.75</coast:harvest>
          <coast:holder>SECRET-holder-4</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.4">
          <gml:name>Skär 4</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>487740.04 6654752.61</gml:lowerCorner>
              <gml:upperCorner>498337.79 6675932.81</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.4.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.4.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>498328.18 6654752.61 498337.79 6675912.88 487810.49 6675932.81 487740.04 6654772.62 498328.18 6654752.61</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>6</coast:depth>
          <coast:harvest>3.75</coast:harvest>
          <coast:holder>SECRET-holder-4</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.5">
          <gml:name>Skär 5</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.03 21.03</gml:lowerCorner>
              <gml:upperCorner>60.22 21.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.5.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.5.geom.1">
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
          <coast:holder>SECRET-holder-5</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.5">
          <gml:name>Skär 5</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>501662.21 6654752.61</gml:lowerCorner>
              <gml:upperCorner>512259.96 6675932.81</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.5.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.5.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>512259.96 6654772.62 512189.51 6675932.81 501662.21 6675912.88 501671.82 6654752.61 512259.96 6654772.62</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>kelp</coast:kind>
          <coast:depth>13</coast:depth>
          <coast:holder>SECRET-holder-5</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.6">
          <gml:name>SECRET-naval-6</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.03 21.28</gml:lowerCorner>
              <gml:upperCorner>60.22 21.47</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.6.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.6.geom.1">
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
          <coast:holder>SECRET-holder-6</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.6">
          <gml:name>SECRET-naval-6</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>515513.91 6654785.26</gml:lowerCorner>
              <gml:upperCorner>526191.62 6676005.2</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.6.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.6.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>526191.62 6654845.29 526041.11 6676005.2 515513.91 6675945.4 515603.58 6654785.26 526191.62 6654845.29</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>naval</coast:kind>
          <coast:depth>20</coast:depth>
          <coast:harvest>6.25</coast:harvest>
          <coast:holder>SECRET-holder-6</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.7">
          <gml:name>Skär 7</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.03 21.53</gml:lowerCorner>
              <gml:upperCorner>60.22 21.72</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.7.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.7.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.03 21.72 60.22 21.72 60.22 21.53 60.03 21.53 60.03 21.72</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>7</coast:depth>
          <coast:harvest>7.5</coast:harvest>
          <coast:holder>SECRET-holder-7</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.7">
          <gml:name>Skär 7</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>529365.46 6654870.57</gml:lowerCorner>
              <gml:upperCorner>540123.04 6676130.05</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.7.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.7.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>540123.04 6654970.63 539892.46 6676130.05 529365.46 6676030.38 529535.19 6654870.57 540123.04 6654970.63</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>7</coast:depth>
          <coast:harvest>7.5</coast:harvest>
          <coast:holder>SECRET-holder-7</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.8">
          <gml:name>Skär 8</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.03 21.78</gml:lowerCorner>
              <gml:upperCorner>60.22 21.97</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.8.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.8.geom.1">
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
          <coast:holder>SECRET-holder-8</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.8">
          <gml:name>Skär 8</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>543216.73 6655008.54</gml:lowerCorner>
              <gml:upperCorner>554054.07 6676307.37</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.8.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.8.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>554054.07 6655148.62 553743.43 6676307.37 543216.73 6676167.82 543466.52 6655008.54 554054.07 6655148.62</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>kelp</coast:kind>
          <coast:depth>14</coast:depth>
          <coast:harvest>8.75</coast:harvest>
          <coast:holder>SECRET-holder-8</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.9">
          <gml:name>SECRET-naval-9</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.28 20.03</gml:lowerCorner>
              <gml:upperCorner>60.47 20.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.9.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.9.geom.1">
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
          <coast:holder>SECRET-holder-9</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.9">
          <gml:name>SECRET-naval-9</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>446354.79 6682849.83</gml:lowerCorner>
              <gml:upperCorner>457112.67 6704148.72</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.9.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.9.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>456862.25 6682849.83 457112.67 6704009.9 446666.22 6704148.72 446354.79 6682989.2 456862.25 6682849.83</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>naval</coast:kind>
          <coast:depth>21</coast:depth>
          <coast:harvest>10.0</coast:harvest>
          <coast:holder>SECRET-holder-9</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.10">
          <gml:name>Skär 10</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.28 20.28</gml:lowerCorner>
              <gml:upperCorner>60.47 20.47</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.10.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.10.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.28 20.47 60.47 20.47 60.47 20.28 60.28 20.28 60.28 20.47</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>8</coast:depth>
          <coast:holder>SECRET-holder-10</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.10">
          <gml:name>Skär 10</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>460180.44 6682712.56</gml:lowerCorner>
              <gml:upperCorner>470858.36 6703972.32</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.10.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.10.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>470688.2 6682712.56 470858.36 6703873.17 460411.6 6703972.32 460180.44 6682812.1 470688.2 6682712.56</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>8</coast:depth>
          <coast:holder>SECRET-holder-10</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.11">
          <gml:name>Skär 11</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.28 20.53</gml:lowerCorner>
              <gml:upperCorner>60.47 20.72</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.11.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.11.geom.1">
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
          <coast:holder>SECRET-holder-11</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.11">
          <gml:name>Skär 11</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>474006.48 6682627.68</gml:lowerCorner>
              <gml:upperCorner>484604.34 6703848.12</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.11.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.11.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>484514.44 6682627.68 484604.34 6703788.62 474157.37 6703848.12 474006.48 6682687.41 484514.44 6682627.68</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>kelp</coast:kind>
          <coast:depth>15</coast:depth>
          <coast:harvest>12.5</coast:harvest>
          <coast:holder>SECRET-holder-11</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.12">
          <gml:name>SECRET-naval-12</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.28 20.78</gml:lowerCorner>
              <gml:upperCorner>60.47 20.97</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.12.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.12.geom.1">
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
          <coast:holder>SECRET-holder-12</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.12">
          <gml:name>SECRET-naval-12</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>487832.77 6682595.19</gml:lowerCorner>
              <gml:upperCorner>498350.46 6703776.1</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.12.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.12.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>498340.83 6682595.19 498350.46 6703756.27 487903.4 6703776.1 487832.77 6682615.1 498340.83 6682595.19</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>naval</coast:kind>
          <coast:depth>22</coast:depth>
          <coast:harvest>13.75</coast:harvest>
          <coast:holder>SECRET-holder-12</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.13">
          <gml:name>Skär 13</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.28 21.03</gml:lowerCorner>
              <gml:upperCorner>60.47 21.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.13.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.13.geom.1">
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
          <coast:depth>9</coast:depth>
          <coast:harvest>15.0</coast:harvest>
          <coast:holder>SECRET-holder-13</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.13">
          <gml:name>Skär 13</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>501649.54 6682595.19</gml:lowerCorner>
              <gml:upperCorner>512167.23 6703776.1</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.13.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.13.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>512167.23 6682615.1 512096.6 6703776.1 501649.54 6703756.27 501659.17 6682595.19 512167.23 6682615.1</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>9</coast:depth>
          <coast:harvest>15.0</coast:harvest>
          <coast:holder>SECRET-holder-13</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.14">
          <gml:name>Skär 14</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.28 21.28</gml:lowerCorner>
              <gml:upperCorner>60.47 21.47</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.14.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.14.geom.1">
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
          <coast:holder>SECRET-holder-14</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.14">
          <gml:name>Skär 14</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>515395.66 6682627.68</gml:lowerCorner>
              <gml:upperCorner>525993.52 6703848.12</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.14.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.14.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>525993.52 6682687.41 525842.63 6703848.12 515395.66 6703788.62 515485.56 6682627.68 525993.52 6682687.41</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>kelp</coast:kind>
          <coast:depth>16</coast:depth>
          <coast:harvest>16.25</coast:harvest>
          <coast:holder>SECRET-holder-14</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.15">
          <gml:name>SECRET-naval-15</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.28 21.53</gml:lowerCorner>
              <gml:upperCorner>60.47 21.72</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.15.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.15.geom.1">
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
          <coast:holder>SECRET-holder-15</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.15">
          <gml:name>SECRET-naval-15</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>529141.64 6682712.56</gml:lowerCorner>
              <gml:upperCorner>539819.56 6703972.32</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.15.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.15.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>539819.56 6682812.1 539588.4 6703972.32 529141.64 6703873.17 529311.8 6682712.56 539819.56 6682812.1</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>naval</coast:kind>
          <coast:depth>23</coast:depth>
          <coast:holder>SECRET-holder-15</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.16">
          <gml:name>Skär 16</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.28 21.78</gml:lowerCorner>
              <gml:upperCorner>60.47 21.97</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.16.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.16.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.28 21.97 60.47 21.97 60.47 21.78 60.28 21.78 60.28 21.97</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>10</coast:depth>
          <coast:harvest>18.75</coast:harvest>
          <coast:holder>SECRET-holder-16</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.16">
          <gml:name>Skär 16</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>542887.33 6682849.83</gml:lowerCorner>
              <gml:upperCorner>553645.21 6704148.72</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.16.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.16.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>553645.21 6682989.2 553333.78 6704148.72 542887.33 6704009.9 543137.75 6682849.83 553645.21 6682989.2</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>10</coast:depth>
          <coast:harvest>18.75</coast:harvest>
          <coast:holder>SECRET-holder-16</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.17">
          <gml:name>Skär 17</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.53 20.03</gml:lowerCorner>
              <gml:upperCorner>60.72 20.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.17.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.17.geom.1">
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
          <coast:holder>SECRET-holder-17</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.17">
          <gml:name>Skär 17</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>446764.69 6710692.15</gml:lowerCorner>
              <gml:upperCorner>457442.9 6731991.1</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.17.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.17.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>457191.85 6710692.15 457442.9 6731853.01 447076.9 6731991.1 446764.69 6710830.8 457191.85 6710692.15</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>kelp</coast:kind>
          <coast:depth>17</coast:depth>
          <coast:harvest>20.0</coast:harvest>
          <coast:holder>SECRET-holder-17</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.18">
          <gml:name>SECRET-naval-18</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.53 20.28</gml:lowerCorner>
              <gml:upperCorner>60.72 20.47</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.18.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.18.geom.1">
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
          <coast:holder>SECRET-holder-18</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.18">
          <gml:name>SECRET-naval-18</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>460484.69 6710555.59</gml:lowerCorner>
              <gml:upperCorner>471082.75 6731815.63</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.18.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.18.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>470912.16 6710555.59 471082.75 6731716.99 460716.43 6731815.63 460484.69 6710654.62 470912.16 6710555.59</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>naval</coast:kind>
          <coast:depth>24</coast:depth>
          <coast:harvest>21.25</coast:harvest>
          <coast:holder>SECRET-holder-18</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.19">
          <gml:name>Skär 19</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.53 20.53</gml:lowerCorner>
              <gml:upperCorner>60.72 20.72</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.19.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.19.geom.1">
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
          <coast:depth>11</coast:depth>
          <coast:harvest>22.5</coast:harvest>
          <coast:holder>SECRET-holder-19</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.19">
          <gml:name>Skär 19</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>474205.09 6710471.15</gml:lowerCorner>
              <gml:upperCorner>484722.88 6731692.07</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.19.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.19.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>484632.76 6710471.15 484722.88 6731632.89 474356.36 6731692.07 474205.09 6710530.57 484632.76 6710471.15</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>11</coast:depth>
          <coast:harvest>22.5</coast:harvest>
          <coast:holder>SECRET-holder-19</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.20">
          <gml:name>Skär 20</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.53 20.78</gml:lowerCorner>
              <gml:upperCorner>60.72 20.97</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.20.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.20.geom.1">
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
          <coast:holder>SECRET-holder-20</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.20">
          <gml:name>Skär 20</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>487925.73 6710438.84</gml:lowerCorner>
              <gml:upperCorner>498363.16 6731620.43</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.20.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.20.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>498353.51 6710438.84 498363.16 6731600.71 487996.54 6731620.43 487925.73 6710458.64 498353.51 6710438.84</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>kelp</coast:kind>
          <coast:depth>18</coast:depth>
          <coast:holder>SECRET-holder-20</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.21">
          <gml:name>SECRET-naval-21</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.53 21.03</gml:lowerCorner>
              <gml:upperCorner>60.72 21.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.21.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.21.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.53 21.22 60.72 21.22 60.72 21.03 60.53 21.03 60.53 21.22</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>naval</coast:kind>
          <coast:depth>5</coast:depth>
          <coast:harvest>25.0</coast:harvest>
          <coast:holder>SECRET-holder-21</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.21">
          <gml:name>SECRET-naval-21</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>501636.84 6710438.84</gml:lowerCorner>
              <gml:upperCorner>512074.27 6731620.43</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.21.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.21.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>512074.27 6710458.64 512003.46 6731620.43 501636.84 6731600.71 501646.49 6710438.84 512074.27 6710458.64</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>naval</coast:kind>
          <coast:depth>5</coast:depth>
          <coast:harvest>25.0</coast:harvest>
          <coast:holder>SECRET-holder-21</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.22">
          <gml:name>Skär 22</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.53 21.28</gml:lowerCorner>
              <gml:upperCorner>60.72 21.47</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.22.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.22.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.53 21.47 60.72 21.47 60.72 21.28 60.53 21.28 60.53 21.47</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>12</coast:depth>
          <coast:harvest>26.25</coast:harvest>
          <coast:holder>SECRET-holder-22</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.22">
          <gml:name>Skär 22</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>515277.12 6710471.15</gml:lowerCorner>
              <gml:upperCorner>525794.91 6731692.07</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.22.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.22.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>525794.91 6710530.57 525643.64 6731692.07 515277.12 6731632.89 515367.24 6710471.15 525794.91 6710530.57</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>12</coast:depth>
          <coast:harvest>26.25</coast:harvest>
          <coast:holder>SECRET-holder-22</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.23">
          <gml:name>Skär 23</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.53 21.53</gml:lowerCorner>
              <gml:upperCorner>60.72 21.72</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.23.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.23.geom.1">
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
          <coast:holder>SECRET-holder-23</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.23">
          <gml:name>Skär 23</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>528917.25 6710555.59</gml:lowerCorner>
              <gml:upperCorner>539515.31 6731815.63</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.23.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.23.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>539515.31 6710654.62 539283.57 6731815.63 528917.25 6731716.99 529087.84 6710555.59 539515.31 6710654.62</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>kelp</coast:kind>
          <coast:depth>19</coast:depth>
          <coast:harvest>27.5</coast:harvest>
          <coast:holder>SECRET-holder-23</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.24">
          <gml:name>SECRET-naval-24</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.53 21.78</gml:lowerCorner>
              <gml:upperCorner>60.72 21.97</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.24.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.24.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.53 21.97 60.72 21.97 60.72 21.78 60.53 21.78 60.53 21.97</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>naval</coast:kind>
          <coast:depth>6</coast:depth>
          <coast:harvest>28.75</coast:harvest>
          <coast:holder>SECRET-holder-24</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.24">
          <gml:name>SECRET-naval-24</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>542557.1 6710692.15</gml:lowerCorner>
              <gml:upperCorner>553235.31 6731991.1</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.24.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.24.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>553235.31 6710830.8 552923.1 6731991.1 542557.1 6731853.01 542808.15 6710692.15 553235.31 6710830.8</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>naval</coast:kind>
          <coast:depth>6</coast:depth>
          <coast:harvest>28.75</coast:harvest>
          <coast:holder>SECRET-holder-24</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.25">
          <gml:name>Skär 25</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.78 20.03</gml:lowerCorner>
              <gml:upperCorner>60.97 20.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.25.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.25.geom.1">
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
          <coast:depth>13</coast:depth>
          <coast:holder>SECRET-holder-25</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.25">
          <gml:name>Skär 25</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>447175.61 6738535.51</gml:lowerCorner>
              <gml:upperCorner>457773.96 6759834.49</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.25.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.25.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>457522.28 6738535.51 457773.96 6759697.14 447488.6 6759834.49 447175.61 6738673.42 457522.28 6738535.51</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>13</coast:depth>
          <coast:holder>SECRET-holder-25</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.26">
          <gml:name>Skär 26</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.78 20.28</gml:lowerCorner>
              <gml:upperCorner>60.97 20.47</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.26.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.26.geom.1">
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
          <coast:holder>SECRET-holder-26</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.26">
          <gml:name>Skär 26</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>460789.71 6738399.67</gml:lowerCorner>
              <gml:upperCorner>471307.69 6759659.96</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.26.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.26.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>471136.68 6738399.67 471307.69 6759561.86 461022.02 6759659.96 460789.71 6738498.17 471136.68 6738399.67</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>kelp</coast:kind>
          <coast:depth>20</coast:depth>
          <coast:harvest>31.25</coast:harvest>
          <coast:holder>SECRET-holder-26</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.27">
          <gml:name>SECRET-naval-27</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.78 20.53</gml:lowerCorner>
              <gml:upperCorner>60.97 20.72</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.27.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.27.geom.1">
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
          <coast:depth>7</coast:depth>
          <coast:harvest>32.5</coast:harvest>
          <coast:holder>SECRET-holder-27</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.27">
          <gml:name>SECRET-naval-27</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>474404.19 6738315.67</gml:lowerCorner>
              <gml:upperCorner>484841.72 6759537.07</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.27.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.27.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>484751.37 6738315.67 484841.72 6759478.21 474555.84 6759537.07 474404.19 6738374.78 484751.37 6738315.67</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>naval</coast:kind>
          <coast:depth>7</coast:depth>
          <coast:harvest>32.5</coast:harvest>
          <coast:holder>SECRET-holder-27</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.28">
          <gml:name>Skär 28</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.78 20.78</gml:lowerCorner>
              <gml:upperCorner>60.97 20.97</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.28.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.28.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.78 20.97 60.97 20.97 60.97 20.78 60.78 20.78 60.78 20.97</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>14</coast:depth>
          <coast:harvest>33.75</coast:harvest>
          <coast:holder>SECRET-holder-28</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.28">
          <gml:name>Skär 28</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>488018.93 6738283.53</gml:lowerCorner>
              <gml:upperCorner>498375.89 6759465.81</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.28.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.28.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>498366.22 6738283.53 498375.89 6759446.19 488089.91 6759465.81 488018.93 6738303.23 498366.22 6738283.53</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>14</coast:depth>
          <coast:harvest>33.75</coast:harvest>
          <coast:holder>SECRET-holder-28</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.29">
          <gml:name>Skär 29</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.78 21.03</gml:lowerCorner>
              <gml:upperCorner>60.97 21.22</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.29.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.29.geom.1">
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
          <coast:holder>SECRET-holder-29</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.29">
          <gml:name>Skär 29</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>501624.11 6738283.53</gml:lowerCorner>
              <gml:upperCorner>511981.07 6759465.81</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.29.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.29.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>511981.07 6738303.23 511910.09 6759465.81 501624.11 6759446.19 501633.78 6738283.53 511981.07 6738303.23</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>kelp</coast:kind>
          <coast:depth>21</coast:depth>
          <coast:harvest>35.0</coast:harvest>
          <coast:holder>SECRET-holder-29</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.30">
          <gml:name>SECRET-naval-30</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.78 21.28</gml:lowerCorner>
              <gml:upperCorner>60.97 21.47</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.30.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.30.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.78 21.47 60.97 21.47 60.97 21.28 60.78 21.28 60.78 21.47</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>naval</coast:kind>
          <coast:depth>8</coast:depth>
          <coast:holder>SECRET-holder-30</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.30">
          <gml:name>SECRET-naval-30</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>515158.28 6738315.67</gml:lowerCorner>
              <gml:upperCorner>525595.81 6759537.07</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.30.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.30.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>525595.81 6738374.78 525444.16 6759537.07 515158.28 6759478.21 515248.63 6738315.67 525595.81 6738374.78</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>naval</coast:kind>
          <coast:depth>8</coast:depth>
          <coast:holder>SECRET-holder-30</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.31">
          <gml:name>Skär 31</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.78 21.53</gml:lowerCorner>
              <gml:upperCorner>60.97 21.72</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.31.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.31.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>60.78 21.72 60.97 21.72 60.97 21.53 60.78 21.53 60.78 21.72</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>15</coast:depth>
          <coast:harvest>37.5</coast:harvest>
          <coast:holder>SECRET-holder-31</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.31">
          <gml:name>Skär 31</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>528692.31 6738399.67</gml:lowerCorner>
              <gml:upperCorner>539210.29 6759659.96</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.31.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.31.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>539210.29 6738498.17 538977.98 6759659.96 528692.31 6759561.86 528863.32 6738399.67 539210.29 6738498.17</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>mussel</coast:kind>
          <coast:depth>15</coast:depth>
          <coast:harvest>37.5</coast:harvest>
          <coast:holder>SECRET-holder-31</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
  <wfs:member>
    <wfs:Tuple>
      <wfs:member>
        <coast:plots gml:id="plots.32">
          <gml:name>Skär 32</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
              <gml:lowerCorner>60.78 21.78</gml:lowerCorner>
              <gml:upperCorner>60.97 21.97</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="plots.32.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="plots.32.geom.1">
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
          <coast:holder>SECRET-holder-32</coast:holder>
        </coast:plots>
      </wfs:member>
      <wfs:member>
        <coast:grids gml:id="grids.32">
          <gml:name>Skär 32</gml:name>
          <gml:boundedBy>
            <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2">
              <gml:lowerCorner>542226.04 6738535.51</gml:lowerCorner>
              <gml:upperCorner>552824.39 6759834.49</gml:upperCorner>
            </gml:Envelope>
          </gml:boundedBy>
          <coast:geom>
            <gml:MultiSurface srsName="http://www.opengis.net/gml/srs/epsg.xml#32634" srsDimension="2" gml:id="grids.32.geom">
              <gml:surfaceMember>
                <gml:Polygon gml:id="grids.32.geom.1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList>552824.39 6738673.42 552511.4 6759834.49 542226.04 6759697.14 542477.72 6738535.51 552824.39 6738673.42</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </coast:geom>
          <coast:kind>kelp</coast:kind>
          <coast:depth>22</coast:depth>
          <coast:harvest>38.75</coast:harvest>
          <coast:holder>SECRET-holder-32</coast:holder>
        </coast:grids>
      </wfs:member>
    </wfs:Tuple>
  </wfs:member>
</wfs:FeatureCollection>

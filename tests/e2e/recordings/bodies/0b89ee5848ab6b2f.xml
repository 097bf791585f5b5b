<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" lockId="1553cc62ff246044c683a61e_8661465ff07b38a6706f8724" numberMatched="2" numberReturned="2" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Asightings">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.2 20.3</gml:lowerCorner>
      <gml:upperCorner>60.2 20.74</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <coast:sightings gml:id="sightings.1">
      <gml:name>renamed</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.2 20.3</gml:lowerCorner>
          <gml:upperCorner>60.2 20.3</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:Point srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="sightings.1.geom">
          <gml:pos>60.2 20.3</gml:pos>
        </gml:Point>
      </coast:geom>
      <coast:species>seal</coast:species>
      <coast:animals>1</coast:animals>
      <coast:seen>2024-06-01Z</coast:seen>
      <coast:crew>north</coast:crew>
      <coast:verdict>open</coast:verdict>
    </coast:sightings>
  </wfs:member>
  <wfs:member>
    <coast:sightings gml:id="sightings.3">
      <gml:name>sighting 3</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.2 20.74</gml:lowerCorner>
          <gml:upperCorner>60.2 20.74</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:Point srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="sightings.3.geom">
          <gml:pos>60.2 20.74</gml:pos>
        </gml:Point>
      </coast:geom>
      <coast:species>eider</coast:species>
      <coast:animals>3</coast:animals>
      <coast:seen>2024-06-03Z</coast:seen>
      <coast:crew>north</coast:crew>
      <coast:verdict>open</coast:verdict>
    </coast:sightings>
  </wfs:member>
</wfs:FeatureCollection>

<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberOfFeatures="4" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs http://geoserver.test/geoserver/schemas/wfs/1.1.0/wfs.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=1.1.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Asightings">
  <gml:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:x-ogc:def:crs:EPSG:4326">
      <gml:lowerCorner>60.2 20.3</gml:lowerCorner>
      <gml:upperCorner>60.2 20.96</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <gml:featureMembers>
    <coast:sightings gml:id="sightings.1">
      <gml:name>sighting 1</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.2 20.3</gml:lowerCorner>
          <gml:upperCorner>60.2 20.3</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:Point srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:pos>60.2 20.3</gml:pos>
        </gml:Point>
      </coast:geom>
      <coast:species>seal</coast:species>
      <coast:animals>1</coast:animals>
      <coast:seen>2024-06-01Z</coast:seen>
      <coast:crew>north</coast:crew>
      <coast:verdict>open</coast:verdict>
    </coast:sightings>
    <coast:sightings gml:id="sightings.2">
      <gml:name>sighting 2</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.2 20.52</gml:lowerCorner>
          <gml:upperCorner>60.2 20.52</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:Point srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:pos>60.2 20.52</gml:pos>
        </gml:Point>
      </coast:geom>
      <coast:species>seal</coast:species>
      <coast:animals>2</coast:animals>
      <coast:seen>2024-06-02Z</coast:seen>
      <coast:crew>south</coast:crew>
      <coast:verdict>open</coast:verdict>
    </coast:sightings>
    <coast:sightings gml:id="sightings.3">
      <gml:name>sighting 3</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.2 20.74</gml:lowerCorner>
          <gml:upperCorner>60.2 20.74</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:Point srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:pos>60.2 20.74</gml:pos>
        </gml:Point>
      </coast:geom>
      <coast:species>eider</coast:species>
      <coast:animals>3</coast:animals>
      <coast:seen>2024-06-03Z</coast:seen>
      <coast:crew>north</coast:crew>
      <coast:verdict>open</coast:verdict>
    </coast:sightings>
    <coast:sightings gml:id="sightings.4">
      <gml:name>sighting 4</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:lowerCorner>60.2 20.96</gml:lowerCorner>
          <gml:upperCorner>60.2 20.96</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:Point srsName="urn:x-ogc:def:crs:EPSG:4326" srsDimension="2">
          <gml:pos>60.2 20.96</gml:pos>
        </gml:Point>
      </coast:geom>
      <coast:species>eider</coast:species>
      <coast:animals>4</coast:animals>
      <coast:seen>2024-06-04Z</coast:seen>
      <coast:crew>south</coast:crew>
      <coast:verdict>open</coast:verdict>
    </coast:sightings>
  </gml:featureMembers>
</wfs:FeatureCollection>

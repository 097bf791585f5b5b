<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberOfFeatures="0" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs http://geoserver.test/geoserver/schemas/wfs/1.1.0/wfs.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=1.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Asightings">
  <gml:boundedBy>
    <gml:Envelope srsDimension="2" srsName="http://www.opengis.net/gml/srs/epsg.xml#4326">
      <gml:lowerCorner>20.52 60.2</gml:lowerCorner>
      <gml:upperCorner>20.96 60.2</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <gml:featureMembers>
    <coast:sightings gml:id="sightings.3">
      <gml:name>sighting 3</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
          <gml:lowerCorner>20.74 60.2</gml:lowerCorner>
          <gml:upperCorner>20.74 60.2</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:Point srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
          <gml:pos>20.74 60.2</gml:pos>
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
        <gml:Envelope srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
          <gml:lowerCorner>20.96 60.2</gml:lowerCorner>
          <gml:upperCorner>20.96 60.2</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:Point srsName="http://www.opengis.net/gml/srs/epsg.xml#4326" srsDimension="2">
          <gml:pos>20.96 60.2</gml:pos>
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

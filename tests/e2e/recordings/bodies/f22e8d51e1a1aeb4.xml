<?xml version="1.0" encoding="UTF-8"?><wfs:FeatureCollection xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:coast="https://example.org/coast" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" numberMatched="4" numberReturned="1" previous="http://geoserver.test/geoserver/wfs?PROPERTYNAME=geom%2Cname%2Cspecies%2Canimals%2Cseen%2Ccrew%2Cverdict&amp;REQUEST=GetFeature&amp;SRSNAME=urn%3Aogc%3Adef%3Acrs%3AEPSG%3A%3A4326&amp;VERSION=2.0.0&amp;TYPENAMES=coast%3Asightings&amp;COUNT=3&amp;SERVICE=WFS&amp;CQL_FILTER=INTERSECTS%28%22geom%22%2C%20SRID%3D4326%3BPOLYGON%28%2820.1%2060.1%2C%2021.1%2060.1%2C%2021.1%2060.4%2C%2020.6%2060.9%2C%2020.1%2060.9%2C%2020.1%2060.1%29%2C%20%2820.26%2060.26%2C%2020.26%2060.49%2C%2020.49%2060.49%2C%2020.49%2060.26%2C%2020.26%2060.26%29%29%29&amp;STARTINDEX=0" timeStamp="2000-01-01T12:00:00.000Z" xsi:schemaLocation="http://www.opengis.net/wfs/2.0 http://geoserver.test/geoserver/schemas/wfs/2.0/wfs.xsd http://www.opengis.net/gml/3.2 http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd https://example.org/coast http://geoserver.test/geoserver/wfs?service=WFS&amp;version=2.0.0&amp;request=DescribeFeatureType&amp;typeName=coast%3Asightings">
  <wfs:boundedBy>
    <gml:Envelope srsDimension="2" srsName="urn:ogc:def:crs:EPSG::4326">
      <gml:lowerCorner>60.2 20.96</gml:lowerCorner>
      <gml:upperCorner>60.2 20.96</gml:upperCorner>
    </gml:Envelope>
  </wfs:boundedBy>
  <wfs:member>
    <coast:sightings gml:id="sightings.4">
      <gml:name>sighting 4</gml:name>
      <gml:boundedBy>
        <gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2">
          <gml:lowerCorner>60.2 20.96</gml:lowerCorner>
          <gml:upperCorner>60.2 20.96</gml:upperCorner>
        </gml:Envelope>
      </gml:boundedBy>
      <coast:geom>
        <gml:Point srsName="urn:ogc:def:crs:EPSG::4326" srsDimension="2" gml:id="sightings.4.geom">
          <gml:pos>60.2 20.96</gml:pos>
        </gml:Point>
      </coast:geom>
      <coast:species>eider</coast:species>
      <coast:animals>4</coast:animals>
      <coast:seen>2024-06-04Z</coast:seen>
      <coast:crew>south</coast:crew>
      <coast:verdict>open</coast:verdict>
    </coast:sightings>
  </wfs:member>
</wfs:FeatureCollection>

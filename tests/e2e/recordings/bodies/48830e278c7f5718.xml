<?xml version="1.0" encoding="UTF-8"?><xsd:schema xmlns:coast="https://example.org/coast" xmlns:gml="http://www.opengis.net/gml" xmlns:xsd="http://www.w3.org/2001/XMLSchema" elementFormDefault="qualified" targetNamespace="https://example.org/coast">
  <xsd:import namespace="http://www.opengis.net/gml" schemaLocation="http://geoserver.test/geoserver/schemas/gml/3.1.1/base/gml.xsd"/>
  <xsd:complexType name="sightingsType">
    <xsd:complexContent>
      <xsd:extension base="gml:AbstractFeatureType">
        <xsd:sequence>
          <xsd:element maxOccurs="1" minOccurs="0" name="geom" nillable="true" type="gml:PointPropertyType"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="species" nillable="true" type="xsd:string"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="animals" nillable="true" type="xsd:int"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="seen" nillable="true" type="xsd:date"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="crew" nillable="true" type="xsd:string"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="verdict" nillable="true" type="xsd:string"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="informant" nillable="true" type="xsd:string"/>
        </xsd:sequence>
      </xsd:extension>
    </xsd:complexContent>
  </xsd:complexType>
  <xsd:element name="sightings" substitutionGroup="gml:_Feature" type="coast:sightingsType"/>
  <xsd:complexType name="mooringsType">
    <xsd:complexContent>
      <xsd:extension base="gml:AbstractFeatureType">
        <xsd:sequence>
          <xsd:element maxOccurs="1" minOccurs="0" name="outline" nillable="true" type="gml:MultiPolygonPropertyType"/>
          <xsd:element maxOccurs="1" minOccurs="1" name="berth" nillable="false" type="xsd:string"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="crew" nillable="true" type="xsd:string"/>
        </xsd:sequence>
      </xsd:extension>
    </xsd:complexContent>
  </xsd:complexType>
  <xsd:element name="moorings" substitutionGroup="gml:_Feature" type="coast:mooringsType"/>
</xsd:schema>

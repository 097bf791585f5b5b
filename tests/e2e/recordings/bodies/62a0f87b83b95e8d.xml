<?xml version="1.0" encoding="UTF-8"?><xsd:schema xmlns:coast="https://example.org/coast" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:xsd="http://www.w3.org/2001/XMLSchema" elementFormDefault="qualified" targetNamespace="https://example.org/coast">
  <xsd:import namespace="http://www.opengis.net/gml/3.2" schemaLocation="http://geoserver.test/geoserver/schemas/gml/3.2.1/gml.xsd"/>
  <xsd:complexType name="leasesType">
    <xsd:complexContent>
      <xsd:extension base="gml:AbstractFeatureType">
        <xsd:sequence>
          <xsd:element maxOccurs="1" minOccurs="0" name="geom" nillable="true" type="gml:MultiSurfacePropertyType"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="kind" nillable="true" type="xsd:string"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="depth" nillable="true" type="xsd:int"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="harvest" nillable="true" type="xsd:double"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="granted" nillable="true" type="xsd:date"/>
          <xsd:element maxOccurs="1" minOccurs="1" name="holder" nillable="false" type="xsd:string"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="fee" nillable="true" type="xsd:int"/>
        </xsd:sequence>
      </xsd:extension>
    </xsd:complexContent>
  </xsd:complexType>
  <xsd:element name="leases" substitutionGroup="gml:AbstractFeature" type="coast:leasesType"/>
  <xsd:complexType name="routesType">
    <xsd:complexContent>
      <xsd:extension base="gml:AbstractFeatureType">
        <xsd:sequence>
          <xsd:element maxOccurs="1" minOccurs="0" name="track" nillable="true" type="gml:MultiCurvePropertyType"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="title" nillable="true" type="xsd:string"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="knots" nillable="true" type="xsd:int"/>
        </xsd:sequence>
      </xsd:extension>
    </xsd:complexContent>
  </xsd:complexType>
  <xsd:element name="routes" substitutionGroup="gml:AbstractFeature" type="coast:routesType"/>
</xsd:schema>

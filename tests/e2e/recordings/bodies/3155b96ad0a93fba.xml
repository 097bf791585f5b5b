<?xml version="1.0" encoding="UTF-8"?><xsd:schema xmlns:coast="https://example.org/coast" xmlns:gml="http://www.opengis.net/gml" xmlns:xsd="http://www.w3.org/2001/XMLSchema" elementFormDefault="qualified" targetNamespace="https://example.org/coast">
  <xsd:import namespace="http://www.opengis.net/gml" schemaLocation="http://geoserver.test/geoserver/schemas/gml/3.1.1/base/gml.xsd"/>
  <xsd:complexType name="beaconsType">
    <xsd:complexContent>
      <xsd:extension base="gml:AbstractFeatureType">
        <xsd:sequence>
          <xsd:element maxOccurs="1" minOccurs="0" name="geom" nillable="true" type="gml:MultiPolygonPropertyType"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="label" nillable="true" type="xsd:string"/>
        </xsd:sequence>
      </xsd:extension>
    </xsd:complexContent>
  </xsd:complexType>
  <xsd:element name="beacons" substitutionGroup="gml:_Feature" type="coast:beaconsType"/>
  <xsd:complexType name="buoysType">
    <xsd:complexContent>
      <xsd:extension base="gml:AbstractFeatureType">
        <xsd:sequence>
          <xsd:element maxOccurs="1" minOccurs="0" name="position" nillable="true" type="gml:PointPropertyType"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="code" nillable="true" type="xsd:string"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="colour" nillable="true" type="xsd:string"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="lit" nillable="true" type="xsd:boolean"/>
        </xsd:sequence>
      </xsd:extension>
    </xsd:complexContent>
  </xsd:complexType>
  <xsd:element name="buoys" substitutionGroup="gml:_Feature" type="coast:buoysType"/>
  <xsd:complexType name="leasesType">
    <xsd:complexContent>
      <xsd:extension base="gml:AbstractFeatureType">
        <xsd:sequence>
          <xsd:element maxOccurs="1" minOccurs="0" name="geom" nillable="true" type="gml:MultiPolygonPropertyType"/>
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
  <xsd:element name="leases" substitutionGroup="gml:_Feature" type="coast:leasesType"/>
  <xsd:complexType name="lightsType">
    <xsd:complexContent>
      <xsd:extension base="gml:AbstractFeatureType">
        <xsd:sequence>
          <xsd:element maxOccurs="1" minOccurs="0" name="geom" nillable="true" type="gml:MultiPolygonPropertyType"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="label" nillable="true" type="xsd:string"/>
        </xsd:sequence>
      </xsd:extension>
    </xsd:complexContent>
  </xsd:complexType>
  <xsd:element name="lights" substitutionGroup="gml:_Feature" type="coast:lightsType"/>
  <xsd:complexType name="patrolsType">
    <xsd:complexContent>
      <xsd:extension base="gml:AbstractFeatureType">
        <xsd:sequence>
          <xsd:element maxOccurs="1" minOccurs="0" name="geom" nillable="true" type="gml:PointPropertyType"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="kind" nillable="true" type="xsd:string"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="day" nillable="true" type="xsd:dateTime"/>
        </xsd:sequence>
      </xsd:extension>
    </xsd:complexContent>
  </xsd:complexType>
  <xsd:element name="patrols" substitutionGroup="gml:_Feature" type="coast:patrolsType"/>
  <xsd:complexType name="rocksType">
    <xsd:complexContent>
      <xsd:extension base="gml:AbstractFeatureType">
        <xsd:sequence>
          <xsd:element maxOccurs="1" minOccurs="0" name="geom" nillable="true" type="gml:MultiPolygonPropertyType"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="label" nillable="true" type="xsd:string"/>
        </xsd:sequence>
      </xsd:extension>
    </xsd:complexContent>
  </xsd:complexType>
  <xsd:element name="rocks" substitutionGroup="gml:_Feature" type="coast:rocksType"/>
  <xsd:complexType name="routesType">
    <xsd:complexContent>
      <xsd:extension base="gml:AbstractFeatureType">
        <xsd:sequence>
          <xsd:element maxOccurs="1" minOccurs="0" name="track" nillable="true" type="gml:MultiLineStringPropertyType"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="title" nillable="true" type="xsd:string"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="knots" nillable="true" type="xsd:int"/>
        </xsd:sequence>
      </xsd:extension>
    </xsd:complexContent>
  </xsd:complexType>
  <xsd:element name="routes" substitutionGroup="gml:_Feature" type="coast:routesType"/>
  <xsd:complexType name="shoalsType">
    <xsd:complexContent>
      <xsd:extension base="gml:AbstractFeatureType">
        <xsd:sequence>
          <xsd:element maxOccurs="1" minOccurs="0" name="geom" nillable="true" type="gml:MultiPolygonPropertyType"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="label" nillable="true" type="xsd:string"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="top" nillable="true" type="xsd:int"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="foot" nillable="true" type="xsd:int"/>
        </xsd:sequence>
      </xsd:extension>
    </xsd:complexContent>
  </xsd:complexType>
  <xsd:element name="shoals" substitutionGroup="gml:_Feature" type="coast:shoalsType"/>
  <xsd:complexType name="transectsType">
    <xsd:complexContent>
      <xsd:extension base="gml:AbstractFeatureType">
        <xsd:sequence>
          <xsd:element maxOccurs="1" minOccurs="0" name="geom" nillable="true" type="gml:MultiPolygonPropertyType"/>
          <xsd:element maxOccurs="1" minOccurs="0" name="label" nillable="true" type="xsd:string"/>
        </xsd:sequence>
      </xsd:extension>
    </xsd:complexContent>
  </xsd:complexType>
  <xsd:element name="transects" substitutionGroup="gml:_Feature" type="coast:transectsType"/>
</xsd:schema>

<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:ns2="http://www.google.com/kml/ext/2.2" xmlns:ns3="http://www.w3.org/2005/Atom" xmlns:ns4="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0">
    <Document>
        <Schema name="farms_1" id="farms_1">
            <SimpleField type="string" name="harvest_by_owner"/>
            <SimpleField type="string" name="harvest_by_year"/>
            <SimpleField type="string" name="photo"/>
            <SimpleField type="int" name="größe_der_fläche"/>
            <SimpleField type="int" name="größe_der_farm"/>
        </Schema>
        <Folder>
            <name>farms</name>
            <Placemark id="farms.1">
                <ExtendedData>
                    <SchemaData schemaUrl="#farms_1">
                        <SimpleData name="harvest_by_owner">SECRET</SimpleData>
                        <SimpleData name="harvest_by_year">åtta</SimpleData>
                        <SimpleData name="größe_der_fläche">7</SimpleData>
                        <SimpleData name="größe_der_farm">8</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <LineString>
                    <coordinates>20.2,60.2 21.5,60.2</coordinates>
                </LineString>
            </Placemark>
            <Placemark id="farms.2">
                <ExtendedData>
                    <SchemaData schemaUrl="#farms_1">
                        <SimpleData name="harvest_by_owner">SECRET</SimpleData>
                        <SimpleData name="harvest_by_year">åtta</SimpleData>
                        <SimpleData name="größe_der_fläche">7</SimpleData>
                        <SimpleData name="größe_der_farm">8</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <MultiGeometry>
                    <Point>
                        <coordinates>20.2,60.2</coordinates>
                    </Point>
                    <Point>
                        <coordinates>21.5,60.2</coordinates>
                    </Point>
                </MultiGeometry>
            </Placemark>
            <Placemark id="farms.3">
                <ExtendedData>
                    <SchemaData schemaUrl="#farms_1">
                        <SimpleData name="harvest_by_owner">SECRET</SimpleData>
                        <SimpleData name="harvest_by_year">åtta</SimpleData>
                        <SimpleData name="größe_der_fläche">7</SimpleData>
                        <SimpleData name="größe_der_farm">8</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>21.0,60.15 21.5,60.15 21.5,60.35 21.0,60.35 21.0,60.3 21.2,60.3 21.2,60.2 21.0,60.2 21.0,60.15</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="farms.4">
                <ExtendedData>
                    <SchemaData schemaUrl="#farms_1">
                        <SimpleData name="harvest_by_owner">SECRET</SimpleData>
                        <SimpleData name="harvest_by_year">åtta</SimpleData>
                        <SimpleData name="größe_der_fläche">7</SimpleData>
                        <SimpleData name="größe_der_farm">8</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.9,60.2 21.5,60.2 21.5,60.3 20.9,60.3 20.9,60.2</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                    <innerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>21.0,60.22 21.05,60.22 21.05,60.28 21.0,60.22</coordinates>
                        </LinearRing>
                    </innerBoundaryIs>
                </Polygon>
            </Placemark>
        </Folder>
    </Document>
</kml>

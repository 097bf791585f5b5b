<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:ns2="http://www.google.com/kml/ext/2.2" xmlns:ns3="http://www.w3.org/2005/Atom" xmlns:ns4="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0">
    <Document>
        <Schema name="twins_1" id="twins_1">
            <SimpleField type="string" name="harvest_by_year"/>
            <SimpleField type="string" name="photo"/>
            <SimpleField type="int" name="größe_der_farm"/>
        </Schema>
        <Folder>
            <name>twins</name>
            <Placemark id="twins.1">
                <ExtendedData>
                    <SchemaData schemaUrl="#twins_1">
                        <SimpleData name="harvest_by_year">åtta</SimpleData>
                        <SimpleData name="größe_der_farm">8</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <LineString>
                    <coordinates>20.2,60.2 21.1,60.2</coordinates>
                </LineString>
            </Placemark>
            <Placemark id="twins.2">
                <ExtendedData>
                    <SchemaData schemaUrl="#twins_1">
                        <SimpleData name="harvest_by_year">åtta</SimpleData>
                        <SimpleData name="größe_der_farm">8</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Point>
                    <coordinates>20.2,60.2</coordinates>
                </Point>
            </Placemark>
            <Placemark id="twins.3">
                <ExtendedData>
                    <SchemaData schemaUrl="#twins_1">
                        <SimpleData name="harvest_by_year">åtta</SimpleData>
                        <SimpleData name="größe_der_farm">8</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <MultiGeometry>
                    <Polygon>
                        <outerBoundaryIs>
                            <LinearRing>
<tessellate>1</tessellate>
<coordinates>21.0,60.15 21.1,60.15 21.1,60.2 21.0,60.2 21.0,60.15</coordinates>
                            </LinearRing>
                        </outerBoundaryIs>
                    </Polygon>
                    <Polygon>
                        <outerBoundaryIs>
                            <LinearRing>
<tessellate>1</tessellate>
<coordinates>21.0,60.3 21.1,60.3 21.1,60.35 21.0,60.35 21.0,60.3</coordinates>
                            </LinearRing>
                        </outerBoundaryIs>
                    </Polygon>
                </MultiGeometry>
            </Placemark>
            <Placemark id="twins.4">
                <ExtendedData>
                    <SchemaData schemaUrl="#twins_1">
                        <SimpleData name="harvest_by_year">åtta</SimpleData>
                        <SimpleData name="größe_der_farm">8</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.9,60.2 21.1,60.2 21.1,60.3 20.9,60.3 20.9,60.2</coordinates>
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

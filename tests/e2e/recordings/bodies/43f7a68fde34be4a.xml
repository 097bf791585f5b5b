<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:ns2="http://www.google.com/kml/ext/2.2" xmlns:ns3="http://www.w3.org/2005/Atom" xmlns:ns4="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0">
    <Document>
        <Schema name="leases_1" id="leases_1"/>
        <Folder>
            <name>leases</name>
            <Placemark id="leases.1">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1"/>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.22,60.03 20.22,60.22 20.03,60.22 20.03,60.03 20.22,60.03</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.2">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1"/>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.47,60.03 20.47,60.22 20.28,60.22 20.28,60.03 20.47,60.03</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.4">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1"/>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.97,60.03 20.97,60.22 20.78,60.22 20.78,60.03 20.97,60.03</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.5">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1"/>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>21.22,60.03 21.22,60.22 21.03,60.22 21.03,60.03 21.22,60.03</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.11">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1"/>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.72,60.28 20.72,60.47 20.53,60.47 20.53,60.28 20.72,60.28</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.13">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1"/>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>21.22,60.28 21.22,60.47 21.03,60.47 21.03,60.28 21.22,60.28</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.17">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1"/>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.22,60.53 20.22,60.72 20.03,60.72 20.03,60.53 20.22,60.53</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.19">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1"/>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.72,60.53 20.72,60.72 20.53,60.72 20.53,60.53 20.72,60.53</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.20">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1"/>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.97,60.53 20.97,60.72 20.78,60.72 20.78,60.53 20.97,60.53</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.25">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1"/>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.22,60.78 20.22,60.97 20.03,60.97 20.03,60.78 20.22,60.78</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.26">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1"/>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.47,60.78 20.47,60.97 20.28,60.97 20.28,60.78 20.47,60.78</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
        </Folder>
    </Document>
</kml>

<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:ns2="http://www.google.com/kml/ext/2.2" xmlns:ns3="http://www.w3.org/2005/Atom" xmlns:ns4="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0">
    <Document>
        <Schema name="leases_1" id="leases_1">
            <SimpleField type="string" name="holder"/>
        </Schema>
        <Folder>
            <name>leases</name>
            <Placemark id="leases.1">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-1</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.100000000149013,60.22000000081957 20.100000000149013,60.099999999776486 20.21999999932945,60.099999999776486 20.21999999932945,60.22000000081957 20.100000000149013,60.22000000081957</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.2">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-2</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.279999999701978,60.219999999888245 20.279999999701978,60.099999999776486 20.47000000011176,60.099999999776486 20.47000000011176,60.219999999888245 20.279999999701978,60.219999999888245</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.3">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-3</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.529999999701978,60.219999999888245 20.529999999701978,60.099999999776486 20.72000000011176,60.099999999776486 20.72000000011176,60.219999999888245 20.529999999701978,60.219999999888245</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.4">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-4</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.779999999701978,60.219999999888245 20.779999999701978,60.099999999776486 20.97000000011176,60.099999999776486 20.97000000011176,60.219999999888245 20.779999999701978,60.219999999888245</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.5">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-5</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>21.029999999180436,60.22000000081957 21.029999999180436,60.099999999776486 21.09999999947846,60.099999999776486 21.09999999947846,60.22000000081957 21.029999999180436,60.22000000081957</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.9">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-9</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.100000000149013,60.47000000067055 20.100000000149013,60.27999999932945 20.21999999932945,60.27999999932945 20.21999999932945,60.47000000067055 20.100000000149013,60.47000000067055</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.11">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-11</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.529999999701978,60.46999999973923 20.529999999701978,60.28000000026077 20.72000000011176,60.28000000026077 20.72000000011176,60.46999999973923 20.529999999701978,60.46999999973923</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.12">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-12</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.779999999701978,60.46999999973923 20.779999999701978,60.28000000026077 20.97000000011176,60.28000000026077 20.97000000011176,60.46999999973923 20.779999999701978,60.46999999973923</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.13">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-13</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>21.029999999180436,60.47000000067055 21.029999999180436,60.27999999932945 21.09999999947846,60.27999999932945 21.09999999947846,60.40000000037253 21.029999999180436,60.47000000067055</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.17">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-17</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.100000000149013,60.72000000067055 20.100000000149013,60.52999999932945 20.21999999932945,60.52999999932945 20.21999999932945,60.72000000067055 20.100000000149013,60.72000000067055</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.18">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-18</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.279999999701978,60.71999999973923 20.279999999701978,60.53000000026077 20.47000000011176,60.53000000026077 20.47000000011176,60.71999999973923 20.279999999701978,60.71999999973923</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.19">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-19</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.529999999701978,60.71999999973923 20.529999999701978,60.53000000026077 20.72000000011176,60.53000000026077 20.72000000011176,60.71999999973923 20.529999999701978,60.71999999973923</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.20">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-20</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.779999999701978,60.71999999973923 20.779999999701978,60.53000000026077 20.97000000011176,60.53000000026077 20.7800000006333,60.71999999973923 20.779999999701978,60.71999999973923</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.25">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-25</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.100000000149013,60.900000000223514 20.100000000149013,60.77999999918043 20.21999999932945,60.77999999918043 20.21999999932945,60.900000000223514 20.100000000149013,60.900000000223514</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.26">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-26</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.279999999701978,60.900000000223514 20.279999999701978,60.780000000111755 20.47000000011176,60.780000000111755 20.47000000011176,60.900000000223514 20.279999999701978,60.900000000223514</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.27">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="holder">SECRET-holder-27</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>20.529999999701978,60.900000000223514 20.529999999701978,60.780000000111755 20.72000000011176,60.780000000111755 20.6,60.900000000223514 20.529999999701978,60.900000000223514</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
        </Folder>
    </Document>
</kml>

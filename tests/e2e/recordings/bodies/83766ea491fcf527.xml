<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:ns2="http://www.google.com/kml/ext/2.2" xmlns:ns3="http://www.w3.org/2005/Atom" xmlns:ns4="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0">
    <Document>
        <Schema name="routes_1" id="routes_1">
            <SimpleField type="string" name="title"/>
            <SimpleField type="int" name="knots"/>
        </Schema>
        <Folder>
            <name>routes</name>
            <Placemark id="routes.1">
                <ExtendedData>
                    <SchemaData schemaUrl="#routes_1">
                        <SimpleData name="title">Färja 1</SimpleData>
                        <SimpleData name="knots">8</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <LineString>
                    <coordinates>20.09999999962747,60.15400000102818 20.800000000745058,60.21000000089407 21.09999999962747,60.19434782676399</coordinates>
                </LineString>
            </Placemark>
            <Placemark id="routes.2">
                <ExtendedData>
                    <SchemaData schemaUrl="#routes_1">
                        <SimpleData name="title">Färja 2</SimpleData>
                        <SimpleData name="knots">12</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <MultiGeometry>
                    <LineString>
                        <coordinates>20.09999999962747,60.41400000080466 20.259999999776483,60.426799999549985</coordinates>
                    </LineString>
                    <LineString>
                        <coordinates>20.490000000223517,60.44519999995828 20.800000000745058,60.47000000067055 21.042660549283028,60.45733945071697</coordinates>
                    </LineString>
                </MultiGeometry>
            </Placemark>
            <Placemark id="routes.3">
                <ExtendedData>
                    <SchemaData schemaUrl="#routes_1">
                        <SimpleData name="title">Färja 3</SimpleData>
                        <SimpleData name="knots">16</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <LineString>
                    <coordinates>20.09999999962747,60.674000000581145 20.77222222276032,60.72777777723968</coordinates>
                </LineString>
            </Placemark>
        </Folder>
    </Document>
</kml>

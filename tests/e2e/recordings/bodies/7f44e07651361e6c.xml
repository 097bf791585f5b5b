<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:ns2="http://www.google.com/kml/ext/2.2" xmlns:ns3="http://www.w3.org/2005/Atom" xmlns:ns4="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0">
    <Document>
        <Schema name="leases_1" id="leases_1">
            <SimpleField type="string" name="name"/>
            <SimpleField type="string" name="description"/>
            <SimpleField type="string" name="kind"/>
            <SimpleField type="int" name="depth"/>
            <SimpleField type="double" name="harvest"/>
            <SimpleField type="string" name="granted"/>
        </Schema>
        <Folder>
            <name>leases</name>
            <Placemark id="leases.1">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="name">Skär 1</SimpleData>
                        <SimpleData name="description">Ö'1, "east" &lt;&amp;&gt;; 海</SimpleData>
                        <SimpleData name="kind">mussel</SimpleData>
                        <SimpleData name="depth">5</SimpleData>
                        <SimpleData name="harvest">0.0</SimpleData>
                        <SimpleData name="granted">2010-01-15Z</SimpleData>
                    </SchemaData>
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
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="name">Skär 2</SimpleData>
                        <SimpleData name="description">Ö'2, "east" &lt;&amp;&gt;; 海</SimpleData>
                        <SimpleData name="kind">kelp</SimpleData>
                        <SimpleData name="depth">12</SimpleData>
                        <SimpleData name="harvest">1.25</SimpleData>
                        <SimpleData name="granted">2010-02-15Z</SimpleData>
                    </SchemaData>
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
        </Folder>
    </Document>
</kml>

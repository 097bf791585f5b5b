<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:ns2="http://www.google.com/kml/ext/2.2" xmlns:ns3="http://www.w3.org/2005/Atom" xmlns:ns4="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0">
    <Document>
        <Schema name="farms_1" id="farms_1">
            <SimpleField type="string" name="harvest_by_owner"/>
            <SimpleField type="string" name="harvest_by_year"/>
            <SimpleField type="int" name="größe_der_fläche"/>
        </Schema>
        <Folder>
            <name>farms</name>
            <Placemark id="farms.1">
                <ExtendedData>
                    <SchemaData schemaUrl="#farms_1">
                        <SimpleData name="harvest_by_owner">SECRET</SimpleData>
                        <SimpleData name="harvest_by_year">åtta</SimpleData>
                        <SimpleData name="größe_der_fläche">7</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Point>
                    <coordinates>20.25,60.25</coordinates>
                </Point>
            </Placemark>
            <Placemark id="farms.2">
                <ExtendedData>
                    <SchemaData schemaUrl="#farms_1">
                        <SimpleData name="harvest_by_owner">SECRET</SimpleData>
                        <SimpleData name="harvest_by_year">åtta</SimpleData>
                        <SimpleData name="größe_der_fläche">7</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Point>
                    <coordinates>20.25,60.25</coordinates>
                </Point>
            </Placemark>
            <Placemark id="farms.3">
                <ExtendedData>
                    <SchemaData schemaUrl="#farms_1">
                        <SimpleData name="harvest_by_owner">SECRET</SimpleData>
                        <SimpleData name="harvest_by_year">åtta</SimpleData>
                        <SimpleData name="größe_der_fläche">7</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Point>
                    <coordinates>20.25,60.25</coordinates>
                </Point>
            </Placemark>
            <Placemark id="farms.4">
                <ExtendedData>
                    <SchemaData schemaUrl="#farms_1">
                        <SimpleData name="harvest_by_owner">SECRET</SimpleData>
                        <SimpleData name="harvest_by_year">åtta</SimpleData>
                        <SimpleData name="größe_der_fläche">7</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Point>
                    <coordinates>20.25,60.25</coordinates>
                </Point>
            </Placemark>
        </Folder>
    </Document>
</kml>

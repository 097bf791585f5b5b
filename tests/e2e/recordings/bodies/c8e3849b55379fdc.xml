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
            <SimpleField type="string" name="holder"/>
        </Schema>
        <Folder>
            <name>leases</name>
            <Placemark id="leases.2">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="name">Skär 2</SimpleData>
                        <SimpleData name="description">Ö'2, "east" &lt;&amp;&gt;; 海</SimpleData>
                        <SimpleData name="kind">kelp</SimpleData>
                        <SimpleData name="depth">12</SimpleData>
                        <SimpleData name="harvest">1.25</SimpleData>
                        <SimpleData name="granted">2010-02-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-2</SimpleData>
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
            <Placemark id="leases.5">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="name">Skär 5</SimpleData>
                        <SimpleData name="description">Ö'5, "east" &lt;&amp;&gt;; 海</SimpleData>
                        <SimpleData name="kind">kelp</SimpleData>
                        <SimpleData name="depth">13</SimpleData>
                        <SimpleData name="granted">2011-05-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-5</SimpleData>
                    </SchemaData>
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
            <Placemark id="leases.8">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="name">Skär 8</SimpleData>
                        <SimpleData name="kind">kelp</SimpleData>
                        <SimpleData name="depth">14</SimpleData>
                        <SimpleData name="harvest">8.75</SimpleData>
                        <SimpleData name="granted">2011-08-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-8</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>21.97,60.03 21.97,60.22 21.78,60.22 21.78,60.03 21.97,60.03</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.11">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="name">Skär 11</SimpleData>
                        <SimpleData name="description">Ö'11, "east" &lt;&amp;&gt;; 海</SimpleData>
                        <SimpleData name="kind">kelp</SimpleData>
                        <SimpleData name="depth">15</SimpleData>
                        <SimpleData name="harvest">12.5</SimpleData>
                        <SimpleData name="granted">2012-11-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-11</SimpleData>
                    </SchemaData>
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
            <Placemark id="leases.14">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="name">Skär 14</SimpleData>
                        <SimpleData name="description">Ö'14, "east" &lt;&amp;&gt;; 海</SimpleData>
                        <SimpleData name="kind">kelp</SimpleData>
                        <SimpleData name="depth">16</SimpleData>
                        <SimpleData name="harvest">16.25</SimpleData>
                        <SimpleData name="granted">2013-02-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-14</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>21.47,60.28 21.47,60.47 21.28,60.47 21.28,60.28 21.47,60.28</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.17">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="name">Skär 17</SimpleData>
                        <SimpleData name="description">Ö'17, "east" &lt;&amp;&gt;; 海</SimpleData>
                        <SimpleData name="kind">kelp</SimpleData>
                        <SimpleData name="depth">17</SimpleData>
                        <SimpleData name="harvest">20.0</SimpleData>
                        <SimpleData name="granted">2014-05-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-17</SimpleData>
                    </SchemaData>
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
            <Placemark id="leases.20">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="name">Skär 20</SimpleData>
                        <SimpleData name="kind">kelp</SimpleData>
                        <SimpleData name="depth">18</SimpleData>
                        <SimpleData name="granted">2014-08-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-20</SimpleData>
                    </SchemaData>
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
            <Placemark id="leases.23">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="name">Skär 23</SimpleData>
                        <SimpleData name="description">Ö'23, "east" &lt;&amp;&gt;; 海</SimpleData>
                        <SimpleData name="kind">kelp</SimpleData>
                        <SimpleData name="depth">19</SimpleData>
                        <SimpleData name="harvest">27.5</SimpleData>
                        <SimpleData name="granted">2015-11-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-23</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>21.72,60.53 21.72,60.72 21.53,60.72 21.53,60.53 21.72,60.53</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.26">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="name">Skär 26</SimpleData>
                        <SimpleData name="description">Ö'26, "east" &lt;&amp;&gt;; 海</SimpleData>
                        <SimpleData name="kind">kelp</SimpleData>
                        <SimpleData name="depth">20</SimpleData>
                        <SimpleData name="harvest">31.25</SimpleData>
                        <SimpleData name="granted">2016-02-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-26</SimpleData>
                    </SchemaData>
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
            <Placemark id="leases.29">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="name">Skär 29</SimpleData>
                        <SimpleData name="description">Ö'29, "east" &lt;&amp;&gt;; 海</SimpleData>
                        <SimpleData name="kind">kelp</SimpleData>
                        <SimpleData name="depth">21</SimpleData>
                        <SimpleData name="harvest">35.0</SimpleData>
                        <SimpleData name="granted">2017-05-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-29</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>21.22,60.78 21.22,60.97 21.03,60.97 21.03,60.78 21.22,60.78</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
            <Placemark id="leases.32">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_1">
                        <SimpleData name="name">Skär 32</SimpleData>
                        <SimpleData name="kind">kelp</SimpleData>
                        <SimpleData name="depth">22</SimpleData>
                        <SimpleData name="harvest">38.75</SimpleData>
                        <SimpleData name="granted">2017-08-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-32</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <Polygon>
                    <outerBoundaryIs>
                        <LinearRing>
                            <tessellate>1</tessellate>
                            <coordinates>21.97,60.78 21.97,60.97 21.78,60.97 21.78,60.78 21.97,60.78</coordinates>
                        </LinearRing>
                    </outerBoundaryIs>
                </Polygon>
            </Placemark>
        </Folder>
    </Document>
</kml>

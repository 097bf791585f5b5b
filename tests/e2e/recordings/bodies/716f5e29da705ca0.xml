<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:ns2="http://www.google.com/kml/ext/2.2" xmlns:ns3="http://www.w3.org/2005/Atom" xmlns:ns4="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0">
    <Document>
        <Schema name="routes_1" id="routes_1">
            <SimpleField type="string" name="title"/>
            <SimpleField type="int" name="knots"/>
        </Schema>
        <Schema name="leases_2" id="leases_2">
            <SimpleField type="string" name="name"/>
            <SimpleField type="string" name="description"/>
            <SimpleField type="string" name="kind"/>
            <SimpleField type="int" name="depth"/>
            <SimpleField type="double" name="harvest"/>
            <SimpleField type="string" name="granted"/>
            <SimpleField type="string" name="holder"/>
        </Schema>
        <Folder>
            <name>routes</name>
            <Placemark id="routes.1">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_2">
                        <SimpleData name="title">Färja 1</SimpleData>
                        <SimpleData name="knots">8</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <LineString>
                    <coordinates>20.05,60.15 20.8,60.21 21.95,60.15</coordinates>
                </LineString>
            </Placemark>
            <Placemark id="routes.2">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_2">
                        <SimpleData name="title">Färja 2</SimpleData>
                        <SimpleData name="knots">12</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <LineString>
                    <coordinates>20.05,60.41 20.8,60.47 21.95,60.41</coordinates>
                </LineString>
            </Placemark>
            <Placemark id="routes.3">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_2">
                        <SimpleData name="title">Färja 3</SimpleData>
                        <SimpleData name="knots">16</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <LineString>
                    <coordinates>20.05,60.67 20.8,60.73 21.95,60.67</coordinates>
                </LineString>
            </Placemark>
            <Placemark id="routes.4">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_2">
                        <SimpleData name="title">Färja 4</SimpleData>
                        <SimpleData name="knots">20</SimpleData>
                    </SchemaData>
                </ExtendedData>
                <LineString>
                    <coordinates>20.05,60.93 20.8,60.99 21.95,60.93</coordinates>
                </LineString>
            </Placemark>
        </Folder>
        <Folder>
            <name>leases</name>
            <Placemark id="leases.1">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_2">
                        <SimpleData name="name">Skär 1</SimpleData>
                        <SimpleData name="description">Ö'1, "east" &lt;&amp;&gt;; 海</SimpleData>
                        <SimpleData name="kind">mussel</SimpleData>
                        <SimpleData name="depth">5</SimpleData>
                        <SimpleData name="harvest">0.0</SimpleData>
                        <SimpleData name="granted">2010-01-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-1</SimpleData>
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
                    <SchemaData schemaUrl="#leases_2">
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
            <Placemark id="leases.4">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_2">
                        <SimpleData name="name">Skär 4</SimpleData>
                        <SimpleData name="kind">mussel</SimpleData>
                        <SimpleData name="depth">6</SimpleData>
                        <SimpleData name="harvest">3.75</SimpleData>
                        <SimpleData name="granted">2010-04-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-4</SimpleData>
                    </SchemaData>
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
                    <SchemaData schemaUrl="#leases_2">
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
            <Placemark id="leases.11">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_2">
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
            <Placemark id="leases.13">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_2">
                        <SimpleData name="name">Skär 13</SimpleData>
                        <SimpleData name="description">Ö'13, "east" &lt;&amp;&gt;; 海</SimpleData>
                        <SimpleData name="kind">mussel</SimpleData>
                        <SimpleData name="depth">9</SimpleData>
                        <SimpleData name="harvest">15.0</SimpleData>
                        <SimpleData name="granted">2013-01-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-13</SimpleData>
                    </SchemaData>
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
                    <SchemaData schemaUrl="#leases_2">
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
            <Placemark id="leases.19">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_2">
                        <SimpleData name="name">Skär 19</SimpleData>
                        <SimpleData name="description">Ö'19, "east" &lt;&amp;&gt;; 海</SimpleData>
                        <SimpleData name="kind">mussel</SimpleData>
                        <SimpleData name="depth">11</SimpleData>
                        <SimpleData name="harvest">22.5</SimpleData>
                        <SimpleData name="granted">2014-07-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-19</SimpleData>
                    </SchemaData>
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
                    <SchemaData schemaUrl="#leases_2">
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
            <Placemark id="leases.25">
                <ExtendedData>
                    <SchemaData schemaUrl="#leases_2">
                        <SimpleData name="name">Skär 25</SimpleData>
                        <SimpleData name="description">Ö'25, "east" &lt;&amp;&gt;; 海</SimpleData>
                        <SimpleData name="kind">mussel</SimpleData>
                        <SimpleData name="depth">13</SimpleData>
                        <SimpleData name="granted">2016-01-15Z</SimpleData>
                        <SimpleData name="holder">SECRET-holder-25</SimpleData>
                    </SchemaData>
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
                    <SchemaData schemaUrl="#leases_2">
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
        </Folder>
    </Document>
</kml>

<?xml version="1.0" encoding="UTF-8"?><!DOCTYPE WMT_MS_Capabilities SYSTEM "http://geoserver.test/geoserver/schemas/wms/1.1.1/WMS_MS_Capabilities.dtd"[
<!ELEMENT VendorSpecificCapabilities (TileSet*) >
<!ELEMENT TileSet (SRS, BoundingBox?, Resolutions, Width, Height, Format, Layers*, Styles*) >
<!ELEMENT Resolutions (#PCDATA) >
<!ELEMENT Width (#PCDATA) >
<!ELEMENT Height (#PCDATA) >
<!ELEMENT Layers (#PCDATA) >
<!ELEMENT Styles (#PCDATA) >
]>
<WMT_MS_Capabilities version="1.1.1" updateSequence="1">
      
    <Service>
            
        <Name>OGC:WMS</Name>
            
        <Title/>
            
        <Abstract/>
            
        <KeywordList/>
            
        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/"/>
            
        <ContactInformation>
                  
            <ContactPersonPrimary>
                        
                <ContactPerson/>
                        
                <ContactOrganization/>
                      
            </ContactPersonPrimary>
                  
            <ContactPosition/>
                  
            <ContactAddress>
                        
                <AddressType/>
                        
                <Address/>
                        
                <City/>
                        
                <StateOrProvince/>
                        
                <PostCode/>
                        
                <Country/>
                      
            </ContactAddress>
                  
            <ContactVoiceTelephone/>
                  
            <ContactFacsimileTelephone/>
                  
            <ContactElectronicMailAddress/>
                
        </ContactInformation>
            
        <Fees>none</Fees>
            
        <AccessConstraints>none</AccessConstraints>
          
    </Service>
      
    <Capability>
            
        <Request>
                  
            <GetCapabilities>
                        
                <Format>application/vnd.ogc.wms_xml</Format>
                        
                <Format>text/xml</Format>
                        
                <DCPType>
                              
                    <HTTP>
                                    
                        <Get>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?SERVICE=WMS&amp;"/>
                                        
                        </Get>
                                    
                        <Post>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?SERVICE=WMS&amp;"/>
                                        
                        </Post>
                                  
                    </HTTP>
                            
                </DCPType>
                      
            </GetCapabilities>
                  
            <GetMap>
                        
                <Format>image/png</Format>
                        
                <Format>application/atom xml</Format>
                        
                <Format>application/atom+xml</Format>
                        
                <Format>application/json;type=utfgrid</Format>
                        
                <Format>application/openlayers</Format>
                        
                <Format>application/openlayers2</Format>
                        
                <Format>application/openlayers3</Format>
                        
                <Format>application/pdf</Format>
                        
                <Format>application/rss xml</Format>
                        
                <Format>application/rss+xml</Format>
                        
                <Format>application/vnd.google-earth.kml</Format>
                        
                <Format>application/vnd.google-earth.kml xml</Format>
                        
                <Format>application/vnd.google-earth.kml+xml</Format>
                        
                <Format>application/vnd.google-earth.kml+xml;mode=networklink</Format>
                        
                <Format>application/vnd.google-earth.kmz</Format>
                        
                <Format>application/vnd.google-earth.kmz xml</Format>
                        
                <Format>application/vnd.google-earth.kmz+xml</Format>
                        
                <Format>application/vnd.google-earth.kmz;mode=networklink</Format>
                        
                <Format>atom</Format>
                        
                <Format>image/geotiff</Format>
                        
                <Format>image/geotiff8</Format>
                        
                <Format>image/gif</Format>
                        
                <Format>image/gif;subtype=animated</Format>
                        
                <Format>image/jpeg</Format>
                        
                <Format>image/png8</Format>
                        
                <Format>image/png; mode=8bit</Format>
                        
                <Format>image/svg</Format>
                        
                <Format>image/svg xml</Format>
                        
                <Format>image/svg+xml</Format>
                        
                <Format>image/tiff</Format>
                        
                <Format>image/tiff8</Format>
                        
                <Format>image/vnd.jpeg-png</Format>
                        
                <Format>image/vnd.jpeg-png8</Format>
                        
                <Format>kml</Format>
                        
                <Format>kmz</Format>
                        
                <Format>openlayers</Format>
                        
                <Format>rss</Format>
                        
                <Format>text/html; subtype=openlayers</Format>
                        
                <Format>text/html; subtype=openlayers2</Format>
                        
                <Format>text/html; subtype=openlayers3</Format>
                        
                <Format>utfgrid</Format>
                        
                <DCPType>
                              
                    <HTTP>
                                    
                        <Get>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?SERVICE=WMS&amp;"/>
                                        
                        </Get>
                                  
                    </HTTP>
                            
                </DCPType>
                      
            </GetMap>
                  
            <GetFeatureInfo>
                        
                <Format>text/plain</Format>
                        
                <Format>application/vnd.ogc.gml</Format>
                        
                <Format>text/xml</Format>
                        
                <Format>application/vnd.ogc.gml/3.1.1</Format>
                        
                <Format>text/xml; subtype=gml/3.1.1</Format>
                        
                <Format>text/html</Format>
                        
                <Format>text/javascript</Format>
                        
                <Format>application/json</Format>
                        
                <DCPType>
                              
                    <HTTP>
                                    
                        <Get>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?SERVICE=WMS&amp;"/>
                                        
                        </Get>
                                    
                        <Post>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?SERVICE=WMS&amp;"/>
                                        
                        </Post>
                                  
                    </HTTP>
                            
                </DCPType>
                      
            </GetFeatureInfo>
                  
            <DescribeLayer>
                        
                <Format>application/vnd.ogc.wms_xml</Format>
                        
                <DCPType>
                              
                    <HTTP>
                                    
                        <Get>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?SERVICE=WMS&amp;"/>
                                        
                        </Get>
                                  
                    </HTTP>
                            
                </DCPType>
                      
            </DescribeLayer>
                  
            <GetLegendGraphic>
                        
                <Format>image/png</Format>
                        
                <Format>image/jpeg</Format>
                        
                <Format>application/json</Format>
                        
                <Format>image/gif</Format>
                        
                <DCPType>
                              
                    <HTTP>
                                    
                        <Get>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?SERVICE=WMS&amp;"/>
                                        
                        </Get>
                                  
                    </HTTP>
                            
                </DCPType>
                      
            </GetLegendGraphic>
                  
            <GetStyles>
                        
                <Format>application/vnd.ogc.sld+xml</Format>
                        
                <DCPType>
                              
                    <HTTP>
                                    
                        <Get>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?SERVICE=WMS&amp;"/>
                                        
                        </Get>
                                  
                    </HTTP>
                            
                </DCPType>
                      
            </GetStyles>
                
        </Request>
            
        <Exception>
                  
            <Format>application/vnd.ogc.se_xml</Format>
                  
            <Format>application/vnd.ogc.se_inimage</Format>
                  
            <Format>application/vnd.ogc.se_blank</Format>
                  
            <Format>application/json</Format>
                  
            <Format>text/javascript</Format>
                
        </Exception>
            
        <VendorSpecificCapabilities>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:soundings</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:soundings</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:soundings</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:soundings</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:moorings</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:moorings</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:moorings</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:moorings</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:mines</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:mines</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:mines</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:mines</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:sightings</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:sightings</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:sightings</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:sightings</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:basemap</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:basemap</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:basemap</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:basemap</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>inland:lakes</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>inland:lakes</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>inland:lakes</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>inland:lakes</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:atlas</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:atlas</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:atlas</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:atlas</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:beacons</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:beacons</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:beacons</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:beacons</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>application/json;type=utfgrid</Format>
                        
                <Layers>coast:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:3857</SRS>
                        
                <BoundingBox SRS="EPSG:3857" minx="1878516.4099257179" miny="8140237.761468895" maxx="2504688.5456378832" maxy="8766409.897181058"/>
                        
                <Resolutions>78271.51696402038 39135.75848201011 19567.879241005056 9783.939620502559 4891.969810251271 2445.9849051256356 1222.9924525628192 611.4962262814089 305.74811314070377 152.8740565703512 76.43702828517615 38.21851414258808 19.10925707129404 9.55462853564702 4.777314267823495 2.3886571339117477 1.194328566955878 0.5971642834779383 0.29858214173896913 0.14929107086948457 0.07464553543474228 0.03732276771737108 0.01866138385868554 0.009330691929342784 0.004665345964671392 </Resolutions>
                        
                <Width>512</Width>
                        
                <Height>512</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:3857</SRS>
                        
                <BoundingBox SRS="EPSG:3857" minx="1878516.4099257179" miny="8140237.761468895" maxx="2504688.5456378832" maxy="8766409.897181058"/>
                        
                <Resolutions>78271.51696402038 39135.75848201011 19567.879241005056 9783.939620502559 4891.969810251271 2445.9849051256356 1222.9924525628192 611.4962262814089 305.74811314070377 152.8740565703512 76.43702828517615 38.21851414258808 19.10925707129404 9.55462853564702 4.777314267823495 2.3886571339117477 1.194328566955878 0.5971642834779383 0.29858214173896913 0.14929107086948457 0.07464553543474228 0.03732276771737108 0.01866138385868554 0.009330691929342784 0.004665345964671392 </Resolutions>
                        
                <Width>512</Width>
                        
                <Height>512</Height>
                        
                <Format>application/json;type=utfgrid</Format>
                        
                <Layers>coast:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:3857</SRS>
                        
                <BoundingBox SRS="EPSG:3857" minx="1878516.4099257179" miny="8140237.761468895" maxx="2504688.5456378832" maxy="8766409.897181058"/>
                        
                <Resolutions>78271.51696402038 39135.75848201011 19567.879241005056 9783.939620502559 4891.969810251271 2445.9849051256356 1222.9924525628192 611.4962262814089 305.74811314070377 152.8740565703512 76.43702828517615 38.21851414258808 19.10925707129404 9.55462853564702 4.777314267823495 2.3886571339117477 1.194328566955878 0.5971642834779383 0.29858214173896913 0.14929107086948457 0.07464553543474228 0.03732276771737108 0.01866138385868554 0.009330691929342784 0.004665345964671392 </Resolutions>
                        
                <Width>512</Width>
                        
                <Height>512</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>application/json;type=utfgrid</Format>
                        
                <Layers>coast:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:32634</SRS>
                        
                <BoundingBox SRS="EPSG:32634" minx="-9501965.72931276" miny="-1.1175870895385742E-8" maxx="1.050196572931275E7" maxy="2.00039314586255E7"/>
                        
                <Resolutions>78140.3572602559 39070.17863012795 19535.089315063975 9767.544657532004 4883.772328765988 2441.8861643829964 1220.9430821914982 610.4715410957491 305.23577054787603 152.61788527393742 76.30894263696871 38.154471318484354 19.077235659242177 9.538617829621074 4.769308914810551 2.38465445740527 1.192327228702635 0.5961636143513175 0.29808180717565874 0.14904090358782937 0.07452045179391484 0.03726022589695727 0.018630112948478692 0.009315056474239346 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:32634</SRS>
                        
                <BoundingBox SRS="EPSG:32634" minx="-9501965.72931276" miny="-1.1175870895385742E-8" maxx="1.050196572931275E7" maxy="2.00039314586255E7"/>
                        
                <Resolutions>78140.3572602559 39070.17863012795 19535.089315063975 9767.544657532004 4883.772328765988 2441.8861643829964 1220.9430821914982 610.4715410957491 305.23577054787603 152.61788527393742 76.30894263696871 38.154471318484354 19.077235659242177 9.538617829621074 4.769308914810551 2.38465445740527 1.192327228702635 0.5961636143513175 0.29808180717565874 0.14904090358782937 0.07452045179391484 0.03726022589695727 0.018630112948478692 0.009315056474239346 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>application/json;type=utfgrid</Format>
                        
                <Layers>coast:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:32634</SRS>
                        
                <BoundingBox SRS="EPSG:32634" minx="-9501965.72931276" miny="-1.1175870895385742E-8" maxx="1.050196572931275E7" maxy="2.00039314586255E7"/>
                        
                <Resolutions>78140.3572602559 39070.17863012795 19535.089315063975 9767.544657532004 4883.772328765988 2441.8861643829964 1220.9430821914982 610.4715410957491 305.23577054787603 152.61788527393742 76.30894263696871 38.154471318484354 19.077235659242177 9.538617829621074 4.769308914810551 2.38465445740527 1.192327228702635 0.5961636143513175 0.29808180717565874 0.14904090358782937 0.07452045179391484 0.03726022589695727 0.018630112948478692 0.009315056474239346 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:routes</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:routes</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:routes</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:routes</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:shoals</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:shoals</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:shoals</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:shoals</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:transects</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:transects</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:transects</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:transects</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:traffic</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:traffic</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:traffic</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:traffic</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:overview</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:overview</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:overview</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:overview</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:lights</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:lights</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:lights</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:lights</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:wrecks</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:wrecks</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:wrecks</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:wrecks</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:hazards</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:hazards</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:hazards</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:hazards</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:rocks</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:rocks</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:rocks</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:rocks</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>inland:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>inland:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>inland:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>inland:leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:buoys</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:buoys</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:buoys</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:buoys</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:chart</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:chart</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:chart</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:chart</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:patrols</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>application/json;type=utfgrid</Format>
                        
                <Layers>coast:patrols</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:patrols</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:depths</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:depths</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:depths</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:depths</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>region</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>region</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>region</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>region</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:survey</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:survey</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:survey</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:survey</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:navigation</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:navigation</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>coast:navigation</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>coast:navigation</Layers>
                        
                <Styles/>
                      
            </TileSet>
                
        </VendorSpecificCapabilities>
            
        <UserDefinedSymbolization SupportSLD="1" UserLayer="1" UserStyle="1" RemoteWFS="1"/>
            
        <Layer queryable="0" opaque="0" noSubsets="0">
                  
            <Title/>
                  
            <Abstract/>
                  
            <!--Limited list of EPSG projections:-->
                  
            <SRS>EPSG:4326</SRS>
                  
            <SRS>EPSG:3857</SRS>
                  
            <SRS>EPSG:900913</SRS>
                  
            <SRS>EPSG:32634</SRS>
                  
            <SRS>EPSG:3035</SRS>
                  
            <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                  
            <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                  
            <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                  
            <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                  
            <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                  
            <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>coast:atlas</Name>
                        
                <Title>The atlas</Title>
                        
                <Abstract/>
                        
                <KeywordList/>
                        
                <SRS>EPSG:4326</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                        
                <Style>
                              
                    <Name>default-style-coast:atlas</Name>
                              
                    <Title>coast:atlas style</Title>
                              
                    <Abstract>Default style for coast:atlas layer</Abstract>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aatlas"/>
                                  
                    </LegendURL>
                            
                </Style>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>coast:basemap</Name>
                        
                <Title>The basemap</Title>
                        
                <Abstract/>
                        
                <KeywordList/>
                        
                <SRS>EPSG:4326</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                        
                <Style>
                              
                    <Name>default-style-coast:basemap</Name>
                              
                    <Title>coast:basemap style</Title>
                              
                    <Abstract>Default style for coast:basemap layer</Abstract>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Abasemap"/>
                                  
                    </LegendURL>
                            
                </Style>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Title>The hazards</Title>
                        
                <Abstract/>
                        
                <KeywordList/>
                        
                <SRS>EPSG:4326</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                        
                <Style>
                              
                    <Name>default-style-coast:hazards</Name>
                              
                    <Title>coast:hazards style</Title>
                              
                    <Abstract>Default style for coast:hazards layer</Abstract>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Ahazards"/>
                                  
                    </LegendURL>
                            
                </Style>
                        
                <Layer queryable="1" opaque="0" noSubsets="0">
                              
                    <Name>coast:rocks</Name>
                              
                    <Title>The rocks</Title>
                              
                    <Abstract/>
                              
                    <KeywordList>
                                    
                        <Keyword>about-rocks</Keyword>
                                  
                    </KeywordList>
                              
                    <SRS>EPSG:4326</SRS>
                              
                    <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                              
                    <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                              
                    <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                              
                    <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                              
                    <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                              
                    <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                              
                    <Style>
                                    
                        <Name>coast:rocks_plain</Name>
                                    
                        <Title>rocks_plain</Title>
                                    
                        <LegendURL width="20" height="20">
                                          
                            <Format>image/png</Format>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Arocks"/>
                                        
                        </LegendURL>
                                  
                    </Style>
                            
                </Layer>
                        
                <Layer queryable="1" opaque="0" noSubsets="0">
                              
                    <Name>coast:mines</Name>
                              
                    <Title>The mines</Title>
                              
                    <Abstract/>
                              
                    <KeywordList>
                                    
                        <Keyword>about-mines</Keyword>
                                  
                    </KeywordList>
                              
                    <SRS>EPSG:4326</SRS>
                              
                    <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                              
                    <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                              
                    <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                              
                    <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                              
                    <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                              
                    <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                              
                    <Style>
                                    
                        <Name>coast:mines_plain</Name>
                                    
                        <Title>mines_plain</Title>
                                    
                        <LegendURL width="20" height="20">
                                          
                            <Format>image/png</Format>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Amines"/>
                                        
                        </LegendURL>
                                  
                    </Style>
                            
                </Layer>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>coast:navigation</Name>
                        
                <Title>The navigation</Title>
                        
                <Abstract/>
                        
                <KeywordList/>
                        
                <SRS>EPSG:4326</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                        
                <Style>
                              
                    <Name>default-style-coast:navigation</Name>
                              
                    <Title>coast:navigation style</Title>
                              
                    <Abstract>Default style for coast:navigation layer</Abstract>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Anavigation"/>
                                  
                    </LegendURL>
                            
                </Style>
                        
                <Layer queryable="1" opaque="0" noSubsets="0">
                              
                    <Name>coast:lights</Name>
                              
                    <Title>The lights</Title>
                              
                    <Abstract/>
                              
                    <KeywordList>
                                    
                        <Keyword>about-lights</Keyword>
                                  
                    </KeywordList>
                              
                    <SRS>EPSG:4326</SRS>
                              
                    <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                              
                    <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                              
                    <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                              
                    <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                              
                    <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                              
                    <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                              
                    <Style>
                                    
                        <Name>coast:lights_plain</Name>
                                    
                        <Title>lights_plain</Title>
                                    
                        <LegendURL width="20" height="20">
                                          
                            <Format>image/png</Format>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Alights"/>
                                        
                        </LegendURL>
                                  
                    </Style>
                            
                </Layer>
                        
                <Layer queryable="1" opaque="0" noSubsets="0">
                              
                    <Name>coast:beacons</Name>
                              
                    <Title>The beacons</Title>
                              
                    <Abstract/>
                              
                    <KeywordList>
                                    
                        <Keyword>about-beacons</Keyword>
                                  
                    </KeywordList>
                              
                    <SRS>EPSG:4326</SRS>
                              
                    <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                              
                    <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                              
                    <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                              
                    <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                              
                    <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                              
                    <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                              
                    <Style>
                                    
                        <Name>coast:beacons_plain</Name>
                                    
                        <Title>beacons_plain</Title>
                                    
                        <LegendURL width="20" height="20">
                                          
                            <Format>image/png</Format>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Abeacons"/>
                                        
                        </LegendURL>
                                  
                    </Style>
                            
                </Layer>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>coast:overview</Name>
                        
                <Title>The overview</Title>
                        
                <Abstract/>
                        
                <KeywordList/>
                        
                <SRS>EPSG:4326</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                        
                <Style>
                              
                    <Name>default-style-coast:overview</Name>
                              
                    <Title>coast:overview style</Title>
                              
                    <Abstract>Default style for coast:overview layer</Abstract>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aoverview"/>
                                  
                    </LegendURL>
                            
                </Style>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>region</Name>
                        
                <Title>region</Title>
                        
                <Abstract/>
                        
                <KeywordList/>
                        
                <SRS>EPSG:4326</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                        
                <Style>
                              
                    <Name>default-style-region</Name>
                              
                    <Title>region style</Title>
                              
                    <Abstract>Default style for region layer</Abstract>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=region"/>
                                  
                    </LegendURL>
                            
                </Style>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>coast:survey</Name>
                        
                <Title>The survey</Title>
                        
                <Abstract/>
                        
                <KeywordList/>
                        
                <SRS>EPSG:4326</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                        
                <Style>
                              
                    <Name>default-style-coast:survey</Name>
                              
                    <Title>coast:survey style</Title>
                              
                    <Abstract>Default style for coast:survey layer</Abstract>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Asurvey"/>
                                  
                    </LegendURL>
                            
                </Style>
                        
                <Layer queryable="1" opaque="0" noSubsets="0">
                              
                    <Name>coast:transects</Name>
                              
                    <Title>The transects</Title>
                              
                    <Abstract/>
                              
                    <KeywordList>
                                    
                        <Keyword>about-transects</Keyword>
                                  
                    </KeywordList>
                              
                    <SRS>EPSG:4326</SRS>
                              
                    <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                              
                    <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                              
                    <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                              
                    <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                              
                    <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                              
                    <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                              
                    <Style>
                                    
                        <Name>coast:transects_plain</Name>
                                    
                        <Title>transects_plain</Title>
                                    
                        <LegendURL width="20" height="20">
                                          
                            <Format>image/png</Format>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Atransects"/>
                                        
                        </LegendURL>
                                  
                    </Style>
                            
                </Layer>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>coast:buoys</Name>
                        
                <Title>The buoys</Title>
                        
                <Abstract/>
                        
                <KeywordList>
                              
                    <Keyword>about-buoys</Keyword>
                            
                </KeywordList>
                        
                <SRS>EPSG:32634</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444000.0" miny="6651000.0" maxx="556000.0" maxy="6764000.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.964353827903004" miny="59.992493369194364" maxx="22.035646172096996" maxy="61.010887050259015"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2222421.7021389045" miny="8398066.810773809" maxx="2452996.9111785856" maxy="8628323.457251763"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2222421.7021389045" miny="8398066.810773809" maxx="2452996.9111785856" maxy="8628323.457251763"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4859683.599464168" miny="4138457.0852550617" maxx="4988932.964401658" maxy="4267285.614926713"/>
                        
                <Style>
                              
                    <Name>coast:buoys_plain</Name>
                              
                    <Title>buoys_plain</Title>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Abuoys"/>
                                  
                    </LegendURL>
                            
                </Style>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>coast:depths</Name>
                        
                <Title>The depths</Title>
                        
                <Abstract/>
                        
                <KeywordList>
                              
                    <Keyword>depths</Keyword>
                              
                    <Keyword>WCS</Keyword>
                              
                    <Keyword>GeoTIFF</Keyword>
                            
                </KeywordList>
                        
                <SRS>EPSG:4326</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                        
                <Style>
                              
                    <Name>raster</Name>
                              
                    <Title>Opaque Raster</Title>
                              
                    <Abstract>A sample style for rasters</Abstract>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Adepths"/>
                                  
                    </LegendURL>
                            
                </Style>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>inland:lakes</Name>
                        
                <Title>The lakes</Title>
                        
                <Abstract/>
                        
                <KeywordList>
                              
                    <Keyword>about-lakes</Keyword>
                            
                </KeywordList>
                        
                <SRS>EPSG:4326</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                        
                <Style>
                              
                    <Name>inland:lakes_plain</Name>
                              
                    <Title>lakes_plain</Title>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=inland%3Alakes"/>
                                  
                    </LegendURL>
                            
                </Style>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>inland:leases</Name>
                        
                <Title>The leases</Title>
                        
                <Abstract/>
                        
                <KeywordList>
                              
                    <Keyword>about-leases</Keyword>
                            
                </KeywordList>
                        
                <SRS>EPSG:4326</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                        
                <Style>
                              
                    <Name>inland:leases_plain</Name>
                              
                    <Title>leases_plain</Title>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=inland%3Aleases"/>
                                  
                    </LegendURL>
                            
                </Style>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>coast:leases</Name>
                        
                <Title>The leases</Title>
                        
                <Abstract/>
                        
                <KeywordList>
                              
                    <Keyword>about-leases</Keyword>
                            
                </KeywordList>
                        
                <SRS>EPSG:4326</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                        
                <Style>
                              
                    <Name>coast:leases_plain</Name>
                              
                    <Title>leases_plain</Title>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases"/>
                                  
                    </LegendURL>
                            
                </Style>
                        
                <Style>
                              
                    <Name>coast:leases_by_fee</Name>
                              
                    <Title>leases_by_fee</Title>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
                                  
                    </LegendURL>
                            
                </Style>
                        
                <Style>
                              
                    <Name>coast:leases_bold</Name>
                              
                    <Title>leases_bold</Title>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
                                  
                    </LegendURL>
                            
                </Style>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>coast:moorings</Name>
                        
                <Title>The moorings</Title>
                        
                <Abstract/>
                        
                <KeywordList>
                              
                    <Keyword>about-moorings</Keyword>
                            
                </KeywordList>
                        
                <SRS>EPSG:32634</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444000.0" miny="6651000.0" maxx="556000.0" maxy="6764000.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.964353827903004" miny="59.992493369194364" maxx="22.035646172096996" maxy="61.010887050259015"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2222421.7021389045" miny="8398066.810773809" maxx="2452996.9111785856" maxy="8628323.457251763"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2222421.7021389045" miny="8398066.810773809" maxx="2452996.9111785856" maxy="8628323.457251763"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4859683.599464168" miny="4138457.0852550617" maxx="4988932.964401658" maxy="4267285.614926713"/>
                        
                <Style>
                              
                    <Name>coast:moorings_plain</Name>
                              
                    <Title>moorings_plain</Title>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Amoorings"/>
                                  
                    </LegendURL>
                            
                </Style>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>coast:patrols</Name>
                        
                <Title>The patrols</Title>
                        
                <Abstract/>
                        
                <KeywordList>
                              
                    <Keyword>about-patrols</Keyword>
                            
                </KeywordList>
                        
                <SRS>EPSG:4326</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                        
                <Dimension name="time" units="ISO8601"/>
                        
                <Extent name="time" default="2024-05-06T00:00:00Z" nearestValue="0">2024-05-01T00:00:00.000Z,2024-05-02T00:00:00.000Z,2024-05-03T00:00:00.000Z,2024-05-04T00:00:00.000Z,2024-05-05T00:00:00.000Z,2024-05-06T00:00:00.000Z</Extent>
                        
                <Style>
                              
                    <Name>coast:patrols_plain</Name>
                              
                    <Title>patrols_plain</Title>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Apatrols"/>
                                  
                    </LegendURL>
                            
                </Style>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>coast:routes</Name>
                        
                <Title>The routes</Title>
                        
                <Abstract/>
                        
                <KeywordList>
                              
                    <Keyword>about-routes</Keyword>
                            
                </KeywordList>
                        
                <SRS>EPSG:4326</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                        
                <Style>
                              
                    <Name>coast:routes_plain</Name>
                              
                    <Title>routes_plain</Title>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aroutes"/>
                                  
                    </LegendURL>
                            
                </Style>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>coast:sightings</Name>
                        
                <Title>The sightings</Title>
                        
                <Abstract/>
                        
                <KeywordList>
                              
                    <Keyword>about-sightings</Keyword>
                            
                </KeywordList>
                        
                <SRS>EPSG:4326</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                        
                <Style>
                              
                    <Name>coast:sightings_plain</Name>
                              
                    <Title>sightings_plain</Title>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Asightings"/>
                                  
                    </LegendURL>
                            
                </Style>
                      
            </Layer>
                  
            <Layer queryable="1" opaque="0" noSubsets="0">
                        
                <Name>coast:wrecks</Name>
                        
                <Title>The wrecks</Title>
                        
                <Abstract/>
                        
                <KeywordList>
                              
                    <Keyword>about-wrecks</Keyword>
                            
                </KeywordList>
                        
                <SRS>EPSG:4326</SRS>
                        
                <LatLonBoundingBox minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
                        
                <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
                        
                <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
                        
                <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="4988576.455782995" maxy="4266200.810280116"/>
                        
                <Style>
                              
                    <Name>coast:wrecks_plain</Name>
                              
                    <Title>wrecks_plain</Title>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Awrecks"/>
                                  
                    </LegendURL>
                            
                </Style>
                      
            </Layer>
                
        </Layer>
          
    </Capability>
    
</WMT_MS_Capabilities>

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
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/leases/wms?SERVICE=WMS&amp;"/>
                                        
                        </Get>
                                    
                        <Post>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/leases/wms?SERVICE=WMS&amp;"/>
                                        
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
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/leases/wms?SERVICE=WMS&amp;"/>
                                        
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
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/leases/wms?SERVICE=WMS&amp;"/>
                                        
                        </Get>
                                    
                        <Post>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/leases/wms?SERVICE=WMS&amp;"/>
                                        
                        </Post>
                                  
                    </HTTP>
                            
                </DCPType>
                      
            </GetFeatureInfo>
                  
            <DescribeLayer>
                        
                <Format>application/vnd.ogc.wms_xml</Format>
                        
                <DCPType>
                              
                    <HTTP>
                                    
                        <Get>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/leases/wms?SERVICE=WMS&amp;"/>
                                        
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
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/leases/wms?SERVICE=WMS&amp;"/>
                                        
                        </Get>
                                  
                    </HTTP>
                            
                </DCPType>
                      
            </GetLegendGraphic>
                  
            <GetStyles>
                        
                <Format>application/vnd.ogc.sld+xml</Format>
                        
                <DCPType>
                              
                    <HTTP>
                                    
                        <Get>
                                          
                            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/leases/wms?SERVICE=WMS&amp;"/>
                                        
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
                        
                <Layers>leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>application/json;type=utfgrid</Format>
                        
                <Layers>leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:4326</SRS>
                        
                <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
                        
                <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:3857</SRS>
                        
                <BoundingBox SRS="EPSG:3857" minx="1878516.4099257179" miny="8140237.761468895" maxx="2504688.5456378832" maxy="8766409.897181058"/>
                        
                <Resolutions>78271.51696402038 39135.75848201011 19567.879241005056 9783.939620502559 4891.969810251271 2445.9849051256356 1222.9924525628192 611.4962262814089 305.74811314070377 152.8740565703512 76.43702828517615 38.21851414258808 19.10925707129404 9.55462853564702 4.777314267823495 2.3886571339117477 1.194328566955878 0.5971642834779383 0.29858214173896913 0.14929107086948457 0.07464553543474228 0.03732276771737108 0.01866138385868554 0.009330691929342784 0.004665345964671392 </Resolutions>
                        
                <Width>512</Width>
                        
                <Height>512</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:3857</SRS>
                        
                <BoundingBox SRS="EPSG:3857" minx="1878516.4099257179" miny="8140237.761468895" maxx="2504688.5456378832" maxy="8766409.897181058"/>
                        
                <Resolutions>78271.51696402038 39135.75848201011 19567.879241005056 9783.939620502559 4891.969810251271 2445.9849051256356 1222.9924525628192 611.4962262814089 305.74811314070377 152.8740565703512 76.43702828517615 38.21851414258808 19.10925707129404 9.55462853564702 4.777314267823495 2.3886571339117477 1.194328566955878 0.5971642834779383 0.29858214173896913 0.14929107086948457 0.07464553543474228 0.03732276771737108 0.01866138385868554 0.009330691929342784 0.004665345964671392 </Resolutions>
                        
                <Width>512</Width>
                        
                <Height>512</Height>
                        
                <Format>application/json;type=utfgrid</Format>
                        
                <Layers>leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:3857</SRS>
                        
                <BoundingBox SRS="EPSG:3857" minx="1878516.4099257179" miny="8140237.761468895" maxx="2504688.5456378832" maxy="8766409.897181058"/>
                        
                <Resolutions>78271.51696402038 39135.75848201011 19567.879241005056 9783.939620502559 4891.969810251271 2445.9849051256356 1222.9924525628192 611.4962262814089 305.74811314070377 152.8740565703512 76.43702828517615 38.21851414258808 19.10925707129404 9.55462853564702 4.777314267823495 2.3886571339117477 1.194328566955878 0.5971642834779383 0.29858214173896913 0.14929107086948457 0.07464553543474228 0.03732276771737108 0.01866138385868554 0.009330691929342784 0.004665345964671392 </Resolutions>
                        
                <Width>512</Width>
                        
                <Height>512</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>application/json;type=utfgrid</Format>
                        
                <Layers>leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:900913</SRS>
                        
                <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
                        
                <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:32634</SRS>
                        
                <BoundingBox SRS="EPSG:32634" minx="-9501965.72931276" miny="-1.1175870895385742E-8" maxx="1.050196572931275E7" maxy="2.00039314586255E7"/>
                        
                <Resolutions>78140.3572602559 39070.17863012795 19535.089315063975 9767.544657532004 4883.772328765988 2441.8861643829964 1220.9430821914982 610.4715410957491 305.23577054787603 152.61788527393742 76.30894263696871 38.154471318484354 19.077235659242177 9.538617829621074 4.769308914810551 2.38465445740527 1.192327228702635 0.5961636143513175 0.29808180717565874 0.14904090358782937 0.07452045179391484 0.03726022589695727 0.018630112948478692 0.009315056474239346 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/png</Format>
                        
                <Layers>leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:32634</SRS>
                        
                <BoundingBox SRS="EPSG:32634" minx="-9501965.72931276" miny="-1.1175870895385742E-8" maxx="1.050196572931275E7" maxy="2.00039314586255E7"/>
                        
                <Resolutions>78140.3572602559 39070.17863012795 19535.089315063975 9767.544657532004 4883.772328765988 2441.8861643829964 1220.9430821914982 610.4715410957491 305.23577054787603 152.61788527393742 76.30894263696871 38.154471318484354 19.077235659242177 9.538617829621074 4.769308914810551 2.38465445740527 1.192327228702635 0.5961636143513175 0.29808180717565874 0.14904090358782937 0.07452045179391484 0.03726022589695727 0.018630112948478692 0.009315056474239346 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>application/json;type=utfgrid</Format>
                        
                <Layers>leases</Layers>
                        
                <Styles/>
                      
            </TileSet>
                  
            <TileSet>
                        
                <SRS>EPSG:32634</SRS>
                        
                <BoundingBox SRS="EPSG:32634" minx="-9501965.72931276" miny="-1.1175870895385742E-8" maxx="1.050196572931275E7" maxy="2.00039314586255E7"/>
                        
                <Resolutions>78140.3572602559 39070.17863012795 19535.089315063975 9767.544657532004 4883.772328765988 2441.8861643829964 1220.9430821914982 610.4715410957491 305.23577054787603 152.61788527393742 76.30894263696871 38.154471318484354 19.077235659242177 9.538617829621074 4.769308914810551 2.38465445740527 1.192327228702635 0.5961636143513175 0.29808180717565874 0.14904090358782937 0.07452045179391484 0.03726022589695727 0.018630112948478692 0.009315056474239346 </Resolutions>
                        
                <Width>256</Width>
                        
                <Height>256</Height>
                        
                <Format>image/jpeg</Format>
                        
                <Layers>leases</Layers>
                        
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
                        
                <Name>leases</Name>
                        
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
                              
                    <Name>leases_plain</Name>
                              
                    <Title>leases_plain</Title>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/leases/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=leases"/>
                                  
                    </LegendURL>
                            
                </Style>
                        
                <Style>
                              
                    <Name>leases_bold</Name>
                              
                    <Title>leases_bold</Title>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/leases/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=leases&amp;style=leases_bold"/>
                                  
                    </LegendURL>
                            
                </Style>
                        
                <Style>
                              
                    <Name>leases_by_fee</Name>
                              
                    <Title>leases_by_fee</Title>
                              
                    <LegendURL width="20" height="20">
                                    
                        <Format>image/png</Format>
                                    
                        <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/leases/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=leases&amp;style=leases_by_fee"/>
                                  
                    </LegendURL>
                            
                </Style>
                      
            </Layer>
                
        </Layer>
          
    </Capability>
    
</WMT_MS_Capabilities>

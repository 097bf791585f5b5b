<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE WMT_MS_Capabilities SYSTEM "http://schemas.opengis.net/wms/1.1.1/capabilities_1_1_1.dtd" [
<!ELEMENT VendorSpecificCapabilities (TileSet*) >
<!ELEMENT TileSet (SRS, BoundingBox?, Resolutions, Width, Height, Format, Layers*, Styles*) >
<!ELEMENT Resolutions (#PCDATA) >
<!ELEMENT Width (#PCDATA) >
<!ELEMENT Height (#PCDATA) >
<!ELEMENT Layers (#PCDATA) >
<!ELEMENT Styles (#PCDATA) >
]>

<WMT_MS_Capabilities version="1.1.1">
  <Service>
    <Name>OGC:WMS</Name>
    <Title>Web Map Service - GeoWebCache</Title>
    <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/buoys/gwc/service/wms?SERVICE=WMS&amp;"/>
  </Service>
  <Capability>
    <Request>
      <GetCapabilities>
        <Format>application/vnd.ogc.wms_xml</Format>
        <DCPType>
          <HTTP>
            <Get>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/buoys/gwc/service/wms?SERVICE=WMS&amp;"/>
            </Get>
          </HTTP>
        </DCPType>
      </GetCapabilities>
      <GetMap>
        <Format>image/png</Format>
        <Format>image/jpeg</Format>
        <DCPType>
          <HTTP>
            <Get>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/buoys/gwc/service/wms?SERVICE=WMS&amp;"/>
            </Get>
          </HTTP>
        </DCPType>
      </GetMap>
      <GetFeatureInfo>
        <Format>text/html</Format>
        <Format>application/json</Format>
        <Format>application/vnd.ogc.gml/3.1.1</Format>
        <Format>text/xml</Format>
        <Format>text/javascript</Format>
        <Format>application/vnd.ogc.gml</Format>
        <Format>text/plain</Format>
        <DCPType>
          <HTTP>
            <Get>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/buoys/gwc/service/wms?SERVICE=WMS&amp;"/>
            </Get>
          </HTTP>
        </DCPType>
      </GetFeatureInfo>
      <DescribeLayer>
        <Format>application/vnd.ogc.wms_xml</Format>
        <DCPType>
          <HTTP>
            <Get>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/buoys/gwc/service/wms?SERVICE=WMS&amp;"/>
            </Get>
          </HTTP>
        </DCPType>
      </DescribeLayer>
      <GetLegendGraphic>
        <Format>image/png</Format>
        <Format>image/jpeg</Format>
        <Format>image/gif</Format>
        <DCPType>
          <HTTP>
            <Get>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/buoys/gwc/service/wms?SERVICE=WMS&amp;"/>
            </Get>
          </HTTP>
        </DCPType>
      </GetLegendGraphic>
    </Request>
    <Exception>
      <Format>application/vnd.ogc.se_xml</Format>
    </Exception>
    <VendorSpecificCapabilities>
      <TileSet>
        <SRS>EPSG:4326</SRS>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>image/png</Format>
        <Layers>buoys</Layers>
        <Styles/>
      </TileSet>
      <TileSet>
        <SRS>EPSG:4326</SRS>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>image/jpeg</Format>
        <Layers>buoys</Layers>
        <Styles/>
      </TileSet>
      <TileSet>
        <SRS>EPSG:900913</SRS>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>image/png</Format>
        <Layers>buoys</Layers>
        <Styles/>
      </TileSet>
      <TileSet>
        <SRS>EPSG:900913</SRS>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>image/jpeg</Format>
        <Layers>buoys</Layers>
        <Styles/>
      </TileSet>
    </VendorSpecificCapabilities>
    <Layer>
      <Title>GeoWebCache WMS</Title>
      <Abstract>Note that not all GeoWebCache instances provide a full WMS service.</Abstract>
      <LatLonBoundingBox minx="-180.0" miny="-90.0" maxx="180.0" maxy="90.0"/>
      <Layer queryable="1">
        <Name>buoys</Name>
        <Title>The buoys</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
      </Layer>
    </Layer>
  </Capability>
</WMT_MS_Capabilities>
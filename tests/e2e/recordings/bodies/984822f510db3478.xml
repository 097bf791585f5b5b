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
    <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/gwc/service/wms?SERVICE=WMS&amp;"/>
  </Service>
  <Capability>
    <Request>
      <GetCapabilities>
        <Format>application/vnd.ogc.wms_xml</Format>
        <DCPType>
          <HTTP>
            <Get>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/gwc/service/wms?SERVICE=WMS&amp;"/>
            </Get>
          </HTTP>
        </DCPType>
      </GetCapabilities>
      <GetMap>
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Format>image/png</Format>
        <Format>application/json;type=utfgrid</Format>
        <Format>image/jpeg</Format>
        <DCPType>
          <HTTP>
            <Get>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/gwc/service/wms?SERVICE=WMS&amp;"/>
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
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/gwc/service/wms?SERVICE=WMS&amp;"/>
            </Get>
          </HTTP>
        </DCPType>
      </GetFeatureInfo>
      <DescribeLayer>
        <Format>application/vnd.ogc.wms_xml</Format>
        <DCPType>
          <HTTP>
            <Get>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/gwc/service/wms?SERVICE=WMS&amp;"/>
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
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/gwc/service/wms?SERVICE=WMS&amp;"/>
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
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Layers>coast:leases</Layers>
        <Styles/>
      </TileSet>
      <TileSet>
        <SRS>EPSG:4326</SRS>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:4326</SRS>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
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
        <Format>image/png</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:4326</SRS>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>image/png</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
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
        <Format>application/json;type=utfgrid</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:4326</SRS>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>application/json;type=utfgrid</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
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
        <SRS>EPSG:4326</SRS>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>image/jpeg</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:4326</SRS>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>image/jpeg</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:3857</SRS>
        <BoundingBox SRS="EPSG:3857" minx="1878516.4099257179" miny="8140237.761468895" maxx="2504688.5456378832" maxy="8766409.897181058"/>
        <Resolutions>78271.51696402038 39135.75848201011 19567.879241005056 9783.939620502559 4891.969810251271 2445.9849051256356 1222.9924525628192 611.4962262814089 305.74811314070377 152.8740565703512 76.43702828517615 38.21851414258808 19.10925707129404 9.55462853564702 4.777314267823495 2.3886571339117477 1.194328566955878 0.5971642834779383 0.29858214173896913 0.14929107086948457 0.07464553543474228 0.03732276771737108 0.01866138385868554 0.009330691929342784 0.004665345964671392 </Resolutions>
        <Width>512</Width>
        <Height>512</Height>
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Layers>coast:leases</Layers>
        <Styles/>
      </TileSet>
      <TileSet>
        <SRS>EPSG:3857</SRS>
        <BoundingBox SRS="EPSG:3857" minx="1878516.4099257179" miny="8140237.761468895" maxx="2504688.5456378832" maxy="8766409.897181058"/>
        <Resolutions>78271.51696402038 39135.75848201011 19567.879241005056 9783.939620502559 4891.969810251271 2445.9849051256356 1222.9924525628192 611.4962262814089 305.74811314070377 152.8740565703512 76.43702828517615 38.21851414258808 19.10925707129404 9.55462853564702 4.777314267823495 2.3886571339117477 1.194328566955878 0.5971642834779383 0.29858214173896913 0.14929107086948457 0.07464553543474228 0.03732276771737108 0.01866138385868554 0.009330691929342784 0.004665345964671392 </Resolutions>
        <Width>512</Width>
        <Height>512</Height>
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:3857</SRS>
        <BoundingBox SRS="EPSG:3857" minx="1878516.4099257179" miny="8140237.761468895" maxx="2504688.5456378832" maxy="8766409.897181058"/>
        <Resolutions>78271.51696402038 39135.75848201011 19567.879241005056 9783.939620502559 4891.969810251271 2445.9849051256356 1222.9924525628192 611.4962262814089 305.74811314070377 152.8740565703512 76.43702828517615 38.21851414258808 19.10925707129404 9.55462853564702 4.777314267823495 2.3886571339117477 1.194328566955878 0.5971642834779383 0.29858214173896913 0.14929107086948457 0.07464553543474228 0.03732276771737108 0.01866138385868554 0.009330691929342784 0.004665345964671392 </Resolutions>
        <Width>512</Width>
        <Height>512</Height>
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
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
        <Format>image/png</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:3857</SRS>
        <BoundingBox SRS="EPSG:3857" minx="1878516.4099257179" miny="8140237.761468895" maxx="2504688.5456378832" maxy="8766409.897181058"/>
        <Resolutions>78271.51696402038 39135.75848201011 19567.879241005056 9783.939620502559 4891.969810251271 2445.9849051256356 1222.9924525628192 611.4962262814089 305.74811314070377 152.8740565703512 76.43702828517615 38.21851414258808 19.10925707129404 9.55462853564702 4.777314267823495 2.3886571339117477 1.194328566955878 0.5971642834779383 0.29858214173896913 0.14929107086948457 0.07464553543474228 0.03732276771737108 0.01866138385868554 0.009330691929342784 0.004665345964671392 </Resolutions>
        <Width>512</Width>
        <Height>512</Height>
        <Format>image/png</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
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
        <Format>application/json;type=utfgrid</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:3857</SRS>
        <BoundingBox SRS="EPSG:3857" minx="1878516.4099257179" miny="8140237.761468895" maxx="2504688.5456378832" maxy="8766409.897181058"/>
        <Resolutions>78271.51696402038 39135.75848201011 19567.879241005056 9783.939620502559 4891.969810251271 2445.9849051256356 1222.9924525628192 611.4962262814089 305.74811314070377 152.8740565703512 76.43702828517615 38.21851414258808 19.10925707129404 9.55462853564702 4.777314267823495 2.3886571339117477 1.194328566955878 0.5971642834779383 0.29858214173896913 0.14929107086948457 0.07464553543474228 0.03732276771737108 0.01866138385868554 0.009330691929342784 0.004665345964671392 </Resolutions>
        <Width>512</Width>
        <Height>512</Height>
        <Format>application/json;type=utfgrid</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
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
        <SRS>EPSG:3857</SRS>
        <BoundingBox SRS="EPSG:3857" minx="1878516.4099257179" miny="8140237.761468895" maxx="2504688.5456378832" maxy="8766409.897181058"/>
        <Resolutions>78271.51696402038 39135.75848201011 19567.879241005056 9783.939620502559 4891.969810251271 2445.9849051256356 1222.9924525628192 611.4962262814089 305.74811314070377 152.8740565703512 76.43702828517615 38.21851414258808 19.10925707129404 9.55462853564702 4.777314267823495 2.3886571339117477 1.194328566955878 0.5971642834779383 0.29858214173896913 0.14929107086948457 0.07464553543474228 0.03732276771737108 0.01866138385868554 0.009330691929342784 0.004665345964671392 </Resolutions>
        <Width>512</Width>
        <Height>512</Height>
        <Format>image/jpeg</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:3857</SRS>
        <BoundingBox SRS="EPSG:3857" minx="1878516.4099257179" miny="8140237.761468895" maxx="2504688.5456378832" maxy="8766409.897181058"/>
        <Resolutions>78271.51696402038 39135.75848201011 19567.879241005056 9783.939620502559 4891.969810251271 2445.9849051256356 1222.9924525628192 611.4962262814089 305.74811314070377 152.8740565703512 76.43702828517615 38.21851414258808 19.10925707129404 9.55462853564702 4.777314267823495 2.3886571339117477 1.194328566955878 0.5971642834779383 0.29858214173896913 0.14929107086948457 0.07464553543474228 0.03732276771737108 0.01866138385868554 0.009330691929342784 0.004665345964671392 </Resolutions>
        <Width>512</Width>
        <Height>512</Height>
        <Format>image/jpeg</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:900913</SRS>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Layers>coast:leases</Layers>
        <Styles/>
      </TileSet>
      <TileSet>
        <SRS>EPSG:900913</SRS>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:900913</SRS>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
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
        <Format>image/png</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:900913</SRS>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>image/png</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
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
        <Format>application/json;type=utfgrid</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:900913</SRS>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>application/json;type=utfgrid</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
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
        <SRS>EPSG:900913</SRS>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>image/jpeg</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:900913</SRS>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>image/jpeg</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:32634</SRS>
        <BoundingBox SRS="EPSG:32634" minx="-9501965.72931276" miny="-1.1175870895385742E-8" maxx="1.050196572931275E7" maxy="2.00039314586255E7"/>
        <Resolutions>78140.3572602559 39070.17863012795 19535.089315063975 9767.544657532004 4883.772328765988 2441.8861643829964 1220.9430821914982 610.4715410957491 305.23577054787603 152.61788527393742 76.30894263696871 38.154471318484354 19.077235659242177 9.538617829621074 4.769308914810551 2.38465445740527 1.192327228702635 0.5961636143513175 0.29808180717565874 0.14904090358782937 0.07452045179391484 0.03726022589695727 0.018630112948478692 0.009315056474239346 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Layers>coast:leases</Layers>
        <Styles/>
      </TileSet>
      <TileSet>
        <SRS>EPSG:32634</SRS>
        <BoundingBox SRS="EPSG:32634" minx="-9501965.72931276" miny="-1.1175870895385742E-8" maxx="1.050196572931275E7" maxy="2.00039314586255E7"/>
        <Resolutions>78140.3572602559 39070.17863012795 19535.089315063975 9767.544657532004 4883.772328765988 2441.8861643829964 1220.9430821914982 610.4715410957491 305.23577054787603 152.61788527393742 76.30894263696871 38.154471318484354 19.077235659242177 9.538617829621074 4.769308914810551 2.38465445740527 1.192327228702635 0.5961636143513175 0.29808180717565874 0.14904090358782937 0.07452045179391484 0.03726022589695727 0.018630112948478692 0.009315056474239346 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:32634</SRS>
        <BoundingBox SRS="EPSG:32634" minx="-9501965.72931276" miny="-1.1175870895385742E-8" maxx="1.050196572931275E7" maxy="2.00039314586255E7"/>
        <Resolutions>78140.3572602559 39070.17863012795 19535.089315063975 9767.544657532004 4883.772328765988 2441.8861643829964 1220.9430821914982 610.4715410957491 305.23577054787603 152.61788527393742 76.30894263696871 38.154471318484354 19.077235659242177 9.538617829621074 4.769308914810551 2.38465445740527 1.192327228702635 0.5961636143513175 0.29808180717565874 0.14904090358782937 0.07452045179391484 0.03726022589695727 0.018630112948478692 0.009315056474239346 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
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
        <Format>image/png</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:32634</SRS>
        <BoundingBox SRS="EPSG:32634" minx="-9501965.72931276" miny="-1.1175870895385742E-8" maxx="1.050196572931275E7" maxy="2.00039314586255E7"/>
        <Resolutions>78140.3572602559 39070.17863012795 19535.089315063975 9767.544657532004 4883.772328765988 2441.8861643829964 1220.9430821914982 610.4715410957491 305.23577054787603 152.61788527393742 76.30894263696871 38.154471318484354 19.077235659242177 9.538617829621074 4.769308914810551 2.38465445740527 1.192327228702635 0.5961636143513175 0.29808180717565874 0.14904090358782937 0.07452045179391484 0.03726022589695727 0.018630112948478692 0.009315056474239346 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>image/png</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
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
        <Format>application/json;type=utfgrid</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:32634</SRS>
        <BoundingBox SRS="EPSG:32634" minx="-9501965.72931276" miny="-1.1175870895385742E-8" maxx="1.050196572931275E7" maxy="2.00039314586255E7"/>
        <Resolutions>78140.3572602559 39070.17863012795 19535.089315063975 9767.544657532004 4883.772328765988 2441.8861643829964 1220.9430821914982 610.4715410957491 305.23577054787603 152.61788527393742 76.30894263696871 38.154471318484354 19.077235659242177 9.538617829621074 4.769308914810551 2.38465445740527 1.192327228702635 0.5961636143513175 0.29808180717565874 0.14904090358782937 0.07452045179391484 0.03726022589695727 0.018630112948478692 0.009315056474239346 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>application/json;type=utfgrid</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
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
        <SRS>EPSG:32634</SRS>
        <BoundingBox SRS="EPSG:32634" minx="-9501965.72931276" miny="-1.1175870895385742E-8" maxx="1.050196572931275E7" maxy="2.00039314586255E7"/>
        <Resolutions>78140.3572602559 39070.17863012795 19535.089315063975 9767.544657532004 4883.772328765988 2441.8861643829964 1220.9430821914982 610.4715410957491 305.23577054787603 152.61788527393742 76.30894263696871 38.154471318484354 19.077235659242177 9.538617829621074 4.769308914810551 2.38465445740527 1.192327228702635 0.5961636143513175 0.29808180717565874 0.14904090358782937 0.07452045179391484 0.03726022589695727 0.018630112948478692 0.009315056474239346 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>image/jpeg</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_bold</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
            </LegendURL>
          </Style>
        </Styles>
      </TileSet>
      <TileSet>
        <SRS>EPSG:32634</SRS>
        <BoundingBox SRS="EPSG:32634" minx="-9501965.72931276" miny="-1.1175870895385742E-8" maxx="1.050196572931275E7" maxy="2.00039314586255E7"/>
        <Resolutions>78140.3572602559 39070.17863012795 19535.089315063975 9767.544657532004 4883.772328765988 2441.8861643829964 1220.9430821914982 610.4715410957491 305.23577054787603 152.61788527393742 76.30894263696871 38.154471318484354 19.077235659242177 9.538617829621074 4.769308914810551 2.38465445740527 1.192327228702635 0.5961636143513175 0.29808180717565874 0.14904090358782937 0.07452045179391484 0.03726022589695727 0.018630112948478692 0.009315056474239346 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>image/jpeg</Format>
        <Layers>coast:leases</Layers>
        <Styles>
          <Style>
            <Name>coast%3Aleases_by_fee</Name>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
            </LegendURL>
          </Style>
        </Styles>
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
        <Format>application/vnd.mapbox-vector-tile</Format>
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
        <Layers>coast:atlas</Layers>
        <Styles/>
      </TileSet>
      <TileSet>
        <SRS>EPSG:4326</SRS>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <Resolutions>0.703125 0.3515625 0.17578125 0.087890625 0.0439453125 0.02197265625 0.010986328125 0.0054931640625 0.00274658203125 0.001373291015625 6.866455078125E-4 3.4332275390625E-4 1.71661376953125E-4 8.58306884765625E-5 4.291534423828125E-5 2.1457672119140625E-5 1.0728836059570312E-5 5.364418029785156E-6 2.682209014892578E-6 1.341104507446289E-6 6.705522537231445E-7 3.3527612686157227E-7 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>application/json;type=utfgrid</Format>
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
        <Format>application/vnd.mapbox-vector-tile</Format>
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
        <Format>application/json;type=utfgrid</Format>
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
        <SRS>EPSG:900913</SRS>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <Resolutions>156543.03390625 78271.516953125 39135.7584765625 19567.87923828125 9783.939619140625 4891.9698095703125 2445.9849047851562 1222.9924523925781 611.4962261962891 305.74811309814453 152.87405654907226 76.43702827453613 38.218514137268066 19.109257068634033 9.554628534317017 4.777314267158508 2.388657133579254 1.194328566789627 0.5971642833948135 0.29858214169740677 0.14929107084870338 0.07464553542435169 0.037322767712175846 0.018661383856087923 0.009330691928043961 0.004665345964021981 0.0023326729820109904 0.0011663364910054952 5.831682455027476E-4 2.915841227513738E-4 1.457920613756869E-4 </Resolutions>
        <Width>256</Width>
        <Height>256</Height>
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Layers>coast:patrols</Layers>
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
    </VendorSpecificCapabilities>
    <Layer>
      <Title>GeoWebCache WMS</Title>
      <Abstract>Note that not all GeoWebCache instances provide a full WMS service.</Abstract>
      <LatLonBoundingBox minx="-180.0" miny="-90.0" maxx="180.0" maxy="90.0"/>
      <Layer queryable="1">
        <Name>coast:leases</Name>
        <Title>The leases</Title>
        <Abstract/>
        <SRS>EPSG:3857</SRS>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:32634</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:3857" minx="1878516.4099257179" miny="8140237.761468895" maxx="2504688.5456378832" maxy="8766409.897181058"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:32634" minx="-9501965.72931276" miny="-1.1175870895385742E-8" maxx="1.050196572931275E7" maxy="2.00039314586255E7"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:transects</Name>
        <Title>The transects</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:survey</Name>
        <Title>The survey</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:moorings</Name>
        <Title>The moorings</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:mines</Name>
        <Title>The mines</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:lights</Name>
        <Title>The lights</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:wrecks</Name>
        <Title>The wrecks</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
      </Layer>
      <Layer queryable="1">
        <Name>inland:leases</Name>
        <Title>The leases</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:depths</Name>
        <Title>The depths</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:sightings</Name>
        <Title>The sightings</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:basemap</Name>
        <Title>The basemap</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
      </Layer>
      <Layer queryable="1">
        <Name>inland:lakes</Name>
        <Title>The lakes</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:atlas</Name>
        <Title>The atlas</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:beacons</Name>
        <Title>The beacons</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:chart</Name>
        <Title>The chart</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
      </Layer>
      <Layer queryable="1">
        <Name>region</Name>
        <Title>region</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:navigation</Name>
        <Title>The navigation</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:soundings</Name>
        <Title>The soundings</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:routes</Name>
        <Title>The routes</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:shoals</Name>
        <Title>The shoals</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:traffic</Name>
        <Title>The traffic</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:overview</Name>
        <Title>The overview</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:hazards</Name>
        <Title>The hazards</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:rocks</Name>
        <Title>The rocks</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:buoys</Name>
        <Title>The buoys</Title>
        <Abstract/>
        <SRS>EPSG:4326</SRS>
        <SRS>EPSG:900913</SRS>
        <LatLonBoundingBox minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:4326" minx="19.6875" miny="59.0625" maxx="22.5" maxy="61.875"/>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
      </Layer>
      <Layer queryable="1">
        <Name>coast:patrols</Name>
        <Title>The patrols</Title>
        <Abstract/>
        <SRS>EPSG:900913</SRS>
        <BoundingBox SRS="EPSG:900913" minx="1878516.4068749994" miny="8140237.763124999" maxx="2504688.5425000004" maxy="8766409.89875"/>
      </Layer>
    </Layer>
  </Capability>
</WMT_MS_Capabilities>
<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE WMT_MS_Capabilities SYSTEM "http://geoserver.test/geoserver/schemas/wms/1.1.1/WMS_MS_Capabilities.dtd">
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
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?SERVICE=WMS&amp;"/>
            </Get>
            <Post>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?SERVICE=WMS&amp;"/>
            </Post>
          </HTTP>
        </DCPType>
      </GetCapabilities>
      <GetMap>
        <Format>image/png</Format>
        <Format>application/atom xml</Format>
        <Format>application/atom+xml</Format>
        <Format>application/json;type=geojson</Format>
        <Format>application/json;type=topojson</Format>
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
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Format>application/x-protobuf;type=mapbox-vector</Format>
        <Format>atom</Format>
        <Format>geojson</Format>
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
        <Format>pbf</Format>
        <Format>rss</Format>
        <Format>text/html; subtype=openlayers</Format>
        <Format>text/html; subtype=openlayers2</Format>
        <Format>text/html; subtype=openlayers3</Format>
        <Format>topojson</Format>
        <Format>utfgrid</Format>
        <DCPType>
          <HTTP>
            <Get>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?SERVICE=WMS&amp;"/>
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
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?SERVICE=WMS&amp;"/>
            </Get>
            <Post>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?SERVICE=WMS&amp;"/>
            </Post>
          </HTTP>
        </DCPType>
      </GetFeatureInfo>
      <DescribeLayer>
        <Format>application/vnd.ogc.wms_xml</Format>
        <DCPType>
          <HTTP>
            <Get>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?SERVICE=WMS&amp;"/>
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
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?SERVICE=WMS&amp;"/>
            </Get>
          </HTTP>
        </DCPType>
      </GetLegendGraphic>
      <GetStyles>
        <Format>application/vnd.ogc.sld+xml</Format>
        <DCPType>
          <HTTP>
            <Get>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?SERVICE=WMS&amp;"/>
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
    <UserDefinedSymbolization SupportSLD="1" UserLayer="1" UserStyle="1" RemoteWFS="1"/>
    <Layer>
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
      <Layer queryable="1">
        <Name>atlas</Name>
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
          <Name>default-style-atlas</Name>
          <Title>atlas style</Title>
          <Abstract>Default style for atlas layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=atlas"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1">
        <Name>basemap</Name>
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
          <Name>default-style-basemap</Name>
          <Title>basemap style</Title>
          <Abstract>Default style for basemap layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=basemap"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1">
        <Name>concealed</Name>
        <Title>concealed</Title>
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
          <Name>default-style-concealed</Name>
          <Title>concealed style</Title>
          <Abstract>Default style for concealed layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=concealed"/>
          </LegendURL>
        </Style>
        <Layer queryable="1" opaque="0">
          <Name>lights</Name>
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
            <Name>lights_plain</Name>
            <Title>lights_plain</Title>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=lights"/>
            </LegendURL>
          </Style>
        </Layer>
      </Layer>
      <Layer queryable="1">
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
          <Name>default-style-hazards</Name>
          <Title>hazards style</Title>
          <Abstract>Default style for hazards layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=hazards"/>
          </LegendURL>
        </Style>
        <Layer queryable="1" opaque="0">
          <Name>rocks</Name>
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
            <Name>rocks_plain</Name>
            <Title>rocks_plain</Title>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=rocks"/>
            </LegendURL>
          </Style>
        </Layer>
        <Layer queryable="1" opaque="0">
          <Name>mines</Name>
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
            <Name>mines_plain</Name>
            <Title>mines_plain</Title>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=mines"/>
            </LegendURL>
          </Style>
        </Layer>
      </Layer>
      <Layer queryable="1">
        <Name>navigation</Name>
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
          <Name>default-style-navigation</Name>
          <Title>navigation style</Title>
          <Abstract>Default style for navigation layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=navigation"/>
          </LegendURL>
        </Style>
        <Layer queryable="1" opaque="0">
          <Name>lights</Name>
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
            <Name>lights_plain</Name>
            <Title>lights_plain</Title>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=lights"/>
            </LegendURL>
          </Style>
        </Layer>
        <Layer queryable="1" opaque="0">
          <Name>beacons</Name>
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
            <Name>beacons_plain</Name>
            <Title>beacons_plain</Title>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=beacons"/>
            </LegendURL>
          </Style>
        </Layer>
      </Layer>
      <Layer queryable="1">
        <Name>observed</Name>
        <Title>observed</Title>
        <Abstract/>
        <KeywordList/>
        <SRS>EPSG:4326</SRS>
        <LatLonBoundingBox minx="20.0" miny="60.0" maxx="34.44" maxy="61.0"/>
        <BoundingBox SRS="EPSG:4326" minx="20.0" miny="60.0" maxx="34.44" maxy="61.0"/>
        <BoundingBox SRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="3833843.262920342" maxy="8625823.200203592"/>
        <BoundingBox SRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="3833843.262920342" maxy="8625823.200203592"/>
        <BoundingBox SRS="EPSG:32634" minx="444223.7332483888" miny="6651832.735436966" maxx="1246169.9994979794" maxy="6837491.987389038"/>
        <BoundingBox SRS="EPSG:3035" minx="4861710.504795368" miny="4139313.261680972" maxx="5656547.453803266" maxy="4438432.263972944"/>
        <Style>
          <Name>default-style-observed</Name>
          <Title>observed style</Title>
          <Abstract>Default style for observed layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=observed"/>
          </LegendURL>
        </Style>
        <Layer queryable="1" opaque="0">
          <Name>wrecks</Name>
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
            <Name>wrecks_plain</Name>
            <Title>wrecks_plain</Title>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=wrecks"/>
            </LegendURL>
          </Style>
        </Layer>
        <Layer queryable="1" opaque="0">
          <Name>lights</Name>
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
            <Name>lights_plain</Name>
            <Title>lights_plain</Title>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=lights"/>
            </LegendURL>
          </Style>
        </Layer>
      </Layer>
      <Layer queryable="1">
        <Name>overview</Name>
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
          <Name>default-style-overview</Name>
          <Title>overview style</Title>
          <Abstract>Default style for overview layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=overview"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1">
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
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=region"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1">
        <Name>survey</Name>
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
          <Name>default-style-survey</Name>
          <Title>survey style</Title>
          <Abstract>Default style for survey layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=survey"/>
          </LegendURL>
        </Style>
        <Layer queryable="1" opaque="0">
          <Name>transects</Name>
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
            <Name>transects_plain</Name>
            <Title>transects_plain</Title>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=transects"/>
            </LegendURL>
          </Style>
        </Layer>
      </Layer>
      <Layer queryable="1">
        <Name>varied</Name>
        <Title>varied</Title>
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
          <Name>default-style-varied</Name>
          <Title>varied style</Title>
          <Abstract>Default style for varied layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=varied"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>sunk</Name>
          <Title>sunk</Title>
          <Abstract/>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=varied&amp;style=sunk"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>afloat</Name>
          <Title>afloat</Title>
          <Abstract/>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=varied&amp;style=afloat"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>buoys</Name>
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
          <Name>buoys_plain</Name>
          <Title>buoys_plain</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=buoys"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>depths</Name>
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
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=depths"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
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
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=leases"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>leases_by_fee</Name>
          <Title>leases_by_fee</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=leases&amp;style=leases_by_fee"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>leases_bold</Name>
          <Title>leases_bold</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=leases&amp;style=leases_bold"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>moorings</Name>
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
          <Name>moorings_plain</Name>
          <Title>moorings_plain</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=moorings"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>patrols</Name>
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
        <Extent name="time" default="2024-05-06T00:00:00Z">2024-05-01T00:00:00.000Z,2024-05-02T00:00:00.000Z,2024-05-03T00:00:00.000Z,2024-05-04T00:00:00.000Z,2024-05-05T00:00:00.000Z,2024-05-06T00:00:00.000Z</Extent>
        <Style>
          <Name>patrols_plain</Name>
          <Title>patrols_plain</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=patrols"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>routes</Name>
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
          <Name>routes_plain</Name>
          <Title>routes_plain</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=routes"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>sightings</Name>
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
          <Name>sightings_plain</Name>
          <Title>sightings_plain</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/wms?request=GetLegendGraphic&amp;version=1.1.1&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=sightings"/>
          </LegendURL>
        </Style>
      </Layer>
    </Layer>
  </Capability>
</WMT_MS_Capabilities>

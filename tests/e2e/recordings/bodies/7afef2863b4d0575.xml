<?xml version="1.0" encoding="UTF-8"?><WMS_Capabilities version="1.3.0" updateSequence="1" xmlns="http://www.opengis.net/wms" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.opengis.net/wms http://geoserver.test/geoserver/schemas/wms/1.3.0/capabilities_1_3_0.xsd">
  <Service>
    <Name>WMS</Name>
    <Title/>
    <Abstract/>
    <KeywordList/>
    <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/"/>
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
        <Format>text/xml</Format>
        <DCPType>
          <HTTP>
            <Get>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?SERVICE=WMS&amp;"/>
            </Get>
            <Post>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?SERVICE=WMS&amp;"/>
            </Post>
          </HTTP>
        </DCPType>
      </GetCapabilities>
      <GetMap>
        <Format>image/png</Format>
        <Format>application/atom+xml</Format>
        <Format>application/json;type=geojson</Format>
        <Format>application/json;type=topojson</Format>
        <Format>application/json;type=utfgrid</Format>
        <Format>application/pdf</Format>
        <Format>application/rss+xml</Format>
        <Format>application/vnd.google-earth.kml+xml</Format>
        <Format>application/vnd.google-earth.kml+xml;mode=networklink</Format>
        <Format>application/vnd.google-earth.kmz</Format>
        <Format>application/vnd.mapbox-vector-tile</Format>
        <Format>image/geotiff</Format>
        <Format>image/geotiff8</Format>
        <Format>image/gif</Format>
        <Format>image/jpeg</Format>
        <Format>image/png; mode=8bit</Format>
        <Format>image/svg+xml</Format>
        <Format>image/tiff</Format>
        <Format>image/tiff8</Format>
        <Format>image/vnd.jpeg-png</Format>
        <Format>image/vnd.jpeg-png8</Format>
        <Format>text/html; subtype=openlayers</Format>
        <Format>text/html; subtype=openlayers2</Format>
        <Format>text/html; subtype=openlayers3</Format>
        <DCPType>
          <HTTP>
            <Get>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?SERVICE=WMS&amp;"/>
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
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?SERVICE=WMS&amp;"/>
            </Get>
          </HTTP>
        </DCPType>
      </GetFeatureInfo>
    </Request>
    <Exception>
      <Format>XML</Format>
      <Format>INIMAGE</Format>
      <Format>BLANK</Format>
      <Format>JSON</Format>
      <Format>JSONP</Format>
    </Exception>
    <Layer>
      <Title/>
      <Abstract/>
      <!--Limited list of EPSG projections:-->
      <CRS>EPSG:4326</CRS>
      <CRS>EPSG:3857</CRS>
      <CRS>EPSG:900913</CRS>
      <CRS>EPSG:32634</CRS>
      <CRS>EPSG:3035</CRS>
      <CRS>CRS:84</CRS>
      <EX_GeographicBoundingBox>
        <westBoundLongitude>20.0</westBoundLongitude>
        <eastBoundLongitude>22.0</eastBoundLongitude>
        <southBoundLatitude>60.0</southBoundLatitude>
        <northBoundLatitude>61.0</northBoundLatitude>
      </EX_GeographicBoundingBox>
      <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
      <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
      <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
      <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
      <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
      <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
      <Layer queryable="1">
        <Name>coast:atlas</Name>
        <Title>The atlas</Title>
        <Abstract/>
        <KeywordList/>
        <CRS>EPSG:4326</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>default-style-coast:atlas</Name>
          <Title>coast:atlas style</Title>
          <Abstract>Default style for coast:atlas layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aatlas"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1">
        <Name>coast:basemap</Name>
        <Title>The basemap</Title>
        <Abstract/>
        <KeywordList/>
        <CRS>EPSG:4326</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>default-style-coast:basemap</Name>
          <Title>coast:basemap style</Title>
          <Abstract>Default style for coast:basemap layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Abasemap"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1">
        <Title>The hazards</Title>
        <Abstract/>
        <KeywordList/>
        <CRS>EPSG:4326</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>default-style-coast:hazards</Name>
          <Title>coast:hazards style</Title>
          <Abstract>Default style for coast:hazards layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Ahazards"/>
          </LegendURL>
        </Style>
        <Layer queryable="1" opaque="0">
          <Name>coast:rocks</Name>
          <Title>The rocks</Title>
          <Abstract/>
          <KeywordList>
            <Keyword>about-rocks</Keyword>
          </KeywordList>
          <CRS>EPSG:4326</CRS>
          <CRS>CRS:84</CRS>
          <EX_GeographicBoundingBox>
            <westBoundLongitude>20.0</westBoundLongitude>
            <eastBoundLongitude>22.0</eastBoundLongitude>
            <southBoundLatitude>60.0</southBoundLatitude>
            <northBoundLatitude>61.0</northBoundLatitude>
          </EX_GeographicBoundingBox>
          <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
          <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
          <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
          <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
          <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
          <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
          <Style>
            <Name>coast:rocks_plain</Name>
            <Title>rocks_plain</Title>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Arocks"/>
            </LegendURL>
          </Style>
        </Layer>
        <Layer queryable="1" opaque="0">
          <Name>coast:mines</Name>
          <Title>The mines</Title>
          <Abstract/>
          <KeywordList>
            <Keyword>about-mines</Keyword>
          </KeywordList>
          <CRS>EPSG:4326</CRS>
          <CRS>CRS:84</CRS>
          <EX_GeographicBoundingBox>
            <westBoundLongitude>20.0</westBoundLongitude>
            <eastBoundLongitude>22.0</eastBoundLongitude>
            <southBoundLatitude>60.0</southBoundLatitude>
            <northBoundLatitude>61.0</northBoundLatitude>
          </EX_GeographicBoundingBox>
          <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
          <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
          <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
          <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
          <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
          <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
          <Style>
            <Name>coast:mines_plain</Name>
            <Title>mines_plain</Title>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Amines"/>
            </LegendURL>
          </Style>
        </Layer>
      </Layer>
      <Layer queryable="1">
        <Name>coast:inner</Name>
        <Title>coast:inner</Title>
        <Abstract/>
        <KeywordList/>
        <CRS>EPSG:4326</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>default-style-coast:inner</Name>
          <Title>coast:inner style</Title>
          <Abstract>Default style for coast:inner layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Ainner"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1">
        <Name>coast:navigation</Name>
        <Title>The navigation</Title>
        <Abstract/>
        <KeywordList/>
        <CRS>EPSG:4326</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>default-style-coast:navigation</Name>
          <Title>coast:navigation style</Title>
          <Abstract>Default style for coast:navigation layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Anavigation"/>
          </LegendURL>
        </Style>
        <Layer queryable="1" opaque="0">
          <Name>coast:lights</Name>
          <Title>The lights</Title>
          <Abstract/>
          <KeywordList>
            <Keyword>about-lights</Keyword>
          </KeywordList>
          <CRS>EPSG:4326</CRS>
          <CRS>CRS:84</CRS>
          <EX_GeographicBoundingBox>
            <westBoundLongitude>20.0</westBoundLongitude>
            <eastBoundLongitude>22.0</eastBoundLongitude>
            <southBoundLatitude>60.0</southBoundLatitude>
            <northBoundLatitude>61.0</northBoundLatitude>
          </EX_GeographicBoundingBox>
          <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
          <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
          <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
          <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
          <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
          <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
          <Style>
            <Name>coast:lights_plain</Name>
            <Title>lights_plain</Title>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Alights"/>
            </LegendURL>
          </Style>
        </Layer>
        <Layer queryable="1" opaque="0">
          <Name>coast:beacons</Name>
          <Title>The beacons</Title>
          <Abstract/>
          <KeywordList>
            <Keyword>about-beacons</Keyword>
          </KeywordList>
          <CRS>EPSG:4326</CRS>
          <CRS>CRS:84</CRS>
          <EX_GeographicBoundingBox>
            <westBoundLongitude>20.0</westBoundLongitude>
            <eastBoundLongitude>22.0</eastBoundLongitude>
            <southBoundLatitude>60.0</southBoundLatitude>
            <northBoundLatitude>61.0</northBoundLatitude>
          </EX_GeographicBoundingBox>
          <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
          <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
          <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
          <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
          <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
          <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
          <Style>
            <Name>coast:beacons_plain</Name>
            <Title>beacons_plain</Title>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Abeacons"/>
            </LegendURL>
          </Style>
        </Layer>
      </Layer>
      <Layer queryable="1">
        <Name>coast:outer</Name>
        <Title>coast:outer</Title>
        <Abstract/>
        <KeywordList/>
        <CRS>EPSG:4326</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>default-style-coast:outer</Name>
          <Title>coast:outer style</Title>
          <Abstract>Default style for coast:outer layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aouter"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1">
        <Name>coast:overview</Name>
        <Title>The overview</Title>
        <Abstract/>
        <KeywordList/>
        <CRS>EPSG:4326</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>default-style-coast:overview</Name>
          <Title>coast:overview style</Title>
          <Abstract>Default style for coast:overview layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aoverview"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1">
        <Name>region</Name>
        <Title>region</Title>
        <Abstract/>
        <KeywordList/>
        <CRS>EPSG:4326</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>default-style-region</Name>
          <Title>region style</Title>
          <Abstract>Default style for region layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=region"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1">
        <Name>coast:survey</Name>
        <Title>The survey</Title>
        <Abstract/>
        <KeywordList/>
        <CRS>EPSG:4326</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>default-style-coast:survey</Name>
          <Title>coast:survey style</Title>
          <Abstract>Default style for coast:survey layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Asurvey"/>
          </LegendURL>
        </Style>
        <Layer queryable="1" opaque="0">
          <Name>coast:transects</Name>
          <Title>The transects</Title>
          <Abstract/>
          <KeywordList>
            <Keyword>about-transects</Keyword>
          </KeywordList>
          <CRS>EPSG:4326</CRS>
          <CRS>CRS:84</CRS>
          <EX_GeographicBoundingBox>
            <westBoundLongitude>20.0</westBoundLongitude>
            <eastBoundLongitude>22.0</eastBoundLongitude>
            <southBoundLatitude>60.0</southBoundLatitude>
            <northBoundLatitude>61.0</northBoundLatitude>
          </EX_GeographicBoundingBox>
          <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
          <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
          <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
          <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
          <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
          <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
          <Style>
            <Name>coast:transects_plain</Name>
            <Title>transects_plain</Title>
            <LegendURL width="20" height="20">
              <Format>image/png</Format>
              <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Atransects"/>
            </LegendURL>
          </Style>
        </Layer>
      </Layer>
      <Layer queryable="1">
        <Name>coast:vault</Name>
        <Title>coast:vault</Title>
        <Abstract/>
        <KeywordList/>
        <CRS>EPSG:4326</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>default-style-coast:vault</Name>
          <Title>coast:vault style</Title>
          <Abstract>Default style for coast:vault layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Avault"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>coast:buoys</Name>
        <Title>The buoys</Title>
        <Abstract/>
        <KeywordList>
          <Keyword>about-buoys</Keyword>
        </KeywordList>
        <CRS>EPSG:32634</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:32634" minx="444000.0" miny="6651000.0" maxx="556000.0" maxy="6764000.0"/>
        <BoundingBox CRS="EPSG:4326" minx="59.992493369194364" miny="19.964353827903004" maxx="61.010887050259015" maxy="22.035646172096996"/>
        <BoundingBox CRS="EPSG:3857" minx="2222421.7021389045" miny="8398066.810773809" maxx="2452996.9111785856" maxy="8628323.457251763"/>
        <BoundingBox CRS="EPSG:900913" minx="2222421.7021389045" miny="8398066.810773809" maxx="2452996.9111785856" maxy="8628323.457251763"/>
        <BoundingBox CRS="EPSG:3035" minx="4138457.0852550617" miny="4859683.599464168" maxx="4267285.614926713" maxy="4988932.964401658"/>
        <Style>
          <Name>coast:buoys_plain</Name>
          <Title>buoys_plain</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Abuoys"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>coast:depths</Name>
        <Title>The depths</Title>
        <Abstract/>
        <KeywordList>
          <Keyword>depths</Keyword>
          <Keyword>WCS</Keyword>
          <Keyword>GeoTIFF</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>raster</Name>
          <Title>Opaque Raster</Title>
          <Abstract>A sample style for rasters</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Adepths"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>inland:lakes</Name>
        <Title>The lakes</Title>
        <Abstract/>
        <KeywordList>
          <Keyword>about-lakes</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>inland:lakes_plain</Name>
          <Title>lakes_plain</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=inland%3Alakes"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>inland:leases</Name>
        <Title>The leases</Title>
        <Abstract/>
        <KeywordList>
          <Keyword>about-leases</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>inland:leases_plain</Name>
          <Title>leases_plain</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=inland%3Aleases"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>coast:leases</Name>
        <Title>The leases</Title>
        <Abstract/>
        <KeywordList>
          <Keyword>about-leases</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>coast:leases_plain</Name>
          <Title>leases_plain</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>coast:leases_by_fee</Name>
          <Title>leases_by_fee</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_by_fee"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>coast:leases_bold</Name>
          <Title>leases_bold</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aleases&amp;style=leases_bold"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>coast:moorings</Name>
        <Title>The moorings</Title>
        <Abstract/>
        <KeywordList>
          <Keyword>about-moorings</Keyword>
        </KeywordList>
        <CRS>EPSG:32634</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:32634" minx="444000.0" miny="6651000.0" maxx="556000.0" maxy="6764000.0"/>
        <BoundingBox CRS="EPSG:4326" minx="59.992493369194364" miny="19.964353827903004" maxx="61.010887050259015" maxy="22.035646172096996"/>
        <BoundingBox CRS="EPSG:3857" minx="2222421.7021389045" miny="8398066.810773809" maxx="2452996.9111785856" maxy="8628323.457251763"/>
        <BoundingBox CRS="EPSG:900913" minx="2222421.7021389045" miny="8398066.810773809" maxx="2452996.9111785856" maxy="8628323.457251763"/>
        <BoundingBox CRS="EPSG:3035" minx="4138457.0852550617" miny="4859683.599464168" maxx="4267285.614926713" maxy="4988932.964401658"/>
        <Style>
          <Name>coast:moorings_plain</Name>
          <Title>moorings_plain</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Amoorings"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>coast:patrols</Name>
        <Title>The patrols</Title>
        <Abstract/>
        <KeywordList>
          <Keyword>about-patrols</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Dimension name="time" default="2024-05-06T00:00:00Z" units="ISO8601">2024-05-01T00:00:00.000Z,2024-05-02T00:00:00.000Z,2024-05-03T00:00:00.000Z,2024-05-04T00:00:00.000Z,2024-05-05T00:00:00.000Z,2024-05-06T00:00:00.000Z</Dimension>
        <Style>
          <Name>coast:patrols_plain</Name>
          <Title>patrols_plain</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Apatrols"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>coast:routes</Name>
        <Title>The routes</Title>
        <Abstract/>
        <KeywordList>
          <Keyword>about-routes</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>coast:routes_plain</Name>
          <Title>routes_plain</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Aroutes"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>coast:sightings</Name>
        <Title>The sightings</Title>
        <Abstract/>
        <KeywordList>
          <Keyword>about-sightings</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>coast:sightings_plain</Name>
          <Title>sightings_plain</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Asightings"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>coast:wrecks</Name>
        <Title>The wrecks</Title>
        <Abstract/>
        <KeywordList>
          <Keyword>about-wrecks</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>20.0</westBoundLongitude>
          <eastBoundLongitude>22.0</eastBoundLongitude>
          <southBoundLatitude>60.0</southBoundLatitude>
          <northBoundLatitude>61.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="20.0" miny="60.0" maxx="22.0" maxy="61.0"/>
        <BoundingBox CRS="EPSG:4326" minx="60.0" miny="20.0" maxx="61.0" maxy="22.0"/>
        <BoundingBox CRS="EPSG:3857" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:900913" minx="2226389.8158654715" miny="8399737.889818355" maxx="2449028.7974520186" maxy="8625823.200203592"/>
        <BoundingBox CRS="EPSG:32634" minx="444223.7332483888" miny="6651411.190366015" maxx="555776.266751611" maxy="6763200.164242119"/>
        <BoundingBox CRS="EPSG:3035" minx="4139313.261680972" miny="4861710.504795368" maxx="4266200.810280116" maxy="4988576.455782995"/>
        <Style>
          <Name>coast:wrecks_plain</Name>
          <Title>wrecks_plain</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Awrecks"/>
          </LegendURL>
        </Style>
      </Layer>
    </Layer>
  </Capability>
</WMS_Capabilities>

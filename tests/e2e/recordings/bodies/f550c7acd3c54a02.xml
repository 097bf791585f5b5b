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
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/inner/ows?SERVICE=WMS&amp;"/>
            </Get>
            <Post>
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/inner/ows?SERVICE=WMS&amp;"/>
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
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/inner/ows?SERVICE=WMS&amp;"/>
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
              <OnlineResource xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/inner/ows?SERVICE=WMS&amp;"/>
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
      <Layer queryable="0">
        <Name>inner</Name>
        <Title>inner</Title>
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
          <Name>default-style-inner</Name>
          <Title>inner style</Title>
          <Abstract>Default style for inner layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/coast/inner/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=inner"/>
          </LegendURL>
        </Style>
      </Layer>
    </Layer>
  </Capability>
</WMS_Capabilities>

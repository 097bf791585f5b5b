<?xml version="1.0" encoding="UTF-8"?><WMS_Capabilities version="1.3.0" updateSequence="1" xmlns="http://www.opengis.net/wms" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.opengis.net/wms http://geoserver.test/geoserver/schemas/wms/1.3.0/capabilities_1_3_0.xsd">
  <Service>
    <Name>WMS</Name>
    <Title>GeoServer Web Map Service</Title>
    <Abstract>A compliant implementation of WMS plus most of the SLD extension (dynamic styling). Can also generate PDF, SVG, KML, GeoRSS</Abstract>
    <KeywordList>
      <Keyword>WMS</Keyword>
      <Keyword>GEOSERVER</Keyword>
    </KeywordList>
    <OnlineResource xlink:type="simple" xlink:href="http://geoserver.org"/>
    <ContactInformation>
      <ContactPersonPrimary>
        <ContactPerson>Claudius Ptolomaeus</ContactPerson>
        <ContactOrganization>OSGeo</ContactOrganization>
      </ContactPersonPrimary>
      <ContactPosition>Chief Geographer</ContactPosition>
      <ContactAddress>
        <AddressType>Work</AddressType>
        <Address/>
        <City>Alexandria</City>
        <StateOrProvince>Egypt</StateOrProvince>
        <PostCode/>
        <Country>Roman Empire</Country>
      </ContactAddress>
      <ContactVoiceTelephone/>
      <ContactFacsimileTelephone/>
      <ContactElectronicMailAddress>claudius.ptolomaeus@mercury.olympus.gov</ContactElectronicMailAddress>
    </ContactInformation>
    <Fees>NONE</Fees>
    <AccessConstraints>NONE</AccessConstraints>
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
        <Format>application/json;type=utfgrid</Format>
        <Format>application/pdf</Format>
        <Format>application/rss+xml</Format>
        <Format>application/vnd.google-earth.kml+xml</Format>
        <Format>application/vnd.google-earth.kml+xml;mode=networklink</Format>
        <Format>application/vnd.google-earth.kmz</Format>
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
      <Title>GeoServer Web Map Service</Title>
      <Abstract>A compliant implementation of WMS plus most of the SLD extension (dynamic styling). Can also generate PDF, SVG, KML, GeoRSS</Abstract>
      <!--Limited list of EPSG projections:-->
      <CRS>EPSG:4326</CRS>
      <CRS>EPSG:3857</CRS>
      <CRS>EPSG:900913</CRS>
      <CRS>EPSG:32634</CRS>
      <CRS>EPSG:3035</CRS>
      <CRS>CRS:84</CRS>
      <EX_GeographicBoundingBox>
        <westBoundLongitude>-180.0</westBoundLongitude>
        <eastBoundLongitude>180.0</eastBoundLongitude>
        <southBoundLatitude>-90.0</southBoundLatitude>
        <northBoundLatitude>90.0</northBoundLatitude>
      </EX_GeographicBoundingBox>
      <BoundingBox CRS="CRS:84" minx="-180.0" miny="-90.0" maxx="180.0" maxy="90.0"/>
      <BoundingBox CRS="EPSG:4326" minx="-90.0" miny="-180.0" maxx="90.0" maxy="180.0"/>
      <BoundingBox CRS="EPSG:3857" minx="-2.0037508342789244E7" miny="-2.364438881673656E7" maxx="2.0037508342789244E7" maxy="2.364438881673657E7"/>
      <BoundingBox CRS="EPSG:900913" minx="-2.0037508342789244E7" miny="-2.364438881673656E7" maxx="2.0037508342789244E7" maxy="2.364438881673657E7"/>
      <BoundingBox CRS="EPSG:32634" minx="-3.98187287631054E7" miny="-1.2158937909816739E8" maxx="1.8340005281483334E8" maxy="1.2158937909816739E8"/>
      <BoundingBox CRS="EPSG:3035" minx="-8828174.554292846" miny="-6035062.438986106" maxx="1.4739361307166517E7" maxy="1.3659732821548415E7"/>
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
        <Name>spearfish</Name>
        <Title>Spearfish</Title>
        <Abstract>Spearfish City in Lawrence County, South Dakota&#13;
&#13;
The area covered by the data set is in the vicinity of Spearfish and includes a majority of the Black Hills National Forest (i.e., Mount Rushmore).</Abstract>
        <KeywordList/>
        <CRS>EPSG:26713</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>-103.87791475407893</westBoundLongitude>
          <eastBoundLongitude>-103.62278893469492</eastBoundLongitude>
          <southBoundLatitude>44.37246687108143</southBoundLatitude>
          <northBoundLatitude>44.50235105543566</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="-103.87791475407893" miny="44.37246687108143" maxx="-103.62278893469492" maxy="44.50235105543566"/>
        <BoundingBox CRS="EPSG:26713" minx="589425.9342365642" miny="4913959.224611808" maxx="609518.6719560538" maxy="4928082.949945881"/>
        <BoundingBox CRS="EPSG:4326" minx="44.37246687108143" miny="-103.87791475407893" maxx="44.50235105543566" maxy="-103.62278893469492"/>
        <BoundingBox CRS="EPSG:3857" minx="-1.1563636575091146E7" miny="5523264.3837423" maxx="-1.1535236098789101E7" maxy="5543514.148700278"/>
        <BoundingBox CRS="EPSG:900913" minx="-1.1563636575091146E7" miny="5523264.3837423" maxx="-1.1535236098789101E7" maxy="5543514.148700278"/>
        <BoundingBox CRS="EPSG:32634" minx="2442266.901000597" miny="1.3511682908893604E7" maxx="2575068.2569518047" maxy="1.3627715652517542E7"/>
        <BoundingBox CRS="EPSG:3035" minx="8259185.538589485" miny="-730382.2667828649" maxx="8280467.73641835" maxy="-709730.9353633858"/>
        <Style>
          <Name>default-style-spearfish</Name>
          <Title>spearfish style</Title>
          <Abstract>Default style for spearfish layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=spearfish"/>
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
        <Name>tasmania</Name>
        <Title>Tasmania</Title>
        <Abstract>Tasmania Australia from Digital Chart of the World.</Abstract>
        <KeywordList/>
        <CRS>EPSG:4326</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>143.83482400000003</westBoundLongitude>
          <eastBoundLongitude>148.47914100000003</eastBoundLongitude>
          <southBoundLatitude>-43.648056</southBoundLatitude>
          <northBoundLatitude>-39.573891</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="143.83482400000003" miny="-43.648056" maxx="148.47914100000003" maxy="-39.573891"/>
        <BoundingBox CRS="EPSG:4326" minx="-43.648056" miny="143.83482400000003" maxx="-39.573891" maxy="148.47914100000003"/>
        <BoundingBox CRS="EPSG:3857" minx="1.6011619366020126E7" miny="-5411138.5986247435" maxx="1.6528622369542673E7" maxy="-4804213.1199940005"/>
        <BoundingBox CRS="EPSG:900913" minx="1.6011619366020126E7" miny="-5411138.5986247435" maxx="1.6528622369542673E7" maxy="-4804213.1199940005"/>
        <BoundingBox CRS="EPSG:32634" minx="-3033163.3955059913" miny="-1.975576564636627E7" maxx="245589.92866690614" maxy="-1.4224530780175429E7"/>
        <BoundingBox CRS="EPSG:3035" minx="2507109.7315036077" miny="1.6498795337385979E7" maxx="4698659.780655518" maxy="1.6669766465407908E7"/>
        <Style>
          <Name>default-style-tasmania</Name>
          <Title>tasmania style</Title>
          <Abstract>Default style for tasmania layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=tasmania"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1">
        <Name>tiger-ny</Name>
        <Title>TIGER New York</Title>
        <Abstract>Topologically Integrated Geographic Encoding and Referencing (TIGER) dataset for New York.</Abstract>
        <KeywordList/>
        <CRS>EPSG:4326</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>-74.047185</westBoundLongitude>
          <eastBoundLongitude>-73.907005</eastBoundLongitude>
          <southBoundLatitude>40.679648</southBoundLatitude>
          <northBoundLatitude>40.882078</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="-74.047185" miny="40.679648" maxx="-73.907005" maxy="40.882078"/>
        <BoundingBox CRS="EPSG:4326" minx="40.679648" miny="-74.047185" maxx="40.882078" maxy="-73.907005"/>
        <BoundingBox CRS="EPSG:3857" minx="-8242894.928875325" miny="4965204.031885681" maxx="-8227290.1626559235" maxy="4994963.724331943"/>
        <BoundingBox CRS="EPSG:900913" minx="-8242894.928875325" miny="4965204.031885681" maxx="-8227290.1626559235" maxy="4994963.724331943"/>
        <BoundingBox CRS="EPSG:32634" minx="-5547801.707901587" miny="1.129394706757934E7" maxx="-5490551.429920978" maxy="1.1347284690589665E7"/>
        <BoundingBox CRS="EPSG:3035" minx="5645814.866238935" miny="-1132637.2083735475" maxx="5668924.867260005" maxy="-1109334.9927252317"/>
        <Style>
          <Name>default-style-tiger-ny</Name>
          <Title>tiger-ny style</Title>
          <Abstract>Default style for tiger-ny layer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=tiger-ny"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>nurc:Arc_Sample</Name>
        <Title>A sample ArcGrid file</Title>
        <Abstract/>
        <KeywordList>
          <Keyword>WCS</Keyword>
          <Keyword>arcGridSample</Keyword>
          <Keyword>arcGridSample_Coverage</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>-180.0</westBoundLongitude>
          <eastBoundLongitude>180.0</eastBoundLongitude>
          <southBoundLatitude>-90.0</southBoundLatitude>
          <northBoundLatitude>90.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="-180.0" miny="-90.0" maxx="180.0" maxy="90.0"/>
        <BoundingBox CRS="EPSG:4326" minx="-90.0" miny="-180.0" maxx="90.0" maxy="180.0"/>
        <BoundingBox CRS="EPSG:3857" minx="-2.0037508342789244E7" miny="-2.364438881673656E7" maxx="2.0037508342789244E7" maxy="2.364438881673657E7"/>
        <BoundingBox CRS="EPSG:900913" minx="-2.0037508342789244E7" miny="-2.364438881673656E7" maxx="2.0037508342789244E7" maxy="2.364438881673657E7"/>
        <BoundingBox CRS="EPSG:32634" minx="-3.98187287631054E7" miny="-1.2158937909816739E8" maxx="1.8340005281483334E8" maxy="1.2158937909816739E8"/>
        <BoundingBox CRS="EPSG:3035" minx="-8828174.554292846" miny="-6035062.438986106" maxx="1.4739361307166517E7" maxy="1.3659732821548415E7"/>
        <Style>
          <Name>rain</Name>
          <Title>Rain distribution</Title>
          <LegendURL width="22" height="121">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=nurc%3AArc_Sample"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>raster</Name>
          <Title>Opaque Raster</Title>
          <Abstract>A sample style that draws a raster, good for displaying imagery</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=nurc%3AArc_Sample&amp;style=raster"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>nurc:Img_Sample</Name>
        <Title>North America sample imagery</Title>
        <Abstract/>
        <KeywordList>
          <Keyword>WCS</Keyword>
          <Keyword>worldImageSample</Keyword>
          <Keyword>worldImageSample_Coverage</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>-130.85168</westBoundLongitude>
          <eastBoundLongitude>-62.0054</eastBoundLongitude>
          <southBoundLatitude>20.7052</southBoundLatitude>
          <northBoundLatitude>54.1141</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="-130.85168" miny="20.7052" maxx="-62.0054" maxy="54.1141"/>
        <BoundingBox CRS="EPSG:4326" minx="20.7052" miny="-130.85168" maxx="54.1141" maxy="-62.0054"/>
        <BoundingBox CRS="EPSG:3857" minx="-1.4566342387044378E7" miny="2356761.351015427" maxx="-6902409.554433245" maxy="7191795.151634117"/>
        <BoundingBox CRS="EPSG:900913" minx="-1.4566342387044378E7" miny="2356761.351015427" maxx="-6902409.554433245" maxy="7191795.151634117"/>
        <BoundingBox CRS="EPSG:32634" minx="-3.8894821587943286E7" miny="-3981387.7908999617" maxx="3.119779767717354E7" maxy="1.5153729958612782E8"/>
        <BoundingBox CRS="EPSG:3035" minx="3135122.329235359" miny="-3346962.420625249" maxx="1.1008857536008753E7" maxy="1446832.1010283586"/>
        <Style>
          <Name>raster</Name>
          <Title>Opaque Raster</Title>
          <Abstract>A sample style that draws a raster, good for displaying imagery</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=nurc%3AImg_Sample"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>nurc:Pk50095</Name>
        <Title>Pk50095</Title>
        <Abstract>Pk50095 is a raster file accompanied by a spatial data file.</Abstract>
        <KeywordList>
          <Keyword>WCS</Keyword>
          <Keyword>img_sample2</Keyword>
          <Keyword>Pk50095</Keyword>
        </KeywordList>
        <CRS>EPSG:32633</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>12.999446822650462</westBoundLongitude>
          <eastBoundLongitude>13.308182612644663</eastBoundLongitude>
          <southBoundLatitude>46.722110379286</southBoundLatitude>
          <northBoundLatitude>46.91359611878293</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="12.999446822650462" miny="46.722110379286" maxx="13.308182612644663" maxy="46.91359611878293"/>
        <BoundingBox CRS="EPSG:32633" minx="347649.93086859107" miny="5176214.082539256" maxx="370725.976428591" maxy="5196961.352859256"/>
        <BoundingBox CRS="EPSG:4326" minx="46.722110379286" miny="12.99944682265046" maxx="46.91359611878293" maxy="13.308182612644663"/>
        <BoundingBox CRS="EPSG:3857" minx="1447091.8008916874" miny="5896832.78638845" maxx="1481460.1118235008" maxy="5927982.145926879"/>
        <BoundingBox CRS="EPSG:900913" minx="1447091.8008916874" miny="5896832.78638845" maxx="1481460.1118235008" maxy="5927982.145926879"/>
        <BoundingBox CRS="EPSG:32634" minx="-110742.82165281638" miny="5203627.970619945" maxx="-86043.43315837265" maxy="5226174.828327314"/>
        <BoundingBox CRS="EPSG:3035" minx="2627846.8049601065" miny="4549646.538172387" maxx="2650059.610780491" maxy="4574032.753376154"/>
        <Style>
          <Name>raster</Name>
          <Title>Opaque Raster</Title>
          <Abstract>A sample style that draws a raster, good for displaying imagery</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=nurc%3APk50095"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>sf:archsites</Name>
        <Title>Spearfish archeological sites</Title>
        <Abstract>Sample data from GRASS, archeological sites location, Spearfish, South Dakota, USA</Abstract>
        <KeywordList>
          <Keyword>archsites</Keyword>
          <Keyword>spearfish</Keyword>
          <Keyword>sfArchsites</Keyword>
          <Keyword>archeology</Keyword>
        </KeywordList>
        <CRS>EPSG:26713</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>-103.8725637911543</westBoundLongitude>
          <eastBoundLongitude>-103.63794182141925</eastBoundLongitude>
          <southBoundLatitude>44.37740330855979</southBoundLatitude>
          <northBoundLatitude>44.48804280772808</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="-103.8725637911543" miny="44.37740330855979" maxx="-103.63794182141925" maxy="44.48804280772808"/>
        <BoundingBox CRS="EPSG:26713" minx="589851.4376666048" miny="4914490.882968263" maxx="608346.4603107043" maxy="4926501.8980334345"/>
        <BoundingBox CRS="EPSG:4326" minx="44.377428024107715" miny="-103.87248293662817" maxx="44.48806721145374" maxy="-103.63786114467358"/>
        <BoundingBox CRS="EPSG:3857" minx="-1.1563031907938445E7" miny="5524037.032890486" maxx="-1.1536913929529054E7" maxy="5541285.002383663"/>
        <BoundingBox CRS="EPSG:900913" minx="-1.1563031907938445E7" miny="5524037.032890486" maxx="-1.1536913929529054E7" maxy="5541285.002383663"/>
        <BoundingBox CRS="EPSG:32634" minx="2450262.602499418" miny="1.3524005229796667E7" maxx="2572162.7607742045" maxy="1.3623238531422E7"/>
        <BoundingBox CRS="EPSG:3035" minx="8260417.696701661" miny="-729465.8957253387" maxx="8279971.54265626" maxy="-711426.5486177094"/>
        <Style>
          <Name>point</Name>
          <Title>Red Square Point</Title>
          <Abstract>A sample style that draws a red square point</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=sf%3Aarchsites"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>burg</Name>
          <Title>A small red flag</Title>
          <Abstract>A sample of how to use an SVG based symbolizer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=sf%3Aarchsites&amp;style=burg"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>capitals</Name>
          <Title>Capital cities</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=sf%3Aarchsites&amp;style=capitals"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>sf:bugsites</Name>
        <Title>Spearfish bug locations</Title>
        <Abstract>Sample data from GRASS, bug sites location, Spearfish, South Dakota, USA</Abstract>
        <KeywordList>
          <Keyword>spearfish</Keyword>
          <Keyword>sfBugsites</Keyword>
          <Keyword>insects</Keyword>
          <Keyword>bugsites</Keyword>
          <Keyword>tiger_beetles</Keyword>
        </KeywordList>
        <CRS>EPSG:26713</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>-103.86796131703647</westBoundLongitude>
          <eastBoundLongitude>-103.63773523234195</eastBoundLongitude>
          <southBoundLatitude>44.373938816704396</southBoundLatitude>
          <northBoundLatitude>44.43418821380063</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="-103.86796131703647" miny="44.373938816704396" maxx="-103.63773523234195" maxy="44.43418821380063"/>
        <BoundingBox CRS="EPSG:26713" minx="590223.4382724703" miny="4914107.882513998" maxx="608462.4604629107" maxy="4920523.89081033"/>
        <BoundingBox CRS="EPSG:4326" minx="44.37396353420418" miny="-103.86788044917643" maxx="44.43421262220952" maxy="-103.63765441047731"/>
        <BoundingBox CRS="EPSG:3857" minx="-1.1562519561378933E7" miny="5523497.466913541" maxx="-1.1536890915983597E7" maxy="5532885.323946325"/>
        <BoundingBox CRS="EPSG:900913" minx="-1.1562519561378933E7" miny="5523497.466913541" maxx="-1.1536890915983597E7" maxy="5532885.323946325"/>
        <BoundingBox CRS="EPSG:32634" minx="2451685.340191177" miny="1.3570274022539675E7" maxx="2569911.1299663624" maxy="1.3626228571598329E7"/>
        <BoundingBox CRS="EPSG:3035" minx="8260283.127225513" miny="-729880.4772787541" maxx="8279369.850406826" maxy="-717416.9497065749"/>
        <Style>
          <Name>capitals</Name>
          <Title>Capital cities</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=sf%3Abugsites"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>burg</Name>
          <Title>A small red flag</Title>
          <Abstract>A sample of how to use an SVG based symbolizer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=sf%3Abugsites&amp;style=burg"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>point</Name>
          <Title>Red Square Point</Title>
          <Abstract>A sample style that draws a red square point</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=sf%3Abugsites&amp;style=point"/>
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
          <Abstract>A sample style that draws a raster, good for displaying imagery</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=coast%3Adepths"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>tiger:giant_polygon</Name>
        <Title>World rectangle</Title>
        <Abstract>A simple rectangular polygon covering most of the world, it's only used for the purpose of providing a background (WMS bgcolor could be used instead)</Abstract>
        <KeywordList>
          <Keyword>DS_giant_polygon</Keyword>
          <Keyword>giant_polygon</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>-180.0</westBoundLongitude>
          <eastBoundLongitude>180.0</eastBoundLongitude>
          <southBoundLatitude>-90.0</southBoundLatitude>
          <northBoundLatitude>90.0</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="-180.0" miny="-90.0" maxx="180.0" maxy="90.0"/>
        <BoundingBox CRS="EPSG:4326" minx="-90.0" miny="-180.0" maxx="90.0" maxy="180.0"/>
        <BoundingBox CRS="EPSG:3857" minx="-2.0037508342789244E7" miny="-2.364438881673656E7" maxx="2.0037508342789244E7" maxy="2.364438881673657E7"/>
        <BoundingBox CRS="EPSG:900913" minx="-2.0037508342789244E7" miny="-2.364438881673656E7" maxx="2.0037508342789244E7" maxy="2.364438881673657E7"/>
        <BoundingBox CRS="EPSG:32634" minx="-3.98187287631054E7" miny="-1.2158937909816739E8" maxx="1.8340005281483334E8" maxy="1.2158937909816739E8"/>
        <BoundingBox CRS="EPSG:3035" minx="-8828174.554292846" miny="-6035062.438986106" maxx="1.4739361307166517E7" maxy="1.3659732821548415E7"/>
        <Style>
          <Name>giant_polygon</Name>
          <Title>Border-less gray fill</Title>
          <Abstract>Light gray polygon fill without a border</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=tiger%3Agiant_polygon"/>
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
        <Name>nurc:mosaic</Name>
        <Title>mosaic</Title>
        <Abstract>Italian sample mosaic</Abstract>
        <KeywordList>
          <Keyword>WCS</Keyword>
          <Keyword>ImageMosaic</Keyword>
          <Keyword>mosaic</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>6.346</westBoundLongitude>
          <eastBoundLongitude>20.83</eastBoundLongitude>
          <southBoundLatitude>36.492</southBoundLatitude>
          <northBoundLatitude>46.591</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="6.346" miny="36.492" maxx="20.83" maxy="46.591"/>
        <BoundingBox CRS="EPSG:4326" minx="36.492" miny="6.346" maxx="46.591" maxy="20.83"/>
        <BoundingBox CRS="EPSG:3857" minx="706433.488574114" miny="4368532.714012413" maxx="2318784.9932238883" maxy="5875568.524922603"/>
        <BoundingBox CRS="EPSG:900913" minx="706433.488574114" miny="4368532.714012413" maxx="2318784.9932238883" maxy="5875568.524922603"/>
        <BoundingBox CRS="EPSG:32634" minx="-816612.0868218506" miny="4038534.12535098" maxx="486977.35911940975" maxy="5265049.94383324"/>
        <BoundingBox CRS="EPSG:3035" minx="1491790.406281808" miny="3990817.6352114906" maxx="2669132.7359467535" maxy="5296413.152227403"/>
        <Style>
          <Name>raster</Name>
          <Title>Opaque Raster</Title>
          <Abstract>A sample style that draws a raster, good for displaying imagery</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=nurc%3Amosaic"/>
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
        <Name>tiger:poi</Name>
        <Title>Manhattan (NY) points of interest</Title>
        <Abstract>Points of interest in New York, New York (on Manhattan). One of the attributes contains the name of a file with a picture of the point of interest.</Abstract>
        <KeywordList>
          <Keyword>poi</Keyword>
          <Keyword>Manhattan</Keyword>
          <Keyword>DS_poi</Keyword>
          <Keyword>points_of_interest</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>-74.0118315772888</westBoundLongitude>
          <eastBoundLongitude>-74.00857344353275</eastBoundLongitude>
          <southBoundLatitude>40.70754683896324</southBoundLatitude>
          <northBoundLatitude>40.711945649065406</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="-74.0118315772888" miny="40.70754683896324" maxx="-74.00857344353275" maxy="40.711945649065406"/>
        <BoundingBox CRS="EPSG:4326" minx="40.70754683896324" miny="-74.0118315772888" maxx="40.719885123828675" maxy="-74.00153046439813"/>
        <BoundingBox CRS="EPSG:3857" minx="-8238959.403861315" miny="4969300.121476209" maxx="-8237812.689219721" maxy="4971112.167757057"/>
        <BoundingBox CRS="EPSG:900913" minx="-8238959.403861315" miny="4969300.121476209" maxx="-8237812.689219721" maxy="4971112.167757057"/>
        <BoundingBox CRS="EPSG:32634" minx="-5535564.232789002" miny="1.1333283965496872E7" maxx="-5531957.423936643" maxy="1.1336881829034729E7"/>
        <BoundingBox CRS="EPSG:3035" minx="5655106.300241198" miny="-1129039.0137536554" maxx="5656658.630920418" maxy="-1127576.4862425923"/>
        <Style>
          <Name>poi</Name>
          <Title>Points of interest</Title>
          <Abstract>Manhattan points of interest</Abstract>
          <LegendURL width="22" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=tiger%3Apoi"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>burg</Name>
          <Title>A small red flag</Title>
          <Abstract>A sample of how to use an SVG based symbolizer</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=tiger%3Apoi&amp;style=burg"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>point</Name>
          <Title>Red Square Point</Title>
          <Abstract>A sample style that draws a red square point</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=tiger%3Apoi&amp;style=point"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>tiger:poly_landmarks</Name>
        <Title>Manhattan (NY) landmarks</Title>
        <Abstract>Manhattan landmarks, identifies water, lakes, parks, interesting buildilngs</Abstract>
        <KeywordList>
          <Keyword>landmarks</Keyword>
          <Keyword>DS_poly_landmarks</Keyword>
          <Keyword>manhattan</Keyword>
          <Keyword>poly_landmarks</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>-74.047185</westBoundLongitude>
          <eastBoundLongitude>-73.90782</eastBoundLongitude>
          <southBoundLatitude>40.679648</southBoundLatitude>
          <northBoundLatitude>40.882078</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="-74.047185" miny="40.679648" maxx="-73.90782" maxy="40.882078"/>
        <BoundingBox CRS="EPSG:4326" minx="40.679648" miny="-74.047185" maxx="40.882078" maxy="-73.90782"/>
        <BoundingBox CRS="EPSG:3857" minx="-8242894.928875325" miny="4965204.031885681" maxx="-8227380.888040921" maxy="4994963.724331943"/>
        <BoundingBox CRS="EPSG:900913" minx="-8242894.928875325" miny="4965204.031885681" maxx="-8227380.888040921" maxy="4994963.724331943"/>
        <BoundingBox CRS="EPSG:32634" minx="-5547755.275957388" miny="1.1294096073065463E7" maxx="-5490551.429920978" maxy="1.1347284690589665E7"/>
        <BoundingBox CRS="EPSG:3035" minx="5645880.978120383" miny="-1132637.2083735475" maxx="5668924.867260005" maxy="-1109354.7268560529"/>
        <Style>
          <Name>poly_landmarks</Name>
          <Title>poly_landmarks</Title>
          <LegendURL width="22" height="60">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=tiger%3Apoly_landmarks"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>grass</Name>
          <Title>Grass fill</Title>
          <Abstract>A style filling polygons with a grass theme coming from a PNG file</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=tiger%3Apoly_landmarks&amp;style=grass"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>restricted</Name>
          <Title>Red, translucent style</Title>
          <Abstract>A sample style that just prints out a transparent red interior with a red outline</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=tiger%3Apoly_landmarks&amp;style=restricted"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>polygon</Name>
          <Title>Default Polygon</Title>
          <Abstract>A sample style that draws a polygon</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=tiger%3Apoly_landmarks&amp;style=polygon"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>sf:restricted</Name>
        <Title>Spearfish restricted areas</Title>
        <Abstract>Sample data from GRASS, restricted areas, Spearfish, South Dakota, USA</Abstract>
        <KeywordList>
          <Keyword>spearfish</Keyword>
          <Keyword>restricted</Keyword>
          <Keyword>areas</Keyword>
          <Keyword>sfRestricted</Keyword>
        </KeywordList>
        <CRS>EPSG:26713</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>-103.85057172920756</westBoundLongitude>
          <eastBoundLongitude>-103.74741494853805</eastBoundLongitude>
          <southBoundLatitude>44.39436387625042</southBoundLatitude>
          <northBoundLatitude>44.48215752041131</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="-103.85057172920756" miny="44.39436387625042" maxx="-103.74741494853805" maxy="44.48215752041131"/>
        <BoundingBox CRS="EPSG:26713" minx="591579.1858092896" miny="4916236.662227167" maxx="599648.9251686076" maxy="4925872.146218054"/>
        <BoundingBox CRS="EPSG:4326" minx="44.39438844211687" miny="-103.85049090659398" maxx="44.48218195153837" maxy="-103.74733430821463"/>
        <BoundingBox CRS="EPSG:3857" minx="-1.1560583766353529E7" miny="5526678.940140986" maxx="-1.1549100426349973E7" maxy="5540366.703552546"/>
        <BoundingBox CRS="EPSG:900913" minx="-1.1560583766353529E7" miny="5526678.940140986" maxx="-1.1549100426349973E7" maxy="5540366.703552546"/>
        <BoundingBox CRS="EPSG:32634" minx="2505568.806699465" miny="1.3529543933134114E7" maxx="2560507.8068085965" maxy="1.3606844434662383E7"/>
        <BoundingBox CRS="EPSG:3035" minx="8269473.206999136" miny="-724816.5170220435" maxx="8278164.79895586" maxy="-712631.2049497748"/>
        <Style>
          <Name>restricted</Name>
          <Title>Red, translucent style</Title>
          <Abstract>A sample style that just prints out a transparent red interior with a red outline</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=sf%3Arestricted"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>polygon</Name>
          <Title>Default Polygon</Title>
          <Abstract>A sample style that draws a polygon</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=sf%3Arestricted&amp;style=polygon"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>sf:roads</Name>
        <Title>Spearfish roads</Title>
        <Abstract>Sample data from GRASS, road layout, Spearfish, South Dakota, USA</Abstract>
        <KeywordList>
          <Keyword>sfRoads</Keyword>
          <Keyword>spearfish</Keyword>
          <Keyword>roads</Keyword>
        </KeywordList>
        <CRS>EPSG:26713</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>-103.87741691493184</westBoundLongitude>
          <eastBoundLongitude>-103.62231404880659</eastBoundLongitude>
          <southBoundLatitude>44.37087275281798</southBoundLatitude>
          <northBoundLatitude>44.50015918338962</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="-103.87741691493184" miny="44.37087275281798" maxx="-103.62231404880659" maxy="44.50015918338962"/>
        <BoundingBox CRS="EPSG:26713" minx="589434.8564686741" miny="4914006.337837095" maxx="609527.2102150217" maxy="4928063.398014731"/>
        <BoundingBox CRS="EPSG:4326" minx="44.3728896172632" miny="-103.8777946831626" maxx="44.502173963810456" maxy="-103.62268570651196"/>
        <BoundingBox CRS="EPSG:3857" minx="-1.156362320885788E7" miny="5523330.219611262" maxx="-1.153522460748034E7" maxy="5543486.508318696"/>
        <BoundingBox CRS="EPSG:900913" minx="-1.156362320885788E7" miny="5523330.219611262" maxx="-1.153522460748034E7" maxy="5543486.508318696"/>
        <BoundingBox CRS="EPSG:32634" minx="2442220.5082566934" miny="1.3511836711339466E7" maxx="2574995.150951059" maxy="1.3627355357911784E7"/>
        <BoundingBox CRS="EPSG:3035" minx="8259178.518543951" miny="-730338.9595068293" maxx="8280457.823412053" maxy="-709753.1486823661"/>
        <Style>
          <Name>simple_roads</Name>
          <Title>Red Line</Title>
          <Abstract>Light red line, 2px wide</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=sf%3Aroads"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>line</Name>
          <Title>Blue Line</Title>
          <Abstract>A sample style that draws a line</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=sf%3Aroads&amp;style=line"/>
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
        <Name>sf:sfdem</Name>
        <Title>Spearfish elevation</Title>
        <Abstract>Digital elevation model for the Spearfish region.&#13;
&#13;
sfdem is a Tagged Image File Format with Geographic information</Abstract>
        <KeywordList>
          <Keyword>WCS</Keyword>
          <Keyword>sfdem</Keyword>
          <Keyword>sfdem</Keyword>
        </KeywordList>
        <CRS>EPSG:26713</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>-103.87108701853181</westBoundLongitude>
          <eastBoundLongitude>-103.62940739432703</eastBoundLongitude>
          <southBoundLatitude>44.370187074132616</southBoundLatitude>
          <northBoundLatitude>44.5016011535299</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="-103.87108701853181" miny="44.370187074132616" maxx="-103.62940739432703" maxy="44.5016011535299"/>
        <BoundingBox CRS="EPSG:26713" minx="589980.0" miny="4913700.0" maxx="609000.0" maxy="4928010.0"/>
        <BoundingBox CRS="EPSG:4326" minx="44.37021187004214" miny="-103.87100615361031" maxx="44.50162561960653" maxy="-103.62932676908184"/>
        <BoundingBox CRS="EPSG:3857" minx="-1.1562867513204884E7" miny="5522913.211891563" maxx="-1.1535963887183946E7" maxy="5543400.923533295"/>
        <BoundingBox CRS="EPSG:900913" minx="-1.1562867513204884E7" miny="5522913.211891563" maxx="-1.1535963887183946E7" maxy="5543400.923533295"/>
        <BoundingBox CRS="EPSG:32634" minx="2445566.644846649" miny="1.3512472129615402E7" maxx="2571607.3895810875" maxy="1.3629546981669283E7"/>
        <BoundingBox CRS="EPSG:3035" minx="8259711.799980376" miny="-730461.5566971786" maxx="8279893.089150308" maxy="-709990.8062828686"/>
        <Style>
          <Name>dem</Name>
          <Title>Simple DEM style</Title>
          <Abstract>Classic elevation color progression</Abstract>
          <LegendURL width="63" height="182">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=sf%3Asfdem"/>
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
        <Name>topp:states</Name>
        <Title>USA Population</Title>
        <Abstract>This is some census data on the states.</Abstract>
        <KeywordList>
          <Keyword>census</Keyword>
          <Keyword>united</Keyword>
          <Keyword>boundaries</Keyword>
          <Keyword>state</Keyword>
          <Keyword>states</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>-124.731422</westBoundLongitude>
          <eastBoundLongitude>-66.969849</eastBoundLongitude>
          <southBoundLatitude>24.955967</southBoundLatitude>
          <northBoundLatitude>49.371735</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="-124.731422" miny="24.955967" maxx="-66.969849" maxy="49.371735"/>
        <BoundingBox CRS="EPSG:4326" minx="24.955967" miny="-124.73142200000001" maxx="49.371735" maxy="-66.969849"/>
        <BoundingBox CRS="EPSG:3857" minx="-1.3885038382960921E7" miny="2870337.130793682" maxx="-7455049.489182421" maxy="6338174.0557576185"/>
        <BoundingBox CRS="EPSG:900913" minx="-1.3885038382960921E7" miny="2870337.130793682" maxx="-7455049.489182421" maxy="6338174.0557576185"/>
        <BoundingBox CRS="EPSG:32634" minx="-1.5391671609219257E7" miny="1475313.2856926075" maxx="2.1861823113423157E7" maxy="1.0168132999850748E8"/>
        <BoundingBox CRS="EPSG:3035" minx="3945613.48551808" miny="-2928915.1302473377" maxx="1.0300572953255672E7" maxy="671713.20795536"/>
        <Style>
          <Name>population</Name>
          <Title>Population in the United States</Title>
          <Abstract>A sample filter that filters the United States into three
        categories of population, drawn in different colors</Abstract>
          <LegendURL width="84" height="80">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=topp%3Astates"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>pophatch</Name>
          <Title>Population in the United States</Title>
          <Abstract>A sample filter that filters the United States into three
        categories of population, drawn in different colors</Abstract>
          <LegendURL width="84" height="80">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=topp%3Astates&amp;style=pophatch"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>polygon</Name>
          <Title>Default Polygon</Title>
          <Abstract>A sample style that draws a polygon</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=topp%3Astates&amp;style=polygon"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>sf:streams</Name>
        <Title>Spearfish streams</Title>
        <Abstract>Sample data from GRASS, streams, Spearfish, South Dakota, USA</Abstract>
        <KeywordList>
          <Keyword>spearfish</Keyword>
          <Keyword>sfStreams</Keyword>
          <Keyword>streams</Keyword>
        </KeywordList>
        <CRS>EPSG:26713</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>-103.87789019829768</westBoundLongitude>
          <eastBoundLongitude>-103.62287788915457</eastBoundLongitude>
          <southBoundLatitude>44.372335260095554</southBoundLatitude>
          <northBoundLatitude>44.502218486214815</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="-103.87789019829768" miny="44.372335260095554" maxx="-103.62287788915457" maxy="44.502218486214815"/>
        <BoundingBox CRS="EPSG:26713" minx="589434.4971235897" miny="4913947.342298816" maxx="609518.2117427464" maxy="4928071.049965891"/>
        <BoundingBox CRS="EPSG:4326" minx="44.372359995646676" miny="-103.87780933359383" maxx="44.5022428834876" maxy="-103.62279724319306"/>
        <BoundingBox CRS="EPSG:3857" minx="-1.1563624839736426E7" miny="5523247.73970007" maxx="-1.1535237023686884E7" maxy="5543497.265261071"/>
        <BoundingBox CRS="EPSG:900913" minx="-1.1563624839736426E7" miny="5523247.73970007" maxx="-1.1535237023686884E7" maxy="5543497.265261071"/>
        <BoundingBox CRS="EPSG:32634" minx="2442274.3439632254" miny="1.351177781559001E7" maxx="2575017.433264912" maxy="1.3627807070579655E7"/>
        <BoundingBox CRS="EPSG:3035" minx="8259185.558629982" miny="-730393.7598818531" maxx="8280458.468998317" maxy="-709745.5198906995"/>
        <Style>
          <Name>simple_streams</Name>
          <Title>Streams</Title>
          <Abstract>Blue lines, 2px wide</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=sf%3Astreams"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>line</Name>
          <Title>Blue Line</Title>
          <Abstract>A sample style that draws a line</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=sf%3Astreams&amp;style=line"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>topp:tasmania_cities</Name>
        <Title>Tasmania cities</Title>
        <Abstract>Cities in Tasmania (actually, just the capital)</Abstract>
        <KeywordList>
          <Keyword>cities</Keyword>
          <Keyword>Tasmania</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>145.19754</westBoundLongitude>
          <eastBoundLongitude>148.27298000000002</eastBoundLongitude>
          <southBoundLatitude>-43.423512</southBoundLatitude>
          <northBoundLatitude>-40.852802</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="145.19754" miny="-43.423512" maxx="148.27298000000002" maxy="-40.852802"/>
        <BoundingBox CRS="EPSG:4326" minx="-43.423512" miny="145.19754" maxx="-40.852802" maxy="148.27298000000002"/>
        <BoundingBox CRS="EPSG:3857" minx="1.616331621723597E7" miny="-5376658.4765299605" maxx="1.6505672632001238E7" maxy="-4990654.176671652"/>
        <BoundingBox CRS="EPSG:900913" minx="1.616331621723597E7" miny="-5376658.4765299605" maxx="1.6505672632001238E7" maxy="-4990654.176671652"/>
        <BoundingBox CRS="EPSG:32634" minx="-2913212.365986243" miny="-1.777707866296422E7" maxx="-855014.0785340872" maxy="-1.4475380444845255E7"/>
        <BoundingBox CRS="EPSG:3035" minx="2800535.0091367257" miny="1.6556512589041341E7" maxx="4233186.294469524" maxy="1.6662653865408013E7"/>
        <Style>
          <Name>capitals</Name>
          <Title>Capital cities</Title>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=topp%3Atasmania_cities"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>topp:tasmania_roads</Name>
        <Title>Tasmania roads</Title>
        <Abstract>Main Tasmania roads</Abstract>
        <KeywordList>
          <Keyword>Roads</Keyword>
          <Keyword>Tasmania</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>145.19754</westBoundLongitude>
          <eastBoundLongitude>148.27298000000002</eastBoundLongitude>
          <southBoundLatitude>-43.423512</southBoundLatitude>
          <northBoundLatitude>-40.852802</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="145.19754" miny="-43.423512" maxx="148.27298000000002" maxy="-40.852802"/>
        <BoundingBox CRS="EPSG:4326" minx="-43.423512" miny="145.19754" maxx="-40.852802" maxy="148.27298000000002"/>
        <BoundingBox CRS="EPSG:3857" minx="1.616331621723597E7" miny="-5376658.4765299605" maxx="1.6505672632001238E7" maxy="-4990654.176671652"/>
        <BoundingBox CRS="EPSG:900913" minx="1.616331621723597E7" miny="-5376658.4765299605" maxx="1.6505672632001238E7" maxy="-4990654.176671652"/>
        <BoundingBox CRS="EPSG:32634" minx="-2913212.365986243" miny="-1.777707866296422E7" maxx="-855014.0785340872" maxy="-1.4475380444845255E7"/>
        <BoundingBox CRS="EPSG:3035" minx="2800535.0091367257" miny="1.6556512589041341E7" maxx="4233186.294469524" maxy="1.6662653865408013E7"/>
        <Style>
          <Name>simple_roads</Name>
          <Title>Red Line</Title>
          <Abstract>Light red line, 2px wide</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=topp%3Atasmania_roads"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>topp:tasmania_state_boundaries</Name>
        <Title>Tasmania state boundaries</Title>
        <Abstract>Tasmania state boundaries</Abstract>
        <KeywordList>
          <Keyword>boundaries</Keyword>
          <Keyword>tasmania_state_boundaries</Keyword>
          <Keyword>Tasmania</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>143.83482400000003</westBoundLongitude>
          <eastBoundLongitude>148.47914100000003</eastBoundLongitude>
          <southBoundLatitude>-43.648056</southBoundLatitude>
          <northBoundLatitude>-39.573891</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="143.83482400000003" miny="-43.648056" maxx="148.47914100000003" maxy="-39.573891"/>
        <BoundingBox CRS="EPSG:4326" minx="-43.648056" miny="143.83482400000003" maxx="-39.573891" maxy="148.47914100000003"/>
        <BoundingBox CRS="EPSG:3857" minx="1.6011619366020126E7" miny="-5411138.5986247435" maxx="1.6528622369542673E7" maxy="-4804213.1199940005"/>
        <BoundingBox CRS="EPSG:900913" minx="1.6011619366020126E7" miny="-5411138.5986247435" maxx="1.6528622369542673E7" maxy="-4804213.1199940005"/>
        <BoundingBox CRS="EPSG:32634" minx="-3033163.3955059913" miny="-1.975576564636627E7" maxx="245589.92866690614" maxy="-1.4224530780175429E7"/>
        <BoundingBox CRS="EPSG:3035" minx="2507109.7315036077" miny="1.6498795337385979E7" maxx="4698659.780655518" maxy="1.6669766465407908E7"/>
        <Style>
          <Name>green</Name>
          <Title>Green polygon</Title>
          <Abstract>Green fill with black outline</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=topp%3Atasmania_state_boundaries"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>topp:tasmania_water_bodies</Name>
        <Title>Tasmania water bodies</Title>
        <Abstract>Tasmania water bodies</Abstract>
        <KeywordList>
          <Keyword>Lakes</Keyword>
          <Keyword>Bodies</Keyword>
          <Keyword>Australia</Keyword>
          <Keyword>Water</Keyword>
          <Keyword>Tasmania</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>145.97161899999998</westBoundLongitude>
          <eastBoundLongitude>147.219696</eastBoundLongitude>
          <southBoundLatitude>-43.031944</southBoundLatitude>
          <northBoundLatitude>-41.775558</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="145.97161899999998" miny="-43.031944" maxx="147.219696" maxy="-41.775558"/>
        <BoundingBox CRS="EPSG:4326" minx="-43.031944" miny="145.97161899999998" maxx="-41.775558" maxy="147.219696"/>
        <BoundingBox CRS="EPSG:3857" minx="1.6249486297349734E7" miny="-5316835.3140971605" maxx="1.6388421593460534E7" maxy="-5127418.18755973"/>
        <BoundingBox CRS="EPSG:900913" minx="1.6249486297349734E7" miny="-5316835.3140971605" maxx="1.6388421593460534E7" maxy="-5127418.18755973"/>
        <BoundingBox CRS="EPSG:32634" minx="-2293687.802929491" miny="-1.6402280001044378E7" maxx="-1464833.7219712161" maxy="-1.4889731736546237E7"/>
        <BoundingBox CRS="EPSG:3035" minx="3065682.345364434" miny="1.6592432487396263E7" maxx="3722086.8360895235" maxy="1.6638628683658099E7"/>
        <Style>
          <Name>cite_lakes</Name>
          <Title>Blue lake</Title>
          <Abstract>A blue fill, solid black outline style</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=topp%3Atasmania_water_bodies"/>
          </LegendURL>
        </Style>
      </Layer>
      <Layer queryable="1" opaque="0">
        <Name>tiger:tiger_roads</Name>
        <Title>Manhattan (NY) roads</Title>
        <Abstract>Highly simplified road layout of Manhattan in New York..</Abstract>
        <KeywordList>
          <Keyword>DS_tiger_roads</Keyword>
          <Keyword>tiger_roads</Keyword>
          <Keyword>roads</Keyword>
        </KeywordList>
        <CRS>EPSG:4326</CRS>
        <CRS>CRS:84</CRS>
        <EX_GeographicBoundingBox>
          <westBoundLongitude>-74.02722</westBoundLongitude>
          <eastBoundLongitude>-73.907005</eastBoundLongitude>
          <southBoundLatitude>40.684221</southBoundLatitude>
          <northBoundLatitude>40.878178</northBoundLatitude>
        </EX_GeographicBoundingBox>
        <BoundingBox CRS="CRS:84" minx="-74.02722" miny="40.684221" maxx="-73.907005" maxy="40.878178"/>
        <BoundingBox CRS="EPSG:4326" minx="40.684221" miny="-74.02722" maxx="40.878178" maxy="-73.907005"/>
        <BoundingBox CRS="EPSG:3857" minx="-8240672.435241637" miny="4965875.319295468" maxx="-8227290.1626559235" maxy="4994389.518266143"/>
        <BoundingBox CRS="EPSG:900913" minx="-8240672.435241637" miny="4965875.319295468" maxx="-8227290.1626559235" maxy="4994389.518266143"/>
        <BoundingBox CRS="EPSG:32634" minx="-5546685.222253911" miny="1.1294469436077803E7" maxx="-5492665.539200593" maxy="1.1342936828113958E7"/>
        <BoundingBox CRS="EPSG:3035" minx="5646081.199066506" miny="-1131704.944012749" maxx="5667083.406334575" maxy="-1109718.6861111373"/>
        <Style>
          <Name>tiger_roads</Name>
          <Title>tiger_roads</Title>
          <LegendURL width="22" height="40">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=tiger%3Atiger_roads"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>line</Name>
          <Title>Blue Line</Title>
          <Abstract>A sample style that draws a line</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=tiger%3Atiger_roads&amp;style=line"/>
          </LegendURL>
        </Style>
        <Style>
          <Name>simple_roads</Name>
          <Title>Red Line</Title>
          <Abstract>Light red line, 2px wide</Abstract>
          <LegendURL width="20" height="20">
            <Format>image/png</Format>
            <OnlineResource xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple" xlink:href="http://geoserver.test/geoserver/ows?service=WMS&amp;version=1.3.0&amp;request=GetLegendGraphic&amp;format=image%2Fpng&amp;width=20&amp;height=20&amp;layer=tiger%3Atiger_roads&amp;style=simple_roads"/>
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

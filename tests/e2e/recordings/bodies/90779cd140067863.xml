<?xml version="1.0" encoding="UTF-8"?>

<TileMap version="1.0.0" tilemapservice="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0">
  <Title>The leases</Title>
  <Abstract/>
  <SRS>EPSG:3857</SRS>
  <BoundingBox minx="1878516.4099257179" miny="8140237.761468895" maxx="2504688.5456378832" maxy="8766409.897181058"/>
  <Origin x="1878516.4099257179" y="8140237.761468895"/>
  <TileFormat width="512" height="512" mime-type="image/png" extension="png"/>
  <TileSets profile="local">
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/0" units-per-pixel="78271.51696402038" order="0"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/1" units-per-pixel="39135.75848201011" order="1"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/2" units-per-pixel="19567.879241005056" order="2"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/3" units-per-pixel="9783.939620502559" order="3"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/4" units-per-pixel="4891.969810251271" order="4"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/5" units-per-pixel="2445.9849051256356" order="5"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/6" units-per-pixel="1222.9924525628192" order="6"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/7" units-per-pixel="611.4962262814089" order="7"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/8" units-per-pixel="305.74811314070377" order="8"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/9" units-per-pixel="152.8740565703512" order="9"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/10" units-per-pixel="76.43702828517615" order="10"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/11" units-per-pixel="38.21851414258808" order="11"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/12" units-per-pixel="19.10925707129404" order="12"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/13" units-per-pixel="9.55462853564702" order="13"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/14" units-per-pixel="4.777314267823495" order="14"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/15" units-per-pixel="2.3886571339117477" order="15"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/16" units-per-pixel="1.194328566955878" order="16"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/17" units-per-pixel="0.5971642834779383" order="17"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/18" units-per-pixel="0.29858214173896913" order="18"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/19" units-per-pixel="0.14929107086948457" order="19"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/20" units-per-pixel="0.07464553543474228" order="20"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/21" units-per-pixel="0.03732276771737108" order="21"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/22" units-per-pixel="0.01866138385868554" order="22"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/23" units-per-pixel="0.009330691929342784" order="23"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png/24" units-per-pixel="0.004665345964671392" order="24"/>
  </TileSets>
</TileMap>
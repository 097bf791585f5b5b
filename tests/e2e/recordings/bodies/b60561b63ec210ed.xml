<?xml version="1.0" encoding="UTF-8"?>

<TileMap version="1.0.0" tilemapservice="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0">
  <Title>The leases</Title>
  <Abstract/>
  <SRS>EPSG:32634</SRS>
  <BoundingBox minx="-9501965.72931276" miny="-1.1175870895385742E-8" maxx="1.050196572931275E7" maxy="2.00039314586255E7"/>
  <Origin x="-9501965.72931276" y="-1.1175870895385742E-8"/>
  <TileFormat width="256" height="256" mime-type="image/png" extension="png"/>
  <TileSets profile="local">
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/0" units-per-pixel="78140.3572602559" order="0"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/1" units-per-pixel="39070.17863012795" order="1"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/2" units-per-pixel="19535.089315063975" order="2"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/3" units-per-pixel="9767.544657532004" order="3"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/4" units-per-pixel="4883.772328765988" order="4"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/5" units-per-pixel="2441.8861643829964" order="5"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/6" units-per-pixel="1220.9430821914982" order="6"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/7" units-per-pixel="610.4715410957491" order="7"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/8" units-per-pixel="305.23577054787603" order="8"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/9" units-per-pixel="152.61788527393742" order="9"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/10" units-per-pixel="76.30894263696871" order="10"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/11" units-per-pixel="38.154471318484354" order="11"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/12" units-per-pixel="19.077235659242177" order="12"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/13" units-per-pixel="9.538617829621074" order="13"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/14" units-per-pixel="4.769308914810551" order="14"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/15" units-per-pixel="2.38465445740527" order="15"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/16" units-per-pixel="1.192327228702635" order="16"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/17" units-per-pixel="0.5961636143513175" order="17"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/18" units-per-pixel="0.29808180717565874" order="18"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/19" units-per-pixel="0.14904090358782937" order="19"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/20" units-per-pixel="0.07452045179391484" order="20"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/21" units-per-pixel="0.03726022589695727" order="21"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/22" units-per-pixel="0.018630112948478692" order="22"/>
    <TileSet href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png/23" units-per-pixel="0.009315056474239346" order="23"/>
  </TileSets>
</TileMap>
<?xml version="1.0" encoding="UTF-8"?>

<TileMapService version="1.0.0" services="http://geoserver.test/geoserver/coast/gwc/">
  <Title>Tile Map Service</Title>
  <Abstract>A Tile Map Service served by GeoWebCache</Abstract>
  <TileMaps>
    <TileMap title="The leases" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@EPSG%3A4326@pbf"/>
    <TileMap title="The leases" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@EPSG%3A4326@png"/>
    <TileMap title="The leases" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@EPSG%3A4326@utfgrid"/>
    <TileMap title="The leases" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@EPSG%3A4326@jpeg"/>
    <TileMap title="The leases" srs="EPSG:3857" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@pbf"/>
    <TileMap title="The leases" srs="EPSG:3857" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@png"/>
    <TileMap title="The leases" srs="EPSG:3857" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@utfgrid"/>
    <TileMap title="The leases" srs="EPSG:3857" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@WebMercatorQuadx2@jpeg"/>
    <TileMap title="The leases" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@EPSG%3A900913@pbf"/>
    <TileMap title="The leases" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@EPSG%3A900913@png"/>
    <TileMap title="The leases" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@EPSG%3A900913@utfgrid"/>
    <TileMap title="The leases" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@EPSG%3A900913@jpeg"/>
    <TileMap title="The leases" srs="EPSG:32634" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@pbf"/>
    <TileMap title="The leases" srs="EPSG:32634" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@png"/>
    <TileMap title="The leases" srs="EPSG:32634" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@utfgrid"/>
    <TileMap title="The leases" srs="EPSG:32634" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aleases@UTM34WGS84Quad@jpeg"/>
    <TileMap title="The transects" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Atransects@EPSG%3A4326@png"/>
    <TileMap title="The transects" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Atransects@EPSG%3A4326@jpeg"/>
    <TileMap title="The transects" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Atransects@EPSG%3A900913@png"/>
    <TileMap title="The transects" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Atransects@EPSG%3A900913@jpeg"/>
    <TileMap title="coast:vault" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Avault@EPSG%3A4326@png"/>
    <TileMap title="coast:vault" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Avault@EPSG%3A4326@jpeg"/>
    <TileMap title="coast:vault" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Avault@EPSG%3A900913@png"/>
    <TileMap title="coast:vault" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Avault@EPSG%3A900913@jpeg"/>
    <TileMap title="The survey" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asurvey@EPSG%3A4326@png"/>
    <TileMap title="The survey" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asurvey@EPSG%3A4326@jpeg"/>
    <TileMap title="The survey" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asurvey@EPSG%3A900913@png"/>
    <TileMap title="The survey" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asurvey@EPSG%3A900913@jpeg"/>
    <TileMap title="The moorings" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Amoorings@EPSG%3A4326@png"/>
    <TileMap title="The moorings" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Amoorings@EPSG%3A4326@jpeg"/>
    <TileMap title="The moorings" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Amoorings@EPSG%3A900913@png"/>
    <TileMap title="The moorings" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Amoorings@EPSG%3A900913@jpeg"/>
    <TileMap title="The mines" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Amines@EPSG%3A4326@png"/>
    <TileMap title="The mines" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Amines@EPSG%3A4326@jpeg"/>
    <TileMap title="The mines" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Amines@EPSG%3A900913@png"/>
    <TileMap title="The mines" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Amines@EPSG%3A900913@jpeg"/>
    <TileMap title="coast:sealed" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asealed@EPSG%3A4326@png"/>
    <TileMap title="coast:sealed" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asealed@EPSG%3A4326@jpeg"/>
    <TileMap title="coast:sealed" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asealed@EPSG%3A900913@png"/>
    <TileMap title="coast:sealed" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asealed@EPSG%3A900913@jpeg"/>
    <TileMap title="The lights" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Alights@EPSG%3A4326@png"/>
    <TileMap title="The lights" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Alights@EPSG%3A4326@jpeg"/>
    <TileMap title="The lights" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Alights@EPSG%3A900913@png"/>
    <TileMap title="The lights" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Alights@EPSG%3A900913@jpeg"/>
    <TileMap title="The wrecks" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Awrecks@EPSG%3A4326@png"/>
    <TileMap title="The wrecks" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Awrecks@EPSG%3A4326@jpeg"/>
    <TileMap title="The wrecks" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Awrecks@EPSG%3A900913@png"/>
    <TileMap title="The wrecks" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Awrecks@EPSG%3A900913@jpeg"/>
    <TileMap title="coast:outer" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aouter@EPSG%3A4326@png"/>
    <TileMap title="coast:outer" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aouter@EPSG%3A4326@jpeg"/>
    <TileMap title="coast:outer" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aouter@EPSG%3A900913@png"/>
    <TileMap title="coast:outer" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aouter@EPSG%3A900913@jpeg"/>
    <TileMap title="coast:middle" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Amiddle@EPSG%3A4326@png"/>
    <TileMap title="coast:middle" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Amiddle@EPSG%3A4326@jpeg"/>
    <TileMap title="coast:middle" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Amiddle@EPSG%3A900913@png"/>
    <TileMap title="coast:middle" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Amiddle@EPSG%3A900913@jpeg"/>
    <TileMap title="The depths" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Adepths@EPSG%3A4326@png"/>
    <TileMap title="The depths" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Adepths@EPSG%3A4326@jpeg"/>
    <TileMap title="The depths" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Adepths@EPSG%3A900913@png"/>
    <TileMap title="The depths" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Adepths@EPSG%3A900913@jpeg"/>
    <TileMap title="The sightings" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asightings@EPSG%3A4326@png"/>
    <TileMap title="The sightings" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asightings@EPSG%3A4326@jpeg"/>
    <TileMap title="The sightings" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asightings@EPSG%3A900913@png"/>
    <TileMap title="The sightings" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asightings@EPSG%3A900913@jpeg"/>
    <TileMap title="The basemap" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Abasemap@EPSG%3A4326@png"/>
    <TileMap title="The basemap" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Abasemap@EPSG%3A4326@jpeg"/>
    <TileMap title="The basemap" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Abasemap@EPSG%3A900913@png"/>
    <TileMap title="The basemap" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Abasemap@EPSG%3A900913@jpeg"/>
    <TileMap title="The atlas" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aatlas@EPSG%3A4326@pbf"/>
    <TileMap title="The atlas" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aatlas@EPSG%3A4326@png"/>
    <TileMap title="The atlas" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aatlas@EPSG%3A4326@utfgrid"/>
    <TileMap title="The atlas" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aatlas@EPSG%3A4326@jpeg"/>
    <TileMap title="The atlas" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aatlas@EPSG%3A900913@pbf"/>
    <TileMap title="The atlas" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aatlas@EPSG%3A900913@png"/>
    <TileMap title="The atlas" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aatlas@EPSG%3A900913@utfgrid"/>
    <TileMap title="The atlas" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aatlas@EPSG%3A900913@jpeg"/>
    <TileMap title="The beacons" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Abeacons@EPSG%3A4326@png"/>
    <TileMap title="The beacons" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Abeacons@EPSG%3A4326@jpeg"/>
    <TileMap title="The beacons" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Abeacons@EPSG%3A900913@png"/>
    <TileMap title="The beacons" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Abeacons@EPSG%3A900913@jpeg"/>
    <TileMap title="The chart" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Achart@EPSG%3A4326@png"/>
    <TileMap title="The chart" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Achart@EPSG%3A4326@jpeg"/>
    <TileMap title="The chart" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Achart@EPSG%3A900913@png"/>
    <TileMap title="The chart" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Achart@EPSG%3A900913@jpeg"/>
    <TileMap title="The navigation" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Anavigation@EPSG%3A4326@png"/>
    <TileMap title="The navigation" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Anavigation@EPSG%3A4326@jpeg"/>
    <TileMap title="The navigation" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Anavigation@EPSG%3A900913@png"/>
    <TileMap title="The navigation" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Anavigation@EPSG%3A900913@jpeg"/>
    <TileMap title="The soundings" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asoundings@EPSG%3A4326@png"/>
    <TileMap title="The soundings" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asoundings@EPSG%3A4326@jpeg"/>
    <TileMap title="The soundings" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asoundings@EPSG%3A900913@png"/>
    <TileMap title="The soundings" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Asoundings@EPSG%3A900913@jpeg"/>
    <TileMap title="The routes" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aroutes@EPSG%3A4326@png"/>
    <TileMap title="The routes" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aroutes@EPSG%3A4326@jpeg"/>
    <TileMap title="The routes" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aroutes@EPSG%3A900913@png"/>
    <TileMap title="The routes" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aroutes@EPSG%3A900913@jpeg"/>
    <TileMap title="coast:inner" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Ainner@EPSG%3A4326@png"/>
    <TileMap title="coast:inner" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Ainner@EPSG%3A4326@jpeg"/>
    <TileMap title="coast:inner" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Ainner@EPSG%3A900913@png"/>
    <TileMap title="coast:inner" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Ainner@EPSG%3A900913@jpeg"/>
    <TileMap title="The shoals" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Ashoals@EPSG%3A4326@png"/>
    <TileMap title="The shoals" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Ashoals@EPSG%3A4326@jpeg"/>
    <TileMap title="The shoals" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Ashoals@EPSG%3A900913@png"/>
    <TileMap title="The shoals" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Ashoals@EPSG%3A900913@jpeg"/>
    <TileMap title="The traffic" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Atraffic@EPSG%3A4326@png"/>
    <TileMap title="The traffic" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Atraffic@EPSG%3A4326@jpeg"/>
    <TileMap title="The traffic" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Atraffic@EPSG%3A900913@png"/>
    <TileMap title="The traffic" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Atraffic@EPSG%3A900913@jpeg"/>
    <TileMap title="The overview" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aoverview@EPSG%3A4326@png"/>
    <TileMap title="The overview" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aoverview@EPSG%3A4326@jpeg"/>
    <TileMap title="The overview" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aoverview@EPSG%3A900913@png"/>
    <TileMap title="The overview" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Aoverview@EPSG%3A900913@jpeg"/>
    <TileMap title="The hazards" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Ahazards@EPSG%3A4326@png"/>
    <TileMap title="The hazards" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Ahazards@EPSG%3A4326@jpeg"/>
    <TileMap title="The hazards" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Ahazards@EPSG%3A900913@png"/>
    <TileMap title="The hazards" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Ahazards@EPSG%3A900913@jpeg"/>
    <TileMap title="The rocks" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Arocks@EPSG%3A4326@png"/>
    <TileMap title="The rocks" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Arocks@EPSG%3A4326@jpeg"/>
    <TileMap title="The rocks" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Arocks@EPSG%3A900913@png"/>
    <TileMap title="The rocks" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Arocks@EPSG%3A900913@jpeg"/>
    <TileMap title="The buoys" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Abuoys@EPSG%3A4326@png"/>
    <TileMap title="The buoys" srs="EPSG:4326" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Abuoys@EPSG%3A4326@jpeg"/>
    <TileMap title="The buoys" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Abuoys@EPSG%3A900913@png"/>
    <TileMap title="The buoys" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Abuoys@EPSG%3A900913@jpeg"/>
    <TileMap title="The patrols" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Apatrols@EPSG%3A900913@pbf"/>
    <TileMap title="The patrols" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Apatrols@EPSG%3A900913@png"/>
    <TileMap title="The patrols" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Apatrols@EPSG%3A900913@utfgrid"/>
    <TileMap title="The patrols" srs="EPSG:900913" profile="local" href="http://geoserver.test/geoserver/coast/gwc/service/tms/1.0.0/coast%3Apatrols@EPSG%3A900913@jpeg"/>
  </TileMaps>
</TileMapService>
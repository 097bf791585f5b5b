# mapwarden with the example policy, in front of the official GeoServer image and its sample layers.
#
#   GEOSERVER_PASSWORD=... docker compose -f examples/compose.yaml up --build
#
# The password of mapwarden's user `admin` is shown once in the log, unless MAPWARDEN_ADMIN_PASSWORD is set.
name: mapwarden

services:
  mapwarden:
    build: ..
    command: [serve, --demo]
    environment:
      MAPWARDEN_UPSTREAM: http://geoserver:8080/geoserver
      MAPWARDEN_UPSTREAM_USER: admin
      MAPWARDEN_UPSTREAM_PASSWORD: ${GEOSERVER_PASSWORD:?choose a password for GeoServer}
      MAPWARDEN_ADMIN_PASSWORD: ${MAPWARDEN_ADMIN_PASSWORD:-}
    ports:
      # The example's passwords are public, so both ports stay on this machine.
      - 127.0.0.1:8000:8000
      - 127.0.0.1:8001:8001
    networks: [front, back]
    volumes:
      - policy:/data
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    stop_grace_period: 70s
    restart: unless-stopped
    depends_on: [geoserver]

  # It publishes no port: only mapwarden can reach it.
  geoserver:
    image: docker.osgeo.org/geoserver:2.26.2
    environment:
      GEOSERVER_ADMIN_USER: admin
      GEOSERVER_ADMIN_PASSWORD: ${GEOSERVER_PASSWORD:?choose a password for GeoServer}
    networks: [back]
    volumes:
      - geoserver:/opt/geoserver_data
    restart: unless-stopped

networks:
  front:
  back:
    internal: true

volumes:
  policy:
  geoserver:

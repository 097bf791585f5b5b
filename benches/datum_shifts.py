#!/usr/bin/env python3
"""Measures how far from GeoServer's own border mapwarden cuts, in many national grids. See docs/areas.md.

    datum_shifts.py GEOSERVER_URL MAPWARDEN_BINARY...

It needs a throwaway GeoServer, in which it replaces the workspace `shifts` and the custom coordinate
operations.
"""

import base64
import json
import math
import os
import struct
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
from collections.abc import Callable, Iterable, Iterator
from typing import Any

Line = list[tuple[float, float]]

# Set from the command line.
GEOSERVER = ""

# The layer's CRS, a place in it, and another CRS that its clients use.
# fmt: off
GRIDS = [
    (3844, 26.1, 44.4, 25835), (5514, 14.4, 50.0, 25833), (27700, -1.5, 52.5, 4258),
    (28992, 5.1, 52.1, 25831), (31370, 4.4, 50.8, 3812), (31467, 9.2, 50.1, 25832),
    (21781, 7.4, 46.9, 2056), (2056, 8.5, 47.3, 21781), (2100, 23.7, 38.0, 32634),
    (23700, 19.0, 47.5, 3035), (3003, 9.2, 45.4, 32632), (27572, 2.3, 47.0, 2154),
    (31256, 16.3, 48.2, 25833), (29903, -7.5, 53.3, 2157), (4267, -100.0, 40.0, 4269),
    (27200, 175.0, -39.0, 2193), (2039, 35.0, 31.8, 32636), (30169, 139.7, 35.7, 6677),
    (2154, 2.3, 47.0, 27572), (25832, 9.2, 50.1, 31467), (2180, 19.0, 52.0, 4258),
    (3006, 15.0, 60.0, 3021), (2263, -74.0, 40.7, 4269), (28355, 147.0, -37.0, 7855),
    (3035, 10.0, 52.0, 25832), (32633, 29.0, 70.0, 25835),
    # With the operations that `customise` installs.
    (23030, -3.7, 40.4, 25830), (20791, -8.6, 39.5, 3763),
]
# fmt: on
SIDES = [0.1, 3.0]
STEP = 50
STEPS = 12
LOGIN = os.environ.get("GEOSERVER_USER", "admin") + ":" + os.environ.get("GEOSERVER_PASSWORD", "geoserver")


def rest(method: str, path: str, body: object = None, kind: str = "application/json") -> None:
    headers = {"Content-Type": kind, "Authorization": "Basic " + base64.b64encode(LOGIN.encode()).decode()}
    data = body if body is None or isinstance(body, bytes) else json.dumps(body).encode()
    try:
        urllib.request.urlopen(
            urllib.request.Request(f"{GEOSERVER}/rest{path}", data, headers, method=method)
        )
    except urllib.error.HTTPError as error:
        if (method, error.code) != ("DELETE", 404):
            raise


def customise() -> None:
    """An NTv2 grid for ED50 with waves of 2 m every 100 km, and a plain offset for Lisbon."""

    def header(*records: tuple[str, int | float | str]) -> bytes:
        forms: dict[type, Callable[[Any], bytes]] = {
            int: lambda it: struct.pack("<i4x", it),
            float: lambda it: struct.pack("<d", it),
            str: lambda it: it.ljust(8).encode(),
        }
        return b"".join(key.ljust(8).encode() + forms[type(value)](value) for key, value in records)

    rows, columns, step = 81, 121, 360.0
    grid = header(
        ("NUM_OREC", 11),
        ("NUM_SREC", 11),
        ("NUM_FILE", 1),
        ("GS_TYPE", "SECONDS"),
        ("VERSION", "NTv2.0"),
        ("SYSTEM_F", "ED50"),
        ("SYSTEM_T", "WGS84"),
        ("MAJOR_F", 6378388.0),
        ("MINOR_F", 6356911.946),
        ("MAJOR_T", 6378137.0),
        ("MINOR_T", 6356752.314),
        ("SUB_NAME", "WAVES"),
        ("PARENT", "NONE"),
        ("CREATED", ""),
        ("UPDATED", ""),
        ("S_LAT", 36 * 3600.0),
        ("N_LAT", 44 * 3600.0),
        ("E_LONG", -2 * 3600.0),
        ("W_LONG", 10 * 3600.0),
        ("LAT_INC", step),
        ("LONG_INC", step),
        ("GS_COUNT", rows * columns),
    )
    for row in range(rows):
        for column in range(columns):
            north, west = -4.0 + 0.065 * math.sin(column * 0.6), 4.5 + 0.085 * math.cos(row * 0.7)
            grid += struct.pack("<4f", north, west, 0, 0)
    operations = (
        '4230,4326=PARAM_MT["NTv2", PARAMETER["Latitude and longitude difference file", "waves.gsb"]]\n'
        '4207,4326=PARAM_MT["Affine", PARAMETER["num_row", 3], PARAMETER["num_col", 3], '
        'PARAMETER["elt_0_2", -0.0014], PARAMETER["elt_1_2", 0.0018]]\n'
    )
    rest(
        "PUT", "/resource/user_projections/waves.gsb", grid + header(("END", "")), "application/octet-stream"
    )
    rest("PUT", "/resource/user_projections/epsg_operations.properties", operations.encode(), "text/plain")
    rest("POST", "/reset")


def publish(name: str, code: int, lines: Iterable[Line]) -> Callable[[], None]:
    rows = (
        f"{name}.{n}=LINESTRING({','.join(f'{x} {y}' for x, y in line)})\n" for n, line in enumerate(lines)
    )
    text = f"_=geom:LineString:srid={code}\n" + "".join(rows)
    rest("PUT", f"/resource/data/shifts/{name}.properties", text.encode(), "text/plain")
    described = {"featureType": {"name": name, "srs": f"EPSG:{code}"}}
    return lambda: rest("POST", "/workspaces/shifts/datastores/lines/featuretypes", described)


def features(base: str, name: str, code: int) -> dict[int, Line]:
    query = "service=WFS&version=1.0.0&request=GetFeature&outputFormat=json"
    query += f"&typeName=shifts:{name}&srsName=EPSG:{code}"
    found = json.load(urllib.request.urlopen(f"{base}/wfs?{query}"))["features"]
    return {int(it["id"].split(".")[1]): it["geometry"] and it["geometry"]["coordinates"] for it in found}


def crossings(west: float, south: float, side: float) -> Iterator[tuple[Line, int, float]]:
    """Lines that leave the square at right angles, each with the axis and value of the side it crosses."""
    for share in (n / 8 + 0.043 for n in range(8)):
        for axis, border, outwards in [
            (0, west, -1),
            (0, west + side, 1),
            (1, south, -1),
            (1, south + side, 1),
        ]:
            along = (south, west)[axis] + side * share
            degrees = STEP / 111_320 / (1 if axis else math.cos(math.radians(along)))
            across = [border + outwards * (n + 0.5) * degrees for n in range(-STEPS, STEPS)]
            yield [(along, it) if axis else (it, along) for it in across], axis, border


def error(cut: Line | None, whole: Line, in_degrees: Line, axis: int, border: float) -> float:
    """The metres along a line from its cut to where GeoServer's own coordinates cross the border."""
    if not cut:
        return math.inf
    last = len(cut) - 2
    share = math.dist(whole[last], cut[-1]) / math.dist(whole[last], whole[last + 1])
    start, end = in_degrees[last][axis], in_degrees[last + 1][axis]
    return abs(share - (border - start) / (end - start)) * STEP


def serve(binary: str, folder: str) -> tuple[subprocess.Popen[bytes], str]:
    arguments = [
        "serve",
        "--upstream",
        GEOSERVER,
        "--listen",
        "127.0.0.1:0",
        "--admin-listen",
        "127.0.0.1:0",
        "--store",
        tempfile.mkdtemp(dir=folder) + "/policy.db",
        "--seed",
        f"{folder}/seed.toml",
    ]
    log = tempfile.NamedTemporaryFile("w+", dir=folder)
    server = subprocess.Popen(
        [binary, *arguments],
        stdout=log,
        stderr=log,
        env={**os.environ, "MAPWARDEN_ADMIN_PASSWORD": "a throwaway password"},
    )
    while "admin port listening" not in (text := open(log.name).read()):
        if server.poll() is not None:
            sys.exit(text)
        time.sleep(0.1)
    return server, text.split("data port listening on ")[1].split()[0].rstrip('/",') + "/geoserver"


def main(binaries: list[str]) -> None:
    customise()
    rest("DELETE", "/workspaces/shifts?recurse=true")
    rest("POST", "/workspaces", {"workspace": {"name": "shifts"}})
    cases = [
        (f"grid{code}_{n}", code, lon - side / 2, lat - side / 2, side, other)
        for code, lon, lat, other in GRIDS
        for n, side in enumerate(SIDES)
    ]
    lines = [line for _, _, west, south, side, _ in cases for line, _, _ in crossings(west, south, side)]
    count = len(lines) // len(cases)
    store = {"name": "lines", "connectionParameters": {"directory": "file:data/shifts"}}
    seeds = [
        publish(f"seed{code}", 4326, lines[n * count * len(SIDES) :][: count * len(SIDES)])
        for n, (code, *_) in enumerate(GRIDS)
    ]
    for name, code, *_ in cases:
        publish(name, code, [])
    rest("POST", "/workspaces/shifts/datastores", {"dataStore": store})
    policy = "format = 1\n"
    for n, (name, code, west, south, side, _) in enumerate(cases):
        if n % len(SIDES) == 0:
            seeds[n // len(SIDES)]()
            native = features(GEOSERVER, f"seed{code}", code)
        publish(name, code, [native[n % len(SIDES) * count + line] for line in range(count)])()
        east, north = west + side, south + side
        ring = f"{west} {south},{east} {south},{east} {north},{west} {north},{west} {south}"
        policy += (
            f'[[rules]]\naccess = "allow"\nworkspace = "shifts"\nlayer = "{name}"\n'
            f'area = "POLYGON(({ring}))"\nspatial_filter = "clip"\n'
        )
    with tempfile.TemporaryDirectory() as folder:
        open(f"{folder}/seed.toml", "w").write(policy)
        servers = [serve(binary, folder) for binary in binaries]
        try:
            for name, code, west, south, side, other in cases:
                whole = {crs: features(GEOSERVER, name, crs) for crs in (code, 4326, 3857, other)}
                print(f"EPSG:{code:<6}{side:4}°", end="")
                for _, base in servers:
                    print(" |", end="")
                    for crs in (code, 3857, other):
                        try:
                            cut = features(base, name, crs)
                        except (urllib.error.HTTPError, ValueError):
                            print(f" {crs:5}: refused", end="")
                            continue
                        worst = max(
                            error(cut.get(n), whole[crs][n], whole[4326][n], axis, border)
                            for n, (_, axis, border) in enumerate(crossings(west, south, side))
                        )
                        print(f" {crs:5}: {worst:7.3f}", end="")
                print(flush=True)
        finally:
            for server, _ in servers:
                server.terminate()
            rest("DELETE", "/workspaces/shifts?recurse=true")


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    GEOSERVER = sys.argv[1].rstrip("/")
    main(sys.argv[2:])

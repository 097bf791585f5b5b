#!/usr/bin/env python3
"""Measures where mapwarden cuts in a seeded sample of the EPSG codes that GeoServer lists. See docs/areas.md.

    coordinate_systems.py GEOSERVER_URL MAPWARDEN_BINARY COUNT [CODE...]

It needs GDAL's Python bindings, for where each system is used, and a throwaway GeoServer, in which it
replaces the workspace `shifts`. The codes after COUNT are tried besides.
"""

import collections
import math
import random
import re
import sys
import tempfile
import urllib.error
import urllib.request

import datum_shifts
from datum_shifts import crossings, error, features, publish, rest, serve
from osgeo import gdal, osr

SEED = 15
SIDE = 0.5
FAILURES = (urllib.error.HTTPError, ValueError)


def place(code: int) -> tuple[float, float]:
    """The south-western corner of a square in the system's area of use, or else in Ontario."""
    system = osr.SpatialReference()
    use = system.ImportFromEPSG(code) == 0 and code < 32768 and system.GetAreaOfUse()
    if not use:
        return -85.3, 49.2
    width = (use.east_lon_degree - use.west_lon_degree) % 360 or 360
    lon = (use.west_lon_degree + width / 2 + 180) % 360 - 180
    lat = (use.south_lat_degree + use.north_lat_degree) / 2
    return round(min(lon, 179.0) - 0.213, 3), round(min(lat, 89.0) - 0.213, 3)


def worst(base: str, name: str, reply: int, corner: tuple[float, float]) -> float | str:
    """In metres, or a word."""
    try:
        whole, in_degrees = (features(GEOSERVER, name, crs) for crs in (reply, 4326))
    except FAILURES:
        return "GeoServer fails"
    lines = list(crossings(*corner, SIDE))
    # Where GeoServer's way back misses its way there by more than a line's length, none crosses the border.
    if any(
        (in_degrees[n][0][axis] < border) == (in_degrees[n][-1][axis] < border)
        for n, (_, axis, border) in enumerate(lines)
    ):
        return "GeoServer fails"
    try:
        cut = features(base, name, reply)
    except FAILURES:
        return "refused"
    try:
        return max(
            error(cut.get(n), whole[n], in_degrees[n], axis, border)
            for n, (_, axis, border) in enumerate(lines)
        )
    except (IndexError, TypeError):
        return math.inf


def main(binary: str, count: int, more: list[int]) -> None:
    capabilities = (
        urllib.request.urlopen(f"{GEOSERVER}/wms?request=GetCapabilities&version=1.3.0").read().decode()
    )
    listed = sorted({int(code) for code in re.findall(r"<CRS>EPSG:(\d+)<", capabilities)})
    codes = list(dict.fromkeys(random.Random(SEED).sample(listed, count) + more))
    rest("DELETE", "/workspaces/shifts?recurse=true")
    rest("POST", "/workspaces", {"workspace": {"name": "shifts"}})
    store = {"name": "lines", "connectionParameters": {"directory": "file:data/shifts"}}
    seeds = [
        publish(f"seed{code}", 4326, [line for line, _, _ in crossings(*place(code), SIDE)]) for code in codes
    ]
    rest("POST", "/workspaces/shifts/datastores", {"dataStore": store})
    policy, usable = "format = 1\n", []
    for code, seed in zip(codes, seeds, strict=True):
        try:
            seed()
            publish(f"grid{code}", code, features(GEOSERVER, f"seed{code}", code).values())()
        except FAILURES:
            continue
        usable.append(code)
        west, south = place(code)
        ring = ",".join(
            f"{west + x * SIDE} {south + y * SIDE}" for x, y in [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]
        )
        for name in ("seed", "grid"):
            policy += (
                f'[[rules]]\naccess = "allow"\nworkspace = "shifts"\nlayer = "{name}{code}"\n'
                f'area = "POLYGON(({ring}))"\nspatial_filter = "clip"\n'
            )
    print(f"{len(codes)} of {len(listed)} codes, of which GeoServer transforms to {len(usable)}", flush=True)
    tally: collections.Counter[str] = collections.Counter()
    largest = (0.0, 0)
    with tempfile.TemporaryDirectory() as folder:
        open(f"{folder}/seed.toml", "w").write(policy)
        server, base = serve(binary, folder)
        try:
            for code in usable:
                # A layer in EPSG:4326 is asked for in the system, and one in the system in itself and in
                # EPSG:3857.
                found = [
                    worst(base, f"{name}{code}", reply, place(code))
                    for name, reply in [("seed", code), ("grid", code), ("grid", 3857)]
                ]
                print(
                    f"EPSG:{code:<7}",
                    *(it if isinstance(it, str) else f"{it:.3f}" for it in found),
                    flush=True,
                )
                tally[min((it for it in found if isinstance(it, str)), key=len, default="answered")] += 1
                largest = max(
                    [largest] + [(it, code) for it in found if not isinstance(it, str)], key=lambda it: it[0]
                )
        finally:
            server.terminate()
            rest("DELETE", "/workspaces/shifts?recurse=true")
    print(dict(tally), f"largest distance {largest[0]:.3f} m, in EPSG:{largest[1]}")


if __name__ == "__main__":
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    GEOSERVER = datum_shifts.GEOSERVER = sys.argv[1].rstrip("/")
    main(sys.argv[2], int(sys.argv[3]), [int(code) for code in sys.argv[4:]])

#!/usr/bin/env python3
"""How much longer many updates by id take through mapwarden than directly. See docs/editing.md.

Needs a throwaway GeoServer at GEOSERVER_URL, and psql with PGHOST, PGPORT, PGUSER and PGDATABASE set to a
PostGIS database that GeoServer can reach. It replaces the workspace and the schema `bench_editing`, and
removes them afterwards.
"""

import argparse
import base64
import itertools
import json
import math
import os
import socket
import statistics
import subprocess
import tempfile
import time
import urllib.request
from pathlib import Path

Headers = dict[str, str] | None

NAME = "bench_editing"
GEOSERVER = os.environ["GEOSERVER_URL"]
ACCOUNT = os.environ.get("GEOSERVER_USER", "admin"), os.environ.get("GEOSERVER_PASSWORD", "geoserver")
SERIAL = itertools.count()


def call(url: str, body: str | None = None, method: str | None = None, headers: Headers = None) -> str:
    login = base64.b64encode(":".join(ACCOUNT).encode()).decode()
    kind = "application/json" if body and body.startswith("{") else "text/xml"
    headers = {"Content-Type": kind} | (headers or {"Authorization": f"Basic {login}"})
    with urllib.request.urlopen(
        urllib.request.Request(url, body.encode() if body else None, headers, method=method)
    ) as reply:
        return str(reply.read(), "utf-8")


def sql(text: str) -> str:
    return subprocess.check_output(
        ["psql", "-XAtq", "-c", "SET client_min_messages = warning", "-c", text], text=True
    ).strip()


def publish(rows: int) -> None:
    sql(f"""CREATE SCHEMA {NAME};
        CREATE TABLE {NAME}.pipes (
            fid serial PRIMARY KEY, geom geometry(LineString, 4326), name text, crew text, permit text);
        INSERT INTO {NAME}.pipes (geom, crew, permit)
            SELECT ST_Translate('SRID=4326;LINESTRING(20.3 60.3, 20.304 60.301)',
                                i % 60 * 0.005, i / 60 * 0.002), 'north', 'P'
            FROM generate_series(1, {rows}) i;
        CREATE INDEX ON {NAME}.pipes USING gist (geom);
        ANALYZE {NAME}.pipes""")
    connection = {key: os.environ.get(f"PG{key.upper()}", "") for key in ("host", "port", "user", "database")}
    connection |= {"dbtype": "postgis", "schema": NAME, "passwd": os.environ.get("PGPASSWORD", "unused")}
    stores = f"{GEOSERVER}/rest/workspaces/{NAME}/datastores"
    call(f"{GEOSERVER}/rest/namespaces", json.dumps({"namespace": {"prefix": NAME, "uri": f"urn:{NAME}"}}))
    call(stores, json.dumps({"dataStore": {"name": "data", "connectionParameters": connection}}))
    call(f"{stores}/data/featuretypes", json.dumps({"featureType": {"name": "pipes"}}))


def remove() -> None:
    if NAME in call(f"{GEOSERVER}/rest/workspaces.json"):
        call(f"{GEOSERVER}/rest/workspaces/{NAME}?recurse=true", method="DELETE")
    sql(f"DROP SCHEMA IF EXISTS {NAME} CASCADE")


def policy(vertices: int) -> str:
    """An area, a write filter and a read-only column."""
    angles = [at % vertices / vertices * math.tau for at in range(vertices + 1)]
    ring = ",".join(
        f"{20.5 + 0.5 * math.cos(angle):.6f} {60.4 + 0.4 * math.sin(angle):.6f}" for angle in angles
    )
    return f"""format = 1
        [[rules]]
        access = "allow"
        workspace = "{NAME}"
        layer = "pipes"
        area = "POLYGON(({ring}))"
        write = "crew = 'north'"
        attributes = {{ geom = "readwrite", name = "readwrite", crew = "readwrite", permit = "readonly" }}
    """


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as server:
        return int(server.getsockname()[1])


def serve(program: Path, folder: str) -> tuple[subprocess.Popen[bytes], str]:
    """Gives the process and its URL, once it is ready. The user is named in a header."""
    port, admin_port = free_port(), free_port()
    arguments = [
        f"--upstream={GEOSERVER}",
        f"--listen=127.0.0.1:{port}",
        f"--admin-listen=127.0.0.1:{admin_port}",
    ]
    arguments += [
        "--seed=seed.toml",
        "--trusted-proxy=127.0.0.1",
        "--gateway-user-header=user",
        "--gateway-roles-header=user",
    ]
    account = dict(zip(("MAPWARDEN_UPSTREAM_USER", "MAPWARDEN_UPSTREAM_PASSWORD"), ACCOUNT, strict=True))
    with open(Path(folder, "log"), "w") as log:
        process = subprocess.Popen(
            [program, "serve", *arguments], cwd=folder, env=account, stdout=log, stderr=log
        )
    while process.poll() is None:
        try:
            call(f"http://127.0.0.1:{admin_port}/readyz", headers={"Accept": "*/*"})
            return process, f"http://127.0.0.1:{port}/geoserver"
        except OSError:
            time.sleep(0.2)
    raise SystemExit(Path(folder, "log").read_text())


def seconds(url: str, headers: Headers, count: int) -> float:
    """Gives each row a value of its own, as QGIS's field calculator does, and checks that all were stored."""
    mark = f"run {next(SERIAL)} "
    updates = "".join(
        f'<Update typeName="{NAME}:pipes"><Property><Name>name</Name><Value>{mark}{at}</Value></Property>'
        f'<Filter xmlns="http://www.opengis.net/ogc"><FeatureId fid="pipes.{at}"/></Filter></Update>'
        for at in range(1, count + 1)
    )
    namespaces = f'xmlns="http://www.opengis.net/wfs" xmlns:{NAME}="urn:{NAME}"'
    body = f'<Transaction service="WFS" version="1.1.0" {namespaces}>{updates}</Transaction>'
    started = time.perf_counter()
    reply = call(f"{url}/wfs", body, headers=headers)
    taken = time.perf_counter() - started
    assert sql(f"SELECT count(*) FROM {NAME}.pipes WHERE name = '{mark}' || fid") == str(count), reply[:2000]
    return taken


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", nargs="+", help="mapwarden binaries")
    parser.add_argument("--updates", type=int, default=300)
    parser.add_argument("--vertices", type=int, default=200)
    parser.add_argument("--rounds", type=int, default=15)
    options = parser.parse_args()
    remove()
    publish(options.updates)
    subjects: list[tuple[str, str, Headers]] = [("GeoServer", GEOSERVER, None)]
    processes = []
    with tempfile.TemporaryDirectory() as root:
        try:
            for program in options.programs:
                folder = tempfile.mkdtemp(dir=root)
                Path(folder, "seed.toml").write_text(policy(options.vertices))
                process, url = serve(Path(program).resolve(), folder)
                processes.append(process)
                subjects.append((program, url, {"user": "editor"}))
            times: dict[str, list[float]] = {name: [] for name, _, _ in subjects}
            # Each round starts with another subject, so that a slow spell hits all alike.
            # The first only warms up.
            for turn in range(options.rounds + 1):
                start = turn % len(subjects)
                for name, url, headers in subjects[start:] + subjects[:start]:
                    times[name].append(seconds(url, headers, options.updates))
        finally:
            for process in processes:
                process.terminate()
                process.wait()
            remove()
    for name, taken in times.items():
        ratios = [ours / direct for ours, direct in zip(taken[1:], times["GeoServer"][1:], strict=True)]
        ratio = f"{statistics.median(ratios):.2f} x ({min(ratios):.2f} to {max(ratios):.2f})"
        print(f"{name}: {statistics.median(taken[1:]):.2f} s, {ratio}")


if __name__ == "__main__":
    main()

#!/usr/bin/env python3
"""For an integrator: asks for features, and tells from the decision headers how much of the layer that was.

    MAPWARDEN_USER=bob MAPWARDEN_PASSWORD=bob-demo examples/read_decision.py topp:states

The exit status is 1 if the request was refused.
"""

import argparse
import base64
import json
import os
import sys
from email.message import Message
from urllib.error import HTTPError, URLError
from urllib.parse import urlencode
from urllib.request import Request, urlopen

LIMITS = {
    "rows": "some features are left out",
    "area": "only one area is shown",
    "attributes": "some columns are left out",
    "styles": "only some styles can be used",
    "layers": "some layers are left out",
}


def get_features(url: str, layer: str) -> tuple[int, Message, bytes]:
    query = {"service": "WFS", "version": "2.0.0", "request": "GetFeature", "typeNames": layer}
    request = Request(f"{url}/wfs?{urlencode(query | {'outputFormat': 'application/json', 'count': '2'})}")
    if user := os.environ.get("MAPWARDEN_USER"):
        login = f"{user}:{os.environ.get('MAPWARDEN_PASSWORD', '')}".encode()
        request.add_unredirected_header("Authorization", f"Basic {base64.b64encode(login).decode()}")
    try:
        with urlopen(request, timeout=60) as reply:
            return reply.status, reply.headers, reply.read()
    except HTTPError as refusal:
        # A refusal carries the headers too.
        return refusal.code, refusal.headers, refusal.read()
    except URLError as error:
        sys.exit(f"No answer from {url}: {error.reason}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("layer")
    parser.add_argument("--url", default="http://127.0.0.1:8000/geoserver", help="the data port")
    arguments = parser.parse_args()

    status, headers, body = get_features(arguments.url, arguments.layer)
    print(f"User: {headers.get('Mapwarden-User', 'anonymous')}")
    print(f"Decision: {headers['Mapwarden-Decision']}")
    print(f"Policy version: {headers['Mapwarden-Policy-Version']}")
    for limit in headers.get("Mapwarden-Limits", "").replace(",", " ").split():
        print(f"Limit: {LIMITS.get(limit, limit)}")
    if rules := headers["Mapwarden-Rules"]:
        print(f"Rules: {rules}")
    if status != 200 or headers.get_content_type() != "application/json":
        # A hidden layer and a missing one look alike. The administrator can tell them apart by the id.
        print(f"Refused with {status}. Quote the request id {headers['X-Request-Id']} when you ask why.")
        return 1
    print(f"Features within reach: {json.loads(body)['numberMatched']}")
    return 0


if __name__ == "__main__":
    sys.exit(main())

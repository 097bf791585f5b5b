"""Publishes a style with geoserver-rest, as `keeper`, who administers only the workspace `inland`.

Usage: publish_style.py URL, with the password in MAPWARDEN_PASSWORD.
"""

import os
import sys

from geo.Geoserver import Geoserver, GeoserverException

STYLE = """<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld">
  <NamedLayer><Name>shore</Name><UserStyle><FeatureTypeStyle><Rule><LineSymbolizer>
    <Stroke><CssParameter name="stroke">#123456</CssParameter></Stroke>
  </LineSymbolizer></Rule></FeatureTypeStyle></UserStyle></NamedLayer>
</StyledLayerDescriptor>"""


def main(url: str) -> None:
    client = Geoserver(url, username="keeper", password=os.environ["MAPWARDEN_PASSWORD"])
    workspaces = client.get_workspaces()["workspaces"]["workspace"]
    assert [workspace["name"] for workspace in workspaces] == ["inland"], workspaces
    client.upload_style(STYLE, name="shore", workspace="inland")
    client.publish_style("ponds", "shore", workspace="inland")
    for workspace in ("coast", None):
        try:
            client.upload_style(STYLE, name="shore", workspace=workspace)
        except GeoserverException as error:
            assert error.status == 403, error
        else:
            raise AssertionError(f"a style was published in {workspace}")


if __name__ == "__main__":
    main(sys.argv[1])

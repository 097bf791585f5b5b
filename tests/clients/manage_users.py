"""Manages users, groups and roles with two clients that were written for GeoServer.

Usage: manage_users.py ADMIN_URL, with the password of `admin` in MAPWARDEN_ADMIN_PASSWORD.
"""

import os
import sys

from geo.Geoserver import Geoserver
from geoservercloud import GeoServerCloud


def use_geoserver_rest(url: str, password: str) -> None:
    client = Geoserver(url, username="admin", password=password)
    for service in (None, "default"):
        client.create_user("rest-gone", "first", service=service)
        client.create_usergroup("crew", service=service)
        users = client.get_all_users(service=service)["users"]["user"]
        assert {"enabled": "true", "userName": "rest-gone"} in users, users
        assert client.get_all_usergroups(service=service)["groups"]["group"] == "crew"
        client.delete_usergroup("crew", service=service)
        client.delete_user("rest-gone", service=service)
    client.create_user("rest-user", "first", enabled=False)
    client.modify_user("rest-user", new_password="second", enable=True)


def use_geoservercloud(url: str, password: str) -> None:
    client = GeoServerCloud(url, "admin", password)
    assert client.create_user("cloud-user", "first")[1] == 201
    assert client.update_user("cloud-user", password="second")[1] == 200
    for role in ("KEPT", "TAKEN"):
        assert client.create_role(role)[1] == 201
        assert client.assign_role_to_user("cloud-user", role)[1] == 200
    assert client.create_role("KEPT")[1] == 200
    assert client.remove_role_from_user("cloud-user", "TAKEN")[1] == 200
    assert client.get_user_roles("cloud-user") == (["KEPT"], 200)
    assert client.delete_role("TAKEN")[1] == 200
    assert client.create_user("cloud-gone", "first")[1] == 201
    assert client.delete_user("cloud-gone")[1] == 200


if __name__ == "__main__":
    for use in (use_geoserver_rest, use_geoservercloud):
        use(f"{sys.argv[1]}/geoserver", os.environ["MAPWARDEN_ADMIN_PASSWORD"])

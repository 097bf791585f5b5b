#!/usr/bin/env bash
# An administrator's first day: a role, a user, rules that limit her, a check, and a backup.
#
#   MAPWARDEN_ADMIN_PASSWORD=... ANA_PASSWORD=... examples/first-day.sh [ADMIN_URL]
#
# The rules fit GeoServer's sample layer topp:states. Run it once, on a policy that has no user "ana".
set -euo pipefail
url=${1:-http://127.0.0.1:8001}
: "${MAPWARDEN_ADMIN_PASSWORD:?set it to the password of admin}" "${ANA_PASSWORD:?set it to a password for ana}"

# A string as both JSON and curl's configuration write it.
quote() {
    local text=${1//\\/\\\\}
    printf '"%s"' "${text//\"/\\\"}"
}

# admin METHOD PATH [CURL OPTION...]. The login goes through a pipe, so the process list does not show it.
admin() {
    curl --silent --show-error --fail-with-body --request "$1" "$url$2" "${@:3}" \
        --config <(printf 'user = %s\n' "$(quote "admin:$MAPWARDEN_ADMIN_PASSWORD")")
}

# Posts standard input.
post() {
    admin POST "$1" --header 'Content-Type: application/json' --data-binary @-
}

echo "Adding the user ana, with the role SURVEYOR"
admin POST /rest/security/roles/role/SURVEYOR
printf '{"user": {"userName": "ana", "password": %s, "enabled": true}}' "$(quote "$ANA_PASSWORD")" |
    post /rest/security/usergroup/users
admin POST /rest/security/roles/role/SURVEYOR/user/ana

echo "Adding the rules, as one change: the West only, populous states only, three columns, no writing"
post /rest/geofence/batch/exec <<'JSON'
{"Batch": {"operations": [
  {"@service": "rules", "@type": "insert", "Rule": {
    "priority": 1, "roleName": "SURVEYOR", "workspace": "topp", "access": "LIMIT",
    "limits": {"allowedArea": "SRID=4326;POLYGON((-125 31, -104 31, -104 49, -125 49, -125 31))"}}},
  {"@service": "rules", "@type": "insert", "Rule": {
    "priority": 2, "roleName": "SURVEYOR", "workspace": "topp", "layer": "states", "access": "ALLOW",
    "layerDetails": {"cqlFilterRead": "PERSONS > 2000000", "cqlFilterWrite": "EXCLUDE", "attributes": [
      {"name": "the_geom", "accessType": "READONLY"},
      {"name": "STATE_NAME", "accessType": "READONLY"},
      {"name": "PERSONS", "accessType": "READONLY"}]}}}
]}}
JSON

for layer in states tasmania_roads; do
    printf '\nWhat ana gets of topp:%s\n' "$layer"
    admin GET "/geofence/rest/rules/access.json?userName=ana&groupName=*&service=WFS&workspace=topp&layer=$layer"
done

printf '\nSaving a backup, which holds password hashes, as mapwarden-backup.xml\n'
umask 077
admin GET /geofence/rest/config/backup --output mapwarden-backup.xml

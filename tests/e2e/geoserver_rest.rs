//! GeoServer's REST API on the admin port.

mod confinement;
mod workspaces;

use crate::rig::{ACCOUNT, Call, Client, Fault, PASSWORD, PASSWORD_HASH, Rig, Setup, basic, eventually};

const SLD: &str = "application/vnd.ogc.sld+xml";

fn with_rest() -> Setup {
    let setup = Rig::with().args(["--geoserver-rest"]);
    setup.env("MAPWARDEN_REST_USER", ACCOUNT.0).env("MAPWARDEN_REST_PASSWORD", ACCOUNT.1)
}

/// `keeper` administers `inland` by an admin rule, and `warden` by an ACL. GeoServer's default workspace is `coast`.
fn with_keepers() -> Setup {
    with_rest().rules(&format!(
        r#"
        [users.keeper]
        password_hash = "{PASSWORD_HASH}"
        roles = ["KEEPER"]
        [users.warden]
        password_hash = "{PASSWORD_HASH}"
        roles = ["WARDEN"]
        [[admin_rules]]
        access = "admin"
        role = "KEEPER"
        workspace = "inland"
        [acl.layers]
        "inland.*.a" = ["WARDEN"]
        "#
    ))
}

fn upload(line: &str, content_type: &str, body: impl Into<Vec<u8>>) -> Call {
    let (method, path) = line.split_once(' ').unwrap();
    Call::new(method, path).body(content_type, body)
}

/// `line` is a method and a path.
fn call(line: &str, body: &str) -> Call {
    let (method, path) = line.split_once(' ').unwrap();
    Call { method: method.into(), ..Call::post(path, body) }
}

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, content) in files {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut zip, content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn graphic(link: &str) -> String {
    sld(&format!(
        r#"<PointSymbolizer><Graphic><ExternalGraphic><OnlineResource xlink:type="simple" xlink:href="{link}"/>
        <Format>image/svg+xml</Format></ExternalGraphic></Graphic></PointSymbolizer>"#
    ))
}

fn client(rig: &Rig, user: &str) -> Client {
    Client::new(rig.admin_address(), "/geoserver").login(user, PASSWORD)
}

fn sld(body: &str) -> String {
    format!(
        r#"<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc"
        xmlns:xlink="http://www.w3.org/1999/xlink"><NamedLayer><Name>plain</Name><UserStyle><FeatureTypeStyle><Rule>{body}</Rule>
        </FeatureTypeStyle></UserStyle></NamedLayer></StyledLayerDescriptor>"#
    )
}

#[test]
fn an_administrator_has_both_apis_beside_ours_with_links_to_us() {
    let rig = with_rest().start();
    let (admin, own) = (client(&rig, "admin"), format!("http://{}/geoserver", rig.admin_address()));
    let link = admin.get("/rest/workspaces/coast.json").json()["workspace"]["dataStores"].clone();
    assert_eq!(link, format!("{own}/rest/workspaces/coast/datastores.json"));
    admin.get(link.as_str().unwrap()).assert_ok();
    admin.get("/gwc/rest/gridsets.xml").assert_contains(&format!("{own}/gwc/rest/gridsets/EPSG"));
    rig.upstream().take_requests();
    admin.get("/rest/geofence/rules/count").assert_ok();
    admin.get("/rest/security/roles").assert_contains("FULL");
    assert_eq!(client(&rig, "full").get("/rest/about/status").status, 403);
    assert_eq!(admin.anonymous().get("/rest/workspaces").status, 401);
    assert_eq!(rig.user("admin").get("/rest/workspaces").status, 404);
    assert!(rig.upstream().take_requests().is_empty());
}

#[test]
fn a_change_is_recorded_and_the_catalog_read_before_it_returns() {
    let rig = with_rest().start();
    let admin = client(&rig, "admin");
    let style = Call::new("POST", "/rest/workspaces/inland/styles?name=fresh");
    let reply = admin.call(style.body(SLD, sld("<LineSymbolizer/>")));
    let asked = rig.upstream().take_requests();
    admin.delete("/rest/workspaces/inland/styles/fresh?purge=true").assert_ok();
    let location = format!("http://{}/geoserver/rest/workspaces/inland/styles/fresh", rig.admin_address());
    assert_eq!((reply.status, reply.header("location")), (201, location.as_str()));
    assert!(asked[1..].iter().any(|seen| seen.0.path.contains("GetCapabilities")));
    assert_eq!(client(&rig, "full").delete("/rest/workspaces/inland").status, 403);
    let log = || rig.admin().get("/api/v1/decisions").text();
    eventually(|| log().contains(r#""service":"REST","request":"DELETE /rest/workspaces/inland","#));
    assert!(log().contains(r#""user":"admin","address":"127.0.0.1","service":"REST","request":"POST /rest/workspaces/inland/styles""#));
}

#[test]
fn only_the_rest_account_reaches_geoserver() {
    let rig = with_rest().env("MAPWARDEN_REST_USER", "steward").start();
    rig.upstream().set_fault(Fault::Status(401));
    let admin =
        client(&rig, "admin").header("cookie", "JSESSIONID=1").header("x-http-method-override", "DELETE");
    let reply = admin.get("/rest/about/version?authkey=k");
    assert_eq!(reply.assert_contains("MAPWARDEN_REST_USER").status, 502);
    let sent = rig.upstream().take_requests().remove(0).0;
    let headers: Vec<_> = sent.headers.iter().filter(|(name, _)| name != "host").collect();
    assert_eq!(sent.path, "/geoserver/rest/about/version");
    assert_eq!(headers, [&("authorization".into(), basic("steward", ACCOUNT.1))]);
    assert_eq!(admin.header("origin", "https://other.example").delete("/rest/workspaces/coast").status, 403);
}

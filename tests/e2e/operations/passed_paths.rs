//! `--pass-through` under another public URL, and with single sign-on.

use crate::rig::{Call, Fault, Rig, Seen, Setup};

const PUBLIC: &str = "https://maps.example.org/geo";

fn passing() -> Setup {
    Rig::with().args([
        "--pass-through",
        "/web,/gwc/rest/web,/j_spring_security_check",
        "--public-url",
        PUBLIC,
    ])
}

fn header<'a>(seen: &'a Seen, name: &str) -> Option<&'a str> {
    seen.0.headers.iter().find(|(given, _)| given == name).map(|(_, value)| value.as_str())
}

#[test]
fn redirects_and_links_lead_to_the_public_url() {
    let rig = passing().start();
    // The recordings are of a GeoServer that is asked under its own address.
    let own = rig.upstream().url();
    let browser = rig.user("guest").header("host", own.split('/').nth(2).unwrap());
    assert_eq!(browser.get("/web").header("location"), format!("{PUBLIC}/web/"));
    let page = browser.get("/web/wicket/bookmarkable/org.geoserver.web.NoSuchPage");
    page.assert_lacks(&own);
    let login = browser
        .header("origin", "https://maps.example.org")
        .post("/j_spring_security_check", "username=a&password=b");
    assert!(login.header("location").starts_with(&format!("{PUBLIC}/web/")), "{login:?}");
    let sent = rig.upstream().take_requests().pop().unwrap();
    assert_eq!(header(&sent, "origin"), own.strip_suffix("/geoserver"));
}

#[test]
fn the_signed_in_user_is_named_to_geoserver() {
    let rig = passing()
        .args([
            "--pass-user-header",
            "x-user",
            "--pass-roles-header",
            "x-roles",
            "--trusted-proxy",
            "127.0.0.1",
        ])
        .args(["--gateway-user-header", "sec-username", "--gateway-roles-header", "sec-roles"])
        .start();
    rig.upstream().set_fault(Fault::Status(204));
    let named = |user: &str, headers: &[(&str, &str)]| {
        let call = headers.iter().fold(Call::from("/web/"), |call, (name, value)| call.header(name, value));
        assert_eq!(rig.user(user).call(call).status, 204);
        let sent = rig.upstream().take_requests().remove(0);
        assert_eq!(header(&sent, "authorization"), None);
        ["x-user", "x-roles"].map(|name| header(&sent, name).unwrap_or("none").to_owned())
    };
    let forged = [("x-user", "admin"), ("x-roles", "ROLE_ADMINISTRATOR")];
    assert_eq!(named("guest", &forged), ["none", "none"]);
    assert_eq!(named("rows", &forged), ["rows", "ROWS"]);
    assert!(named("admin", &[])[1].contains("ROLE_ADMINISTRATOR"));
    let claimed =
        [("sec-username", "ana"), ("sec-roles", "ROLE_ADMINISTRATOR;ROLE_GROUP_ADMIN;ROLE_SIG;A(b)")];
    assert_eq!(named("guest", &claimed), ["ana", "A%28b%29;ROLE_SIG"]);

    assert_eq!(rig.user("guest").header("sec-username", "root").get("/web/").status, 403);
    assert_eq!(rig.user("guest").login("rows", "wrong").get("/web/").status, 401);
    assert!(rig.user("guest").get("/web/?REQUIREAUTH=1").header("www-authenticate").starts_with("Basic"));
    assert!(rig.upstream().take_requests().is_empty());
}

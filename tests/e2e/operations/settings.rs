use super::*;

fn body_limit(setup: Setup) -> String {
    let reply = setup.start().user("guest").post("/wms", "a".repeat(50));
    reply.text().split_once("limit of ").unwrap().1.split(' ').next().unwrap().into()
}

#[test]
fn a_flag_beats_a_variable_which_beats_the_file() {
    let file =
        || Rig::with().without_upstream().file("a.toml", "max-body = 10").env("MAPWARDEN_CONFIG", "a.toml");
    assert_eq!(body_limit(file().env("MAPWARDEN_MAX_BODY", "")), "10");
    assert_eq!(body_limit(file().env("MAPWARDEN_MAX_BODY", "20")), "20");
    assert_eq!(body_limit(file().env("MAPWARDEN_MAX_BODY", "20").args(["--max-body", "30"])), "30");
}

#[test]
fn the_file_sets_switches_lists_and_secrets() {
    let settings = "\u{feff}demo = true\r\ncors-origin = ['https://a.example', 'https://b.example']\r\n\
                    admin-password-file = 'secret'";
    let rig = Rig::with().without_upstream().unseeded().without_env("MAPWARDEN_ADMIN_PASSWORD");
    let rig =
        rig.file("a.toml", settings).file("secret", "from a file\r\n").args(["--config", "a.toml"]).start();
    rig.admin().login("admin", "from a file").get("/rest/geofence/rules").assert_contains("topp");
    let reply = rig.user("guest").header("origin", "https://b.example").get("/wms");
    assert_eq!(reply.header("access-control-allow-origin"), "https://b.example");
}

#[test]
fn a_bad_setting_stops_the_start_and_leaves_nothing_behind() {
    let (folder, server) = (tempfile::tempdir().unwrap(), files("", None));
    let upstream = server.url("/geoserver");
    let (with_login, elsewhere) = (upstream.replace("//", "//user:hush@"), server.url("/other"));
    for (setting, problem) in [
        ("\nupstraem = 'x'", "a.toml, line 2: unknown key `upstraem`"),
        ("upstream-password = hush", "a.toml, line 1"),
        (&format!("public-url = '{with_login}'"), "cannot hold a login"),
        (&format!("upstream = ['{upstream}', '{elsewhere}']"), "the same path"),
        ("upstream-user = 'relay'", "MAPWARDEN_UPSTREAM_PASSWORD"),
        ("allow-parameter = 'AuthKey'", "never passed on"),
        ("tls-cert = 'a.toml'", "--tls-key"),
        ("tls-ca = 'a.toml'", "expected certificates in PEM form"),
        ("admin-password-file = 'missing'", "cannot read missing"),
        ("admin-password-file = 'a.toml'", "has a second line"),
        ("decision-log = 'missing/log'", "cannot write missing/log"),
        ("gateway-user-header = 'sec-username'", "needs --trusted-proxy"),
        (&format!("oidc-issuer = '{elsewhere}'"), "needs --oidc-audience"),
        ("ldap-base = 'dc=example'", "need --ldap-url"),
    ] {
        let default = if setting.starts_with("upstream =") {
            String::new()
        } else {
            format!("upstream = '{upstream}'")
        };
        std::fs::write(folder.path().join("a.toml"), format!("{setting}\n{default}")).unwrap();
        let arguments = ["serve", "--config=a.toml", "--listen=127.0.0.1:0", "--admin-listen=127.0.0.1:0"];
        let (started, output) = run(folder.path(), &arguments, &[]);
        assert!(!started && output.contains(problem) && !output.contains("hush"), "{setting}: {output}");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}

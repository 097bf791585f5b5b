use super::*;
use crate::rig::Setup;

fn behind(gateway: &str) -> Setup {
    Rig::with().args(["--trusted-proxy", gateway, "--gateway-user-header", "sec-username"]).args([
        "--gateway-roles-header",
        "sec-roles",
        "--gateway-admin-role",
        "ROLE_SUPERUSER",
    ])
}

fn vouched(client: Client, user: &str, roles: &str) -> Client {
    client.header("sec-username", user).header("sec-roles", roles)
}

#[test]
fn the_gateways_roles_attributes_and_address_decide() {
    let rule = r#"
        [[rules]]
        priority = 1
        role = "GROWERS"
        address_range = "192.0.2.0/24"
        layer = "leases"
        workspace = "coast"
        access = "allow"
        read = "kind = ${user.crop}"
    "#;
    let rig = behind("127.0.0.1").args(["--gateway-attribute", "crop=sec-org"]).rules(rule).start();
    let grower = vouched(rig.user("guest"), "gus", "ROLE_USER; GROWERS").header("sec-org", "kelp");
    let from = |hops| grower.clone().header("x-forwarded-for", hops).get(LEASES);
    assert_eq!(from("198.51.100.1, 192.0.2.7").select("leases/kind"), ["kelp"; 3]);
    from("192.0.2.7, 198.51.100.1").assert_refused("leases");
    assert_eq!(from("unknown").status, 400);
}

#[test]
fn nobody_else_is_believed() {
    let rig = behind("192.0.2.1").without_upstream().start();
    let claimant = rig.user("guest").header("x-forwarded-for", "192.0.2.1");
    assert_turned_away(vouched(claimant.clone(), "full", "FULL").get(PROBE), "only from the gateway");
    assert_is(claimant.get(PROBE), "anonymous");
    let addresses = || rig.admin().get("/api/v1/decisions").json()["decisions"][1]["address"].clone();
    eventually(|| addresses() == "127.0.0.1");
}

#[test]
fn the_gateways_word_does_not_outrank_the_policy() {
    let rig = behind("127.0.0.0/8").without_upstream().start();
    let rows = vouched(rig.user("guest"), "rows", "");
    assert_is(rows.get(PROBE), "rows");
    assert_turned_away(rows.clone().header("sec-username", "full").get(PROBE), "more than once");
    disable(&rig, "rows");
    assert_turned_away(rows.get(PROBE), "disabled");
    // A session that has ended at the gateway comes with no name.
    assert_is(vouched(rig.user("guest"), "", "FULL").get(PROBE), "anonymous");
    let namesake = vouched(admin_port(&rig), "admin", "ROLE_ADMINISTRATOR");
    assert_eq!(administers(&namesake), 403);
    let change = namesake
        .login("admin", "unchecked")
        .put("/rest/security/self/password", r#"{"newPassword": "mine"}"#);
    assert_eq!(change.status, 403);
    assert_eq!(administers(&vouched(admin_port(&rig), "gus", "ROLE_USER;ROLE_SUPERUSER")), 200);
}

#[test]
fn georchestras_older_proxy_may_encode_its_headers() {
    let rig = behind("127.0.0.0/8").without_upstream().start();
    assert_is(vouched(rig.user("guest"), "{base64}em/Dqw==", "").get(PROBE), "zo%C3%AB");
    assert_is(vouched(rig.user("guest"), "{base64}", "").get(PROBE), "anonymous");
    assert_eq!(administers(&vouched(admin_port(&rig), "gus", "{base64}QTtST0xFX1NVUEVSVVNFUg==")), 200);
    vouched(rig.user("guest"), "{base64}!", "").get(PROBE).assert_refused("Base64");
}

use serde_json::json;

use super::{Api, add_user, empty, signs_in};

const SPELLINGS: [(&str, &str, u16); 4] = [
    ("/rest/security", "", 201),
    ("/geoserver/rest/security", "/service/default", 201),
    ("/rest", "", 200),
    ("/rest", "/service/default", 200),
];

#[test]
fn users_and_groups_are_managed_under_every_spelling() {
    let rig = empty();
    for (base, service, created) in SPELLINGS {
        let api = Api::new(&rig, base);
        let send = |method: &str, path: &str, body: &str, status| {
            api.send(&format!("{method} /usergroup{service}{path}"), body, status)
        };
        let user = "<user><userName>ana</userName><password>first</password><enabled>true</enabled></user>";
        assert_eq!(send("POST", "/users/", user, 201).header("id"), "ana");
        send("POST", "/users", user, 409);
        send("POST", "/users", r#"{"user": {"password": "x"}}"#, 400);
        send("POST", "/users", r#"{"userName": "bo", "enabeld": false}"#, 400);
        assert_eq!(
            send("GET", "/users/", "", 200).assert_lacks("password").select("user/userName"),
            ["admin", "ana"]
        );
        send("POST", "/user/ana.json", r#"{"user": {"enabled": false}}"#, 200);
        assert_eq!(
            send("GET", "/user/ana.json", "", 200).json(),
            json!({"enabled": false, "password": null, "userName": "ana"})
        );

        send("POST", "/group/crew", "", created);
        send("POST", "/group/crew", "", 409);
        assert_eq!(send("GET", "/groups.json", "", 200).json(), json!({"groups": ["crew"]}));
        send("POST", "/ana/group/crew", "", 200);
        send("POST", "/user/ana/group/crew", "", 200);
        assert_eq!(send("GET", "/user/ana/groups", "", 200).select("groups/group"), ["crew"]);
        assert_eq!(send("GET", "/group/crew/users", "", 200).select("userName"), ["ana"]);
        send("POST", "/user/ana/group/none", "", 404);
        send("DELETE", "/user/ana/group/crew", "", 200);
        assert_eq!(send("GET", "/group/crew/users.json", "", 200).json(), json!({"users": []}));

        send("DELETE", "/user/ana", "", 200);
        send("DELETE", "/user/ana/group/crew", "", 404);
        send("DELETE", "/group/crew", "", 200);
        for (method, path) in [
            ("GET", "/user/ana"),
            ("POST", "/user/ana"),
            ("DELETE", "/user/ana"),
            ("GET", "/user/ana/groups"),
            ("DELETE", "/group/crew"),
            ("GET", "/group/crew/users"),
            ("GET", "/service/ldap/users"),
        ] {
            send(method, path, "", 404);
        }
    }
}

#[test]
fn roles_are_managed_under_every_spelling() {
    let rig = empty();
    add_user(&rig, "ana", &[]);
    for (base, service, created) in SPELLINGS {
        let api = Api::new(&rig, base);
        let call =
            |method: &str, path: &str, status| api.call(&format!("{method} /roles{service}{path}"), status);
        call("POST", "/role/SURVEY.json", created);
        call("POST", "/role/SURVEY", 409);
        assert_eq!(call("GET", ".json", 200).json(), json!({"roles": ["ADMIN", "SURVEY"]}));
        for holder in ["/user/ana", "/user/from-ldap", "/group/from-ldap"] {
            call("POST", &format!("/role/SURVEY{holder}/"), 200);
            assert_eq!(call("GET", holder, 200).select("roles/role"), ["SURVEY"]);
            call("DELETE", &format!("/role/SURVEY{holder}"), 200);
            assert_eq!(call("GET", &format!("{holder}.json"), 200).json(), json!({"roles": []}));
            call("POST", &format!("/role/NONE{holder}"), 404);
        }
        call("POST", "/role/SURVEY/user/ana", 200);
        assert_eq!(call("GET", "/user/ana/roles", 200).select("role"), ["SURVEY"]);
        call("DELETE", "/role/SURVEY", 200);
        call("DELETE", "/role/SURVEY", 404);
        call("DELETE", "/role/ADMIN", 409);
        assert!(call("GET", "/user/ana", 200).select("role").is_empty());
        call("GET", "/service/other/", 404);
    }
}

#[test]
fn a_change_of_a_password_or_a_flag_holds_for_the_next_login() {
    let rig = empty();
    let api = Api::new(&rig, "/rest/security");
    let digest = "digest1:AAECAwQFBgcICQoLDA0OD/iZ5DIrgLUBeL5TvujvdWfe3c34b8v/7gwenZGyeiPU";
    api.create("/usergroup/users", &json!({"userName": "ana", "password": digest}).to_string());
    assert!(signs_in(&rig, "ana", "example"));
    api.send("POST /usergroup/user/ana", r#"{"password": "crypt1:abc"}"#, 400);
    api.send("POST /usergroup/user/ana", r#"{"password": " two words "}"#, 200);
    assert!(signs_in(&rig, "ana", " two words ") && !signs_in(&rig, "ana", "example"));

    let ana = rig.admin().login("ana", " two words ");
    assert_eq!(ana.put("/rest/security/self/password", r#"{"newPassword": ""}"#).status, 400);
    ana.put(
        "/rest/security/self/password.xml",
        "<userPassword><newPassword>third</newPassword></userPassword>",
    )
    .assert_ok();
    assert!(signs_in(&rig, "ana", "third"));
    api.send("POST /usergroup/user/ana", r#"{"enabled": false}"#, 200);
    assert!(!signs_in(&rig, "ana", "third"));
}

#[test]
fn a_password_is_not_taken_from_a_number_that_may_be_spelt_otherwise() {
    let rig = empty();
    let refused =
        rig.admin().post("/rest/usergroup/users", r#"{"user": {"userName": "ana", "password": 1.50}}"#);
    assert!(refused.status == 400 && refused.text().contains("in quotes"), "{refused:?}");
}

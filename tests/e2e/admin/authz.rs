use serde_json::{Value, json};

use super::{Api, add_user, column, empty};
use crate::rig::Rig;

fn api(rig: &Rig) -> Api {
    Api::new(rig, "/authzStandardApi")
}

#[track_caller]
fn code(api: &Api, line: &str, status: u16) -> Value {
    let answer = api.call(line, status).json();
    let is_lookup = line.starts_with("GET") && answer["meta"]["statusCode"] == "ERROR_GROUP_NOT_FOUND";
    assert_eq!(
        json!([answer["meta"]["success"], answer["responseMeta"]["httpStatusCode"]]),
        json!([status < 300 || is_lookup, status])
    );
    answer["meta"]["statusCode"].clone()
}

fn with_groups(rig: &Rig) -> Api {
    let api = api(rig);
    for (name, status) in
        [("a:b:one", "active"), ("a:b:c:two", "inactive"), ("a:three", "active"), ("four", "active")]
    {
        api.send(
            &format!("PUT /v1/groups/{name}.json"),
            &json!({"group": {"status": status}}).to_string(),
            201,
        );
    }
    api
}

#[test]
fn the_default_resources_lead_to_every_list() {
    let rig = empty();
    let follow = |link: &Value| rig.admin().get(link.as_str().unwrap()).assert_ok().json();
    let root = api(&rig).with_header("accept", "text/xml").get("").json();
    let versions = follow(&root["asasDefaultResource"]["jsonDefaultUri"]);
    let lists = follow(&versions["asasDefaultVersionResource"]["v1Uri"]);
    for name in ["entities", "folders", "groups", "permissions"] {
        assert!(follow(&lists["asasVersionResource"][format!("{name}Uri")])[name].is_array());
    }
    assert_eq!(root["meta"]["lastModified"].as_str().unwrap().len(), "2012-10-04T03:10:14.123Z".len());
    let xml = api(&rig).get("/v1.xml?indent=true");
    assert!(
        xml.assert_contains("\n    <groupsUri>").select("groupsUri").concat().ends_with("/v1/groups.xml")
    );
    assert_eq!(code(&api(&rig), "GET /v2.json", 404), "ERROR_INVALID_PATH");
    assert_eq!(code(&api(&rig), "POST /v1/groups.json", 405), "ERROR_METHOD_NOT_AVAILABLE");
    assert_eq!(rig.admin().anonymous().get("/authzStandardApi/v1.xml").select("meta/success"), ["false"]);
}

#[test]
fn a_group_is_created_read_updated_and_deleted() {
    let rig = empty();
    let api = api(&rig);
    let body =
        r#"{"group": {"name": "a:b", "displayName": "A:B", "colour": "red", "extensions": {"room": "7"}}}"#;
    let created = api.send("PUT /v1/groups/a:b", body, 201).json();
    assert_eq!(
        json!([created["responseMeta"]["resultCode"], created["meta"]["warning"]]),
        json!(["SUCCESS_CREATED", "Unused field: colour"])
    );
    assert_eq!(rig.admin().get("/rest/usergroup/groups").select("group"), ["a:b"]);
    assert_eq!(code(&api, "PUT /v1/groups/name:a:b.json", 409), "ERROR_ALREADY_EXISTS");
    api.send("PUT /v1/groups/other.json", body, 400);
    api.call("PUT /v1/groups/a::b.json", 400);

    let by_id = format!("/v1/groups/id:{}.json", created["group"]["id"].as_str().unwrap());
    api.send(&format!("POST {by_id}"), "<group><description>new</description></group>", 200);
    let group = &api.get("/v1/groups/a_b.json?pathSeparator=_").json()["group"];
    assert_eq!(
        json!([group["displayName"], group["description"], group["extensions"]]),
        json!(["A:B", "new", {"room": "7"}])
    );
    api.call("POST /v1/groups/c.json", 404);
    api.call("POST /v1/groups/c.json?createIfNotExist=Y", 201);
    api.get(&format!("{by_id}?method=delete"));
    api.call("DELETE /v1/groups/a:b.json", 404);
    assert_eq!(code(&api, &format!("GET {by_id}"), 404), "ERROR_GROUP_NOT_FOUND");
}

#[test]
fn a_stale_version_is_refused() {
    let rig = empty();
    for path in ["/v1/groups/g.json", "/v1/folders/f.json"] {
        let put = format!("PUT {path}");
        api(&rig).with_header("if-match", "*").call(&put, 412);
        let tag = api(&rig).call(&put, 201).header("etag").to_owned();
        let read = api(&rig).get(path);
        assert_eq!(read.header("etag"), tag);
        let tagged = api(&rig).with_header("if-match", &tag);
        tagged.send(&put, r#"{"description": "first"}"#, 200);
        tagged.send(&put, r#"{"description": "second"}"#, 412);
        tagged.call(&format!("DELETE {path}"), 412);
        api(&rig).send(&put, &read.text(), 412);
    }
}

#[test]
fn a_search_is_filtered_sorted_and_paged() {
    let rig = empty();
    let api = with_groups(&rig);
    for (query, names) in [
        ("", json!(["a:b:c:two", "a:b:one", "a:three", "four"])),
        ("groups.status=active&groups.name=a:b:*", json!(["a:b:one"])),
        ("groups.parentFolder=a:b&groups.parentFolderScope=ONE_LEVEL", json!(["a:b:one"])),
        (
            "groups.parentFolder=a/b&groups.parentFolderScope=ALL_IN_SUBTREE&pathSeparator=/",
            json!(["a:b:c:two", "a:b:one"]),
        ),
        ("sortField=ID&ascending=n&limit=2&offset=1", json!(["a:three", "a:b:c:two"])),
        ("offsetFieldValue=a:b:one&limit=1", json!(["a:three"])),
    ] {
        assert_eq!(column(&api.json(&format!("/v1/groups?{query}"))["groups"], "name"), names, "{query}");
    }
    let meta = |query: &str| {
        let meta = &api.json(&format!("/v1/groups?{query}"))["meta"];
        json!([meta["limit"], meta["totalCount"], meta["warning"]])
    };
    assert_eq!(meta("colour=red"), json!([100, null, "Unused HTTP param: colour"]));
    assert_eq!(meta("pagingEnabled=false&extraFields=meta.totalCount"), json!([1000, 4, null]));
    for query in [
        "offset=1",
        "limit=0",
        "limit=x",
        "pagingEnabled=false&limit=1",
        "limit=1&offset=1&offsetFieldValue=a",
    ] {
        assert_eq!(code(&api, &format!("GET /v1/groups.json?{query}"), 400), "ERROR_PAGING_INVALID");
    }
    for query in [
        "sortField=colour",
        "indent=maybe",
        "pathSeparator=ab",
        "method=FETCH",
        "fields=id&omitFields=name",
        "groups.status=x",
    ] {
        assert_eq!(code(&api, &format!("GET /v1/groups.json?{query}"), 400), "ERROR_INVALID_PARAM");
    }
    assert_eq!(code(&api, "GET /v1/groups.json?limit=1&limit=1", 400), "ERROR_MULTIPLE_PARAMS");
    api.send("GET /v1/groups.json", "{}", 400);
}

#[test]
fn fields_are_chosen() {
    let rig = empty();
    let api = with_groups(&rig);
    let first = |query: &str| api.json(&format!("/v1/groups?{query}"));
    let names = |query: &str| {
        first(query)["groups"][0].as_object().unwrap().keys().cloned().collect::<Vec<_>>().join(" ")
    };
    assert_eq!(names(""), "description displayName id name status uri");
    assert_eq!(names("fields=ID,group.name"), "id name");
    assert_eq!(names("omitFields=uri,description,displayName"), "id name status");
    assert_eq!(names("extraFields=version"), names("fields=default,version"));
    assert_eq!(names("fields=all"), names("fields=allEverywhere"));
    assert_eq!(first("fields=colour")["meta"]["warning"], "Unknown field in fields: colour");
}

#[test]
fn folders_are_saved_and_deleted() {
    let rig = empty();
    let api = with_groups(&rig);
    assert_eq!(
        api.call("PUT /v1/folders/name:foo.xml", 201).select("folderSaveResponse/folder/name"),
        ["foo"]
    );
    for (line, status, expected) in [
        ("PUT /v1/folders/foo", 200, "FOLDER_UPDATED"),
        ("POST /v1/folders/foo", 409, "FOLDER_EXISTS"),
        ("POST /v1/folders/foo:bar", 201, "FOLDER_CREATED"),
        ("PUT /v1/folders/x?saveMode=update", 409, "FOLDER_NOT_EXIST"),
        ("PUT /v1/folders/x?saveMode=other", 400, "ERROR_INVALID_PARAM"),
        ("PUT /v1/folders/x:y", 400, "PARENT_FOLDER_NOT_EXIST"),
        ("PUT /v1/folders/x:y?createParentFoldersIfNotExist=true", 201, "FOLDER_CREATED"),
        ("GET /v1/folders/name%3A%3A.json", 200, "SUCCESS"),
        ("DELETE /v1/folders/name::?recursive=true", 400, "ERROR_INVALID_PARAM"),
        ("DELETE /v1/folders/a:b", 409, "FOLDER_NOT_EMPTY"),
        ("DELETE /v1/folders/a:b?recursive=true", 200, "FOLDER_DELETED"),
        ("DELETE /v1/folders/x:y", 200, "FOLDER_DELETED"),
        ("DELETE /v1/folders/x:y", 404, "FOLDER_NOT_EXIST"),
    ] {
        assert_eq!(code(&api, line, status), expected, "{line}");
    }
    assert_eq!(column(&api.json("/v1/folders")["folders"], "name"), json!(["a", "foo", "foo:bar", "x"]));
    assert_eq!(column(&api.json("/v1/groups")["groups"], "name"), json!(["a:three", "four"]));
    assert_eq!(column(&api.json("/v1/folders/foo/admins")["entities"], "name"), json!(["admin"]));
}

#[test]
fn users_and_rules_are_shown_and_an_administrator_can_act_as_another() {
    let rig = empty();
    let api = with_groups(&rig);
    add_user(&rig, "ana", &["AUDIT"]);
    rig.admin().post("/rest/usergroup/user/ana/group/four", "").assert_ok();
    rig.admin().post("/rest/geofence/rules", r#"{"layer": "wells", "access": "DENY"}"#).assert_ok();
    assert_eq!(column(&api.json("/v1/groups/four/members")["entities"], "name"), json!(["ana"]));
    assert_eq!(api.json("/v1/entities/name:ana")["entity"]["roles"], json!(["AUDIT"]));
    assert_eq!(api.get("/v1/permissions.xml?permissions.layer=wells").select("permission/access"), ["DENY"]);
    assert_eq!(api.json("/v1/permissions/id:1")["permission"]["layer"], "wells");
    api.call("GET /v1/entities/none.json", 404);
    api.call("GET /v1/permissions/id:2.json", 404);
    api.call("DELETE /v1/entities/ana.json", 405);

    api.call("GET /v1/groups.json?actAs=netId:ana", 403);
    api.call("GET /v1/groups.json?actAs=netId:none", 403);
    rig.admin().put("/rest/security/acl/rest", r#"{"/**:GET": "AUDIT"}"#).assert_ok();
    api.get("/v1/groups.json?actAs=netId:ana");
    api.call("DELETE /v1/groups/four.json?actAs=netId:ana", 403);
    api.login("ana").call("GET /v1/groups.json?actAs=netId:admin", 403);
}

#[test]
fn the_examples_of_the_apis_description_hold() {
    let rig = empty();
    let api = api(&rig);
    assert_eq!(api.call("GET /v1/groups/a:b", 404).json()["responseMeta"]["success"], true);
    let created = api.send("PUT /v1/groups/a:b", r#"{"group": {"name": "a:b:c"}}"#, 201).json();
    assert_eq!(created["group"]["name"], "a:b");
    assert!(created["meta"]["warning"].as_str().unwrap().starts_with("The path counts"));
    let meta = &api.json("/v1/groups/a:b?fields=id,name,meta.statusCode")["meta"];
    assert_eq!(*meta, json!({"statusCode": "SUCCESS"}));
}

use serde_json::json;

use super::{Api, SQUARE, empty, signs_in};
use crate::rig::Rig;

fn api(rig: &Rig) -> Api {
    Api::new(rig, "/geofence/rest")
}

fn rule(grant: &str, position: &str, value: i64, fields: &str) -> String {
    format!("<rule grant='{grant}'><position position='{position}' value='{value}'/>{fields}</rule>")
}

fn append(api: &Api, grant: &str, fields: &str) -> String {
    api.create("/rules", &rule(grant, "offsetFromBottom", 0, fields))
}

#[test]
fn users_groups_and_instances_have_the_same_life() {
    let rig = empty();
    let api = api(&rig);
    for (path, root, subject, change, changed, listed) in [
        ("/users", "user", "user", "<fullName>new</fullName>", "user/fullName", "UserList/User/userName"),
        (
            "/groups",
            "userGroup",
            "group",
            "<enabled>false</enabled>",
            "userGroup/@enabled",
            "UserGroupList/UserGroup/name",
        ),
        (
            "/instances",
            "instance",
            "instance",
            "<baseURL>new</baseURL>",
            "instance/baseURL",
            "GSInstanceList/Instance/name",
        ),
    ] {
        let body = |fields: &str| format!("<{root}>{fields}</{root}>");
        let created = api.send(&format!("POST {path}/"), &body("<name>First.xml</name>"), 201);
        let id = created.text();
        assert_eq!(created.header("etag"), format!("\"{id}\""));
        api.create(path, &body("<name>second</name>"));
        api.send(&format!("POST {path}"), &body("<name>second</name>"), 409);
        api.send(&format!("POST {path}"), &body(""), 400);

        assert_eq!(api.get(&format!("{path}?nameLike=s&page=1&entries=1")).select(listed), ["second"]);
        assert_eq!(api.get(&format!("{path}/count?nameLike=fi_st%25")).text(), "1");
        assert_eq!(api.get(&format!("{path}/count/CON")).text(), "1");
        api.call(&format!("GET {path}?page=1"), 400);

        for one in [format!("{path}/id/{id}"), format!("{path}/name/First.xml")] {
            api.send(&format!("PUT {one}"), &body(change), 200);
            api.send(&format!("PUT {one}"), &body("<name>third</name>"), 400);
            let read = api.get(&one);
            assert_eq!(read.select(changed), [if path == "/groups" { "false" } else { "new" }]);
            api.send(&format!("PUT {one}"), &read.text(), 200);
        }
        append(&api, "DENY", &format!("<{subject}><id>{id}</id></{subject}>"));
        api.call(&format!("DELETE {path}/id/{id}"), 409);
        assert_eq!(api.call(&format!("DELETE {path}/id/{id}?cascade=true"), 200).text(), "OK\n");
        assert_eq!(api.get("/rules/count").text(), "0");
        api.call(&format!("DELETE {path}/name/second"), 200);
        for method in ["GET", "PUT", "DELETE"] {
            api.send(&format!("{method} {path}/id/{id}"), &body(""), 404);
            api.send(&format!("{method} {path}/name/second"), &body(""), 404);
        }
    }
}

#[test]
fn a_user_has_groups_and_a_password_that_is_never_shown() {
    let rig = empty();
    let api = api(&rig);
    let group = api.create("/groups", "<userGroup><name>crew</name></userGroup>");
    let user = |name: &str, more: &str| {
        format!("<user><extId>7</extId><name>{name}</name><password>hush</password>{more}</user>")
    };
    api.send("POST /users", &user("ana", "<groups><group><name>none</name></group></groups>"), 404);
    api.send("POST /users", &user("ana", &format!("<restrictedAreaWkt>{SQUARE}</restrictedAreaWkt>")), 400);
    let id = api.create("/users", &user("ana", &format!("<groups><group><id>{group}</id></group></groups>")));
    api.send("POST /users", &user("bo", ""), 409);
    api.send("PUT /users/name/ana", "<user><extId>8</extId></user>", 400);
    api.send("PUT /users/name/ana", "<user><groups><group><id>999</id></group></groups></user>", 404);
    assert!(signs_in(&rig, "ana", "hush"));
    assert_eq!(rig.admin().get("/rest/roles/group/crew").select("role"), ["crew"]);

    let groups = || api.get("/users/name/ana").assert_lacks("password").select("groups/group/name");
    for user in [format!("id/{id}"), "name/ana".into()] {
        for group in [format!("id/{group}"), "name/crew".into()] {
            assert_eq!(groups(), ["crew"]);
            api.call(&format!("DELETE /users/{user}/group/{group}"), 200);
            assert!(groups().is_empty());
            api.call(&format!("PUT /users/{user}/group/{group}"), 200);
        }
    }
    api.call("PUT /users/name/ana/group/name/none", 404);
    api.call("DELETE /users/name/none/group/name/crew", 404);
    api.send("POST /groups", "<userGroup><name>ADMIN</name></userGroup>", 400)
        .assert_contains("administrators");
}

#[test]
fn rules_go_to_all_three_positions_and_move() {
    let rig = empty();
    let api = api(&rig);
    for (layer, position, value) in [
        ("d", "fixedPriority", 10),
        ("c", "fixedPriority", 10),
        ("a", "offsetFromTop", 0),
        ("b", "offsetFromTop", 1),
        ("f", "offsetFromBottom", 0),
        ("e", "offsetFromBottom", 1),
    ] {
        api.create("/rules", &rule("DENY", position, value, &format!("<layer>{layer}</layer>")));
    }
    let order = || api.get("/rules").select("RuleList/Rule/layer").concat();
    assert_eq!(order(), "abcdef");
    api.get("/rules/move?rulesIds=5&targetPriority=0");
    assert_eq!(order(), "fabcde");
    assert_eq!(api.get("/rules?page=1&entries=4").select("layer"), ["d", "e"]);
    api.call("GET /rules/move?rulesIds=99&targetPriority=0", 404);
    api.send("POST /rules", "<rule grant='DENY'/>", 400).assert_contains("position");
    api.send("POST /rules", &rule("DENY", "offsetFromTop", -1, ""), 400);
    api.send("POST /rules", &rule("DENY", "sideways", 1, ""), 400);
    api.send("POST /rules", &rule("ALLOW", "offsetFromTop", 0, "<layer>a</layer>"), 409);
    for subject in ["user", "group", "instance"] {
        let unknown = format!("<{subject}><name>none</name></{subject}>");
        api.send("POST /rules", &rule("ALLOW", "offsetFromTop", 0, &unknown), 404);
        api.send("PUT /rules/id/1", &format!("<rule>{unknown}</rule>"), 404);
    }
}

#[test]
fn a_rule_with_constraints_is_the_same_rule_in_the_embedded_api() {
    let rig = empty();
    let api = api(&rig);
    rig.admin().post("/rest/usergroup/group/crew", "").assert_ok();
    let constraints = format!(
        "<constraints><type>VECTOR</type><cqlFilterRead>depth &lt; 50</cqlFilterRead><restrictedAreaWkt>{SQUARE}</restrictedAreaWkt>\
         <allowedStyles><style>dots</style></allowedStyles>\
         <attributes><attribute access='NONE'><name>owner</name></attribute></attributes></constraints>"
    );
    api.send("POST /rules", &rule("ALLOW", "offsetFromTop", 0, &constraints), 400);
    append(
        &api,
        "ALLOW",
        &format!("<group><name>crew</name></group><service>wms</service><layer>wells</layer>{constraints}"),
    );
    assert_eq!(rig.admin().get("/rest/roles/group/crew").select("role"), ["crew"]);
    api.send(
        "PUT /rules/id/1",
        "<rule><service/><ipaddress>10.0.0.0/8</ipaddress><constraints><allowedStyles/></constraints></rule>",
        200,
    );
    api.send("PUT /rules/id/1", "<rule grant='DENY'/>", 400);
    api.send("PUT /rules/id/1", &rule("ALLOW", "offsetFromTop", 3, ""), 400);
    api.send("PUT /rules/id/1", &api.get("/rules/id/1").text(), 200);

    let seen = rig.admin().get("/rest/geofence/rules/id/1.json").json();
    assert_eq!(
        json!([seen["roleName"], seen["service"], seen["addressRange"]]),
        json!(["crew", null, "10.0.0.0/8"])
    );
    let details = &seen["layerDetails"];
    assert_eq!(
        json!([details["cqlFilterRead"], details["allowedArea"], details["allowedStyles"]]),
        json!(["depth < 50", SQUARE, []])
    );
    let brief = api.get("/rules");
    assert_eq!(
        [brief.assert_lacks("constraints").select("group/name"), brief.select("rolename")],
        [["crew"]; 2]
    );
    assert_eq!(api.get("/rules?full=true").select("attribute/@access"), ["NONE"]);
    api.call("DELETE /rules/id/1", 200);
    for method in ["GET", "PUT", "DELETE"] {
        api.send(&format!("{method} /rules/id/1"), "<rule/>", 404);
    }
}

#[test]
fn rules_are_filtered_by_name_or_by_id() {
    let rig = empty();
    let api = api(&rig);
    append(&api, "DENY", "");
    for (kind, root) in [("user", "user"), ("group", "userGroup"), ("instance", "instance")] {
        let id = api.create(&format!("/{kind}s"), &format!("<{root}><name>x</name></{root}>"));
        let rule = append(&api, "ALLOW", &format!("<{kind}><name>x</name></{kind}>"));
        let ids = |query: String| api.get(&format!("/rules?{query}")).select("Rule/id");
        assert_eq!(ids(format!("{kind}Name=x")), [rule.as_str()]);
        assert_eq!(ids(format!("{kind}Id={id}&{kind}Any=true")), ["1", rule.as_str()]);
        assert_eq!(ids(format!("{kind}Any=true")), ["1"]);
        assert_eq!(api.get(&format!("/rules/count?{kind}Id=999")).text(), "0");
        api.call(&format!("GET /rules?{kind}Id={id}&{kind}Name=x"), 400);
        api.call(&format!("DELETE /rules/id/{rule}"), 200);
    }
}

#[test]
fn a_setting_gives_the_forms_of_geofence_3_8() {
    let rig = Rig::with().unseeded().without_upstream().args(["--standalone-api", "3.8"]).start();
    let api = api(&rig);
    append(
        &api,
        "ALLOW",
        "<username>nobody</username><layer>a</layer><constraints><type>RASTER</type></constraints>",
    );
    append(&api, "DENY", "");
    let list = api.get("/rules?userName=nobody");
    assert_eq!(
        (list.select("RuleList/rule/id").len(), list.select("constraints/type").concat().as_str()),
        (2, "RASTER")
    );
    assert_eq!(api.get("/users/name/admin").select("User/name"), ["admin"]);
    api.send("PUT /rules/id/1", "<rule/>", 204);
    api.send("PUT /config/restore", "<batch/>", 204);
}

#[test]
fn admin_rules_are_managed() {
    let rig = empty();
    let api = api(&rig);
    let body = "<adminrule grant='USER'><position position='offsetFromTop' value='0'/><rolename>R</rolename><workspace>w</workspace></adminrule>";
    api.create("/adminrules", body);
    api.send("POST /adminrules", body, 409);
    api.send("PUT /adminrules/id/1", "<adminrule grant='ADMIN'/>", 200);
    assert_eq!(api.get("/adminrules?groupName=R").select("AdminRuleList/adminrule/@grant"), ["ADMIN"]);
    assert_eq!(api.get("/adminrules/count?workspace=v").text(), "0");
    assert_eq!(api.get("/rules/access?groupName=R&workspace=w").select("adminRights"), ["true"]);
    api.call("DELETE /adminrules/id/1", 200);
    api.call("GET /adminrules/id/1", 404);
}

#[test]
fn a_batch_is_applied_whole_or_not_at_all() {
    let rig = empty();
    let api = api(&rig);
    let start = format!(
        "<operation service='groups' type='insert'><userGroup><name>crew</name></userGroup></operation>\
         <operation service='users' type='insert'><user><name>ana</name></user></operation>\
         <operation service='instances' type='insert'><instance><name>gs</name></instance></operation>\
         <operation service='users' type='addGroup' userName='ana' groupName='crew'/>\
         <operation service='rules' type='insert'>{}</operation>",
        rule("ALLOW", "offsetFromTop", 0, "<instance><name>gs</name></instance>")
    );
    for (operation, status) in [
        ("service='instances' type='delete' name='gs'", 409),
        ("service='users' type='delete' id='999'", 404),
        ("service='users' type='delete'", 400),
        ("service='users' type='update' name='ana'", 400),
        ("service='users' type='delGroup' userName='ana'", 400),
        ("service='groups' type='addGroup'", 400),
        ("service='rules' type='delete' name='x'", 400),
        ("service='layers' type='delete' id='1'", 400),
    ] {
        api.send("POST /batch/exec", &format!("<batch>{start}<operation {operation}/></batch>"), status);
    }
    assert_eq!(api.get("/groups/count").text(), "0");
    api.send("POST /batch/exec", &format!("<batch>{start}</batch>"), 200);
    let user = api.get("/users/name/ana");
    let (id, group) = (user.select("user/id").concat(), user.select("group/id").concat());
    let more = format!(
        "<batch><operation service='users' type='delgroup' userId='{id}' groupId='{group}'/>\
         <operation service='users' type='update' id='{id}'><user enabled='false'/></operation>\
         <operation service='rules' type='update' id='1'><rule><layer>a</layer></rule></operation>\
         <operation service='instances' type='delete' name='gs' cascade='true'/></batch>"
    );
    api.send("POST /batch/exec", &more, 200);
    api.get("/users/name/ana").assert_lacks("crew").assert_contains(r#"enabled="false""#);
    assert_eq!(api.get("/rules/count").text(), "0");
}

#[test]
fn access_and_permissions_answer_for_a_caller() {
    let rig = empty();
    let api = api(&rig);
    api.create("/groups", "<userGroup><name>crew</name></userGroup>");
    api.create("/users", "<user><name>ana</name><groups><group><name>crew</name></group></groups></user>");
    let crew = |grant, fields: &str| append(&api, grant, &format!("<rolename>crew</rolename>{fields}"));
    crew("LIMIT", &format!("<constraints><restrictedAreaWkt>{SQUARE}</restrictedAreaWkt></constraints>"));
    crew("DENY", "<workspace>city</workspace><layer>bunkers</layer>");
    crew("DENY", "<service>WFS</service><workspace>city</workspace>");
    crew("ALLOW", "<workspace>city</workspace>");
    append(
        &api,
        "ALLOW",
        "<workspace>sea</workspace><layer>buoys</layer><constraints><cqlFilterRead>lit = 1</cqlFilterRead></constraints>",
    );

    let access = |query: &str| api.json(&format!("/rules/access?userName=ana&{query}"));
    let wells = access("groupName=crew&service=WMS&workspace=city&layer=wells");
    assert_eq!(
        json!([wells["grant"], wells["areaWkt"], wells["cqlFilterRead"]]),
        json!(["ALLOW", SQUARE, null])
    );
    assert_eq!(access("groupName=*&service=WFS&workspace=city&layer=wells")["grant"], "DENY");
    assert_eq!(access("service=WMS&workspace=city&layer=wells")["grant"], "DENY");
    assert!(access("workspace=sea&layer=buoys")["cqlFilterRead"].as_str().unwrap().contains("lit"));
    api.call("GET /rules/access?ipAddress=here", 400);

    assert_eq!(
        api.get("/rules/perms?userName=ana&groupName=crew&format=list").text(),
        "city:!bunkers\ncity:*\nsea:buoys\n"
    );
    assert_eq!(
        api.get("/rules/perms").text().replace(['"', '(', ')'], ""),
        "workspace = 'sea' AND layer = 'buoys'"
    );
    api.call("GET /rules/perms?format=table", 400);
}

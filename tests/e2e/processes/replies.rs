//! What is done to the replies of WPS.

use super::*;
use crate::rig::eventually;

const RAW: &str = "<RawDataOutput><ows:Identifier>result</ows:Identifier></RawDataOutput>";
const IN_BACKGROUND: &str = r#"storeExecuteResponse="true" status="true""#;
/// A part of GeoServer's message when `failing` has run.
const CAUSE: &str = "IndexOutOfBoundsException";

fn on_leases(process: &str, more: &str) -> String {
    execute(process, &(posted("wfs", &get_feature("leases", "")) + more))
}

fn failing() -> String {
    on_leases("vec:Unique", &literal("attribute", "nothing"))
}

/// Its result is a link.
fn referenced(attributes: &str) -> String {
    let output = r#"<Output asReference="true" mimeType="application/json"><ows:Identifier>result</ows:Identifier></Output>"#;
    responding(
        &on_leases("vec:Centroid", ""),
        &format!("<ResponseDocument {attributes}>{output}</ResponseDocument>"),
    )
}

fn execution_id(reply: &Reply) -> String {
    let text = reply.text();
    text.split_once("executionId=").unwrap_or_else(|| panic!("{text}")).1[..36].into()
}

fn revisit(rig: &Rig, user: &str, operation: &str, id: &str) -> (Reply, bool) {
    let path = format!(
        "/ows?service=WPS&version=1.0.0&request={operation}&executionId={id}&outputId=result.json&mimetype=application/json"
    );
    let (reply, sent) = run(rig, user, Call::new("GET", &path));
    (reply, sent.is_some())
}

/// Starts it, and gives its id once it has this status.
fn finished(rig: &Rig, user: &str, request: &str, status: &str) -> String {
    let id = execution_id(&run(rig, user, Call::post("/wps", request)).0);
    eventually(|| revisit(rig, user, "GetExecutionStatus", &id).0.text().contains(status));
    id
}

#[test]
fn a_process_sees_only_permitted_rows() {
    let rig = start("");
    for user in ["full", "rows", "area"] {
        let counted = rig.user(user).post("/wps", responding(&count("leases"), RAW));
        assert_eq!(counted.text(), twins_leases(&rig, user, "").len().to_string(), "{user}");
    }
}

#[test]
fn capabilities_list_what_the_caller_may_run() {
    let rig = start(
        &(rule("access = 'deny'\nsubfield = 'GS:DOWNLOAD'")
            + &leases_rule("subfield = 'GS:DOWNLOAD'").replace("'rows'", "'area'")
            + "[[rules]]\naccess = 'deny'\nuser = 'area'\nservice = 'WPS'"),
    );
    let all = |user| rig.user(user).get("/wps?request=GetCapabilities").select("Process/Identifier");
    let listed = |user| {
        let all = all(user);
        ["vec:Count", "gs:Download", "gs:Import"].map(|name| all.iter().any(|it| it == name))
    };
    assert_eq!(listed("admin"), [true, true, true]);
    assert_eq!(listed("full"), [true, true, false]);
    assert_eq!(listed("rows"), [true, false, false]);
    assert_eq!(all("area"), ["gs:Download"]);
}

#[test]
fn an_execution_is_its_owners_alone() {
    let rig = start("");
    let at_once = execution_id(&run(&rig, "rows", Call::post("/wps", &referenced(""))).0);
    let in_background = finished(&rig, "rows", &referenced(IN_BACKGROUND), "ProcessSucceeded");
    for id in [&at_once, &in_background] {
        // Lineage repeats a link among the inputs, which must not make the execution its sender's.
        let link = complex("geom", &format!(r#"<Reference href="?executionId={id}"/>"#));
        run(&rig, "full", Call::post("/wps", &execute("JTS:centroid", &link)));
        for operation in ["GetExecutionStatus", "GetExecutionResult", "Dismiss"] {
            for (user, id) in [("full", id.as_str()), ("guest", id.as_str()), ("rows", "another")] {
                let (reply, is_sent) = revisit(&rig, user, operation, id);
                assert!(!is_sent);
                reply.assert_refused("Unknown execution id");
            }
        }
        for user in ["rows", "admin"] {
            assert_eq!(
                names(&revisit(&rig, user, "GetExecutionResult", id).0),
                twins_leases(&rig, "rows", "")
            );
        }
    }
    let climbing =
        format!("/wps?request=GetExecutionResult&executionId={at_once}&outputId=../../other/out/result.zip");
    rig.user("rows").get(climbing).assert_refused("OUTPUTID must be");
    rig.user("full").get("/wps?request=GetExecutions").assert_refused("Only an administrator");
}

#[test]
fn a_failure_is_reported_without_its_text_under_a_limit() {
    let rig = start("");
    let assert_withheld = |reply: Reply| {
        reply
            .assert_contains("ProcessFailed")
            .assert_contains("log instead")
            .assert_lacks(CAUSE)
            .assert_lacks("naval");
        assert_eq!((reply.status, reply.select("Process/Identifier")), (200, vec!["vec:Unique".into()]));
    };
    for request in [failing(), responding(&failing(), RAW)] {
        rig.user("full").post("/wps", &request).assert_contains(CAUSE);
        assert_withheld(rig.user("rows").post("/wps", &request));
    }
    let id = finished(&rig, "rows", &failing().replace(r#"lineage="true""#, IN_BACKGROUND), "ProcessFailed");
    assert_withheld(revisit(&rig, "rows", "GetExecutionStatus", &id).0);
}

#[test]
fn a_dismissal_says_that_it_has_worked() {
    let rig = start("");
    let id = finished(&rig, "rows", &referenced(IN_BACKGROUND), "ProcessSucceeded");
    revisit(&rig, "rows", "Dismiss", &id).0.assert_contains("has been dismissed").assert_lacks("log instead");
    revisit(&rig, "rows", "GetExecutionStatus", &id).0.assert_refused("Unknown execution id");
}

#[test]
fn a_result_is_withheld_once_the_rules_are_tighter() {
    let rig = start("");
    let id = finished(&rig, "rows", &referenced(IN_BACKGROUND), "ProcessSucceeded");
    let denial = "<Rule><priority>0</priority><userName>rows</userName><workspace>coast</workspace><layer>leases</layer><access>DENY</access></Rule>";
    rig.admin().post("/rest/geofence/rules", denial).assert_ok();
    revisit(&rig, "rows", "GetExecutionResult", &id).0.assert_refused("rules have changed");
    assert!(revisit(&rig, "rows", "Dismiss", &id).1);
}

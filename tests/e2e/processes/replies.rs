//! What is done to the replies of WPS. These documents follow the standard; they are not recordings.

use super::*;

const CAPABILITIES: &str = r#"<wps:Capabilities xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <wps:ProcessOfferings>
    <wps:Process><ows:Identifier>vec:Count</ows:Identifier><ows:Title>Count</ows:Title></wps:Process>
    <wps:Process><ows:Identifier>gs:Download</ows:Identifier></wps:Process>
    <wps:Process><ows:Identifier>gs:Import</ows:Identifier></wps:Process>
  </wps:ProcessOfferings></wps:Capabilities>"#;

const STORED: &str = r#"<ExecuteResponse xmlns="http://www.opengis.net/wps/1.0.0"
  statusLocation="http://geoserver.test/geoserver/ows?service=WPS&amp;request=GetExecutionStatus&amp;executionId=first">
  <Status><ProcessFailed><ExceptionText>Failed on kind = 'naval'</ExceptionText></ProcessFailed></Status>
  <DataInputs><Input><Reference href="?executionId=repeated"/></Input></DataInputs></ExecuteResponse>"#;

const REFERENCED: &str = r#"<ExecuteResponse xmlns="http://www.opengis.net/wps/1.0.0"><ProcessOutputs><Output>
  <Reference href="http://geoserver.test/geoserver/ows?request=GetExecutionResult&amp;executionId=second&amp;outputId=result.zip"/>
  </Output></ProcessOutputs></ExecuteResponse>"#;

fn revisit(rig: &Rig, user: &str, operation: &str, id: &str) -> (Reply, bool) {
    let path =
        format!("/ows?service=WPS&version=1.0.0&request={operation}&executionId={id}&outputId=result.zip");
    let (reply, sent) = run(rig, user, Call::new("GET", &path));
    (reply, sent.is_some())
}

#[test]
fn capabilities_list_what_the_caller_may_run() {
    let rig = start(
        &(rule("access = 'deny'\nsubfield = 'GS:DOWNLOAD'")
            + &leases_rule("subfield = 'GS:DOWNLOAD'").replace("'rows'", "'area'")
            + "[[rules]]\naccess = 'deny'\nuser = 'area'\nservice = 'WPS'"),
    );
    rig.upstream().answer_wps(CAPABILITIES);
    let listed = |user| rig.user(user).get("/wps?request=GetCapabilities").select("Process/Identifier");
    assert_eq!(listed("admin"), ["vec:Count", "gs:Download", "gs:Import"]);
    assert_eq!(listed("full"), ["vec:Count", "gs:Download"]);
    assert_eq!(listed("rows"), ["vec:Count"]);
    assert_eq!(listed("area"), ["gs:Download"]);
}

#[test]
fn an_execution_is_its_owners_alone() {
    let rig = start("");
    for (document, id) in [(STORED, "first"), (REFERENCED, "second")] {
        rig.upstream().answer_wps(document);
        for user in ["rows", "full"] {
            run(&rig, user, Call::post("/wps", &count("leases"))).0.assert_contains(id);
        }
        for operation in ["GetExecutionStatus", "GetExecutionResult", "Dismiss"] {
            assert!(revisit(&rig, "rows", operation, id).1 && revisit(&rig, "admin", operation, id).1);
            for (user, id) in [("full", id), ("guest", id), ("rows", "repeated")] {
                let (reply, is_sent) = revisit(&rig, user, operation, id);
                assert!(!is_sent);
                reply.assert_refused("Unknown execution id");
            }
        }
    }
    let climbing = "/wps?request=GetExecutionResult&executionId=second&outputId=../../other/out/result.zip";
    rig.user("rows").get(climbing).assert_refused("OUTPUTID must be");
    rig.user("full").get("/wps?request=GetExecutions").assert_refused("Only an administrator");
}

#[test]
fn a_failure_does_not_quote_a_limit() {
    let rig = start("");
    rig.upstream().answer_wps(STORED);
    rig.user("rows").post("/wps", count("leases")).assert_contains("log instead").assert_lacks("naval");
    rig.user("rows").get("/wps?request=GetExecutionStatus&executionId=first").assert_contains("log instead");
    rig.user("full").post("/wps", count("leases")).assert_contains("naval");
}

#[test]
fn a_result_is_withheld_once_the_rules_are_tighter() {
    let rig = start("");
    rig.upstream().answer_wps(REFERENCED);
    run(&rig, "rows", Call::post("/wps", &count("leases")));
    let denial = "<Rule><priority>0</priority><userName>rows</userName><workspace>coast</workspace><layer>leases</layer><access>DENY</access></Rule>";
    rig.admin().post("/rest/geofence/rules", denial).assert_ok();
    revisit(&rig, "rows", "GetExecutionResult", "second").0.assert_refused("rules have changed");
    assert!(revisit(&rig, "rows", "Dismiss", "second").1);
}

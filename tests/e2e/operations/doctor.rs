use super::*;
use crate::rig::{ACCOUNT, Fault};

fn doctor(rig: &Rig, public_url: &str) -> (bool, String) {
    let login = [("MAPWARDEN_UPSTREAM_USER", ACCOUNT.0), ("MAPWARDEN_UPSTREAM_PASSWORD", ACCOUNT.1)];
    run(&rig.path(""), &["doctor", "--upstream", &rig.upstream().url(), "--public-url", public_url], &login)
}

#[track_caller]
fn assert_finds((succeeded, output): (bool, String), success: bool, findings: &[&str]) {
    assert!(succeeded == success && findings.iter().all(|finding| output.contains(finding)), "{output}");
}

#[test]
fn a_stock_geoserver_works_but_is_too_open() {
    let rig = Rig::start();
    let findings = ["leads to mapwarden", "is a GeoServer administrator", "needs no login to see"];
    assert_finds(doctor(&rig, &rig.url()), true, &findings);
}

#[test]
fn dimensions_that_cannot_be_learnt_are_a_warning() {
    let warns = |rig: Rig| doctor(&rig, &rig.url()).1.contains("cannot read feature types");
    assert!(warns(Rig::with().rerouted("featuretypes/patrols", "featuretypes/none").start()));
    assert!(!warns(Rig::start()));
}

#[test]
fn each_fault_comes_with_its_fix() {
    let (rig, other) = (Rig::with().fault(Fault::Status(401)).start(), files("", None));
    let findings = ["Fix: set MAPWARDEN_UPSTREAM_USER", "something else than mapwarden"];
    assert_finds(doctor(&rig, &other.url("/geoserver")), false, &findings);
    let rig = Rig::with().without_upstream().start();
    let findings = ["Fix: start GeoServer", "under a path that it does not serve"];
    assert_finds(doctor(&rig, &rig.url().replace("geoserver", "maps")), false, &findings);
}

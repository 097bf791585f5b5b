use super::*;
use crate::rig::{Call, PASSWORD, RUNTIME};

const WRONG: &str = "name or password is wrong";

#[test]
fn a_password_signs_in_and_nothing_else_does() {
    let rig = Rig::with().without_upstream().start();
    assert_is(rig.user("rows").get(PROBE), "rows");
    assert_is(rig.user("guest").get(PROBE), "anonymous");
    for (user, password) in
        [("rows", "guess"), ("rows", ""), ("ROWS", PASSWORD), ("nobody", PASSWORD), ("", "")]
    {
        assert_turned_away(rig.user("guest").login(user, password).get(PROBE), WRONG);
    }
    assert_turned_away(rig.user("guest").header("authorization", "Digest x").get(PROBE), "cannot be read");
    assert_turned_away(rig.user("guest").header("authorization", "Bearer x").get(PROBE), "no OIDC provider");
}

#[test]
fn a_remembered_login_ends_with_its_password_or_its_user() {
    let rig = Rig::with().without_upstream().start();
    for user in ["rows", "area", "clip"] {
        assert_is(rig.user(user).get(PROBE), user);
    }
    change_user(&rig, "rows", "<password>neap tide</password>");
    disable(&rig, "area");
    rig.admin().delete("/rest/security/usergroup/user/clip").assert_ok();
    for user in ["rows", "area", "clip"] {
        assert_turned_away(rig.user(user).get(PROBE), WRONG);
    }
    assert_is(rig.user("guest").login("rows", "neap tide").get(PROBE), "rows");
}

#[test]
fn a_remembered_login_follows_its_roles() {
    let rig = Rig::with().without_upstream().start();
    let (rows, role) =
        (admin_port(&rig).login("rows", PASSWORD), "/rest/security/roles/role/ADMIN/user/rows");
    assert_eq!(administers(&rows), 403);
    rig.admin().post(role, "").assert_ok();
    assert_eq!(administers(&rows), 200);
    rig.admin().delete(role).assert_ok();
    assert_eq!(administers(&rows), 403);
}

#[test]
fn guesses_lock_nobody_out() {
    let rig = Rig::with().without_upstream().start();
    for guess in 0..6 {
        assert_turned_away(rig.user("guest").login("rows", &guess.to_string()).get(PROBE), WRONG);
    }
    assert_is(rig.user("rows").get(PROBE), "rows");
}

#[test]
fn a_remembered_login_does_not_stand_out_from_a_flood_of_guesses() {
    let rig = Rig::with().without_upstream().start();
    for user in ["rows", "area"] {
        assert_is(rig.user(user).get(PROBE), user);
    }
    let (sender, statuses) = std::sync::mpsc::channel();
    let try_password = |password: &str| {
        let call = Call::from("/geoserver/wms").header("authorization", &crate::rig::basic("rows", password));
        let (sender, reply) = (sender.clone(), call.send(rig.data_address()));
        RUNTIME.spawn(async move { sender.send(reply.await.map_or(0, |reply| reply.status)).ok() })
    };
    let mut guesses = Vec::new();
    eventually(|| {
        guesses.extend((guesses.len()..).take(10).map(|guess| try_password(&guess.to_string())));
        statuses.try_iter().any(|status| status == 429)
    });
    // Hanging up clears nothing.
    guesses.iter().for_each(tokio::task::JoinHandle::abort);
    try_password(PASSWORD);
    assert_is(rig.user("area").get(PROBE), "area");
    std::thread::sleep(std::time::Duration::from_millis(300));
    assert!(statuses.try_iter().all(|status| [401, 429].contains(&status)));
}

#[test]
fn passwords_that_are_set_together_get_a_hash_each() {
    let rig = Rig::with().without_upstream().unseeded().start();
    let insert = |name| {
        format!(
            "<operation service='users' type='insert'><user><name>{name}</name><password>same</password></user></operation>"
        )
    };
    let before = rig.admin().get("/api/v1/history").json()["versions"][0]["version"].as_u64().unwrap();
    rig.admin()
        .post("/geofence/rest/batch/exec", format!("<batch>{}{}</batch>", insert("ann"), insert("bob")))
        .assert_ok();
    for user in ["ann", "bob"] {
        assert_is(rig.user("guest").login(user, "same").get(PROBE), user);
    }
    assert_eq!(rig.user("guest").get(PROBE).header("mapwarden-policy-version"), (before + 1).to_string());
}

#[test]
fn the_first_administrator_gets_a_password_that_is_shown_once() {
    let mut rig = Rig::with().without_upstream().unseeded().without_env("MAPWARDEN_ADMIN_PASSWORD").start();
    let log = rig.log_with("has the password ");
    let password = log.split_once("has the password ").unwrap().1.split(' ').next().unwrap();
    rig.restart();
    assert_eq!(administers(&admin_port(&rig).login("admin", password)), 200);
    assert!(!rig.log_with("listening").contains("has the password"));
}

#[test]
#[cfg(target_os = "linux")]
fn the_memory_of_password_checks_is_given_back() {
    let rig = Rig::with().without_upstream().start();
    let resident = || {
        let status = std::fs::read_to_string(format!("/proc/{}/status", rig.process_id())).unwrap();
        status.split_once("VmRSS:").unwrap().1.split_whitespace().next().unwrap().parse::<i64>().unwrap()
            >> 10
    };
    assert_is(rig.user("rows").get(PROBE), "rows");
    let before = resident();
    // An unknown user costs a check of the usual size, 19 MB.
    std::thread::scope(|scope| {
        for user in 0..16 {
            let client = rig.user("guest").login(&format!("user{user}"), "guess");
            scope.spawn(move || assert_turned_away(client.get(PROBE), WRONG));
        }
    });
    assert!(resident() - before < 15, "from {before} MB to {} MB", resident());
}

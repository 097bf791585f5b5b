//! Groups that share a name, that do not list their members, or that the directory does not give in full.

use super::*;
use crate::identity::roles::contractors_see_kelp;

/// A few of Active Directory's attributes, and its ranges of values.
const SCHEMA: &str = "
include /etc/ldap/schema/nis.schema
attributeoptions range=
attributetype ( 1.2.840.113556.1.4.98 NAME 'primaryGroupID' SYNTAX 1.3.6.1.4.1.1466.115.121.1.27 )
attributetype ( 1.2.840.113556.1.4.146 NAME 'objectSid' EQUALITY octetStringMatch
  SYNTAX 1.3.6.1.4.1.1466.115.121.1.40 )
";
const LENA: &str = "uid=lena,dc=example";
const LISTS: &str = "dn: ou=lists,dc=example\nobjectClass: organizationalUnit\n\n";

fn group(dn: &str, member: &str) -> String {
    format!("dn: {dn}\nobjectClass: groupOfNames\nmember: {member}\n\n")
}

fn person(name: &str, more: &str) -> String {
    let classes = "objectClass: inetOrgPerson\nobjectClass: extensibleObject";
    format!(
        "dn: uid={name},dc=example\n{classes}\ncn: {name}\nsn: {name}\nuserPassword: {name}'s\n{more}\n\n"
    )
}

fn start(entries: &[&str]) -> Slapd {
    Slapd::with(SCHEMA, &entries.concat())
}

fn setup(slapd: &Slapd) -> Setup {
    let rig = Rig::with().args(["--ldap-url", &slapd.url, "--ldap-base", "dc=example"]);
    rig.args(["--ldap-bind-dn", MANAGER]).env("MAPWARDEN_LDAP_PASSWORD", "manager")
}

fn admin_status(rig: &Rig, user: &str) -> u16 {
    administers(&admin_port(rig).login(user, &format!("{user}'s")))
}

fn leases(rig: &Rig, user: &str) -> Reply {
    rig.user("guest").login(user, &format!("{user}'s")).get(LEASES)
}

#[test]
#[ignore = "needs slapd"]
fn a_namesake_of_the_administrators_group_makes_no_administrator() {
    let slapd = start(&[LISTS, &group("cn=WARDENS,ou=lists,dc=example", LENA)]);
    let statuses = |flags: &[&str]| {
        let rig = setup(&slapd).args(flags.iter().copied()).without_upstream().start();
        [admin_status(&rig, "mats"), admin_status(&rig, "lena")]
    };
    assert_eq!(statuses(&["--ldap-admin-group", "wardens"]), [403, 403]);
    for dn in [
        "cn=wardens,dc=example",
        r"2.5.4.3=W\61rdens, DC=Example",
        "cn=gone,dc=example;cn=wardens,dc=example",
    ] {
        assert_eq!(statuses(&["--ldap-admin-group", dn]), [200, 403], "{dn}");
    }
    let without_lists = "(&(!(ou:dn:=lists))(member={dn}))";
    assert_eq!(
        statuses(&["--ldap-admin-group", "nobody,wardens", "--ldap-group-filter", without_lists]),
        [200, 403]
    );

    let rig = Rig::with().without_upstream().file("secret", "manager").start();
    let doctor = |group: &str| {
        let account = format!(
            "--ldap-bind-dn {MANAGER} --ldap-password-file secret --upstream {}",
            rig.upstream().url()
        );
        rig.run(&format!(
            "doctor --ldap-url {} --ldap-base dc=example {account} --ldap-admin-group {group}",
            slapd.url
        ))
        .out
    };
    assert!(doctor("wardens").contains("is ambiguous"));
    assert!(doctor("cn=gone,dc=example").contains("names no group"));
    assert!(doctor("cn=wardens,dc=example").contains("The LDAP directory answers"));
}

#[test]
#[ignore = "needs slapd"]
fn an_ambiguous_name_is_refused_where_the_policy_uses_it() {
    let slapd = start(&[
        LISTS,
        &person("olga", ""),
        &person("piet", ""),
        // A person is no namesake of a group.
        &person("wardens", ""),
        &group("cn=growers,ou=lists,dc=example", "uid=nils,dc=example"),
        &group("cn=admins,dc=example", MANAGER),
        &group("cn=admıns,ou=lists,dc=example", "uid=olga,dc=example"),
        &group("cn=both,dc=example", "uid=piet,dc=example"),
        &group("cn=both,ou=lists,dc=example", "uid=piet,dc=example"),
    ]);
    let rig = setup(&slapd).without_upstream().start();
    let status = |user: &str| probe(&rig, user, &format!("{user}'s")).status;
    let usual = probe(&rig, "rows", PASSWORD).status;
    let users = ["lena", "nils", "olga", "piet", "mats"];
    assert_eq!(users.map(status), [usual; 5]);
    for role in ["ROLE_GROWERS", "ROLE_ADMINS", "ROLE_BOTH", "ROLE_WARDENS"] {
        rig.admin().post(format!("/rest/security/roles/role/{role}"), "").assert_ok();
    }
    assert_eq!(users.map(status), [403, 403, 403, usual, usual]);
    probe(&rig, "nils", "nils's").assert_contains("Several groups in the directory have the name");
}

#[test]
#[ignore = "needs slapd"]
fn an_ambiguous_name_grants_no_row_through_a_filter() {
    let slapd = start(&[
        LISTS,
        &group("cn=kelp,dc=example", MANAGER),
        &group("cn=kelp,ou=lists,dc=example", LENA),
        &group("cn=mussel,dc=example", "uid=nils,dc=example"),
    ]);
    let policy =
        "format = 1\n[[rules]]\naccess = 'allow'\nlayer = 'leases'\nread = 'kind IN (${user.groups})'";
    let rig = setup(&slapd).policy(policy).start();
    assert_eq!(leases(&rig, "lena").header("mapwarden-decision"), "deny");
    assert_eq!(leases(&rig, "nils").select("leases/kind"), ["mussel"; 3]);
}

#[test]
#[ignore = "needs slapd"]
fn a_primary_group_counts() {
    // S-1-5-21-1-2-3, and then the relative id.
    let sid = |id: u32| {
        let parts = [21, 1, 2, 3, id].map(u32::to_le_bytes).concat();
        format!("objectSid:: {}", BASE64_STANDARD.encode([&[1, 5, 0, 0, 0, 0, 0, 5], &parts[..]].concat()))
    };
    let classes = "objectClass: posixGroup\nobjectClass: extensibleObject";
    let slapd = start(&[
        &format!("dn: cn=contractors,dc=example\n{classes}\ngidNumber: 700\n{}\n\n", sid(1200)),
        &person("windows", &format!("primaryGroupID: 1200\n{}", sid(1104))),
        &person("posix", "gidNumber: 700"),
        &person("lost", &format!("primaryGroupID: 1201\n{}", sid(1105))),
        &person("unreadable", "primaryGroupID: 1200"),
        &group("cn=unknown to the policy,dc=example", "uid=windows,dc=example"),
    ]);
    let rig = setup(&slapd).policy(&contractors_see_kelp("ROLE_CONTRACTORS")).start();
    for user in ["windows", "posix"] {
        assert_eq!(leases(&rig, user).select("leases/kind"), ["kelp"; 3], "{user}");
    }
    assert_eq!(["lost", "unreadable"].map(|user| leases(&rig, user).status), [503; 2]);
    rig.log_with("the primary group of");
}

#[test]
#[ignore = "needs slapd"]
fn a_referral_is_not_taken_for_no_groups() {
    let referral = |rdn: &str| {
        let classes = "objectClass: referral\nobjectClass: extensibleObject";
        format!("dn: {rdn},dc=example\n{classes}\nref: ldap://other.invalid/{rdn},dc=example\n\n")
    };
    let system = ["dc=DomainDnsZones", "dc=ForestDnsZones", "cn=Configuration"].map(referral).concat();
    let slapd = start(&[&system]);
    assert_is(probe(&setup(&slapd).without_upstream().start(), "lena", "lena's"), "lena");
    let slapd = start(&[&system, &referral("ou=branch")]);
    let rig = setup(&slapd).without_upstream().start();
    assert_eq!(probe(&rig, "lena", "lena's").status, 503);
    rig.log_with("referrals are not followed");
    let rig = setup(&slapd).args(["--ldap-ignore-referrals"]).without_upstream().start();
    assert_is(probe(&rig, "lena", "lena's"), "lena");
}

#[test]
#[ignore = "needs slapd"]
fn groups_that_come_in_part_are_not_taken_for_all() {
    let slapd = Slapd::with(
        "sizelimit 1",
        &(group("cn=secret,dc=example", "uid=olga,dc=example") + &person("olga", "")),
    );
    // The manager is bound by no limit.
    let rig = slapd.rig(&slapd.url).args(["--ldap-bind-dn", "uid=admin,dc=example"]);
    let rig = rig.env("MAPWARDEN_LDAP_PASSWORD", "admin's").without_upstream().start();
    assert_is(probe(&rig, "nils", "nils's"), "nils");
    assert_eq!(["lena", "olga"].map(|user| probe(&rig, user, &format!("{user}'s")).status), [503; 2]);
    rig.log_with("came without a cn");
}

#[test]
#[ignore = "needs slapd"]
fn an_attribute_whose_last_range_never_comes_is_a_failure() {
    let slapd = start(&[&person("piet", "description: kelp\ndescription;range=0-0: mussel")]);
    let rig = setup(&slapd).args(["--ldap-attribute", "description"]).without_upstream().start();
    assert_eq!(probe(&rig, "piet", "piet's").status, 503);
    rig.log_with("only some of the values of description");
}

//! Tokens that are well signed, but do not say all that a decision needs.

use super::*;
use crate::identity::roles::contractors_see_kelp;

#[test]
fn a_stock_role_does_not_undo_a_limit() {
    let provider = Provider::start();
    let rig = provider.rig().policy(&contractors_see_kelp("contractor")).start();
    let token = provider.token(json!({"realm_access": {"roles": ["contractor", "offline_access"]}}));
    assert_eq!(bearing(rig.user("guest"), &token).get(LEASES).select("leases/kind"), ["kelp"; 3]);
}

#[test]
fn a_token_whose_groups_or_roles_were_left_out_is_turned_away() {
    let provider = Provider::start();
    let rig = provider.rig().without_upstream().start();
    let sources = json!({"src1": {"endpoint": "https://example.org/groups"}});
    for changes in [
        json!({"_claim_names": {"groups": "src1"}, "_claim_sources": sources}),
        json!({"_claim_names": {"groups": "src1"}, "groups": ["some"]}),
        json!({"_claim_names": {"realm_access": "src1"}}),
        json!({"_claim_names": {"realm_access.roles": "src1"}}),
        json!({"_claim_names": r#"{"groups": "src1"}"#}),
        json!({"_claim_sources": sources}),
        json!({"hasgroups": true}),
        json!({"hasgroups": "true"}),
        json!({"groups:src1": "https://example.org/groups"}),
        json!({"http://schemas.microsoft.com/claims/groups.link": "https://example.org/groups"}),
    ] {
        assert_turned_away(probe(&rig, &provider.token(changes)), "was left out");
    }
    for changes in [
        json!({"_claim_names": {"address": "src1", "realm": "src1"}, "_claim_sources": sources}),
        json!({"hasgroups": false}),
        json!({"groups": [], "realm_access": {"roles": {}}}),
    ] {
        assert_is(probe(&rig, &provider.token(changes)), "olga");
    }
}

#[test]
fn roles_and_groups_in_an_unknown_form_are_not_taken_for_none() {
    let provider = Provider::start();
    let rig = provider.rig().without_upstream().start();
    let named = json!({"groups": ["a", {"name": "banned"}]});
    for changes in [
        named.clone(),
        json!({"groups": true}),
        json!({"realm_access": {"roles": {"banned": {"since": 2020}}}}),
        json!({"realm_access": {"roles": [1.5]}}),
    ] {
        assert_turned_away(probe(&rig, &provider.token(changes)), "must list names");
    }
    let rig = provider.rig().args(["--oidc-roles-claim", "groups.name"]).without_upstream().start();
    assert_is(probe(&rig, &provider.token(named)), "olga");
}

#[test]
fn an_id_refresh_or_logout_token_is_turned_away() {
    let provider = Provider::start();
    let rig = provider.rig().without_upstream().start();
    let lenient = provider.rig().args(["--oidc-accept-id-tokens"]).without_upstream();
    let typed = |name| provider.key.sign_under(json!({"typ": name}), &provider.claims(json!({})));
    let with = |changes| provider.token(changes);
    let id_tokens = [
        with(json!({"typ": "ID"})),
        with(json!({"token_use": "id"})),
        with(json!({"tokenName": "id_token", "token_type": "Bearer"})),
        with(json!({"at_hash": "abc"})),
        with(json!({"c_hash": "abc", "typ": "JWT"})),
        typed("ID"),
        typed("id_token+jwt"),
    ];
    let others = [
        with(json!({"typ": "Refresh"})),
        with(json!({"typ": "Offline"})),
        with(json!({"typ": "Logout"})),
        with(json!({"typ": "reset-credentials"})),
        with(json!({"typ": ["Bearer"]})),
        with(json!({"token_type": "refresh"})),
        with(json!({"tokenType": "refresh-token"})),
        typed("Refresh"),
        provider.key.sign_under(json!({"typ": "at+jwt"}), &provider.claims(json!({"typ": "Refresh"}))),
    ];
    for token in id_tokens.iter().chain(&others) {
        assert_turned_away(probe(&rig, token), "not an access token");
    }
    for changes in [
        json!({"typ": "Bearer", "nonce": "abc", "at_hash": "abc"}),
        json!({"token_use": "access"}),
        json!({"type": "normal-user", "tokenType": "access-token"}),
    ] {
        assert_is(probe(&rig, &with(changes)), "olga");
    }
    let lenient = lenient.start();
    id_tokens.iter().for_each(|token| assert_is(probe(&lenient, token), "olga"));
    others.iter().for_each(|token| assert_turned_away(probe(&lenient, token), "not an access token"));
}

#[test]
fn an_address_names_its_user_unless_it_is_unverified() {
    let provider = Provider::start();
    let rig = provider.rig().args(["--oidc-user-claim", "email"]).without_upstream().start();
    let with = |verified| {
        probe(&rig, &provider.token(json!({"email": "olga@example.org", "email_verified": verified})))
    };
    for verified in [json!("False"), json!(0), json!(false)] {
        assert_turned_away(with(verified), "not verified");
    }
    for verified in [json!(true), json!("true"), json!(null)] {
        assert_is(with(verified), "olga@example.org");
    }
}

//! The ACLs and the catalog mode: their table, and their edits.

use serde::Deserialize;
use serde_json::{Value, json};

use super::edit::{Action, Edit, Obstacle};
use super::paging::Paging;
use crate::admin::Error;
use crate::admin::call::{Call, Outcome};
use crate::admin::reply::Reply;
use crate::admin::security::AclTable;
use crate::policy::{Acls, CatalogMode, Draft, Policy, PolicyError, Roles};

pub fn page<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let (paging, mut found) = (Paging::of(&call.query)?, Vec::new());
    for list in ["layers", "services", "rest"] {
        let entries = AclTable::named(list)?.entries(policy.acls()).into_iter();
        let entries = entries.filter(|(key, roles)| paging.finds(&[Some(key), Some(&roles.to_string())]));
        found.extend(entries.map(|(key, roles)| json!({"list": list, "key": key, "roles": roles})));
    }
    let (total, items) = paging.page_of(found.into_iter());
    Ok(Reply::json(&json!({"total": total, "items": items, "mode": policy.acls().mode})))
}

/// The list, and the ACL rule's key as that list spells it.
fn locate(key: &str) -> Result<(AclTable, String), Obstacle> {
    let (list, key) = key.split_once(' ').unwrap_or((key, ""));
    let table = AclTable::named(list)?;
    let invalid = |error: PolicyError| Obstacle::Field { path: "key".into(), message: error.to_string() };
    Ok((table, table.key(key).map_err(invalid)?))
}

pub fn find(policy: &Policy, key: &str) -> Result<Value, Error> {
    let (table, key) = locate(key)?;
    let roles = table.roles(policy.acls(), &key).ok_or_else(|| Error::unknown("ACL rule", key))?;
    Ok(json!({"roles": roles}))
}

pub fn make(edit: &Edit, draft: &mut Draft) -> Result<(), Obstacle> {
    #[derive(Deserialize)]
    struct Form {
        #[serde(default)]
        roles: Roles,
    }
    let (table, key) = locate(&edit.key)?;
    let old = table.roles(draft.acls(), &key);
    match (edit.action, &old) {
        (Action::Add, Some(_)) => Err(PolicyError::exists("ACL rule", key)),
        (Action::Delete, _) => table.remove(draft, &key),
        _ => {
            let Form { roles } = edit.patched(json!({"roles": old.unwrap_or_default()}), &["roles"])?;
            // Policy files and GeoServer's API write the roles as one text.
            if Roles::from(roles.to_string().as_str()) != roles {
                let message = "in an ACL, the name of a role can hold no blank and no comma".into();
                return Err(Obstacle::Field { path: "roles".into(), message });
            }
            table.put(draft, vec![(key, roles)])
        }
    }?;
    Ok(())
}

pub fn set_mode(edit: &Edit, draft: &mut Draft) -> Result<(), Obstacle> {
    #[derive(Deserialize)]
    struct Form {
        mode: CatalogMode,
    }
    let Form { mode } = edit.patched(json!({"mode": draft.acls().mode}), &["mode"])?;
    draft.set_acls(Acls { mode, ..draft.acls().clone() });
    Ok(())
}

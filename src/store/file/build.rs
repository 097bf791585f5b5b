//! From a file's tables to a policy, through the same draft as every other change.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;
use std::str::FromStr;

use smol_str::SmolStr;
use toml::{Spanned, Value};

use super::PolicyFile;
use super::areas::{Areas, Open};
use super::document::{
    AclEntry, AdminRuleEntry, CeilingEntry, Document, FolderEntry, GroupEntry, InstanceEntry, KeyEntry, Name,
    Named, RuleEntry, UserEntry,
};
use super::spanned_error::SpannedError;
use crate::filter::Literal;
use crate::policy::{
    ADMIN, Access, Acls, AdminRule, Attribute, Ceiling, Delegation, Draft, Folder, Group, Instance, Limits,
    Listed, Policy, PolicyError, ROLE_ADMINISTRATOR, ROLE_ANONYMOUS, ROLE_AUTHENTICATED, Role, Roles, Rule,
    Scope, UrlKey, User,
};

pub(super) fn build(document: Document, text: &str, open: Open) -> Result<PolicyFile, SpannedError> {
    let mut draft = Policy::default().draft();
    let mut areas = Areas::define(document.areas, open, &mut draft)?;
    for (name, entry) in document.roles {
        let role = Role { name: name.get_ref().clone(), parent: entry.parent };
        at(&name, add_roles(&mut draft, &role.parent).and_then(|()| draft.put_role(role)))?;
    }
    for (name, FolderEntry { display_name, description, extensions }) in document.folders {
        let folder = Folder { id: 0, name: name.get_ref().clone(), display_name, description, extensions };
        at(&name, draft.put_folder(folder))?;
    }
    for (name, entry) in document.groups {
        at(
            &name,
            add_roles(&mut draft, &entry.roles).and_then(|()| draft.put_group(group(name.get_ref(), entry))),
        )?;
    }
    let mut clear_passwords = BTreeMap::new();
    for (name, mut entry) in document.users {
        if entry.password.is_some() && entry.password_hash.is_some() {
            return Err(SpannedError::at(&name, "give a user a password or a password_hash, not both"));
        }
        clear_passwords.extend(entry.password.take().map(|clear| (name.get_ref().clone(), clear)));
        let user = user(name.get_ref(), entry)?;
        at(&name, add_roles(&mut draft, &user.roles).and_then(|()| draft.put_user(user)))?;
    }
    for (name, InstanceEntry { description, base_url, username, created }) in document.instances {
        let created = created.map(|time| time.0);
        let instance =
            Instance { id: 0, name: name.get_ref().clone(), description, base_url, username, created };
        at(&name, draft.put_instance(instance))?;
    }
    add_rules(&mut draft, document.rules, |entry| Ok((entry.priority, rule(entry, &mut areas)?)))?;
    add_rules(&mut draft, document.admin_rules, |entry| {
        Ok((entry.priority, admin_rule(entry, &mut areas)?))
    })?;
    draft.set_acls(acls(document.acl)?);
    let (policy, _) = draft.finish().map_err(|error| SpannedError(0, error.to_string()))?;
    let expectations = super::expect::read(document.expect, text)?;
    document.owns.iter().try_for_each(|owns| at(owns, owns.get_ref().check(&policy, &Policy::default())))?;
    let owns = document.owns.map(Spanned::into_inner);
    let keep_secrets = document.keep_secrets || owns.is_some();
    Ok(PolicyFile { policy, expectations, clear_passwords, keep_secrets, owns })
}

fn at<P, T>(place: &Spanned<P>, outcome: Result<T, impl Display>) -> Result<T, SpannedError> {
    outcome.map_err(|error| SpannedError::at(place, error))
}

/// Giving someone a role makes it. The built-in ones need no making.
fn add_roles<'a>(draft: &mut Draft, names: impl IntoIterator<Item = &'a SmolStr>) -> Result<(), PolicyError> {
    for name in names {
        let built_in =
            [ADMIN, ROLE_ADMINISTRATOR, ROLE_AUTHENTICATED, ROLE_ANONYMOUS].contains(&name.as_str());
        if !built_in && !draft.directory().roles.contains_key(name) {
            draft.put_role(Role::named(name))?;
        }
    }
    Ok(())
}

fn group(name: &SmolStr, entry: GroupEntry) -> Group {
    let GroupEntry { roles, enabled, external, ext_id, display_name, description, extensions, created } =
        entry;
    let (name, enabled, created) = (name.clone(), enabled.unwrap_or(true), created.map(|time| time.0));
    Group { id: 0, name, enabled, external, ext_id, display_name, description, extensions, roles, created }
}

fn user(name: &SmolStr, entry: UserEntry) -> Result<User, SpannedError> {
    let UserEntry { roles, groups, admin, external, ext_id, full_name, email, .. } = entry;
    let attribute = |(name, value): (Spanned<SmolStr>, Value)| {
        let values = if let Value::Array(values) = value { values } else { vec![value] };
        let values = at(&name, values.into_iter().map(literal).collect::<Result<_, _>>())?;
        Ok((name.into_inner(), values))
    };
    let attributes = entry.attributes.into_iter().map(attribute).collect::<Result<_, _>>()?;
    let keys = entry.keys.into_iter().map(key).collect::<Result<_, _>>()?;
    let (name, enabled, password) = (name.clone(), entry.enabled.unwrap_or(true), entry.password_hash);
    Ok(User {
        id: 0,
        name,
        enabled,
        valid_before: entry.valid_before.map(|date| date.0),
        admin,
        external,
        password,
        ext_id,
        full_name,
        email,
        groups,
        roles,
        attributes,
        keys,
    })
}

fn literal(value: Value) -> Result<Literal, &'static str> {
    match value {
        Value::String(text) => Ok(Literal::Text(text)),
        Value::Integer(integer) => Ok(Literal::Integer(integer)),
        Value::Float(decimal) if decimal.is_finite() => Ok(Literal::Decimal(decimal)),
        Value::Boolean(boolean) => Ok(Literal::Boolean(boolean)),
        _ => Err("a user's attribute is a text, a finite number, true or false, or a list of those"),
    }
}

fn key(entry: Spanned<KeyEntry>) -> Result<UrlKey, SpannedError> {
    let hash = entry.get_ref().sha256.trim().to_ascii_lowercase();
    if hash.len() != 64 || !hash.bytes().all(|byte| byte.is_ascii_hexdigit()) {
        return Err(SpannedError::at(&entry, "a key's sha256 is the key's hash, as 64 hexadecimal digits"));
    }
    let KeyEntry { id, label, created, expires, .. } = entry.into_inner();
    Ok(UrlKey {
        id,
        hash: hash.into(),
        label,
        created: created.map(|time| time.0),
        expires: expires.map(|time| time.0),
    })
}

/// A rule without a priority comes right after the one above it. Its id is its place in the file.
fn add_rules<E, R: Listed>(
    draft: &mut Draft,
    entries: Vec<Spanned<E>>,
    mut read: impl FnMut(E) -> Result<(Option<i64>, R), SpannedError>,
) -> Result<(), SpannedError> {
    let (mut previous, mut last_given) = (0_i64, 1);
    for entry in entries {
        let start = entry.span().start;
        let (priority, rule) = read(entry.into_inner())?;
        if let Some(given) = priority {
            if (last_given..previous).contains(&given) {
                let problem = format!(
                    "the rules above count up to the priority {previous}, so {given} would put this one among them; raise it, or leave it out"
                );
                return Err(SpannedError(start, problem));
            }
            last_given = given;
        }
        let priority = priority.or(previous.checked_add(1));
        previous = priority.ok_or_else(|| SpannedError(start, "no priority is left for this rule".into()))?;
        draft.restore(None, previous, rule).map_err(|error| match error {
            PolicyError::Duplicate { of, .. } => SpannedError(
                start,
                format!("this matches exactly the same requests as {} number {of} of the file", R::NOUN),
            ),
            other => SpannedError(start, other.to_string()),
        })?;
    }
    Ok(())
}

fn name(name: Option<Name>) -> Option<SmolStr> {
    name.map(|name| name.0)
}

fn rule(entry: RuleEntry, areas: &mut Areas) -> Result<Rule, SpannedError> {
    let scope = Scope {
        user: name(entry.user),
        role: name(entry.role),
        instance: name(entry.instance),
        address_range: entry.address_range.map(|range| range.0),
        valid_after: entry.valid_after.map(|date| date.0),
        valid_before: entry.valid_before.map(|date| date.0),
        service: name(entry.service),
        request: name(entry.request),
        subfield: name(entry.subfield),
        workspace: name(entry.workspace),
        layer: name(entry.layer),
    };
    let limits = Limits {
        spatial_filter: entry.spatial_filter,
        catalog_mode: entry.catalog_mode,
        layer_type: entry.layer_type,
        read: entry.read,
        write: entry.write,
        write_inside: entry.write_inside,
        default_style: entry.default_style,
        allowed_styles: not_empty(entry.allowed_styles, BTreeSet::is_empty)?,
        attributes: attributes(entry.attributes, entry.attribute_types)?,
        hide: entry.hide,
        set: entry.set,
        ..areas.limits(entry.area)?
    };
    let limits = (limits != Limits::default()).then(|| limits.into());
    let (name, description) = (entry.name.map(Into::into), entry.description.map(Into::into));
    Ok(Rule { access: entry.access, scope, limits, name, description })
}

fn attributes(
    listed: Option<Spanned<Named<Access>>>,
    mut types: Named<SmolStr>,
) -> Result<Vec<Attribute>, SpannedError> {
    let attribute = |(name, access): (Spanned<SmolStr>, _)| Attribute {
        data_type: types.remove(&name),
        name: name.into_inner(),
        access,
    };
    let attributes = in_file_order(not_empty(listed, Named::is_empty)?).map(attribute).collect();
    match types.keys().next() {
        Some(name) => Err(SpannedError::at(
            name,
            format!("{:?} has a type, but is not among the attributes", name.get_ref()),
        )),
        None => Ok(attributes),
    }
}

/// An empty list reads like "none", but would mean "all".
fn not_empty<T: Default>(list: Option<Spanned<T>>, is_empty: fn(&T) -> bool) -> Result<T, SpannedError> {
    match list {
        Some(list) if is_empty(list.get_ref()) => Err(SpannedError::at(
            &list,
            "an empty list would permit all; name what is permitted, or leave the key out",
        )),
        list => Ok(list.map(Spanned::into_inner).unwrap_or_default()),
    }
}

fn in_file_order<T>(table: Named<T>) -> impl Iterator<Item = (Spanned<SmolStr>, T)> {
    let mut entries: Vec<_> = table.into_iter().collect();
    entries.sort_by_key(|(key, _)| key.span().start);
    entries.into_iter()
}

fn admin_rule(entry: AdminRuleEntry, areas: &mut Areas) -> Result<AdminRule, SpannedError> {
    let scope = Scope {
        user: name(entry.user),
        role: name(entry.role),
        instance: name(entry.instance),
        address_range: entry.address_range.map(|range| range.0),
        workspace: name(entry.workspace),
        ..Scope::default()
    };
    let ceiling = entry.ceiling.map(|entry| ceiling(entry, areas)).transpose()?;
    let delegation = (entry.manages.is_some() || ceiling.is_some()).then(|| Delegation {
        manages: entry.manages.unwrap_or_default(),
        ceiling: ceiling.filter(|ceiling| *ceiling != Ceiling::default()),
    });
    Ok(AdminRule { access: entry.access, scope, delegation: delegation.map(Into::into) })
}

fn ceiling(entry: CeilingEntry, areas: &mut Areas) -> Result<Ceiling, SpannedError> {
    let CeilingEntry {
        layers,
        area,
        spatial_filter,
        read,
        write,
        write_inside,
        attributes: listed,
        hide,
        set,
    } = entry;
    let attributes = attributes(listed, Named::new())?;
    let limits =
        Limits { spatial_filter, read, write, write_inside, attributes, hide, set, ..areas.limits(area)? };
    Ok(Ceiling { layers: not_empty(layers, BTreeSet::is_empty)?, limits })
}

fn acls(entry: AclEntry) -> Result<Acls, SpannedError> {
    Ok(Acls {
        mode: entry.mode.unwrap_or(Acls::default().mode),
        layers: acl_rules(entry.layers)?.into_iter().collect(),
        services: acl_rules(entry.services)?.into_iter().collect(),
        rest: acl_rules(entry.rest)?,
    })
}

fn acl_rules<K: FromStr<Err = PolicyError> + Display>(
    table: Named<BTreeSet<SmolStr>>,
) -> Result<Vec<(K, Roles)>, SpannedError> {
    let mut seen = BTreeSet::new();
    let rule = |(spelt, roles): (Spanned<SmolStr>, _)| {
        let key: K = at(&spelt, spelt.get_ref().parse())?;
        if !seen.insert(key.to_string()) {
            return Err(SpannedError::at(&spelt, format!("the ACL rule {key} is given twice")));
        }
        Ok((key, Roles(roles)))
    };
    in_file_order(table).map(rule).collect()
}

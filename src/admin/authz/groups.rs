//! Groups.

use http::{Method, StatusCode};

use super::envelope::{Answer, Outcome};
use super::fields::Kind;
use super::name::{self, Identifier};
use super::object::{Object, object};
use super::paging::{Key, SortField};
use super::request::{Request, extensions, status, version};
use crate::admin::Error;
use crate::admin::directory::{local_group, local_groups};
use crate::policy::{Draft, Group, Policy};

pub const KIND: Kind = Kind {
    name: "group",
    plural: "groups",
    fields: &[
        "description",
        "displayName",
        "extensions",
        "id",
        "membersUri",
        "name",
        "parentFolderUri",
        "status",
        "uri",
        "version",
    ],
    extra: &["extensions", "membersUri", "parentFolderUri", "version"],
};

fn display_name(group: &Group) -> &str {
    group.display_name.as_deref().unwrap_or(&group.name)
}

fn describe(request: &Request, group: &Group) -> Object {
    let link = |kind: &str, name: &str, rest: &str| {
        request.envelope.link(&format!("/v1/{kind}/{}{rest}", name::segment(name)))
    };
    object([
        ("description", group.description.as_deref().unwrap_or_default().into()),
        ("displayName", display_name(group).into()),
        ("extensions", extensions(&group.extensions)),
        ("id", group.id.to_string().into()),
        ("membersUri", link("groups", &group.name, "/members").into()),
        ("name", group.name.as_str().into()),
        ("parentFolderUri", link("folders", name::parent(&group.name), "").into()),
        ("status", status(group.enabled)),
        ("uri", link("groups", &group.name, "").into()),
        ("version", version(group).into()),
    ])
}

pub fn addressed<'a>(request: &Request, policy: &'a Policy) -> Result<&'a Group, Error> {
    let found = match request.identifier()? {
        Identifier::Name(name) => local_group(policy, &name),
        Identifier::Id(id) => {
            let number = id.parse().ok();
            local_groups(policy)
                .find(|group| Some(group.id) == number)
                .ok_or_else(|| Error::unknown("group with the id", id))
        }
    };
    found.map_err(|error| error.coded("ERROR_GROUP_NOT_FOUND"))
}

pub fn search(request: &Request, policy: &Policy) -> Outcome {
    let (has_name, has_status) = (request.name_filter()?, request.status_filter()?);
    let groups = local_groups(policy).filter(|group| has_name(&group.name) && has_status(group.enabled));
    let sorts: [SortField<&Group>; 5] = [
        ("name", |group| Key::Text(&group.name)),
        ("id", |group| Key::Number(group.id.into())),
        ("displayName", |group| Key::Text(display_name(group))),
        ("description", |group| Key::Text(group.description.as_deref().unwrap_or_default())),
        ("status", |group| Key::Text(if group.enabled { "active" } else { "inactive" })),
    ];
    request.search(groups.collect(), &sorts, |group| describe(request, group))
}

pub fn show(request: &Request, policy: &Policy) -> Outcome {
    Ok(request.one("Container", describe(request, addressed(request, policy)?)))
}

/// PUT creates and POST updates, unless a version, `saveMode` or `createIfNotExist` says otherwise.
pub fn save(request: &Request, draft: &mut Draft) -> Outcome {
    let present = addressed(request, draft).cloned();
    let name = match (request.identifier()?, &present) {
        (Identifier::Name(name), _) => name,
        (Identifier::Id(_), present) => present.as_ref().map_err(Error::clone)?.name.to_string(),
    };
    let sent = request.sent(&["group", "groupSaveRequest", "groupContainer"], &name)?;
    let versioned =
        request.check_version(sent.version.as_deref(), present.as_ref().ok().map(version).as_deref())?;
    let updates = request.save_mode()?.unwrap_or(versioned || request.call.method == Method::POST);
    let creates = request.flag("createIfNotExist")? || !updates;
    let (is_new, mut group) = match present {
        Ok(group) if updates => (false, group),
        Ok(_) => {
            let message =
                format!("the group {name:?} already exists; change it with POST, or with PUT and If-Match");
            return Err(Error::conflict(message).coded("ERROR_ALREADY_EXISTS"));
        }
        Err(_) if creates => (true, Group { created: Some(jiff::Timestamp::now()), ..Group::named(&name) }),
        Err(missing) => return Err(missing),
    };
    group.enabled = sent.status.unwrap_or(group.enabled);
    request.patch(sent, &mut group.display_name, &mut group.description, &mut group.extensions)?;
    let (status, code) = if is_new {
        name::check(&name)?;
        draft.add_group(group)?;
        (StatusCode::CREATED, "SUCCESS_CREATED")
    } else {
        draft.put_group(group)?;
        (StatusCode::OK, "SUCCESS_UPDATED")
    };
    Ok(request.one("SaveResponse", describe(request, local_group(draft, &name)?)).saved(status, code))
}

pub fn delete(request: &Request, draft: &mut Draft) -> Outcome {
    let group = addressed(request, draft)?.clone();
    request.check_version(None, Some(&version(&group)))?;
    draft.delete_group(&group.name)?;
    Ok(Answer::new("groupDeleteResponse", object([("deleted", true.into())]))
        .coded(StatusCode::OK, "SUCCESS_DELETED"))
}

//! Folders: those that were saved, and those that the name of a group implies.

use std::collections::BTreeMap;

use http::{Method, StatusCode};

use super::envelope::{Answer, Outcome};
use super::fields::Kind;
use super::name::{self, Identifier, ROOT};
use super::object::{Object, object};
use super::paging::{Key, SortField};
use super::request::{Request, extensions, status, version};
use crate::admin::Error;
use crate::admin::directory::local_groups;
use crate::policy::{Draft, Folder, Policy};

pub const KIND: Kind = Kind {
    name: "folder",
    plural: "folders",
    fields: &[
        "creatorsUri",
        "description",
        "displayName",
        "extensions",
        "folderAdminsUri",
        "folderCreatorsUri",
        "id",
        "name",
        "parentFolderUri",
        "parentUri",
        "status",
        "uri",
        "version",
    ],
    extra: &[
        "creatorsUri",
        "extensions",
        "folderAdminsUri",
        "folderCreatorsUri",
        "parentFolderUri",
        "parentUri",
        "version",
    ],
};

struct ListedFolder {
    /// From the name, so that it is the same before and after an implied folder is saved.
    id: String,
    folder: Folder,
}

fn all(policy: &Policy) -> BTreeMap<&str, ListedFolder> {
    let saved = &policy.directory().folders;
    let names = local_groups(policy).map(|group| &group.name).chain(saved.keys());
    let names =
        names.flat_map(|name| name::ancestors(name)).chain(saved.keys().map(|name| &**name)).chain([ROOT]);
    let mut all = BTreeMap::new();
    for name in names {
        all.entry(name).or_insert_with(|| ListedFolder {
            id: version(&name),
            folder: saved.get(name).map_or_else(|| named(name), |folder| Folder::clone(folder)),
        });
    }
    all
}

fn named(name: &str) -> Folder {
    Folder { name: name.into(), ..Folder::default() }
}

fn display_name(folder: &Folder) -> &str {
    folder.display_name.as_deref().unwrap_or(&folder.name)
}

fn describe(request: &Request, ListedFolder { id, folder }: &ListedFolder) -> Object {
    let link =
        |name: &str, rest: &str| request.envelope.link(&format!("/v1/folders/{}{rest}", name::segment(name)));
    let parent = (folder.name != ROOT).then(|| link(name::parent(&folder.name), ""));
    object([
        ("creatorsUri", link(&folder.name, "/creators").into()),
        ("description", folder.description.as_deref().unwrap_or_default().into()),
        ("displayName", display_name(folder).into()),
        ("extensions", extensions(&folder.extensions)),
        ("folderAdminsUri", link(&folder.name, "/admins").into()),
        ("folderCreatorsUri", link(&folder.name, "/creators").into()),
        ("id", id.as_str().into()),
        ("name", folder.name.as_str().into()),
        ("parentFolderUri", parent.clone().into()),
        ("parentUri", parent.into()),
        ("status", status(true)),
        ("uri", link(&folder.name, "").into()),
        ("version", version(folder).into()),
    ])
}

fn addressed(request: &Request, policy: &Policy) -> Result<ListedFolder, Error> {
    let found = match request.identifier()? {
        Identifier::Name(name) => all(policy).into_values().find(|shown| shown.folder.name == name),
        Identifier::Id(id) => all(policy).into_values().find(|shown| shown.id == id),
    };
    found.ok_or_else(|| Error::unknown("folder", request.call.named("name")).coded("FOLDER_NOT_EXIST"))
}

pub fn check_exists(request: &Request, policy: &Policy) -> Result<(), Error> {
    addressed(request, policy).map(drop)
}

pub fn search(request: &Request, policy: &Policy) -> Outcome {
    let (has_name, has_status) = (request.name_filter()?, request.status_filter()?);
    let folders = all(policy).into_values().filter(|shown| shown.folder.name != ROOT);
    let folders = folders.filter(|shown| has_name(&shown.folder.name) && has_status(true));
    let sorts: [SortField<ListedFolder>; 4] = [
        ("name", |shown| Key::Text(&shown.folder.name)),
        ("id", |shown| Key::Text(&shown.id)),
        ("displayName", |shown| Key::Text(display_name(&shown.folder))),
        ("description", |shown| Key::Text(shown.folder.description.as_deref().unwrap_or_default())),
    ];
    request.search(folders.collect(), &sorts, |shown| describe(request, shown))
}

pub fn show(request: &Request, policy: &Policy) -> Outcome {
    Ok(request.one("Container", describe(request, &addressed(request, policy)?)))
}

/// PUT creates or updates, and POST only creates, unless a version, `saveMode` or `createIfNotExist` says otherwise.
pub fn save(request: &Request, draft: &mut Draft) -> Outcome {
    let present = addressed(request, draft).map(|shown| shown.folder);
    let name = match (request.identifier()?, &present) {
        (Identifier::Name(name), _) => name,
        (Identifier::Id(_), present) => present.as_ref().map_err(Error::clone)?.name.to_string(),
    };
    refuse_root(&name)?;
    name::check(&name)?;
    let sent = request.sent(&["folder", "folderSaveRequest", "folderContainer"], &name)?;
    if sent.status == Some(false) {
        return Err(Error::invalid("a folder is always active"));
    }
    let versioned =
        request.check_version(sent.version.as_deref(), present.as_ref().ok().map(version).as_deref())?;
    let (mode, makes_parents) = (request.save_mode()?, request.flag("createParentFoldersIfNotExist")?);
    let may_update = request.flag("createIfNotExist")? || versioned || request.call.method == Method::PUT;
    let (status, code, mut folder) = match present {
        Ok(folder) if mode.unwrap_or(may_update) => (StatusCode::OK, "FOLDER_UPDATED", folder),
        Ok(_) => {
            return Err(Error::conflict(format!("the folder {name:?} already exists")).coded("FOLDER_EXISTS"));
        }
        Err(missing) if mode == Some(true) => {
            return Err(missing.restated(StatusCode::NOT_FOUND, StatusCode::CONFLICT));
        }
        Err(_) if !makes_parents && !all(draft).contains_key(name::parent(&name)) => {
            let message = format!(
                "the folder {:?} does not exist; send createParentFoldersIfNotExist=true",
                name::parent(&name)
            );
            return Err(Error::invalid(message).coded("PARENT_FOLDER_NOT_EXIST"));
        }
        Err(_) => (StatusCode::CREATED, "FOLDER_CREATED", named(&name)),
    };
    request.patch(sent, &mut folder.display_name, &mut folder.description, &mut folder.extensions)?;
    for ancestor in name::ancestors(&name) {
        if !draft.directory().folders.contains_key(ancestor) {
            draft.put_folder(named(ancestor))?;
        }
    }
    draft.put_folder(folder)?;
    Ok(request.one("SaveResponse", describe(request, &addressed(request, draft)?)).saved(status, code))
}

pub fn delete(request: &Request, draft: &mut Draft) -> Outcome {
    let (folder, recursive) = (addressed(request, draft)?.folder, request.flag("recursive")?);
    refuse_root(&folder.name)?;
    request.check_version(None, Some(&version(&folder)))?;
    let inside = |name: &&smol_str::SmolStr| name::is_within(name, &folder.name);
    let groups: Vec<_> = local_groups(draft).map(|group| &group.name).filter(inside).cloned().collect();
    let mut folders: Vec<_> = draft.directory().folders.keys().filter(inside).cloned().collect();
    if !recursive && groups.len() + folders.len() > 0 {
        let message =
            format!("the folder {:?} is not empty; send recursive=true to delete what it holds", folder.name);
        return Err(Error::conflict(message).coded("FOLDER_NOT_EMPTY"));
    }
    folders.extend(Some(folder.name).filter(|name| draft.directory().folders.contains_key(name)));
    groups.iter().try_for_each(|name| draft.delete_group(name))?;
    folders.iter().try_for_each(|name| draft.delete_folder(name))?;
    Ok(Answer::new("folderDeleteResponse", object([("deleted", true.into())]))
        .coded(StatusCode::OK, "FOLDER_DELETED"))
}

fn refuse_root(name: &str) -> Result<(), Error> {
    if name == ROOT { Err(Error::invalid("the root folder cannot be changed")) } else { Ok(()) }
}

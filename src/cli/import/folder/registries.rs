//! `users.xml` and `roles.xml`.

use smol_str::SmolStr;

use super::files::Folder;
use crate::admin::import::{Imported, encoded_password, ensure_role};
use crate::cli::outcome::Failure;
use crate::policy::{ADMIN, Group, Role, User};
use crate::support::xml::{Element, Node};

const NOT_IN_FILE: &str = "it is not kept in a file of this folder";

/// The file of a service, and the role that it takes for the administrators'.
fn settings(folder: &Folder, home: &str, stock_file: &str) -> Result<(String, String), Failure> {
    let read =
        |root: Node| Ok((root.child_text("fileName"), root.child_text("adminRoleName").unwrap_or_default()));
    let (file, role) = folder.with_xml(&format!("{home}/config.xml"), read)?.unwrap_or((None, ADMIN.into()));
    Ok((format!("{home}/{}", file.as_deref().unwrap_or(stock_file)), role))
}

fn items<'a, 'input>(
    root: Node<'a, 'input>,
    list: &'a str,
    item: &'a str,
) -> impl Iterator<Item = Node<'a, 'input>> {
    root.all(list).flat_map(move |list| list.all(item))
}

fn attribute<'a>(node: Node<'a, '_>, name: &str) -> &'a str {
    node.attribute(name).unwrap_or_default()
}

/// As GeoServer reads it: anything but `true` disables.
fn is_enabled(node: Node) -> bool {
    node.attribute("enabled").is_none_or(|flag| flag.trim().eq_ignore_ascii_case("true"))
}

fn expect_root(root: Node, name: &str) -> Result<(), Failure> {
    if root.name() == name { Ok(()) } else { Err(format!("its root element is not {name}").into()) }
}

pub fn read_users(folder: &Folder, service: &str, found: &mut Imported) -> Result<(), Failure> {
    let (file, _) = settings(folder, &format!("usergroup/{service}"), "users.xml")?;
    let read = folder.with_xml(&file, |root| {
        expect_root(root, "userRegistry")?;
        items(root, "users", "user").for_each(|node| read_user(node, found));
        items(root, "groups", "group").for_each(|node| read_group(node, found));
        Ok(())
    })?;
    read.unwrap_or_else(|| found.lose(format!("user service {service:?}"), NOT_IN_FILE));
    Ok(())
}

fn read_user(node: Node, found: &mut Imported) {
    found.count_item();
    let mut user = User { enabled: is_enabled(node), ..User::named(attribute(node, "name")) };
    let what = format!("user {:?}", user.name);
    match node.attribute("password").map(|text| encoded_password(text, &mut Default::default())) {
        None => {}
        Some(Some(Ok(password))) => user.password = password,
        Some(Some(Err(error))) => found.lose(format!("the password of the {what}"), error),
        Some(None) => {
            found.lose(format!("the password of the {what}"), "its encoding is not known; set a new one")
        }
    }
    for property in node.all("property") {
        match attribute(property, "name") {
            // The key of GeoServer's authkey module is a secret, and an attribute is not.
            "UUID" => found.lose(format!("the URL key of the {what}"), "make a new one"),
            name => _ = user.attributes.insert(name.into(), vec![property.content().trim().into()]),
        }
    }
    if let Err(error) = found.draft.add_user(user) {
        found.lose(what, error);
    }
}

fn read_group(node: Node, found: &mut Imported) {
    found.count_item();
    let name = attribute(node, "name");
    if let Err(error) = found.draft.add_group(Group { enabled: is_enabled(node), ..Group::named(name) }) {
        return found.lose(format!("group {name:?}"), error);
    }
    for member in node.all("member").map(|member| attribute(member, "username")) {
        if let Err(error) = found.draft.update_user(member, |user| _ = user.groups.insert(name.into())) {
            found.lose(format!("a member of the group {name:?}"), error);
        }
    }
}

pub fn read_roles(folder: &Folder, service: &str, found: &mut Imported) -> Result<(), Failure> {
    let (file, admin_role) = settings(folder, &format!("role/{service}"), "roles.xml")?;
    let read = folder.with_xml(&file, |root| {
        expect_root(root, "roleRegistry")?;
        let registry = Registry { admin_role: &admin_role };
        items(root, "roleList", "role").for_each(|node| registry.read_role(node, found));
        items(root, "userList", "userRoles").for_each(|node| registry.assign_to_user(node, found));
        items(root, "groupList", "groupRoles").for_each(|node| registry.assign_to_group(node, found));
        Ok(())
    })?;
    read.unwrap_or_else(|| found.lose(format!("role service {service:?}"), NOT_IN_FILE));
    Ok(())
}

struct Registry<'a> {
    admin_role: &'a str,
}

impl Registry<'_> {
    /// Here `ADMIN` always makes an administrator, and in GeoServer only where the service says so.
    fn would_promote(&self, role: &str) -> bool {
        role == ADMIN && self.admin_role != ADMIN
    }

    fn read_role(&self, node: Node, found: &mut Imported) {
        found.count_item();
        let (name, mut parent) = (attribute(node, "id"), node.attribute("parentID"));
        let what = format!("role {name:?}");
        if self.would_promote(name) {
            return found
                .lose(what, "here its holders would be administrators, and in GeoServer they are not");
        }
        parent.take_if(|parent| parent.is_empty() || self.would_promote(parent));
        if name == self.admin_role && name != ADMIN && parent.replace(ADMIN).is_some() {
            found.lose(
                format!("the parent of the {what}"),
                "its parent here is ADMIN, which makes administrators",
            );
        }
        if node.child("property").is_some() {
            found.lose(format!("the properties of the {what}"), "only users have attributes");
        }
        let role = Role { name: name.into(), parent: parent.map(Into::into) };
        let with_parent = parent.into_iter().try_for_each(|parent| ensure_role(&mut found.draft, parent));
        if let Err(error) = with_parent.and_then(|()| Ok(found.draft.put_role(role)?)) {
            found.lose(what, error);
        }
    }

    fn roles(&self, node: Node, found: &mut Imported) -> Vec<SmolStr> {
        let names = node
            .all("roleRef")
            .map(|role| attribute(role, "roleID"))
            .filter(|role| !self.would_promote(role));
        let known = names.filter(|name| {
            ensure_role(&mut found.draft, name)
                .map_err(|error| found.lose(format!("role {name:?}"), error))
                .is_ok()
        });
        known.map(Into::into).collect()
    }

    fn assign_to_user(&self, node: Node, found: &mut Imported) {
        let (name, roles) = (attribute(node, "username"), self.roles(node, found));
        let mut user = found
            .draft
            .directory()
            .user(name)
            .cloned()
            .unwrap_or(User { external: true, ..User::named(name) });
        user.roles.extend(roles);
        if let Err(error) = found.draft.put_user(user) {
            found.lose(format!("the roles of the user {name:?}"), error);
        }
    }

    fn assign_to_group(&self, node: Node, found: &mut Imported) {
        let (name, roles) = (attribute(node, "groupname"), self.roles(node, found));
        let mut group = found
            .draft
            .directory()
            .group(name)
            .cloned()
            .unwrap_or(Group { external: true, ..Group::named(name) });
        group.roles.extend(roles);
        if let Err(error) = found.draft.put_group(group) {
            found.lose(format!("the roles of the group {name:?}"), error);
        }
    }
}

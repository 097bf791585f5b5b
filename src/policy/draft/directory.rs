//! Changes to users, groups, roles, folders, instances and named areas.
//!
//! `add_*` refuses a name that is taken; `put_*` adds or replaces. What replaces another keeps that one's id.
//! Something new keeps its own id if that is above all given so far, so a backup restores in order of id.

use std::sync::Arc;

use smol_str::SmolStr;

use super::{Draft, checked_id};
use crate::policy::caller::is_implicit;
use crate::policy::directory::ByName;
use crate::policy::{
    ADMIN, AdminRule, Change, Folder, Group, Instance, NamedArea, Password, PolicyError, ROLE_ADMINISTRATOR,
    Record, Role, Rule, RuleQuery, Select, User,
};

type Outcome<T = ()> = Result<T, PolicyError>;

impl Draft {
    /// Takes over the roles and groups that the name had as an external one.
    pub fn add_user(&mut self, mut user: User) -> Outcome<u64> {
        if let Some(old) = self.directory.user(&user.name) {
            if !old.external {
                return Err(PolicyError::exists("user", &user.name));
            }
            user.roles.extend(old.roles.iter().cloned());
            user.groups.extend(old.groups.iter().cloned());
        }
        self.put_user(user)
    }

    pub fn put_user(&mut self, mut user: User) -> Outcome<u64> {
        check_name("user", &user.name)?;
        user.groups.iter().try_for_each(|group| found(&self.directory.groups, "group", group).map(drop))?;
        user.roles.iter().try_for_each(|role| self.check_role(role))?;
        for key in &user.keys {
            if self.directory.key_holder(&key.hash).is_some_and(|holder| holder.name != user.name) {
                return Err(PolicyError::exists("URL key", &key.id));
            }
        }
        let id = self.id(self.directory.user(&user.name).map(|old| old.id), user.id)?;
        user.id = id;
        self.put(Record::User(Arc::new(user)));
        Ok(id)
    }

    /// The name cannot be changed.
    pub fn update_user(&mut self, name: &str, change: impl FnOnce(&mut User)) -> Outcome {
        let mut user = User::clone(&*found(&self.directory.users, "user", name)?);
        change(&mut user);
        self.put_user(User { name: name.into(), ..user }).map(drop)
    }

    /// Does nothing if the password was changed since `old` was read.
    pub fn upgrade_password(&mut self, name: &str, old: &Password, new: Password) -> Outcome {
        self.update_user(name, |user| {
            if user.password.as_ref() == Some(old) {
                user.password = Some(new);
            }
        })
    }

    /// The rules that name the user stay; see [`Draft::release_user`].
    pub fn delete_user(&mut self, name: &str) -> Outcome {
        self.make(Change::Delete(Record::User(found(&self.directory.users, "user", name)?)));
        Ok(())
    }

    /// Takes over the roles that the name had as an external one.
    pub fn add_group(&mut self, mut group: Group) -> Outcome<u64> {
        if let Some(old) = self.directory.group(&group.name) {
            if !old.external {
                return Err(PolicyError::exists("group", &group.name));
            }
            group.roles.extend(old.roles.iter().cloned());
        }
        self.put_group(group)
    }

    pub fn put_group(&mut self, mut group: Group) -> Outcome<u64> {
        check_name("group", &group.name)?;
        group.roles.iter().try_for_each(|role| self.check_role(role))?;
        let id = self.id(self.directory.group(&group.name).map(|old| old.id), group.id)?;
        group.id = id;
        self.put(Record::Group(Arc::new(group)));
        Ok(id)
    }

    /// The name cannot be changed.
    pub fn update_group(&mut self, name: &str, change: impl FnOnce(&mut Group)) -> Outcome {
        let mut group = Group::clone(&*found(&self.directory.groups, "group", name)?);
        change(&mut group);
        self.put_group(Group { name: name.into(), ..group }).map(drop)
    }

    /// Its members leave it.
    pub fn delete_group(&mut self, name: &str) -> Outcome {
        let group = found(&self.directory.groups, "group", name)?;
        let members: Vec<SmolStr> = self.directory.members(name).map(|user| user.name.clone()).collect();
        for member in members {
            self.update_user(&member, |user| user.groups.retain(|group| group != name))?;
        }
        self.make(Change::Delete(Record::Group(group)));
        Ok(())
    }

    pub fn add_role(&mut self, role: Role) -> Outcome {
        if self.directory.roles.contains_key(&role.name) {
            return Err(PolicyError::exists("role", &role.name));
        }
        self.put_role(role)
    }

    pub fn put_role(&mut self, role: Role) -> Outcome {
        check_name("role", &role.name)?;
        if let Some(parent) = &role.parent {
            self.check_role(parent)?;
            let mut ancestors =
                std::iter::successors(Some(parent), |name| self.directory.roles.get(*name)?.parent.as_ref());
            if ancestors.any(|ancestor| *ancestor == role.name) {
                return Err(PolicyError::Invalid(format!(
                    "the role {:?} would be its own ancestor",
                    role.name
                )));
            }
        }
        self.put(Record::Role(Arc::new(role)));
        Ok(())
    }

    /// Users and groups lose it, and its children their parent. The rules that name it stay.
    pub fn delete_role(&mut self, name: &str) -> Outcome {
        let role = found(&self.directory.roles, "role", name)?;
        let before = self.directory.clone();
        for user in before.users.values().filter(|user| user.roles.contains(name)) {
            self.update_user(&user.name, |user| user.roles.retain(|role| role != name))?;
        }
        for group in before.groups.values().filter(|group| group.roles.contains(name)) {
            self.update_group(&group.name, |group| group.roles.retain(|role| role != name))?;
        }
        for child in before.roles.values().filter(|child| child.parent.as_deref() == Some(name)) {
            self.put_role(Role::named(&child.name))?;
        }
        self.make(Change::Delete(Record::Role(role)));
        Ok(())
    }

    pub fn put_folder(&mut self, mut folder: Folder) -> Outcome<u64> {
        check_name("folder", &folder.name)?;
        let id = self.id(self.directory.folders.get(&folder.name).map(|old| old.id), folder.id)?;
        folder.id = id;
        self.put(Record::Folder(Arc::new(folder)));
        Ok(id)
    }

    pub fn delete_folder(&mut self, name: &str) -> Outcome {
        self.make(Change::Delete(Record::Folder(found(&self.directory.folders, "folder", name)?)));
        Ok(())
    }

    pub fn add_instance(&mut self, instance: Instance) -> Outcome<u64> {
        if self.directory.instances.contains_key(&instance.name) {
            return Err(PolicyError::exists("instance", &instance.name));
        }
        self.put_instance(instance)
    }

    pub fn put_instance(&mut self, mut instance: Instance) -> Outcome<u64> {
        check_name("instance", &instance.name)?;
        let id = self.id(self.directory.instances.get(&instance.name).map(|old| old.id), instance.id)?;
        instance.id = id;
        self.put(Record::Instance(Arc::new(instance)));
        Ok(id)
    }

    pub fn delete_instance(&mut self, name: &str, cascade: bool) -> Outcome {
        let instance = found(&self.directory.instances, "instance", name)?;
        let query = RuleQuery { instance: Select::Exactly(name.into()), ..RuleQuery::default() };
        self.release("instance", name, &query, cascade)?;
        self.make(Change::Delete(Record::Instance(instance)));
        Ok(())
    }

    pub fn put_area(&mut self, area: NamedArea) -> Outcome {
        check_name("area", &area.name)?;
        self.put(Record::Area(Arc::new(area)));
        Ok(())
    }

    /// Deletes the rules and admin rules that name the user, or without `cascade` refuses if there are any.
    pub fn release_user(&mut self, name: &str, cascade: bool) -> Outcome {
        self.release(
            "user",
            name,
            &RuleQuery { user: Select::Exactly(name.into()), ..RuleQuery::default() },
            cascade,
        )
    }

    /// Like [`Draft::release_user`].
    pub fn release_role(&mut self, name: &str, cascade: bool) -> Outcome {
        self.release(
            "role",
            name,
            &RuleQuery { role: Select::Exactly(name.into()), ..RuleQuery::default() },
            cascade,
        )
    }

    fn release(&mut self, kind: &'static str, name: &str, query: &RuleQuery, cascade: bool) -> Outcome {
        if cascade {
            self.delete_selected::<Rule>(query);
            let gone: Vec<_> = self.admin_rules.select(query).map(|entry| entry.rule.clone()).collect();
            self.delete_selected::<AdminRule>(query);
            return gone.iter().try_for_each(|rule| self.require_ceiling(&**rule));
        }
        match self.rules.count(query) + self.admin_rules.count(query) {
            0 => Ok(()),
            rules => Err(PolicyError::InUse { kind, name: name.into(), rules }),
        }
    }

    fn check_role(&self, role: &str) -> Outcome {
        if role == ADMIN || role == ROLE_ADMINISTRATOR || is_implicit(role) {
            return Ok(());
        }
        found(&self.directory.roles, "role", role).map(drop)
    }

    fn id(&self, replaced: Option<u64>, wanted: u64) -> Outcome<u64> {
        checked_id(replaced.unwrap_or(wanted.max(self.directory.highest_id + 1)))
    }
}

fn found<T>(all: &ByName<T>, kind: &'static str, name: &str) -> Outcome<Arc<T>> {
    all.get(name).cloned().ok_or_else(|| PolicyError::not_found(kind, name))
}

/// A rule could not name it otherwise.
fn check_name(kind: &str, name: &str) -> Outcome {
    if name.is_empty() || name == "*" || name.trim() != name || name.contains(char::is_control) {
        return Err(PolicyError::Invalid(format!(
            "the {kind} name {name:?} is not valid: it cannot be empty or *, start or end with a blank, or hold a control character"
        )));
    }
    Ok(())
}

//! Several operations as one change.

use super::entity::{Entity, Reference};
use super::payload::{Payload, Submitted};
use super::replies::ok;
use super::{rules, users};
use crate::admin::Error;
use crate::admin::body::{Fields, Value};
use crate::admin::call::{Call, Outcome};
use crate::admin::rules::{RuleManager, id};
use crate::policy::{AdminRule, Draft, Group, Instance, Position, Rule, User};

#[derive(Clone, Copy, PartialEq)]
pub enum Service {
    Users,
    Groups,
    Instances,
    Rules,
    AdminRules,
}

impl Service {
    pub fn noun(self) -> &'static str {
        match self {
            Self::Users => User::KIND,
            Self::Groups => Group::KIND,
            Self::Instances => Instance::KIND,
            Self::Rules => "rule",
            Self::AdminRules => "admin rule",
        }
    }
}

pub const SERVICES: [(&str, Service); 5] = [
    ("users", Service::Users),
    ("groups", Service::Groups),
    ("instances", Service::Instances),
    ("rules", Service::Rules),
    ("adminrules", Service::AdminRules),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Insert,
    Update,
    Delete,
    Join,
    Leave,
}

const KINDS: [(&str, Kind); 5] = [
    ("insert", Kind::Insert),
    ("update", Kind::Update),
    ("delete", Kind::Delete),
    ("addGroup", Kind::Join),
    ("delGroup", Kind::Leave),
];

pub struct Operation {
    pub service: Service,
    pub kind: Kind,
    pub subject: Reference,
    pub payload: Option<Fields>,
    user: Reference,
    group: Reference,
    cascade: bool,
}

impl Operation {
    pub fn read(value: Value) -> Result<Self, Error> {
        let mut fields = value.into_fields("operation")?;
        let service = fields.choice("service", &SERVICES)?.ok_or_else(|| fields.missing("service"))?;
        let operation = Self {
            service,
            kind: fields.choice("type", &KINDS)?.ok_or_else(|| fields.missing("type"))?,
            subject: Reference::in_fields(&mut fields, "id", "name")?,
            payload: fields.object(match service {
                Service::Users => User::IN_BATCH,
                Service::Groups => Group::IN_BATCH,
                Service::Instances => Instance::IN_BATCH,
                Service::Rules => Rule::IN_BATCH,
                Service::AdminRules => AdminRule::IN_BATCH,
            })?,
            user: Reference::in_fields(&mut fields, "userId", "userName")?,
            group: Reference::in_fields(&mut fields, "groupId", "groupName")?,
            cascade: fields.flag("cascade")?.unwrap_or(false),
        };
        fields.finish().map(|()| operation)
    }

    pub fn take_payload(&mut self) -> Result<Fields, Error> {
        self.payload.take().ok_or_else(|| Error::invalid("an insert or an update needs a payload"))
    }

    pub fn run(self, call: &Call, manager: &RuleManager, draft: &mut Draft) -> Result<(), Error> {
        match self.service {
            Service::Rules => self.on_rule::<Rule>(call, manager, draft),
            Service::AdminRules => self.on_rule::<AdminRule>(call, manager, draft),
            _ if call.session.confined => Err(Error::forbidden("an admin rule lets you change only rules")),
            _ => self.on_directory(draft),
        }
    }

    pub fn on_directory(self, draft: &mut Draft) -> Result<(), Error> {
        match (self.service, self.kind) {
            (Service::Users, kind @ (Kind::Join | Kind::Leave)) => {
                users::set_member(draft, &self.user, &self.group, kind == Kind::Join)
            }
            (Service::Users, _) => self.on_entity::<User>(draft),
            (Service::Groups, _) => self.on_entity::<Group>(draft),
            _ => self.on_entity::<Instance>(draft),
        }
    }

    fn on_entity<E: Entity>(mut self, draft: &mut Draft) -> Result<(), Error> {
        match self.kind {
            Kind::Insert => E::insert(draft, self.take_payload()?).map(drop),
            Kind::Update => self.subject.find::<E>(draft)?.clone().update(draft, self.take_payload()?),
            Kind::Delete => self.subject.find::<E>(draft)?.clone().delete(draft, self.cascade),
            Kind::Join | Kind::Leave => Err(only_for_users()),
        }
    }

    fn on_rule<R: Payload>(
        mut self,
        call: &Call,
        manager: &RuleManager,
        draft: &mut Draft,
    ) -> Result<(), Error> {
        let sent = self.subject.id.take();
        let id = || id(R::NOUN, sent.as_deref().ok_or_else(|| Error::invalid("name the rule by its id"))?);
        match self.kind {
            Kind::Insert => rules::insert::<R>(call, manager, draft, self.take_payload()?).map(drop),
            Kind::Update => rules::update::<R>(call, manager, draft, id()?, self.take_payload()?),
            Kind::Delete => manager.delete::<R>(draft, id()?),
            Kind::Join | Kind::Leave => Err(only_for_users()),
        }
    }

    /// Inserts a rule of a backup. It keeps its id and its priority, even one that others share.
    pub fn restore_rule<R: Payload>(mut self, draft: &mut Draft) -> Result<(), Error> {
        let sent = Submitted::<R>::read(draft, self.take_payload()?, None)?;
        let id = self.subject.id.map(|text| id(R::NOUN, &text)).transpose()?;
        rules::bind_group(draft, &sent, true)?;
        match sent.position.ok_or_else(|| Error::invalid(format!("a new {} needs position", R::NOUN)))? {
            Position::Priority(priority) => draft.restore(id, priority, sent.rule)?,
            position => draft.insert(sent.rule, position)?,
        };
        Ok(())
    }
}

fn only_for_users() -> Error {
    Error::invalid("addGroup and delGroup belong to the service users")
}

pub fn execute(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let (manager, mut number) = (RuleManager::new(call), 0_u64);
    let mut run = |value: Value| {
        number += 1;
        let outcome = Operation::read(value).and_then(|operation| operation.run(call, &manager, draft));
        outcome.map_err(|error| error.at(format_args!("operation {number}")))
    };
    call.document()?.root_streaming(&["batch"], &["operation", "operations"], &mut run)?.finish()?;
    ok()
}

//! What every call of this API has: its common parameters, its warnings, and the shapes of its answers.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashSet};

use http::header::IF_MATCH;
use http::{Method, StatusCode};
use serde_json::Value;
use sha2::{Digest, Sha256};

use super::envelope::{Answer, Envelope, Outcome};
use super::fields::{Kind, Selection};
use super::name::{self, Identifier};
use super::object::{Object, object};
use super::paging::{self, SortField};
use crate::admin::body::{self, Fields};
use crate::admin::call::Call;
use crate::admin::directory::{local_user, local_users};
use crate::admin::error::quoted;
use crate::admin::query::Query;
use crate::admin::reply::Reply;
use crate::admin::{Error, guard};
use crate::filter::Pattern;
use crate::policy::{Policy, User};

const COMMON: [&str; 7] =
    ["indent", "method", "pathSeparator", "actAs", "fields", "extraFields", "omitFields"];
const PAGING: [&str; 6] = ["pagingEnabled", "limit", "offset", "offsetFieldValue", "sortField", "ascending"];

pub struct Request<'a> {
    pub call: &'a Call,
    pub envelope: Envelope<'a>,
    kind: &'static Kind,
    selection: Selection,
    separator: char,
    /// The parameters that were looked at, in lower case. Any other draws a warning.
    used: RefCell<HashSet<String>>,
    warnings: RefCell<Vec<String>>,
}

/// The fields that a group and a folder are saved with.
#[derive(Default)]
pub struct Submitted {
    pub status: Option<bool>,
    pub version: Option<String>,
    fields: Option<Fields>,
}

impl<'a> Request<'a> {
    pub fn read(call: &'a Call, policy: &Policy, kind: &'static Kind) -> Result<Self, Error> {
        let (query, mut seen, mut warnings) = (&call.query, HashSet::new(), Vec::new());
        if let Some(name) = query.names().find(|name| !seen.insert(name.to_ascii_lowercase())) {
            let message = format!("the parameter {} is given more than once", quoted(name));
            return Err(Error::invalid(message).coded("ERROR_MULTIPLE_PARAMS"));
        }
        if call.target.method == Method::GET && call.method == Method::GET && !call.document()?.is_empty() {
            return Err(Error::invalid("a GET has no body").coded("ERROR_INVALID_REQUEST_BODY"));
        }
        query.flag("indent")?;
        let request = Self {
            call,
            envelope: Envelope::new(&call.state, &call.target, &call.headers),
            kind,
            selection: Selection::read(query, kind, &mut warnings)?,
            separator: query.parsed("pathSeparator")?.unwrap_or(':'),
            used: RefCell::new(COMMON.map(str::to_ascii_lowercase).into()),
            warnings: RefCell::new(warnings),
        };
        request.check_act_as(policy).map(|()| request)
    }

    /// An administrator may ask as another user, and then gets no further than that user would.
    fn check_act_as(&self, policy: &Policy) -> Result<(), Error> {
        let Some(subject) = self.call.query.text("actAs")? else { return Ok(()) };
        if !self.call.session.caller.is_administrator() {
            return Err(Error::forbidden("only an administrator can use actAs"));
        }
        let user = find_subject(policy, subject);
        let user = user.map_err(|error| error.restated(StatusCode::NOT_FOUND, StatusCode::FORBIDDEN))?;
        match policy.directory().caller(&user.name) {
            Some(caller) if guard::permits(policy, &caller, &self.call.target, &self.call.method) => Ok(()),
            _ => Err(Error::forbidden(format!("the user {} may not do this", quoted(&user.name)))),
        }
    }

    /// The query, for reading the parameter `name`.
    fn using(&self, name: &str) -> &'a Query {
        self.used.borrow_mut().insert(name.to_ascii_lowercase());
        &self.call.query
    }

    pub fn text(&self, name: &str) -> Result<Option<&'a str>, Error> {
        self.using(name).text(name)
    }

    pub fn flag(&self, name: &str) -> Result<bool, Error> {
        Ok(self.using(name).flag(name)?.unwrap_or(false))
    }

    pub fn identifier(&self) -> Result<Identifier, Error> {
        Identifier::read(self.call.named("name"), self.separator)
    }

    /// A filter of a search, such as `groups.status`.
    pub fn filter(&self, field: &str) -> Result<Option<&'a str>, Error> {
        self.text(&format!("{}.{field}", self.kind.plural))
    }

    /// The test of a name against the filters `name`, `parentFolder` and `parentFolderScope`.
    pub fn name_filter(&self) -> Result<impl Fn(&str) -> bool + use<>, Error> {
        let path = |field| self.filter(field)?.map(|text| name::read(text, self.separator)).transpose();
        let pattern = path("name")?.map(|text| Pattern::with_stars(&text));
        let folder = path("parentFolder")?;
        let scope = self.filter("parentFolderScope")?;
        if scope.is_some() && folder.is_none() {
            return Err(Error::invalid("parentFolderScope needs a parentFolder"));
        }
        let scopes = [("ONE_LEVEL", false), ("ALL_IN_SUBTREE", true)];
        let deep = body::choice("parentFolderScope", scope.unwrap_or("ONE_LEVEL"), &scopes)?;
        Ok(move |name: &str| {
            let lies_in =
                |folder: &String| name::is_within(name, folder) && (deep || name::parent(name) == folder);
            pattern.as_ref().is_none_or(|pattern| pattern.matches_in_any_case(name))
                && folder.as_ref().is_none_or(lies_in)
        })
    }

    pub fn status_filter(&self) -> Result<impl Fn(bool) -> bool + use<>, Error> {
        let wanted = self.filter("status")?.map(|text| body::choice("status", text, STATUSES)).transpose()?;
        Ok(move |enabled| wanted.is_none_or(|wanted| wanted == enabled))
    }

    pub fn search<T>(
        &self,
        items: Vec<T>,
        sorts: &[SortField<T>],
        describe: impl Fn(&T) -> Object,
    ) -> Outcome {
        PAGING.iter().for_each(|name| _ = self.using(name));
        let (page, mut meta) = paging::page(&self.call.query, items, sorts)?;
        meta.retain(|name, _| self.selection.includes("meta", name, &["totalCount"]));
        let Kind { name, plural, extra, .. } = self.kind;
        let items = page.iter().map(|item| Value::from(self.selection.apply(name, describe(item), extra)));
        Ok(Answer {
            meta,
            ..Answer::new(&format!("{name}SearchContainer"), object([(plural, items.collect())]))
        })
    }

    /// An answer that holds one object. `structure` follows the name of its kind.
    pub fn one(&self, structure: &str, described: Object) -> Answer {
        let version = described.get("version").and_then(Value::as_str).map(Into::into);
        let body = object([(self.kind.name, self.selection.apply(self.kind.name, described, &[]).into())]);
        Answer { version, ..Answer::new(&format!("{}{structure}", self.kind.name), body) }
    }

    /// Reads the body, which is optional and may not name another object than the path does.
    pub fn sent(&self, roots: &'static [&'static str], name: &str) -> Result<Submitted, Error> {
        let read = || {
            let document = self.call.document()?;
            if document.is_empty() {
                return Ok(Submitted::default());
            }
            let mut fields = document.root(roots)?;
            // A whole answer may be sent back, or the object in a request wrapper.
            if let Some(inner) = fields.object(self.kind.name)? {
                fields = inner;
            }
            if let Some(sent) = fields.filled("name")?.filter(|sent| sent != name) {
                let named = name::read(&sent, self.separator)?;
                let disagreement = format!("the body names {}, and the path {}", quoted(&sent), quoted(name));
                // The API's own example of a PUT does so.
                if self.call.method == Method::PUT && name::parent(&named) == name {
                    self.warnings.borrow_mut().push(format!("The path counts: {disagreement}"));
                } else if named != name {
                    return Err(Error::invalid(disagreement));
                }
            }
            let (status, version) = (fields.choice("status", STATUSES)?, fields.filled("version")?);
            Ok(Submitted { status, version, fields: Some(fields) })
        };
        read().map_err(|error: Error| error.coded("ERROR_INVALID_REQUEST_BODY"))
    }

    /// Applies the descriptive fields. The API asks that an unknown field be passed over, so it only draws a warning.
    pub fn patch(
        &self,
        sent: Submitted,
        display_name: &mut Option<String>,
        description: &mut Option<String>,
        extensions: &mut BTreeMap<String, String>,
    ) -> Result<(), Error> {
        let Some(mut fields) = sent.fields else { return Ok(()) };
        fields.patch("displayName", display_name)?;
        fields.patch("description", description)?;
        if let Some(sent) = fields.object("extensions")? {
            let read = |(key, value): (smol_str::SmolStr, body::Value)| {
                if !is_field_name(&key) {
                    return Err(Error::invalid(format!(
                        "the extension {} must be named with letters and digits",
                        quoted(&key)
                    )));
                }
                Ok((key.to_string(), value.into_text(&key)?.unwrap_or_default()))
            };
            *extensions = sent.rest().into_iter().map(read).collect::<Result<_, _>>()?;
        }
        let unknown =
            fields.rest().into_iter().filter(|(name, _)| !self.kind.fields.contains(&name.as_str()));
        self.warnings.borrow_mut().extend(unknown.map(|(name, _)| format!("Unused field: {name}")));
        Ok(())
    }

    /// Checks `If-Match`, or else the version in the body. Says whether there was either.
    pub fn check_version(&self, sent: Option<&str>, present: Option<&str>) -> Result<bool, Error> {
        let tags = self
            .call
            .headers
            .get_all(IF_MATCH)
            .iter()
            .flat_map(|tags| tags.to_str().unwrap_or("?").split(','));
        let mut wanted: Vec<_> =
            tags.map(|tag| tag.trim().trim_start_matches("W/").trim_matches('"')).collect();
        if wanted.is_empty() {
            wanted.extend(sent);
        }
        if wanted.is_empty()
            || present.is_some_and(|present| wanted.contains(&present) || wanted.contains(&"*"))
        {
            return Ok(!wanted.is_empty());
        }
        let message = format!("the {} is not at the version that was named; read it again", self.kind.name);
        Err(Error::new(StatusCode::PRECONDITION_FAILED, message))
    }

    /// Whether `saveMode` asks for an update (true) or an insert (false).
    pub fn save_mode(&self) -> Result<Option<bool>, Error> {
        let modes = [("update", true), ("insert", false)];
        self.text("saveMode")?.map(|text| body::choice("saveMode", text, &modes)).transpose()
    }

    pub fn wrap(&self, mut answer: Answer) -> Reply<'static> {
        let used = self.used.borrow();
        let unused = self.call.query.names().filter(|name| !used.contains(&name.to_ascii_lowercase()));
        answer.warnings = self.warnings.take();
        answer.warnings.extend(unused.map(|name| format!("Unused HTTP param: {name}")));
        self.envelope.wrap(answer, &self.selection)
    }
}

const STATUSES: &[(&str, bool)] =
    &[("active", true), ("enabled", true), ("inactive", false), ("disabled", false)];

pub fn status(enabled: bool) -> Value {
    if enabled { "active" } else { "inactive" }.into()
}

/// A name that XML can give an element.
fn is_field_name(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || "_-.".contains(c))
}

pub fn extensions(all: &BTreeMap<String, String>) -> Value {
    let shown = all.iter().filter(|(name, _)| is_field_name(name));
    let shown: Object = shown.map(|(name, value)| (name.clone(), value.as_str().into())).collect();
    Some(shown).filter(|shown| !shown.is_empty()).into()
}

/// Changes whenever the thing does, and is the same on every node.
pub fn version(of: &impl serde::Serialize) -> String {
    let digest = Sha256::digest(serde_json::to_vec(of).unwrap_or_default());
    digest.iter().take(8).map(|byte| format!("{byte:02x}")).collect()
}

/// A user by `name:`, `netId:`, `id:` or its bare name. An `id:` that is no id of ours is taken as a name.
pub fn find_subject<'a>(policy: &'a Policy, subject: &str) -> Result<&'a User, Error> {
    let id = subject.strip_prefix("id:").and_then(|id| id.parse::<u64>().ok());
    let name =
        ["name:", "netId:", "id:"].iter().find_map(|prefix| subject.strip_prefix(prefix)).unwrap_or(subject);
    let by_id = id.and_then(|id| local_users(policy).find(|user| user.id == id));
    by_id.map_or_else(|| local_user(policy, name), Ok).map_err(|error| error.coded("ERROR_SUBJECT_NOT_FOUND"))
}

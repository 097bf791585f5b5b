//! GeoServer's own access rules: the catalog mode, and the lists for layers, services and REST paths.

use axum::Router;
use axum::routing::{delete, get, post};
use http::{Method, StatusCode};
use percent_encoding::percent_decode_str;

use crate::admin::body::{TEXT, Value};
use crate::admin::call::{Call, Outcome, edit, read};
use crate::admin::render::Format;
use crate::admin::reply::Reply;
use crate::admin::{Error, State};
use crate::policy::{Acls, Draft, LayerKey, Policy, PolicyError, RestKey, Roles, ServiceKey};

pub fn routes() -> Router<State> {
    // There is no file to read again.
    let reload = || read(|_, _| Ok(Reply::done()));
    Router::new()
        .route("/catalog", get(read(mode)).put(edit(set_mode)))
        .route("/catalog/reload", post(reload()).put(reload()))
        .route("/{table}", get(read(list)).post(edit(save)).put(edit(save)))
        .route("/{table}/{*key}", delete(edit(remove)))
}

#[derive(Clone, Copy, PartialEq)]
pub enum Table {
    Layers,
    Services,
    Rest,
}

type Entries = Vec<(String, Roles)>;

impl Table {
    fn of(call: &Call) -> Result<Self, Error> {
        Self::named(call.named("table"))
    }

    pub fn named(name: &str) -> Result<Self, Error> {
        match name {
            "layers" => Ok(Self::Layers),
            "services" => Ok(Self::Services),
            "rest" => Ok(Self::Rest),
            other => Err(Error::unknown("list of access rules", other)),
        }
    }

    /// The key as it is listed.
    pub fn key(self, text: &str) -> Result<String, PolicyError> {
        Ok(match self {
            Self::Layers => text.parse::<LayerKey>()?.to_string(),
            Self::Services => text.parse::<ServiceKey>()?.to_string(),
            Self::Rest => text.parse::<RestKey>()?.to_string(),
        })
    }

    /// An empty list shows as the rules that it amounts to, as in GeoServer.
    pub fn entries(self, acls: &Acls) -> Entries {
        let stock = |keys: [&str; 2], roles: &str| keys.map(|key| (key.to_owned(), roles.into())).into();
        match self {
            Self::Layers if acls.layers.is_empty() => stock(["*.*.r", "*.*.w"], "*"),
            Self::Rest if acls.rest.is_empty() => stock(["/**:GET", "/**:POST,DELETE,PUT"], "ADMIN"),
            Self::Layers => acls.layers.iter().map(|(key, roles)| (key.to_string(), roles.clone())).collect(),
            Self::Services => {
                acls.services.iter().map(|(key, roles)| (key.to_string(), roles.clone())).collect()
            }
            Self::Rest => acls.rest.iter().map(|(key, roles)| (key.to_string(), roles.clone())).collect(),
        }
    }

    fn find(self, entries: &Entries, key: &str) -> Option<usize> {
        entries
            .iter()
            .position(|(known, _)| known == key || (self != Self::Layers && known.eq_ignore_ascii_case(key)))
    }

    pub fn roles(self, acls: &Acls, key: &str) -> Option<Roles> {
        let mut entries = self.entries(acls);
        Some(entries.remove(self.find(&entries, key)?).1)
    }

    pub fn remove(self, draft: &mut Draft, key: &str) -> Result<(), PolicyError> {
        let mut entries = self.entries(draft.acls());
        entries.remove(self.find(&entries, key).ok_or_else(|| PolicyError::not_found("ACL rule", key))?);
        self.store(draft, entries)
    }

    /// Adds rules, or replaces those that have the same keys.
    pub fn put(self, draft: &mut Draft, rules: Entries) -> Result<(), PolicyError> {
        let mut entries = self.entries(draft.acls());
        // The first REST rule that matches decides, so behind `/**` a new one would never apply.
        let mut end = entries.iter().position(|(key, _)| key.starts_with("/**:")).unwrap_or(entries.len());
        for (key, roles) in rules {
            if self == Self::Layers
                && let Some(meant) = key.parse::<LayerKey>()?.without_prefix()
            {
                return Err(PolicyError::Invalid(format!(
                    "the ACL rule {key:?} would guard nothing: write {meant}"
                )));
            }
            if let Some(entry) = self.find(&entries, &key).and_then(|place| entries.get_mut(place)) {
                entry.1 = roles;
            } else {
                entries.insert(end, (key, roles));
                end += 1;
            }
        }
        self.store(draft, entries)
    }

    fn store(self, draft: &mut Draft, entries: Entries) -> Result<(), PolicyError> {
        fn parsed<K: std::str::FromStr, C: FromIterator<(K, Roles)>>(entries: Entries) -> Result<C, K::Err> {
            entries.into_iter().map(|(key, roles)| Ok((key.parse()?, roles))).collect()
        }
        let mut acls = draft.acls().clone();
        match self {
            Self::Layers => acls.layers = parsed::<LayerKey, _>(entries)?,
            Self::Services => acls.services = parsed::<ServiceKey, _>(entries)?,
            Self::Rest => acls.rest = parsed::<RestKey, _>(entries)?,
        }
        draft.set_acls(acls);
        Ok(())
    }
}

fn unprocessable(cause: impl std::fmt::Display) -> Error {
    Error::new(StatusCode::UNPROCESSABLE_ENTITY, cause)
}

fn mode<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    Ok(Reply::document(call.format_or(Format::Json), |writer| {
        writer.object("catalog", |writer| _ = writer.field("mode", policy.acls().mode.as_str()));
    }))
}

fn set_mode(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let mode = call.payload(&["catalog"]).and_then(|mut fields| {
        let mode = fields.required::<String>("mode")?;
        fields.finish().map(|()| mode)
    });
    let mode = mode.map_err(|error| error.restated(StatusCode::BAD_REQUEST, StatusCode::NOT_FOUND))?;
    let mode = mode.parse().map_err(|error| unprocessable(format!("Not a valid mode: {mode} ({error})")))?;
    draft.set_acls(Acls { mode, ..draft.acls().clone() });
    Ok(Reply::done())
}

fn list<'a>(call: &'a Call, policy: &'a Policy) -> Outcome<'a> {
    let entries = Table::of(call)?.entries(policy.acls());
    Ok(Reply::document(call.format_or(Format::Json), move |writer| {
        writer.object("rules", |writer| {
            entries
                .iter()
                .for_each(|(key, roles)| _ = writer.entry("rule", "resource", key, &roles.to_string()));
        });
    }))
}

fn read_entries(call: &Call, table: Table) -> Result<Entries, Error> {
    let mut entries = Entries::new();
    for (name, value) in call.payload(&["rules"])?.rest() {
        let (key, roles) = match value {
            Value::Fields(_) if name.eq_ignore_ascii_case("rule") => {
                let mut fields = value.into_fields("rule")?;
                let (key, roles) = (fields.required::<String>("resource")?, fields.text(TEXT)?);
                fields.finish()?;
                (key, roles.unwrap_or_default())
            }
            value => (name.to_string(), value.into_text(&name)?.unwrap_or_default()),
        };
        let key = table.key(&key).map_err(unprocessable)?;
        if table.find(&entries, &key).is_some() {
            return Err(unprocessable(format!("the rule {key} is listed twice")));
        }
        entries.push((key, roles.as_str().into()));
    }
    Ok(entries)
}

/// POST takes only new rules, and PUT only existing ones.
fn save(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let table = Table::of(call)?;
    let (sent, present, adds) =
        (read_entries(call, table)?, table.entries(draft.acls()), call.method == Method::POST);
    let keys = sent.iter().map(|(key, _)| key.as_str());
    let wrong: Vec<_> = keys.filter(|key| table.find(&present, key).is_some() == adds).collect();
    if !wrong.is_empty() {
        let fault = if adds { "Already existing" } else { "Unknown" };
        return Err(Error::conflict(format!("{fault} rules: {}", wrong.join(","))));
    }
    table.put(draft, sent)?;
    Ok(Reply::done())
}

fn remove(call: &Call, draft: &mut Draft) -> Outcome<'static> {
    let (table, sent) = (Table::of(call)?, call.named("key"));
    // GeoServer decodes the key twice, and a REST key's first slash may be the one in the path.
    let twice = percent_decode_str(sent).decode_utf8_lossy();
    let rooted = (table == Table::Rest).then(|| format!("/{sent}"));
    let keys = [Some(sent), Some(&twice), rooted.as_deref()].into_iter().flatten();
    let keys: Vec<_> = keys.filter_map(|text| table.key(text).ok()).collect();
    let Some(key) = keys.iter().find(|key| table.roles(draft.acls(), key).is_some()) else {
        if keys.is_empty() {
            table.key(sent).map_err(unprocessable)?;
        }
        return Err(Error::not_found(format!("Rule not found: {sent}")));
    };
    table.remove(draft, key)?;
    Ok(Reply::done())
}

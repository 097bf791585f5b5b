//! `fields`, `extraFields` and `omitFields`: which fields of an object are returned.

use super::object::Object;
use crate::admin::Error;
use crate::admin::query::Query;

const META: &[&str] = &[
    "ascending",
    "lastModified",
    "limit",
    "offset",
    "offsetFieldValue",
    "selfUri",
    "sortField",
    "status",
    "statusCode",
    "structureName",
    "success",
    "totalCount",
    "warning",
];
const RESPONSE_META: &[&str] = &[
    "httpStatusCode",
    "millis",
    "requestProcessed",
    "responseTimestamp",
    "resultCode",
    "serverVersion",
    "serviceRootUrl",
    "success",
];
/// It must be able to say that a field is unknown.
const ALWAYS: &str = "warning";

/// A type of object.
pub struct Kind {
    pub name: &'static str,
    pub plural: &'static str,
    pub fields: &'static [&'static str],
    /// Those that a search leaves out unless they are asked for.
    pub extra: &'static [&'static str],
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Only,
    Extra,
    Omit,
}

#[derive(Default)]
pub struct Selection {
    /// Object type, parameter, field.
    choices: Vec<(&'static str, Mode, &'static str)>,
    all_everywhere: bool,
}

impl Selection {
    pub fn read(query: &Query, kind: &Kind, warnings: &mut Vec<String>) -> Result<Self, Error> {
        let mut selection = Self::default();
        let kinds = [
            (kind.name, kind.name, kind.fields),
            (kind.plural, kind.name, kind.fields),
            ("meta", "meta", META),
            ("responseMeta", "responseMeta", RESPONSE_META),
        ];
        for (parameter, mode) in
            [("fields", Mode::Only), ("extraFields", Mode::Extra), ("omitFields", Mode::Omit)]
        {
            let listed = query.text(parameter)?.unwrap_or_default().split(',');
            for item in listed.map(|item| item.trim_matches([' ', '"'])).filter(|item| !item.is_empty()) {
                if item.eq_ignore_ascii_case("allEverywhere") && mode != Mode::Omit {
                    selection.all_everywhere = true;
                    continue;
                }
                let (owner, field) = item.split_once('.').unwrap_or((kind.name, item));
                let found = kinds.iter().find(|(name, ..)| name.eq_ignore_ascii_case(owner));
                let found = found.and_then(|(_, owner, fields)| {
                    let mut known = fields.iter().chain(&["all", "default"]);
                    Some((*owner, *known.find(|known| known.eq_ignore_ascii_case(field))?))
                });
                let Some((owner, field)) = found else {
                    warnings.push(format!("Unknown field in {parameter}: {item}"));
                    continue;
                };
                if selection
                    .choices
                    .iter()
                    .any(|(other, other_mode, _)| *other == owner && *other_mode != mode)
                {
                    return Err(Error::invalid(format!(
                        "{owner} is named in more than one of fields, extraFields and omitFields"
                    )));
                }
                selection.choices.push((owner, mode, field));
            }
        }
        Ok(selection)
    }

    /// `extra` are the fields that are left out unless they are asked for.
    pub fn includes(&self, owner: &str, field: &str, extra: &[&str]) -> bool {
        let mut choices = self.choices.iter().filter(|(name, ..)| *name == owner).peekable();
        let usual = self.all_everywhere || !extra.contains(&field);
        let Some(&&(_, mode, _)) = choices.peek() else { return usual };
        let named = choices.any(|(.., name)| [field, "all"].contains(name) || (*name == "default" && usual));
        match mode {
            Mode::Only => named,
            Mode::Extra => named || usual,
            Mode::Omit => !named && usual,
        }
    }

    pub fn apply(&self, owner: &str, mut object: Object, extra: &[&str]) -> Object {
        object.retain(|field, _| field == ALWAYS || self.includes(owner, field, extra));
        object
    }
}

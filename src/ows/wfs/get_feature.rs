//! GetFeature, and the operations that take the same queries.

mod expression;
mod from_kvp;
mod to_kvp;

use http::StatusCode;

pub use self::expression::{Expression, Notation};
pub use self::from_kvp::repeated_length;
use super::{Format, Query, StoredQuery, Version, attribute, output_format, write_attribute};
use crate::ows::{Exception, Incoming, Kvp, OptionList, Outgoing, option_lists};
use crate::support::limits::RequestLimits;
use crate::support::xml::{self, Element, Node, Writer};

#[derive(Clone, Debug, PartialEq)]
pub struct GetFeature {
    pub version: Version,
    pub operation: Operation,
    pub expressions: Vec<Expression>,
    pub notation: Notation,
    pub output_format: Option<String>,
    pub format_options: OptionList,
    pub hits: bool,
    pub count: Option<u64>,
    pub start_index: Option<u64>,
    pub handle: Option<String>,
    pub view_parameters: Option<String>,
    /// Parameters that go in the URL however the request is sent.
    pub passed: Kvp,
}

#[derive(Clone, Debug, PartialEq)]
#[expect(clippy::enum_variant_names, reason = "the standard's names")]
pub enum Operation {
    GetFeature,
    GetPropertyValue { value_reference: String },
    GetFeatureWithLock { expiry: Option<String>, lock_action: Option<String> },
}

impl Operation {
    pub fn name(&self) -> &'static str {
        match self {
            Self::GetFeature => "GetFeature",
            Self::GetPropertyValue { .. } => "GetPropertyValue",
            Self::GetFeatureWithLock { .. } => "GetFeatureWithLock",
        }
    }

    fn read(name: &str, get: impl Fn(&str) -> Result<Option<String>, Exception>) -> Result<Self, Exception> {
        if name.eq_ignore_ascii_case("GetPropertyValue") {
            let value_reference =
                get("valueReference")?.ok_or_else(|| Exception::missing("valueReference"))?;
            Ok(Self::GetPropertyValue { value_reference })
        } else if name.eq_ignore_ascii_case("GetFeatureWithLock") {
            Ok(Self::GetFeatureWithLock { expiry: get("expiry")?, lock_action: get("lockAction")? })
        } else {
            Ok(Self::GetFeature)
        }
    }
}

impl GetFeature {
    pub fn read(incoming: &Incoming) -> Result<Self, Exception> {
        let (version, kvp) = (Version::of(incoming)?, incoming.kvp);
        let path = || match incoming.xml() {
            Some(root) => root.attribute("valueReference"),
            None => kvp.iter().find_map(|(key, value)| (key == "VALUEREFERENCE").then_some(value)),
        };
        // Any other empty parameter counts as missing.
        if incoming.is("GetPropertyValue") && path() == Some("") {
            return Err(Exception::invalid("valueReference", "valueReference is empty; name a column"));
        }
        let mut request = match incoming.xml() {
            Some(root) => Self::from_xml(root, version)?,
            None => {
                let get = |name: &str| Ok(kvp.get(&name.to_ascii_uppercase())?.map(String::from));
                let (expressions, notation) = from_kvp::expressions(kvp)?;
                Self::new(&incoming.operation, version, expressions, notation, get)?
            }
        };
        // This one parameter of the URL beats the body.
        request.output_format = output_format(kvp.get("OUTPUTFORMAT")?)?.or(request.output_format);
        request.format_options = OptionList::of(kvp, "FORMAT_OPTIONS")?;
        let passed = ["CONTENT-DISPOSITION", "ENV", "EXCEPTIONS", "FILENAME", "VIEWPARAMSFORMAT"];
        request.passed = kvp.select(|key| passed.contains(&key))?;
        Ok(request)
    }

    /// Reads the request's element, which may be embedded in another service's request.
    pub fn from_xml(root: Node, version: Version) -> Result<Self, Exception> {
        RequestLimits::in_force().check_layers(root.elements().count())?;
        let expressions = root.elements().filter_map(|element| match element.name() {
            "Query" => Some(Query::from_xml(element).map(Expression::AdHoc)),
            "StoredQuery" => Some(StoredQuery::from_xml(element).map(Expression::Stored)),
            _ => None,
        });
        let expressions = expressions.collect::<Result<_, _>>()?;
        Self::new(root.name(), version, expressions, Notation::Document, |name| Ok(attribute(root, name)))
    }

    /// `get` gives a parameter or attribute by its name in XML.
    fn new(
        operation: &str,
        version: Version,
        expressions: Vec<Expression>,
        notation: Notation,
        get: impl Fn(&str) -> Result<Option<String>, Exception>,
    ) -> Result<Self, Exception> {
        let number = |name: &str| {
            let invalid = |value| {
                Exception::invalid(name, format!("{name} must be a whole number from 0, not {value:?}"))
            };
            get(name)?.map(|value| value.parse::<u64>().map_err(|_| invalid(value))).transpose()
        };
        let hits = match get("resultType")?.map(|value| value.to_ascii_lowercase()).as_deref() {
            None | Some("results") => false,
            Some("hits") => true,
            Some(other) => {
                return Err(Exception::invalid(
                    "resultType",
                    format!("{other:?} is neither results nor hits"),
                ));
            }
        };
        let view_parameters = get("viewParams")?.map(|list| option_lists::rewrite("viewParams", &list));
        view_parameters.iter().try_for_each(|list| option_lists::check("viewParams", list))?;
        let operation = Operation::read(operation, &get)?;
        match (&operation, expressions.len()) {
            (_, 0) => return Err(Exception::invalid("query", "No query specified")),
            (Operation::GetPropertyValue { .. }, 2..) => {
                return Err(Exception::invalid("query", "GetPropertyValue takes one query"));
            }
            _ => {}
        }
        Ok(Self {
            version,
            operation,
            expressions,
            notation,
            output_format: output_format(get("outputFormat")?.as_deref())?,
            format_options: OptionList::default(),
            hits,
            count: number(Self::count_name(version))?,
            start_index: number("startIndex")?,
            handle: get("handle")?,
            view_parameters,
            passed: Kvp::default(),
        })
    }

    /// Asks how many features a query has.
    pub fn counting(query: Query) -> Self {
        Self {
            version: Version::V2_0,
            operation: Operation::GetFeature,
            expressions: vec![Expression::AdHoc(query)],
            notation: Notation::Cql,
            output_format: None,
            format_options: OptionList::default(),
            hits: true,
            count: None,
            start_index: None,
            handle: None,
            view_parameters: None,
            passed: Kvp::default(),
        }
    }

    /// Reads the reply to [`Self::counting`].
    pub fn counted(reply: &[u8]) -> Option<u64> {
        xml::parse_trusted(&String::from_utf8_lossy(reply))
            .ok()?
            .root_element()
            .attribute("numberMatched")?
            .parse()
            .ok()
    }

    /// Asks for a query's first features as GeoJSON, which alone has their total in every version.
    pub fn listing(version: Version, query: Query, count: u64) -> Self {
        let output_format = Some("application/json".into());
        Self { version, output_format, hits: false, count: Some(count), ..Self::counting(query) }
    }

    /// The ids in a reply to [`Self::listing`], and how many features match, unless the layer is set not to say.
    pub fn listed(reply: &[u8]) -> Option<(Vec<String>, Option<u64>)> {
        let reply: serde_json::Value = serde_json::from_slice(reply).ok()?;
        let ids = reply.get("features")?.as_array()?.iter().filter_map(|it| it.get("id")?.as_str());
        let total = reply.get("totalFeatures").and_then(serde_json::Value::as_u64);
        Some((ids.map(String::from).collect(), total))
    }

    pub fn counted_any(reply: &[u8]) -> Result<bool, Exception> {
        let failed = || {
            Exception::other("GeoServer could not count the features").with_status(StatusCode::BAD_GATEWAY)
        };
        Self::counted(reply).map(|count| count > 0).ok_or_else(failed)
    }

    pub fn is_gml_3_2(&self) -> bool {
        let names_it =
            |name: &str| self.format() == Format::Gml && (name.ends_with("32") || name.ends_with("3.2"));
        self.version == Version::V2_0 && self.output_format.as_deref().is_none_or(names_it)
    }

    /// Whether GeoServer answers with one feature that is in no collection.
    pub fn wants_bare_feature(&self) -> bool {
        matches!(self.expressions.as_slice(), [Expression::Stored(call)] if StoredQuery::is_by_id(&call.id))
            && (&self.operation, self.hits) == (&Operation::GetFeature, false)
            && self.is_gml_3_2()
    }

    fn count_name(version: Version) -> &'static str {
        if version == Version::V2_0 { "count" } else { "maxFeatures" }
    }

    pub fn format(&self) -> Format {
        Format::named(self.output_format.as_deref())
    }

    pub fn queries(&self) -> impl Iterator<Item = &Query> + Clone {
        self.expressions.iter().filter_map(|expression| match expression {
            Expression::AdHoc(query) => Some(query),
            Expression::Stored(_) => None,
        })
    }

    /// As parameters if the client sent those and they can hold it, or else as XML.
    pub fn write(&self, path: String) -> Result<Outgoing, Exception> {
        self.write_in_notation(path.clone()).or_else(|error| {
            // A rule's filter may say what XML cannot.
            Self { notation: Notation::Cql, ..self.clone() }.write_in_notation(path).map_err(|_| error)
        })
    }

    fn write_in_notation(&self, path: String) -> Result<Outgoing, Exception> {
        if self.notation != Notation::Document {
            if self.fits_kvp()
                && let Some(kvp) = self.to_upstream_kvp()?.filter(fits_form)
            {
                return Ok(Outgoing::kvp(path, kvp));
            }
            if self.version == Version::V1_0 && self.queries().any(|query| !query.sort.is_empty()) {
                return Err(Exception::refused(
                    "This request has to reach GeoServer as XML, in which WFS 1.0 cannot sort. Ask in version 1.1.0 or 2.0.0",
                ));
            }
        }
        let mut xml = Writer::document();
        self.write_xml(&mut xml)?;
        let mut query = self.passed.clone();
        query.set_some("FORMAT_OPTIONS", self.format_options.write());
        Ok(Outgoing::xml(path, xml.finish(), query))
    }

    pub fn write_xml(&self, xml: &mut Writer) -> Result<(), Exception> {
        self.version.open(xml, self.operation.name());
        for (name, value) in self.settings() {
            write_attribute(xml, name, value);
        }
        for expression in &self.expressions {
            match expression {
                Expression::AdHoc(query) => query.write_xml(xml, self.version)?,
                Expression::Stored(stored) => stored.write_xml(xml),
            }
        }
        xml.close();
        Ok(())
    }

    /// What is an attribute in XML, and a parameter of the same name in KVP.
    fn settings(&self) -> Vec<(&'static str, Option<String>)> {
        let mut settings = vec![
            ("outputFormat", self.output_format.clone()),
            ("resultType", self.hits.then(|| "hits".into())),
            (Self::count_name(self.version), self.count.map(|count| count.to_string())),
            ("startIndex", self.start_index.map(|index| index.to_string())),
            ("handle", self.handle.clone()),
            ("viewParams", self.view_parameters.clone()),
        ];
        match &self.operation {
            Operation::GetFeature => {}
            Operation::GetPropertyValue { value_reference } => {
                settings.push(("valueReference", Some(value_reference.clone())));
            }
            Operation::GetFeatureWithLock { expiry, lock_action } => {
                settings.extend([("expiry", expiry.clone()), ("lockAction", lock_action.clone())]);
            }
        }
        settings
    }
}

/// Encodes only when the answer depends on it: escaping at most triples the length.
pub(super) fn fits_form(kvp: &Kvp) -> bool {
    // The margin is for parameters that the configuration passes on.
    let limit = Outgoing::MAX_FORM - 4096;
    let plain: usize = kvp.iter().map(|(key, value)| key.len() + value.len() + 2).sum();
    plain * 3 <= limit || (plain <= limit && kvp.encode().len() <= limit)
}

//! Writes a configuration document afresh, in XML, from the fields that [`shapes`] allows.

use std::collections::{BTreeMap, BTreeSet};

use super::lookup::{Kind, Reference};
use super::rights::Rights;
use super::route::unprefixed;
use super::shapes::{self, Check, Field, Reader, Shape};
use super::style;
use crate::admin::Error;
use crate::admin::body::{TEXT, Value};
use crate::admin::error::quoted;
use crate::enforce;
use crate::filter::{Comparison, Expr, Filter};
use crate::support::xml::Writer;

/// Each costs a call to GeoServer.
const MAX_REFERENCES: usize = 1000;
/// GeoServer adds a tile layer's parameters to its GetMap, where `LAYERS` or `SLD` would draw something else.
const TILE_PARAMETERS: &str =
    "STYLES CQL_FILTER TIME ELEVATION ENV VIEWPARAMS BGCOLOR ANGLE BUFFER INTERPOLATIONS SORTBY FEATUREID";
const CLASS_PREFIXES: [&str; 7] = [
    "java.lang.",
    "java.math.",
    "java.sql.",
    "java.util.",
    "org.locationtech.jts.geom.",
    "com.vividsolutions.jts.geom.",
    "[B",
];

/// What a body is checked against.
pub struct Scope<'a> {
    pub rights: &'a Rights<'a>,
    pub settings: &'a enforce::Settings,
    pub workspace: &'a str,
    /// The tile layer that the call is about, without its workspace.
    pub layer: Option<&'a str>,
    pub manages_stores: bool,
}

/// Each reference, and the name to send for it once that has been looked up.
pub type Names = BTreeMap<Reference, String>;

/// Adds the references that `names` lacks. The document is fit to send only if there were none.
pub fn write(
    scope: &Scope,
    root: &str,
    shape: Shape,
    value: &Value,
    names: &mut Names,
) -> Result<String, Error> {
    let mut rewriter = Rewriter { scope, names, xml: Writer::document() };
    rewriter.element(root, shape, value)?;
    Ok(rewriter.xml.finish())
}

/// An element's fields, with JSON's arrays as repeats. XStream's `class` would choose a Java type, and is left out.
fn fields<'a>(name: &str, value: &'a Value) -> Result<Vec<(&'a str, &'a Value)>, Error> {
    let is_blank = |text: &str| text.trim().is_empty();
    let fields = match value {
        Value::Fields(fields) => fields,
        Value::Null => return Ok(Vec::new()),
        Value::Text(text) if is_blank(text) => return Ok(Vec::new()),
        Value::Text(_) | Value::List(_) => {
            return Err(Error::invalid(format!("{name} takes fields of its own")));
        }
    };
    let named = fields.iter().map(|(name, value)| (name.trim_start_matches('@'), value));
    let repeats = named.filter(|(name, _)| *name != "class").flat_map(|(name, value)| {
        let items =
            if let Value::List(items) = value { items.as_slice() } else { std::slice::from_ref(value) };
        items.iter().map(move |item| (name, item))
    });
    Ok(repeats.collect())
}

fn text<'a>(name: &str, value: &'a Value) -> Result<&'a str, Error> {
    if let Value::Text(text) = value {
        return Ok(text);
    }
    match fields(name, value)?.as_slice() {
        [] => Ok(""),
        [(TEXT, Value::Text(text))] => Ok(text),
        _ => Err(Error::invalid(format!("{name} takes a plain value"))),
    }
}

/// The one field of this name.
pub fn field<'a>(value: &'a Value, wanted: &str) -> Result<Option<&'a Value>, Error> {
    let Value::Fields(_) = value else { return Ok(None) };
    let mut found = fields(wanted, value)?.into_iter().filter(|(name, _)| *name == wanted);
    match (found.next(), found.next()) {
        (first, None) => Ok(first.map(|(_, value)| value)),
        _ => Err(repeated(wanted)),
    }
}

/// The name in a reference, which is text or has a `name`. Its link means nothing to GeoServer.
pub fn referred(value: &Value) -> Result<&str, Error> {
    if field(value, "id")?.is_some() {
        return Err(Error::forbidden(
            "only an administrator can refer to an object by its id; give its name",
        ));
    }
    let named = field(value, "name")?.or(field(value, "prefix")?).or(field(value, TEXT)?);
    match (named, value) {
        (Some(name), _) => Ok(text("name", name)?.trim()),
        (None, Value::Text(name)) => Ok(name.trim()),
        (None, _) if fields("a reference", value)?.iter().all(|(name, _)| *name == "type") => Ok(""),
        (None, _) => Err(Error::invalid("a reference needs a name")),
    }
}

fn repeated(name: &str) -> Error {
    Error::invalid(format!("{} is given more than once", quoted(name)))
}

fn shape_of<'a>(
    mut known: impl Iterator<Item = &'a Field>,
    parent: &str,
    name: &str,
) -> Result<Shape, Error> {
    let found = known.find(|(names, _)| names.split(' ').any(|it| it == name));
    found.map(|(_, shape)| *shape).ok_or_else(|| {
        Error::forbidden(format!("only an administrator can set {} in {parent}", quoted(name)))
    })
}

struct Rewriter<'a> {
    scope: &'a Scope<'a>,
    names: &'a mut Names,
    xml: Writer,
}

impl Rewriter<'_> {
    /// `name` is one that a shape lists.
    fn element(&mut self, name: &str, shape: Shape, value: &Value) -> Result<(), Error> {
        match shape {
            Shape::Ignored => return Ok(()),
            Shape::Owner => return self.check_owner(name, value),
            Shape::OfStores(_) if !self.scope.manages_stores => {
                return Err(self.scope.rights.refusal("an SQL view"));
            }
            Shape::OfStores(shape) => return self.element(name, *shape, value),
            Shape::Attribute => {
                self.xml.attribute(name, text(name, value)?);
                return Ok(());
            }
            _ => self.xml.open(name),
        };
        match shape {
            Shape::Text => _ = self.xml.text(text(name, value)?),
            Shape::Value(check) => {
                let checked = self.checked(check, name, text(name, value)?.trim())?;
                self.xml.text(&checked);
            }
            Shape::Fields(groups) => self.children(name, groups, fields(name, value)?, false)?,
            Shape::List(items) => self.children(name, &[items], fields(name, value)?, true)?,
            Shape::Translations => self.translations(name, value)?,
            Shape::Reference(kind) => self.reference(kind, value)?,
            Shape::Member => self.member(value)?,
            Shape::Entries(complex) => self.entries(name, complex, value)?,
            Shape::Parameters(reader) => self.parameters(reader, value)?,
            Shape::ParameterFilter => self.parameter_filter(name, value)?,
            Shape::Ignored | Shape::Owner | Shape::OfStores(_) | Shape::Attribute => {}
        }
        self.xml.close();
        Ok(())
    }

    fn children(
        &mut self,
        parent: &str,
        known: &[&[Field]],
        fields: Vec<(&str, &Value)>,
        may_repeat: bool,
    ) -> Result<(), Error> {
        let (mut seen, mut children) = (BTreeSet::new(), Vec::new());
        for (name, value) in fields {
            if !may_repeat && !seen.insert(name) {
                return Err(repeated(name));
            }
            if may_repeat || *value != Value::Null {
                children.push((name, shape_of(known.iter().copied().flatten(), parent, name)?, value));
            }
        }
        children.sort_by_key(|(_, shape, _)| !matches!(shape, Shape::Attribute));
        children.into_iter().try_for_each(|(name, shape, value)| self.element(name, shape, value))
    }

    fn translations(&mut self, name: &str, value: &Value) -> Result<(), Error> {
        if let Value::Text(text) = value {
            self.xml.text(text);
            return Ok(());
        }
        for (language, value) in fields(name, value)? {
            let is_tag = language.starts_with(|c: char| c.is_ascii_alphabetic())
                && language.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
            if !is_tag {
                return Err(Error::invalid(format!("{} is no language tag", quoted(language))));
            }
            self.xml.leaf(language, text(name, value)?);
        }
        Ok(())
    }

    fn check_owner(&self, name: &str, value: &Value) -> Result<(), Error> {
        let named = referred(value)?;
        let stated = field(value, "workspace")?.map(referred).transpose()?;
        let workspace = match name {
            "workspace" | "namespace" => Some(named),
            _ => named.split_once(':').map(|(workspace, _)| workspace),
        };
        match workspace.into_iter().chain(stated).find(|it| !it.is_empty() && *it != self.scope.workspace) {
            Some(other) => Err(Error::forbidden(format!(
                "{name} names the workspace {}, but the call is for {}",
                quoted(other),
                quoted(self.scope.workspace)
            ))),
            None => Ok(()),
        }
    }

    fn reference(&mut self, kind: Kind, value: &Value) -> Result<(), Error> {
        let stated = field(value, "workspace")?.map(referred).transpose()?.filter(|it| !it.is_empty());
        let name = self.resolved(kind, stated, referred(value)?)?;
        if !name.is_empty() {
            self.xml.leaf("name", &name);
        }
        Ok(())
    }

    fn resolved(&mut self, kind: Kind, stated: Option<&str>, name: &str) -> Result<String, Error> {
        let (prefix, name) = name.split_once(':').map_or((None, name), |(prefix, name)| (Some(prefix), name));
        prefix.iter().chain(&stated).try_for_each(|workspace| self.scope.rights.check(workspace))?;
        if name.contains(':') {
            return Err(self.scope.rights.refusal("a name that holds a colon"));
        }
        if name.is_empty() {
            return Ok(String::new());
        }
        if self.names.len() > MAX_REFERENCES {
            return Err(Error::invalid(format!("the body names more than {MAX_REFERENCES} objects")));
        }
        let reference = Reference { kind, workspace: prefix.or(stated).map(Into::into), name: name.into() };
        Ok(self.names.entry(reference).or_default().clone())
    }

    fn member(&mut self, value: &Value) -> Result<(), Error> {
        if referred(value)?.is_empty() {
            return Err(self.scope.rights.refusal("a style group, whose style may draw any layer,"));
        }
        let (kind, written) = match field(value, "type")?.map(|it| text("type", it)).transpose()? {
            None | Some("layer") => (Kind::Layer, "layer"),
            Some("layerGroup") => (Kind::Group, "layerGroup"),
            Some(other) => {
                return Err(Error::invalid(format!("type is {}; write layer or layerGroup", quoted(other))));
            }
        };
        self.xml.attribute("type", written);
        self.reference(kind, value)
    }

    fn entries(&mut self, parent: &str, complex: &'static [Field], value: &Value) -> Result<(), Error> {
        for (name, entry) in fields(parent, value)? {
            let (key, content) = match name {
                "entry" => {
                    let key = field(entry, "key")?.ok_or_else(|| Error::invalid("an entry needs a key"))?;
                    let content = fields(name, entry)?.into_iter().filter(|(name, _)| *name != "key");
                    (text("key", key)?, content.collect())
                }
                key => (key, vec![(TEXT, entry)]),
            };
            if key == "JDBC_VIRTUAL_TABLE" && !self.scope.manages_stores {
                return Err(self.scope.rights.refusal("an SQL view"));
            }
            self.xml.open("entry").attribute("key", key);
            match content.as_slice() {
                [(TEXT, value)] => _ = self.xml.text(text(parent, value)?),
                _ => self.children(parent, &[complex], content, false)?,
            }
            self.xml.close();
        }
        Ok(())
    }

    fn parameters(&mut self, reader: Reader, value: &Value) -> Result<(), Error> {
        for (_, entry) in fields("parameters", value)? {
            let (key, kind, value) = match *fields("entry", entry)?.as_slice() {
                [("string", key), (kind @ ("string" | "boolean" | "int" | "double" | "null"), value)] => {
                    (key, kind, value)
                }
                [("string", key)] => (key, "null", &Value::Null),
                _ => return Err(Error::invalid("an entry of parameters takes a string and a value")),
            };
            let key = text("entry", key)?;
            let value = self.parameter(reader, key, text("entry", value)?)?;
            self.xml.open("entry").leaf("string", key).leaf(kind, &value).close();
        }
        Ok(())
    }

    fn parameter(&mut self, reader: Reader, key: &str, value: &str) -> Result<String, Error> {
        // Java's upper case also turns some letters beyond ASCII into these.
        match (reader, key.trim().to_uppercase().as_str()) {
            (Reader::Coverage, "FILTER") | (Reader::Wms, "CQL_FILTER") => {
                self.checked(Check::Condition, key, value.trim())
            }
            (Reader::Wms, "STYLES") => self.resolved(Kind::Style, None, value.trim()),
            (Reader::Wms, key)
                if !key.starts_with("DIM_") && !TILE_PARAMETERS.split(' ').any(|it| it == key) =>
            {
                Err(self.scope.rights.refusal(&format!("the tile parameter {}", quoted(key))))
            }
            _ => Ok(value.into()),
        }
    }

    fn parameter_filter(&mut self, parent: &str, value: &Value) -> Result<(), Error> {
        let key = field(value, "key")?.map(|key| text("key", key)).transpose()?;
        let key = key.ok_or_else(|| Error::invalid(format!("{parent} needs a key")))?;
        self.parameter(Reader::Wms, key, "")?;
        for (name, value) in fields(parent, value)? {
            match name {
                "defaultValue" => {
                    let value = self.parameter(Reader::Wms, key, text(name, value)?)?;
                    self.xml.leaf(name, &value);
                }
                "values" | "allowedStyles" => {
                    self.xml.open(name);
                    for (kind, item) in fields(name, value)? {
                        shape_of([("string float int", Shape::Text)].iter(), name, kind)?;
                        let item = self.parameter(Reader::Wms, key, text(name, item)?)?;
                        self.xml.leaf(kind, &item);
                    }
                    self.xml.close();
                }
                _ => self.children(parent, &[shapes::PARAMETER_FILTER], vec![(name, value)], false)?,
            }
        }
        Ok(())
    }

    fn checked(&self, check: Check, field: &str, value: &str) -> Result<String, Error> {
        let Scope { settings, workspace, layer, .. } = self.scope;
        let refused =
            |advice: &str| Err(Error::forbidden(format!("{field} cannot be {}; {advice}", quoted(value))));
        let unreadable = |error| Error::invalid(format!("{field} cannot be read: {error}"));
        let local = unprefixed(value, workspace);
        match check {
            Check::Name => style::check_name(local).map(|()| local.into()),
            Check::StyleFile if !value.ends_with(".sld") => refused("give a name that ends in .sld"),
            Check::StyleFile => style::check_name(value).map(|()| value.into()),
            Check::StyleFormat if value != "sld" => {
                refused("only an administrator can use another language than SLD")
            }
            Check::NativeName if value.contains(|c: char| c.is_control() || "\"'`]/\\;".contains(c)) => {
                refused("only an administrator can use quotes, slashes or semicolons in it")
            }
            Check::JavaClass if !CLASS_PREFIXES.iter().any(|prefix| value.starts_with(prefix)) => {
                refused("give the class of a number, a text, a time or a geometry")
            }
            Check::Link => style::check_link(settings, value).map(|()| value.into()),
            Check::TileLayer if Some(local) != *layer => {
                refused("give the name of the layer that the call is for")
            }
            Check::TileLayer => Ok(format!("{workspace}:{local}")),
            Check::Condition if !value.is_empty() => {
                let filter = Filter::from_ecql(value).map_err(unreadable)?;
                filter.check_functions(&settings.functions).map_err(Error::forbidden)?;
                filter.to_ecql().map_err(unreadable)
            }
            Check::Expression if !value.is_empty() => {
                let expression = Expr::from_ecql(value).map_err(unreadable)?;
                let filter = Filter::compare(Comparison::Equal, expression.clone(), expression.clone());
                filter.check_functions(&settings.functions).map_err(Error::forbidden)?;
                expression.to_ecql().map_err(unreadable)
            }
            Check::StyleFormat
            | Check::NativeName
            | Check::JavaClass
            | Check::Condition
            | Check::Expression => Ok(value.into()),
        }
    }
}

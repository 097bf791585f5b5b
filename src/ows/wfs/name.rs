//! Names of feature types, and the prefixes that a request binds for them.

use std::fmt;

use crate::ows::{Exception, Kvp};
use crate::support::limits::RequestLimits;
use crate::support::xml::{MAX_ATTRIBUTES, MAX_INHERITED, Node, Writer};

#[derive(Clone, Debug, Default, Eq, Hash, PartialEq)]
pub struct TypeName {
    /// The URI that the request binds the prefix to. It picks the workspace, whatever the prefix says.
    pub namespace: Option<String>,
    pub prefix: Option<String>,
    pub local: String,
}

impl TypeName {
    /// A name with no binding for its prefix.
    pub fn unbound(text: &str) -> Self {
        let (prefix, local) = text.trim().split_once(':').unwrap_or(("", text.trim()));
        Self { namespace: None, prefix: (!prefix.is_empty()).then(|| prefix.into()), local: local.into() }
    }

    /// A name in an attribute or the text of `element`.
    pub fn in_xml(text: &str, element: Node) -> Self {
        let name = Self::unbound(text);
        let bound = element.lookup_namespace_uri(name.prefix.as_deref());
        // A default namespace that is there for the request's own elements says nothing about a bare name.
        let is_meant = |uri: &&str| {
            name.prefix.is_some() || !(uri.is_empty() || uri.starts_with("http://www.opengis.net/"))
        };
        Self { namespace: bound.filter(is_meant).map(String::from), ..name }
    }

    /// The type that a feature's id names, as in `roads.12`.
    pub fn of_id(id: &str) -> Option<Self> {
        id.rsplit_once('.').map(|(name, _)| Self::unbound(name))
    }

    /// Refuses lists, as a parameter holds them, that name too many types.
    pub fn check_count(lists: &str) -> Result<(), Exception> {
        let names = lists.split([',', '(']).filter(|name| !name.is_empty());
        Ok(RequestLimits::in_force().check_layers(names.count())?)
    }

    /// Declares the prefixes of some names on the element just opened.
    pub fn declare<'a>(names: impl IntoIterator<Item = &'a Self>, xml: &mut Writer) {
        let mut declared = std::collections::BTreeSet::new();
        for name in names {
            let (Some(prefix), Some(namespace)) = (&name.prefix, &name.namespace) else { continue };
            let is_xml_name = prefix.starts_with(|c: char| c.is_alphabetic() || c == '_')
                && prefix.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '-' | '.'));
            // GeoServer knows its workspaces' prefixes without a declaration too.
            if is_xml_name && declared.insert(prefix) {
                xml.attribute(&format!("xmlns:{prefix}"), namespace);
            }
        }
    }
}

impl fmt::Display for TypeName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.prefix {
            Some(prefix) => write!(f, "{prefix}:{}", self.local),
            None => f.write_str(&self.local),
        }
    }
}

/// The bindings in `NAMESPACE` or `NAMESPACES`: `xmlns(p=URI)`, `xmlns(p,URI)`, or `xmlns(URI)` for bare names.
#[derive(Debug, Default)]
pub struct Prefixes<'a>(Vec<(Option<&'a str>, &'a str)>);

impl<'a> Prefixes<'a> {
    pub fn read(kvp: &'a Kvp) -> Result<Self, Exception> {
        let Some(value) = kvp.get("NAMESPACE")?.or(kvp.get("NAMESPACES")?) else {
            return Ok(Self::default());
        };
        let invalid = || {
            Exception::invalid("namespaces", "Write each namespace as xmlns(prefix,URI) or xmlns(prefix=URI)")
        };
        let bindings = value.strip_prefix("xmlns(").ok_or_else(invalid)?.split("xmlns(").map(|binding| {
            let binding = binding.trim_end_matches([',', ' ']).strip_suffix(')').ok_or_else(invalid)?;
            Ok(match binding.split_once([',', '=']).filter(|(prefix, _)| !prefix.contains([':', '/'])) {
                Some((prefix, uri)) => (Some(prefix.trim()).filter(|prefix| !prefix.is_empty()), uri.trim()),
                None => (None, binding.trim()),
            })
        });
        let bindings = bindings.take(MAX_ATTRIBUTES + 1).collect::<Result<Vec<_>, Exception>>()?;
        if bindings.len() > MAX_ATTRIBUTES || bindings.iter().any(|(_, uri)| uri.len() > MAX_INHERITED) {
            let limit = format!("the limit of {MAX_ATTRIBUTES} namespaces, of {MAX_INHERITED} bytes each");
            return Err(Exception::invalid("namespaces", format!("The request passes {limit}")));
        }
        Ok(Self(bindings))
    }

    pub fn name(&self, text: &str) -> TypeName {
        let name = TypeName::unbound(text);
        let binding = self.0.iter().rfind(|(prefix, _)| *prefix == name.prefix.as_deref());
        TypeName { namespace: binding.map(|(_, uri)| (*uri).into()), ..name }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_notation_binds_a_prefix() {
        let kvp = Kvp::from([("NAMESPACES", "xmlns(a,urn:x,1),xmlns(b=http://y?k=v),xmlns(http://z?k=v)")]);
        let prefixes = Prefixes::read(&kvp).unwrap();
        let bound = ["a:t", " b:t", "t", "c:t"].map(|text| prefixes.name(text).namespace.unwrap_or_default());
        assert_eq!(bound, ["urn:x,1", "http://y?k=v", "http://z?k=v", ""]);
    }
}

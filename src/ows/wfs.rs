//! WFS 1.0, 1.1 and 2.0: the requests that read features and describe them.

mod describe;
mod format;
mod get_feature;
mod lock;
mod name;
mod query;
mod stored;
mod transaction;

pub use describe::DescribeFeatureType;
pub use format::Format;
pub use get_feature::{Expression, GetFeature, Notation, Operation, repeated_length};
pub use lock::Lock;
pub use name::{Prefixes, TypeName};
pub use query::{Query, Sort};
pub use stored::{Definition, Inquiry, StoredQuery, manage_stored};
pub use transaction::{Action, Assignment, Change, Feature, NewValue, Transaction};

use super::{Exception, Incoming, Kvp};
use crate::filter::FilterVersion;
use crate::support::xml::{Node, Writer};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Version {
    V1_0,
    V1_1,
    V2_0,
}

impl Version {
    /// The version that GeoServer would answer in. Fails for SOAP, whose replies are not filtered.
    pub fn of(incoming: &Incoming) -> Result<Self, Exception> {
        if incoming.is_soap() {
            return Err(Exception::refused(
                "SOAP is not supported for WFS. Post the request without its envelope",
            ));
        }
        match incoming.xml() {
            Some(root) => Self::of_element(root, incoming.version()?),
            None => incoming.version()?.map_or(Ok(Self::V2_0), Self::negotiate),
        }
    }

    /// The namespace tells 2.0 from the others, whatever version is asked for.
    pub fn of_element(root: Node, asked: Option<&str>) -> Result<Self, Exception> {
        let asked = asked.map(Self::negotiate).transpose()?;
        Ok(match (root.tag_name().namespace(), asked) {
            (Some(namespace), _) if namespace == Self::V2_0.namespace() => Self::V2_0,
            (None, Some(asked)) | (_, Some(asked @ Self::V1_0)) => asked,
            _ => Self::V1_1,
        })
    }

    /// The lowest version that is not below the one asked for, or else the highest.
    fn negotiate(asked: &str) -> Result<Self, Exception> {
        let mut numbers = [0_u32; 3];
        for (number, digits) in numbers.iter_mut().zip(asked.split('.')) {
            let invalid = |_| {
                Exception::invalid(
                    "version",
                    format!("{asked:?} is not a version. Use 1.0.0, 1.1.0 or 2.0.0"),
                )
            };
            *number = digits.parse().map_err(invalid)?;
        }
        Ok(match numbers {
            _ if numbers <= [1, 0, 0] => Self::V1_0,
            _ if numbers <= [1, 1, 0] => Self::V1_1,
            _ => Self::V2_0,
        })
    }

    pub fn as_str(self) -> &'static str {
        match self {
            Self::V1_0 => "1.0.0",
            Self::V1_1 => "1.1.0",
            Self::V2_0 => "2.0.0",
        }
    }

    pub fn namespace(self) -> &'static str {
        match self {
            Self::V1_0 | Self::V1_1 => "http://www.opengis.net/wfs",
            Self::V2_0 => "http://www.opengis.net/wfs/2.0",
        }
    }

    pub fn filter(self) -> FilterVersion {
        match self {
            Self::V1_0 => FilterVersion::V1_0,
            Self::V1_1 => FilterVersion::V1_1,
            Self::V2_0 => FilterVersion::V2_0,
        }
    }

    /// The parameters that every request starts with.
    pub fn kvp(self, operation: &str) -> Kvp {
        Kvp::from([("SERVICE", "WFS"), ("VERSION", self.as_str()), ("REQUEST", operation)])
    }

    /// Opens a request's element. WFS is the default namespace, so that no workspace can clash with its prefix.
    pub fn open(self, xml: &mut Writer, operation: &str) {
        xml.open(operation).attribute("xmlns", self.namespace());
        xml.attribute("service", "WFS").attribute("version", self.as_str());
    }
}

/// A trimmed attribute, if it is not empty.
fn attribute(element: Node, name: &str) -> Option<String> {
    element.attribute(name).map(str::trim).filter(|value| !value.is_empty()).map(String::from)
}

fn write_attribute(xml: &mut Writer, name: &str, value: Option<impl AsRef<str>>) {
    if let Some(value) = value {
        xml.attribute(name, value.as_ref());
    }
}

/// GeoServer compares formats by Unicode's case rules, so another alphabet could spell one that we do not recognise.
fn output_format(value: Option<&str>) -> Result<Option<String>, Exception> {
    match value {
        Some(name) if !name.is_ascii() => Err(Exception::invalid(
            "outputFormat",
            format!("Failed to find response for output format {name}"),
        )),
        _ => Ok(value.map(String::from)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn versions_are_negotiated_upwards() {
        let negotiated = ["0.9.0", "1", "1.0.1", "1.1", "1.2.0", "2.0.2"]
            .map(|asked| Version::negotiate(asked).unwrap().as_str());
        assert_eq!(negotiated, ["1.0.0", "1.0.0", "1.1.0", "1.1.0", "2.0.0", "2.0.0"]);
        assert!(Version::negotiate("latest").is_err());
    }
}

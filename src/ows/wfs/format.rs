//! Output formats, as far as they differ in what can be enforced.

use std::collections::BTreeMap;

use crate::ows::Exception;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// GML 2, 3.1 or 3.2.
    Gml,
    /// GeoJSON, bare or inside a JSONP call.
    Json,
    Csv,
    ShapeZip,
    Other,
}

impl Format {
    pub fn named(output_format: Option<&str>) -> Self {
        let Some(name) = output_format else { return Self::Gml };
        match name.to_ascii_lowercase().replace([' ', '+', '"'], "").as_str() {
            "gml2" | "gml3" | "gml32" | "application/gmlxml;version=3.2" => Self::Gml,
            "text/xml;subtype=gml/2.1.2" | "text/xml;subtype=gml/3.1.1" | "text/xml;subtype=gml/3.2" => {
                Self::Gml
            }
            "json" | "application/json" | "application/geojson" | "text/javascript" => Self::Json,
            "csv" | "text/csv" => Self::Csv,
            "shape-zip" | "application/zip" => Self::ShapeZip,
            _ => Self::Other,
        }
    }
}

/// The value of `format_options`, under upper-case keys.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FormatOptions(BTreeMap<String, String>);

impl FormatOptions {
    /// Reads `key:value;key:value`, where a backslash escapes the next character.
    pub fn read(text: &str) -> Result<Self, Exception> {
        let mut options = BTreeMap::new();
        let (mut key, mut value) = (String::new(), None::<String>);
        let mut characters = text.chars();
        loop {
            let character = match characters.next() {
                end @ (None | Some(';')) => {
                    let name = std::mem::take(&mut key).trim().to_uppercase();
                    let value = value.take().unwrap_or_else(|| "true".into());
                    if !name.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '_' | '-' | '.')) {
                        return Err(Exception::invalid(
                            "format_options",
                            format!("{name:?} is not the name of an option"),
                        ));
                    }
                    options.extend((!name.is_empty()).then_some((name, value)));
                    if end.is_none() {
                        return Ok(Self(options));
                    }
                    continue;
                }
                Some(':') if value.is_none() => {
                    value = Some(String::new());
                    continue;
                }
                Some('\\') => characters.next().unwrap_or('\\'),
                Some(other) => other,
            };
            value.as_mut().unwrap_or(&mut key).push(character);
        }
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.0.get(key).map(String::as_str)
    }

    pub fn set(&mut self, key: &str, value: &str) {
        self.0.insert(key.into(), value.into());
    }

    /// `None` if there is no option.
    pub fn write(&self) -> Option<String> {
        let escape = |value: &str| value.replace('\\', "\\\\").replace(';', "\\;").replace(':', "\\:");
        let options: Vec<_> = self.0.iter().map(|(key, value)| format!("{key}:{}", escape(value))).collect();
        (!options.is_empty()).then(|| options.join(";"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_options_value_cannot_become_another_option() {
        let options = FormatOptions::read(r"filename:a\;id_policy:fee\\; ıd_policy:name;pretty;").unwrap();
        assert_eq!(options.get("FILENAME"), Some(r"a;id_policy:fee\"));
        assert_eq!(options.write().unwrap(), r"FILENAME:a\;id_policy\:fee\\;ID_POLICY:name;PRETTY:true");
        assert!(FormatOptions::read(r"a\;id_policy:fee").is_err());
    }
}

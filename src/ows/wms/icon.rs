//! The requests for the icons that KML and JSON legends link to.

use super::sld::is_plain_mark;
use crate::ows::{Exception, Kvp, encode_segment};

/// In pixels. GeoServer makes an image of any size that it is asked for.
const MAX_SIZE: f64 = 1024.0;

#[derive(Clone, Debug)]
pub enum Icon {
    /// `/kml/icon`: some of a style's symbols, drawn with the values that a feature gave them.
    Drawn { style: String, values: Kvp },
    /// `/styles`: an image beside the styles.
    File { path: String },
}

impl Icon {
    pub fn read(segments: &[String], kvp: &Kvp) -> Result<Self, Exception> {
        // GeoServer decodes a path twice, and Jetty ends a segment at a semicolon.
        if segments.iter().any(|segment| segment.is_empty() || segment.contains(['%', ';'])) {
            return Err(Exception::not_found());
        }
        let style = match segments {
            [first, path @ ..] if first == "styles" => return Ok(Self::File { path: path.join("/") }),
            [_, _, style] => style.clone(),
            // GeoServer's own links name the workspace twice.
            [_, _, _, style] if style.contains(':') => style.clone(),
            [_, _, workspace, style] => format!("{workspace}:{style}"),
            _ => return Err(Exception::not_found()),
        };
        if style.split(':').any(|part| matches!(part, "" | "." | "..")) {
            return Err(Exception::not_found());
        }
        let mut values = Kvp::default();
        for (key, value) in kvp.iter().filter(|(key, _)| *key == "NPG" || is_of_symbol(key)) {
            check(key, value)?;
            values.push(&key.to_ascii_lowercase(), value);
        }
        Ok(Self::Drawn { style, values })
    }

    /// The images that GeoServer would open to draw an icon with these values.
    pub fn links(values: &Kvp) -> Vec<&str> {
        values.iter().filter(|(key, _)| key.ends_with(".url")).map(|(_, link)| link).collect()
    }

    /// Its path below GeoServer's base, and its parameters.
    pub fn write(self) -> (String, Kvp) {
        let (path, parameters) = match self {
            Self::Drawn { style, values } => (format!("kml/icon/{}", style.replacen(':', "/", 1)), values),
            Self::File { path } => (format!("styles/{path}"), Kvp::default()),
        };
        (path.split('/').map(|segment| format!("/{}", encode_segment(segment))).collect(), parameters)
    }
}

/// Three numbers pick a symbolizer, and the words after them one of its values: `0.2.1.fill.color`.
fn is_of_symbol(key: &str) -> bool {
    let is_part = |(at, part): (usize, &str)| {
        !part.is_empty()
            && part.bytes().all(|byte| if at < 3 { byte.is_ascii_digit() } else { byte.is_ascii_uppercase() })
    };
    key.split('.').count() >= 3 && key.split('.').enumerate().all(is_part)
}

fn check(key: &str, value: &str) -> Result<(), Exception> {
    let wanted = match key.rsplit('.').next().unwrap_or_default() {
        "NAME" if !is_plain_mark(value.trim()) => "a mark that is neither a URL nor CQL".into(),
        // GeoServer takes a stroke's opacity for its width.
        "SIZE" | "WIDTH" | "OPACITY" if !value.parse().is_ok_and(|number: f64| number.abs() <= MAX_SIZE) => {
            format!("a number up to {MAX_SIZE}")
        }
        _ if value.contains('$') => "free of CQL".into(),
        _ => return Ok(()),
    };
    Err(Exception::invalid(key, format!("{} must be {wanted}", key.to_ascii_lowercase())))
}

//! Counts the features of a reply as it is sent, in the formats where that is cheap.

use memchr::memmem;

use crate::reply;

/// How much of a reply's start or end is searched for its own count.
const WINDOW: usize = 16 << 10;

pub enum RowCounter {
    /// It says how many it holds, after the features.
    GeoJson {
        tail: Vec<u8>,
    },
    /// Its root element says how many it holds, or else the members are counted.
    Xml {
        head: Vec<u8>,
        members: [Occurrences; 2],
    },
    Csv {
        lines: u64,
        is_quoted: bool,
    },
    Unknown,
}

pub struct Occurrences {
    text: &'static [u8],
    /// The end of what came before, in which an occurrence may have begun.
    carried: Vec<u8>,
    count: u64,
}

impl RowCounter {
    pub fn new(content_type: &str) -> Self {
        let members = |text| Occurrences { text, carried: Vec::new(), count: 0 };
        match content_type {
            kind if kind.contains("json") => Self::GeoJson { tail: Vec::new() },
            kind if kind.contains("xml") || kind.contains("gml") => Self::Xml {
                head: Vec::new(),
                members: [members(b"<gml:featureMember>"), members(b"<Placemark")],
            },
            kind if kind.starts_with("text/csv") => Self::Csv { lines: 0, is_quoted: false },
            _ => Self::Unknown,
        }
    }

    pub fn take(&mut self, chunk: &[u8]) {
        match self {
            Self::GeoJson { tail } => keep_end(tail, chunk, WINDOW),
            Self::Xml { head, members } => {
                head.extend(chunk.iter().take(WINDOW - head.len()));
                members.iter_mut().for_each(|members| members.take(chunk));
            }
            Self::Csv { lines, is_quoted } => {
                for at in memchr::memchr2_iter(b'"', b'\n', chunk) {
                    match chunk.get(at) {
                        Some(b'"') => *is_quoted = !*is_quoted,
                        _ => *lines += u64::from(!*is_quoted),
                    }
                }
            }
            Self::Unknown => {}
        }
    }

    /// For a reply that was sent whole. `is_count` says that it was asked to hold only a number.
    pub fn total(&self, is_count: bool) -> Option<u64> {
        match self {
            Self::GeoJson { tail } => number_after(tail, memmem::rfind(tail, br#""numberReturned":"#)?),
            Self::Xml { head, members: [gml, kml] } => {
                let name = reply::root_element(head)?;
                let root = head.get(memmem::find(head, name)?..)?;
                let root = root.get(..memchr::memchr(b'>', root)?)?;
                let stated =
                    [&b" numberReturned="[..], b" numberOfFeatures="].map(|it| memmem::find(root, it));
                match (name, stated) {
                    (b"kml", _) => Some(kml.count),
                    (name, _) if !name.ends_with(b"Collection") => None,
                    _ if is_count => Some(0),
                    (_, [Some(at), _] | [_, Some(at)]) => number_after(root, at),
                    _ => Some(gml.count)
                        .filter(|count| *count > 0 || memmem::find(head, b"featureMember").is_none()),
                }
            }
            Self::Csv { lines, .. } => lines.checked_sub(1),
            Self::Unknown => None,
        }
    }
}

impl Occurrences {
    fn take(&mut self, chunk: &[u8]) {
        let overlap = self.text.len() - 1;
        let seam = [&self.carried, chunk.get(..overlap).unwrap_or(chunk)].concat();
        self.count +=
            [&seam, chunk].iter().map(|part| memmem::find_iter(part, self.text).count() as u64).sum::<u64>();
        keep_end(&mut self.carried, chunk, overlap);
    }
}

fn keep_end(end: &mut Vec<u8>, chunk: &[u8], length: usize) {
    end.extend_from_slice(chunk.get(chunk.len().saturating_sub(length)..).unwrap_or_default());
    end.drain(..end.len().saturating_sub(length));
}

/// The value of the attribute or member whose name starts there.
fn number_after(text: &[u8], name: usize) -> Option<u64> {
    let value = text.get(name..)?.splitn(2, |byte| matches!(byte, b':' | b'=')).nth(1)?;
    let digits = value.strip_prefix(b"\"").unwrap_or(value).split(|byte| !byte.is_ascii_digit()).next()?;
    str::from_utf8(digits).ok()?.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_are_counted_wherever_the_chunks_are_cut_and_whatever_the_values_say() {
        let member = r#"<gml:featureMember><a> numberReturned="7"</a></gml:featureMember>"#;
        let json = r#"{"features":[{"properties":{"numberReturned":7}}],"numberReturned":12,"a":"\"numberReturned\":3"}"#;
        for (kind, text, expected) in [
            ("application/json", json.into(), Some(12)),
            ("application/json", r#"{"exceptions":[]}"#.into(), None),
            ("text/csv", "a,b\r\n1,\"x\r\n\"\"y\"\r\n2,\r\n".into(), Some(2)),
            ("text/xml", format!("<?xml version='1.0'?><wfs:FeatureCollection>{member}{member}"), Some(2)),
            ("text/xml", r#"<wfs:FeatureCollection numberMatched="9" numberReturned="4">"#.into(), Some(4)),
            ("text/xml", r#"<wfs:FeatureCollection numberOfFeatures="unknown">"#.into(), None),
            ("text/xml", "<ows:ExceptionReport>".into(), None),
            ("application/vnd.google-earth.kml+xml", "<kml><Placemark id='a'/><Placemark>".into(), Some(2)),
            ("application/zip", String::from("PK"), None),
        ] {
            for size in 1..=text.len() {
                let mut counter = RowCounter::new(kind);
                text.as_bytes().chunks(size).for_each(|chunk| counter.take(chunk));
                assert_eq!(counter.total(false), expected, "{text} in chunks of {size}");
            }
        }
    }
}

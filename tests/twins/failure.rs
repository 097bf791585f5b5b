//! A reply that is an error, and the errors that are faults of GeoServer's own.

use std::fmt;

use crate::rig::Reply;

/// A part of the twin's message, and the fault that it stands for. The proxy's messages excuse nothing.
const TWIN_FAULTS: &[(&str, &str)] = &[
    ("Reader has already been closed", "A page past the end, with a filter that is tested in memory"),
    (
        "Cannot reproject data, the source CRS",
        "A page without the geometry, with a filter that is tested in memory",
    ),
    ("value: &apos;null&apos;", "A layer without rows has no default time"),
    ("value: &apos;current&apos;", "A layer without rows has no default time"),
    ("started rendering but have not completed", "Feature info fails when its renderer is stopped early"),
    ("Failed to set property STARTINDEX", "GetPropertyValue takes no startIndex as a parameter"),
    ("found for LayerGroup", "Feature info gives a group the style of another layer"),
];
/// What OWS gives where the older reports give no code.
const NO_CODE: &str = "NoApplicableCode";
/// Stands for the status of a reply that broke off.
pub const BROKEN: u16 = 599;

pub struct Failure {
    pub status: u16,
    pub code: String,
    pub message: String,
    /// The report follows a part of the answer.
    pub is_midway: bool,
}

impl Failure {
    pub fn of(reply: &Reply) -> Option<Self> {
        let text = String::from_utf8_lossy(&reply.body);
        let start = text.find("ExceptionReport");
        let report = start.map(|at| text[at..].split_once('>').map_or("", |(_, rest)| rest));
        let marked = report.or((reply.status >= 400).then_some(&text))?;
        let code = [" exceptionCode=\"", " code=\""]
            .into_iter()
            .find_map(|key| marked.split_once(key)?.1.split('"').next());
        let words = marked
            .split('<')
            .map(|part| part.split_once('>').map_or(part, |(_, text)| text))
            .flat_map(str::split_whitespace);
        Some(Self {
            status: reply.status,
            code: code.unwrap_or(NO_CODE).into(),
            message: format!("{:.400}", words.collect::<Vec<_>>().join(" ")),
            is_midway: reply.status == BROKEN || start.is_some_and(|at| text[..at].matches('<').count() > 3),
        })
    }

    /// A reply that has begun has sent its status, and can only end badly.
    pub fn agrees_with(&self, other: &Self) -> bool {
        // GeoServer blames itself for a missing column in GetPropertyValue, and the proxy the client.
        let is_column =
            self.message.contains("Illegal property name") && other.message.contains("No such attribute");
        is_column
            || (self.is_midway && other.is_midway)
            || (self.status, &self.code) == (other.status, &other.code)
    }

    pub fn fault_of_geoserver(&self) -> Option<&'static str> {
        TWIN_FAULTS.iter().find(|(part, _)| self.message.contains(part)).map(|(_, reason)| *reason)
    }

    /// The status, the code and the message's first words, without the names and numbers of its case.
    pub fn gist(&self) -> String {
        let is_general = |word: &&str| {
            !word.contains(|c: char| c.is_ascii_digit() || c == '_') && !crate::sea::is_vector(word)
        };
        let words: Vec<_> = self.message.split(' ').filter(is_general).take(6).collect();
        format!("{} {} {}", self.status, self.code, words.join(" "))
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}: {}", self.status, self.code, self.message)
    }
}

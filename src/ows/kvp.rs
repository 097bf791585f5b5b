//! Key-value parameters, in a query string or a form.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::str::FromStr;

use percent_encoding::percent_encode_byte;
use smol_str::{SmolStr, StrExt};

use super::Exception;
use crate::support::text::byte_set;

const USUAL_PARAMETERS: usize = 16;
const MAX_PARAMETERS: usize = 500;

/// Parameters in their order, under upper-case keys.
#[derive(Clone, Default)]
pub struct Kvp {
    pairs: Vec<(SmolStr, String)>,
    /// The [`mark`] of every key that it has held. Most keys that are looked for are absent.
    marks: u128,
}

#[inline]
fn mark(key: &str) -> u128 {
    let [first, last] = [key.bytes().next(), key.bytes().next_back()].map(|it| usize::from(it.unwrap_or(0)));
    1 << ((first * 31 + last * 7 + key.len() % 128 * 13) % 128)
}

impl PartialEq for Kvp {
    fn eq(&self, other: &Self) -> bool {
        self.pairs == other.pairs
    }
}

impl fmt::Debug for Kvp {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Kvp").field(&self.pairs).finish()
    }
}

impl Kvp {
    /// Adds the parameters of a query string or form.
    pub fn read(&mut self, encoded: &[u8], charset: Option<&str>) -> Result<(), Exception> {
        self.set_all(&Self::of_parts(&[(encoded, charset)])?);
        Ok(())
    }

    /// The parameters of a query string and then of a form, each in its charset. Keys are folded by Unicode's
    /// rules, as GeoServer folds them.
    pub(super) fn of_parts(parts: &[(&[u8], Option<&str>)]) -> Result<Self, Exception> {
        let (mut kvp, mut has_repeats) = (Self::from([]), false);
        let mut spellings = Vec::with_capacity(USUAL_PARAMETERS);
        for (pair, charset) in
            parts.iter().flat_map(|(text, charset)| pairs(text).map(move |it| (it, *charset)))
        {
            if kvp.pairs.len() == MAX_PARAMETERS {
                return Err(Exception::refused(format!(
                    "The request has more than the limit of {MAX_PARAMETERS} parameters"
                )));
            }
            let mut halves = pair.splitn(2, |byte| *byte == b'=');
            let spelt = decode(halves.next().unwrap_or_default(), charset)
                .ok_or_else(|| Exception::invalid("request", "A parameter's name is not valid UTF-8"))?;
            let value = decode(halves.next().unwrap_or_default(), charset).ok_or_else(|| {
                Exception::invalid(&spelt, format!("The value of {spelt} is not valid UTF-8"))
            })?;
            let key = match spelt.bytes().all(|byte| byte < b'a') {
                true => SmolStr::new(&spelt),
                false => spelt.to_uppercase_smolstr(),
            };
            // In a long request, the search would cost more than it saves.
            has_repeats |= kvp.may_hold(&key)
                && (kvp.pairs.len() > 2 * USUAL_PARAMETERS || kvp.iter().any(|(name, _)| name == key));
            kvp.push(&key, value);
            spellings.push(spelt);
        }
        if has_repeats {
            kvp.keep_newest_spellings(&spellings);
        }
        Ok(kvp)
    }

    /// Of the ways in which a key is spelt, GeoServer reads only the one that it meets last for the first time.
    fn keep_newest_spellings(&mut self, spellings: &[Cow<str>]) {
        let mut seen = BTreeSet::new();
        let new = self.pairs.iter().zip(spellings).filter(|(_, spelt)| seen.insert(*spelt));
        let mut newest = BTreeMap::new();
        newest.extend(new.map(|((key, _), spelt)| (key.clone(), spelt)));
        let mut spellings = spellings.iter();
        self.pairs.retain(|(key, _)| newest.get(key).copied() == spellings.next());
    }

    /// Drops all values of a key but the first.
    pub(super) fn keep_first_values(&mut self) {
        let mut seen = BTreeSet::new();
        self.pairs.retain(|(key, _)| seen.insert(key.clone()));
    }

    /// The trimmed value of an upper-case key. An empty value counts as absent. Repeats in one
    /// spelling that disagree are an error, as they are to GeoServer.
    #[inline]
    pub fn get(&self, key: &str) -> Result<Option<&str>, Exception> {
        if self.may_hold(key) { agreed(key, self.all(key)) } else { Ok(None) }
    }

    #[inline]
    fn may_hold(&self, key: &str) -> bool {
        self.marks & mark(key) != 0
    }

    /// The value of a parameter that has several names, which must then agree.
    pub fn get_any(&self, keys: &[&str]) -> Result<Option<&str>, Exception> {
        let mut found = None;
        for key in keys {
            match (found, self.get(key)?) {
                (Some(first), Some(other)) if first != other => {
                    let message = format!("{} are given with different values", keys.join(" and "));
                    return Err(Exception::invalid(key, message));
                }
                (_, value) => found = found.or(value),
            }
        }
        Ok(found)
    }

    /// The value under the first of a parameter's names that is given.
    pub fn get_first(&self, keys: &[&str]) -> Result<Option<&str>, Exception> {
        keys.iter().find_map(|key| self.get(key).transpose()).transpose()
    }

    pub fn require(&self, key: &str) -> Result<&str, Exception> {
        self.get(key)?.ok_or_else(|| Exception::missing(key))
    }

    pub fn parse<T: FromStr>(&self, key: &str) -> Result<Option<T>, Exception> {
        let invalid = |value| Exception::invalid(key, format!("{value:?} is not a valid value for {key}"));
        self.get(key)?.map(|value| value.parse().map_err(|_| invalid(value))).transpose()
    }

    /// Whether the parameter is `true`, in any letter case.
    pub fn flag(&self, key: &str) -> Result<bool, Exception> {
        Ok(self.get(key)?.is_some_and(|value| value.eq_ignore_ascii_case("true")))
    }

    /// Every value of a parameter that may repeat.
    pub fn all<'a>(&'a self, key: &str) -> impl Iterator<Item = &'a str> {
        let pairs = if self.may_hold(key) { self.pairs.as_slice() } else { &[] };
        pairs.iter().filter(move |(name, _)| name == key).filter_map(|(_, value)| given(value))
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.pairs.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    pub(super) fn values_mut(&mut self, key: &str) -> impl Iterator<Item = &mut String> {
        let pairs = if self.may_hold(key) { self.pairs.as_mut_slice() } else { &mut [] };
        pairs.iter_mut().filter(move |(name, _)| name == key).map(|(_, value)| value)
    }

    /// The parameters whose keys `wanted` accepts, each once.
    pub fn select(&self, wanted: impl Fn(&str) -> bool) -> Result<Self, Exception> {
        let mut found: Vec<_> = self.iter().enumerate().filter(|(_, (key, _))| wanted(key)).collect();
        found.sort_unstable_by_key(|(at, (key, _))| (*key, *at));
        let mut firsts = Vec::new();
        for repeats in found.chunk_by(|(_, (one, _)), (_, (next, _))| one == next) {
            let Some((at, (key, _))) = repeats.first() else { continue };
            let values = repeats.iter().filter_map(|(_, (_, value))| given(value));
            firsts.extend(agreed(key, values)?.map(|value| (*at, *key, value)));
        }
        firsts.sort_unstable_by_key(|(at, ..)| *at);
        let mut selected = Self::default();
        firsts.into_iter().for_each(|(_, key, value)| _ = selected.push(key, value));
        Ok(selected)
    }

    /// Sets an upper-case key, replacing its earlier values.
    pub fn set(&mut self, key: &str, value: impl Into<String>) -> &mut Self {
        self.remove(key).push(key, value)
    }

    pub fn set_some(&mut self, key: &str, value: Option<impl Into<String>>) -> &mut Self {
        match value {
            Some(value) => self.set(key, value),
            None => self,
        }
    }

    /// Sets each of `other`'s parameters.
    pub fn set_all(&mut self, other: &Self) -> &mut Self {
        let replaced: BTreeSet<_> =
            other.iter().map(|(key, _)| key).filter(|key| self.may_hold(key)).collect();
        self.pairs.retain(|(key, _)| !replaced.contains(key.as_str()));
        self.pairs.extend_from_slice(&other.pairs);
        self.marks |= other.marks;
        self
    }

    /// Adds one more value for an upper-case key.
    pub fn push(&mut self, key: &str, value: impl Into<String>) -> &mut Self {
        self.pairs.push((key.into(), value.into()));
        self.marks |= mark(key);
        self
    }

    pub fn remove(&mut self, key: &str) -> &mut Self {
        if self.may_hold(key) {
            self.pairs.retain(|(name, _)| name != key);
        }
        self
    }

    /// As a query string or form.
    pub fn encode(&self) -> String {
        let mut out =
            String::with_capacity(self.iter().map(|(key, value)| key.len() + value.len() * 2).sum());
        for (key, value) in self.iter() {
            if !out.is_empty() {
                out.push('&');
            }
            escape(key, &mut out);
            out.push('=');
            escape(value, &mut out);
        }
        out
    }
}

impl<const N: usize> From<[(&str, &str); N]> for Kvp {
    fn from(pairs: [(&str, &str); N]) -> Self {
        let mut kvp = Self { pairs: Vec::with_capacity(USUAL_PARAMETERS.max(N)), marks: 0 };
        pairs.into_iter().for_each(|(key, value)| _ = kvp.push(key, value));
        kvp
    }
}

/// Java trims control characters too, so one that was left here would change a value only for us.
pub(super) fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c <= ' ' || c.is_whitespace())
}

fn given(value: &str) -> Option<&str> {
    Some(trim(value)).filter(|value| !value.is_empty())
}

/// The one value that all of a key's values are.
fn agreed<'a>(key: &str, mut values: impl Iterator<Item = &'a str>) -> Result<Option<&'a str>, Exception> {
    let caseless = matches!(key, "SERVICE" | "REQUEST");
    let Some(first) = values.next() else { return Ok(None) };
    if values.all(|other| other == first || (caseless && other.eq_ignore_ascii_case(first))) {
        return Ok(Some(first));
    }
    Err(Exception::invalid(key, format!("{key} is given more than once, with different values")))
}

/// The parts of a query string or form that are not empty.
fn pairs(encoded: &[u8]) -> impl Iterator<Item = &[u8]> {
    let mut start = 0;
    let ends = memchr::memchr_iter(b'&', encoded).chain([encoded.len()]);
    ends.filter_map(move |end| encoded.get(std::mem::replace(&mut start, end + 1)..end))
        .filter(|pair| !pair.is_empty())
}

fn escape(mut text: &str, out: &mut String) {
    const PLAIN: [bool; 256] =
        byte_set(b",-./:_0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");
    let next_escape = |text: &str| text.bytes().position(|byte| PLAIN.get(usize::from(byte)) == Some(&false));
    while let Some((plain, rest)) = next_escape(text).and_then(|at| text.split_at_checked(at)) {
        let (character, rest) = rest.split_at(rest.ceil_char_boundary(1));
        out.push_str(plain);
        out.extend(character.bytes().map(percent_encode_byte));
        text = rest;
    }
    out.push_str(text);
}

fn decode<'a>(mut encoded: &'a [u8], charset: Option<&str>) -> Option<Cow<'a, str>> {
    let next_escape = |text: &[u8]| memchr::memchr2(b'+', b'%', text);
    if charset.is_none() && next_escape(encoded).is_none() {
        return str::from_utf8(encoded).ok().map(Cow::Borrowed);
    }
    let mut bytes = Vec::with_capacity(encoded.len());
    while let Some((plain, escape)) = next_escape(encoded).and_then(|at| encoded.split_at_checked(at)) {
        let digit = |at: usize| char::from(*escape.get(at)?).to_digit(16);
        let (byte, length) = match (escape, digit(1), digit(2)) {
            ([b'+', ..], ..) => (b' ', 1),
            (_, Some(high), Some(low)) => ((high * 16 + low) as u8, 3),
            _ => (b'%', 1),
        };
        bytes.extend_from_slice(plain);
        bytes.push(byte);
        encoded = escape.get(length..)?;
    }
    bytes.extend_from_slice(encoded);
    match charset {
        Some(charset) => {
            crate::support::text::decode_piece(&bytes, charset).map(|text| text.into_owned().into())
        }
        None => String::from_utf8(bytes).ok().map(Cow::Owned),
    }
}

/// The trimmed items of a list with commas. Empty items are kept, since they hold a place.
pub fn split_list(value: &str) -> impl Iterator<Item = &str> {
    value.split(',').map(trim)
}

/// The groups of `(a,b)(c)`, or the whole value as one group when it has no brackets.
pub fn split_groups(value: &str) -> Vec<&str> {
    match value.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')) {
        Some(inner) => inner.split(")(").collect(),
        None => vec![value],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn kvp(query: &str) -> Kvp {
        let mut kvp = Kvp::default();
        kvp.read(query.as_bytes(), None).unwrap();
        kvp
    }

    #[test]
    fn keys_fold_as_in_geoserver() {
        assert_eq!(kvp("typeName%C5%BF=a+b").get("TYPENAMES").unwrap(), Some("a b"));
        assert_eq!(kvp("cql_f%C4%B1lter=x").get("CQL_FILTER").unwrap(), Some("x"));
        assert!(kvp("tiled=%01true%00").flag("TILED").unwrap());
        assert_eq!(kvp("%20layers=x").get("LAYERS").unwrap(), None);
    }

    #[test]
    fn the_spelling_that_is_new_last_counts() {
        for (query, expected) in [("a=1&A=2", Some("2")), ("A=2&a=1&A=3", Some("1")), ("a=1&a=2&A=", None)] {
            assert_eq!(kvp(query).get("A").unwrap(), expected, "{query}");
        }
    }

    #[test]
    fn only_repeats_that_disagree_are_refused() {
        let kvp = kvp("layers=a&layers=b&service=wms&service=WMS&styles=&styles=s&_=1&_=2");
        assert!(kvp.get("LAYERS").is_err());
        assert_eq!(kvp.get("SERVICE").unwrap(), Some("wms"));
        assert_eq!(kvp.select(|key| key == "STYLES").unwrap().encode(), "STYLES=s");
        assert!(kvp.get_any(&["SERVICE", "STYLES"]).is_err());
    }

    #[test]
    fn a_selection_keeps_its_order_and_replaces_what_was_there() {
        let selected = kvp("z=&b=1&x=2&z=+3&a=4&b=1&e=&z=3").select(|key| key != "X").unwrap();
        assert_eq!(selected.encode(), "Z=3&B=1&A=4");
        assert_eq!(kvp("a=0&c=5&a=0").set_all(&selected).encode(), "C=5&Z=3&B=1&A=4");
        assert!(kvp("a=1&b=2&a=3").select(|_| true).is_err());
    }

    #[test]
    fn a_value_cannot_become_another_parameter() {
        let written = Kvp::from([("A", "x&B=y+%26 è#;")]);
        assert_eq!(kvp(&written.encode()), written);
    }

    #[test]
    fn escapes_are_read_as_a_browser_reads_them() {
        for query in ["A=%4a%4B+%2b", "A=%", "A=%4", "A=%+1%zz%%41", "&&A==&&B&", "A=%C3%A8è"] {
            let expected =
                form_urlencoded::parse(query.as_bytes()).map(|(key, value)| (key.into(), value.into()));
            assert_eq!(kvp(query).pairs, expected.collect::<Vec<_>>(), "{query}");
        }
    }

    #[test]
    fn a_form_is_read_in_its_charset() {
        let mut form = Kvp::default();
        assert!(form.read(b"a=%E8", None).is_err());
        form.read(b"a=%E8", Some("ISO-8859-1")).unwrap();
        assert_eq!(form.get("A").unwrap(), Some("è"));
        // Neither is a sign of UTF-16.
        form.read(b"b=%00x&c=%FF%FEx", Some("ISO-8859-1")).unwrap();
        assert_eq!(form.iter().skip(1).collect::<Vec<_>>(), [("B", "\0x"), ("C", "ÿþx")]);
    }
}

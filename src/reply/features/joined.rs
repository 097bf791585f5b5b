//! A join in any format but GML 3.2, where the second type's feature is a part of the first's. CSV gives it columns
//! with a prefix. GeoJSON and GML 2 give it one property, which holds Java's description of it.

use memchr::{memchr, memmem};

use super::clip::{self, Geometry};
use super::feature::{MAX_FEATURE, UNREADABLE};
use crate::enforce::features::{Clip, FeatureReply, Flattened, ShownColumns, TypeClip};
use crate::filter::Shape;
use crate::ows::wfs::Format;
use crate::reply::error::ReplyError;
use crate::reply::json;
use crate::reply::rewrite::{RecordFilter, Rewrite, Step, records};

const ATTRIBUTE: &str = "SimpleFeatureImpl.Attribute: ";
const UNEXPECTED: ReplyError = ReplyError::Malformed("a joined feature is not written as expected");

/// `plain` gives the filter for a reply with one type.
pub fn filter(mut limits: FeatureReply, plain: fn(FeatureReply) -> Box<dyn Rewrite>) -> Box<dyn Rewrite> {
    let Some(mut second) = limits.types.pop_if(|last| last.flattened.is_some()) else { return plain(limits) };
    let names = second.flattened.take().unwrap_or_default();
    let joined = limits.clips.pop_if(|last| last.is_joined).filter(|it| it.clip.is_some());
    limits.clips.truncate(1);
    limits.clips.retain(|first| first.clip.is_some());
    if limits.format == Format::Csv {
        return csv(limits, &second, joined, names, plain);
    }
    for readable in limits.types.iter_mut().flat_map(|first| &mut first.readable) {
        readable.insert(names.sent.clone());
    }
    let is_json = limits.format == Format::Json;
    let marker = format!("{}{}", if is_json { '"' } else { ':' }, names.sent);
    let described = Described { is_json, marker, names, shown: second, clip: joined.and_then(|it| it.clip) };
    Box::new(Chain(vec![plain(limits), records("a feature", MAX_FEATURE, described)]))
}

/// Each type's geometries are clipped in a pass of their own.
fn csv(
    mut limits: FeatureReply,
    second: &ShownColumns,
    joined: Option<TypeClip>,
    names: Flattened,
    plain: fn(FeatureReply) -> Box<dyn Rewrite>,
) -> Box<dyn Rewrite> {
    let prefix = format!("{}.", names.sent);
    let prefixed = |column: &String| format!("{prefix}{column}");
    let mut passes = Vec::from_iter(joined.map(|joined| {
        let clip = joined.clip.as_ref().map(|clip| clip.in_row(&prefix, names.beside.clone()));
        let clips = vec![TypeClip { clip, is_joined: false, ..joined }];
        plain(FeatureReply { types: vec![ShownColumns::default()], clips, ..limits.clone() })
    }));
    for first in &mut limits.types {
        let own = names.beside.iter().filter(|column| first.shows(column)).cloned();
        first.readable =
            Some(own.chain(names.columns.iter().filter(|it| second.shows(it)).map(prefixed)).collect());
    }
    for clip in limits.clips.iter_mut().flat_map(|first| &mut first.clip) {
        *clip = clip.in_row("", names.columns.iter().map(prefixed));
    }
    let header = Header(Some((prefix, format!("{}.", names.alias))));
    passes.extend([plain(limits), records("a row", MAX_FEATURE, header)]);
    Box::new(Chain(passes))
}

/// Each filter reads what the one before it writes.
struct Chain(Vec<Box<dyn Rewrite>>);

impl Chain {
    fn run(&mut self, chunk: &[u8], is_last: bool, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let mut input = chunk.to_vec();
        for filter in &mut self.0 {
            let mut output = Vec::new();
            filter.push(&input, &mut output)?;
            if is_last {
                filter.finish(&mut output)?;
            }
            input = output;
        }
        out.append(&mut input);
        Ok(())
    }
}

impl Rewrite for Chain {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.run(chunk, false, out)
    }

    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.run(&[], true, out)
    }
}

/// Until the header has passed: the prefix that it has, and the one that it is to get.
struct Header(Option<(String, String)>);

impl RecordFilter for Header {
    fn step<'a>(&mut self, input: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        let Some((sent, alias)) = &self.0 else {
            out.extend_from_slice(input);
            return Ok((!input.is_empty()).then_some(&[]));
        };
        let Some((line, rest)) = memchr(b'\n', input).and_then(|end| input.split_at_checked(end)) else {
            return Ok(None);
        };
        let mut done = 0;
        for at in memmem::find_iter(line, sent) {
            out.extend([line.get(done..at).unwrap_or_default(), alias.as_bytes()].concat());
            done = at + sent.len();
        }
        out.extend_from_slice(line.get(done..).unwrap_or_default());
        self.0 = None;
        Ok(Some(rest))
    }

    fn finish(&mut self, rest: &mut [u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        out.extend_from_slice(rest);
        Ok(())
    }
}

/// Rewrites each property that has the alias for its name.
struct Described {
    is_json: bool,
    /// The alias that was sent, after the byte that comes before a name.
    marker: String,
    names: Flattened,
    shown: ShownColumns,
    clip: Option<Clip>,
}

impl RecordFilter for Described {
    fn step<'a>(&mut self, input: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        let Some(after) = input.strip_prefix(self.marker.as_bytes()) else {
            // The end may be the start of a marker.
            let clear = memmem::find(input, self.marker.as_bytes())
                .unwrap_or(input.len().saturating_sub(self.marker.len()));
            let Some((before, rest)) = input.split_at_checked(clear).filter(|_| clear > 0) else {
                return Ok(None);
            };
            out.extend_from_slice(before);
            return Ok(Some(rest));
        };
        let alias = &self.names.alias;
        match after {
            [] | [_] | [_, _] => Ok(None),
            [b'"', b':', b'"', ..] if self.is_json => {
                let Some((value, rest)) = json::split_value(after.get(2..).unwrap_or_default()) else {
                    return Ok(None);
                };
                let text: String = serde_json::from_slice(value).map_err(|_| UNEXPECTED)?;
                let text = serde_json::Value::from(self.rewrite(&text)?);
                out.extend(format!("\"{alias}\":{text}").into_bytes());
                Ok(Some(rest))
            }
            [b'>', content @ ..] if !self.is_json => {
                let Some(end) = memmem::find(content, format!("{}>", self.marker).as_bytes()) else {
                    return Ok(None);
                };
                let inner = str::from_utf8(content.get(..end).unwrap_or_default()).map_err(|_| UNEXPECTED)?;
                let (text, prefix) = inner.rsplit_once("</").ok_or(UNEXPECTED)?;
                let text = self.rewrite(&quick_xml::escape::unescape(text).map_err(|_| UNEXPECTED)?)?;
                let text = quick_xml::escape::partial_escape(text);
                out.extend(format!(":{alias}>{text}</{prefix}:{alias}>").into_bytes());
                Ok(content.get(end + self.marker.len() + 1..))
            }
            _ => Err(UNEXPECTED),
        }
    }

    fn finish(&mut self, rest: &mut [u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        if rest.starts_with(self.marker.as_bytes()) {
            return Err(ReplyError::Truncated);
        }
        out.extend_from_slice(rest);
        Ok(())
    }
}

impl Described {
    /// Reads `SimpleFeatureImpl:TYPE=[ATTRIBUTE, ATTRIBUTE]`, in which each ends in `NAME<NAME id=ID>=VALUE`.
    fn rewrite(&self, text: &str) -> Result<String, ReplyError> {
        let (head, list) =
            text.strip_suffix(']').and_then(|it| it.split_once(ATTRIBUTE)).ok_or(UNEXPECTED)?;
        let separator = format!(", {ATTRIBUTE}");
        // Values are not escaped, so one that holds the separator could pass a hidden value off as another column's.
        if list.split(&separator).count() != self.names.columns.len() {
            return Err(UNEXPECTED);
        }
        let (mut attributes, mut geometries) = (Vec::new(), Vec::new());
        for (position, (attribute, column)) in list.split(&separator).zip(&self.names.columns).enumerate() {
            let is_named = attribute.strip_prefix(column.as_str()).is_some_and(|rest| rest.starts_with('<'));
            let (label, value) = attribute.split_once(">=").filter(|_| is_named).ok_or(UNEXPECTED)?;
            if self.clip.as_ref().is_some_and(|clip| !clip.is_plain(column)) && value != "null" {
                let shape = Some(Shape::from_wkt(value).ok_or(UNREADABLE)?.straightened());
                geometries.push(Geometry { position, column: column.into(), shape, is_clipped: false });
            }
            attributes.push((column, label, value.to_owned()));
        }
        clip::apply(self.clip.iter().map(|clip| (clip, false)), &mut geometries);
        for Geometry { position, shape, .. } in geometries.iter().filter(|it| it.is_clipped) {
            if let Some((_, _, value)) = attributes.get_mut(*position) {
                *value = shape.as_ref().map_or("null".into(), Shape::to_wkt);
            }
        }
        let shown = attributes.iter().filter(|(column, ..)| self.shown.shows(column));
        let shown: Vec<_> = shown.map(|(_, label, value)| format!("{ATTRIBUTE}{label}>={value}")).collect();
        Ok(format!("{head}{}]", shown.join(", ")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reply::rewrite::rewrite_in_chunks;

    fn feature(secret: &str, line: &str) -> String {
        let attribute = |(name, value): (&str, &str)| format!("{ATTRIBUTE}{name}<{name} id=t.1>={value}");
        let all =
            [("geom", line), ("geometry_source", secret)].into_iter().filter(|(_, value)| !value.is_empty());
        format!("SimpleFeatureImpl:t=[{}]", all.map(attribute).collect::<Vec<_>>().join(", "))
    }

    fn rewritten(reply: &str, size: usize) -> Result<String, ReplyError> {
        let columns = vec!["geom".into(), "geometry_source".into()];
        let names = Flattened { sent: "ours".into(), alias: "b".into(), columns, beside: Vec::new() };
        let shown = ShownColumns { readable: Some(["geom".into()].into()), ..ShownColumns::default() };
        let clip = Some(Clip::example("POLYGON((0 0,10 0,10 10,0 10,0 0))", None));
        let is_json = reply.starts_with('{');
        let marker = if is_json { "\"ours" } else { ":ours" }.into();
        rewrite_in_chunks(
            records("a feature", 9999, Described { is_json, marker, names, shown, clip }),
            reply,
            size,
        )
    }

    #[test]
    fn a_described_feature_is_stripped_and_clipped_however_it_arrives() {
        let (whole, left) =
            (feature("SECRET", "LINESTRING (5 5, 20 5)"), feature("", "LINESTRING (5 5, 10 5)"));
        let json = |name: &str, text: &str| format!(r#"{{"a":1,"{name}":"{text}"}}"#);
        let gml = |name: &str, text: &str| {
            format!("<w:t><w:{name}>{}</w:{name}></w:t>", quick_xml::escape::escape(text))
        };
        for (reply, expected) in
            [(json("ours", &whole), json("b", &left)), (gml("ours", &whole), gml("b", &left))]
        {
            for size in 1..reply.len() {
                assert_eq!(rewritten(&reply, size).unwrap(), expected);
                let cut_short = rewritten(reply.get(..size).unwrap(), size).unwrap_or_default();
                assert!(!cut_short.contains("SECRET") && !cut_short.contains("20"), "{cut_short}");
            }
        }
    }

    #[test]
    fn a_value_that_looks_like_another_column_fails_the_reply() {
        let text = feature(&format!("x, {ATTRIBUTE}geom<geom id=t.1>=SECRET"), "null");
        assert!(rewritten(&format!(r#"{{"ours":"{text}"}}"#), 7).is_err());
    }
}

//! Makes the links in a reply lead to the proxy instead of GeoServer.

use std::ops::Range;

use http::HeaderValue;
use memchr::memmem::Finder;
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use smol_str::StrExt;

use super::error::ReplyError;
use super::rewrite::Rewrite;

/// How much of a link's path is looked at to decide on it.
const MAX_PATH: usize = 512;
/// The public URL may come from a `Host` header. Without these it is plain text in every syntax.
const MARKUP: &AsciiSet =
    &CONTROLS.add(b' ').add(b'"').add(b'\'').add(b'<').add(b'>').add(b'&').add(b'\\').add(b'`');

/// The URLs under which GeoServer names itself, and what one client is to see in their place.
#[derive(Debug, Clone)]
pub struct Links {
    upstream: Vec<String>,
    public: String,
    query: String,
    /// Whether `BASE/name` may be a workspace's URI.
    has_namespaces: bool,
}

impl Links {
    /// `parameters` are added to the links that the client will follow, such as `REQUIREAUTH=1`.
    pub fn new(
        upstream: impl IntoIterator<Item = impl AsRef<str>>,
        public: &str,
        parameters: &[(&str, String)],
    ) -> Self {
        let mut upstream: Vec<_> = upstream.into_iter().map(|url| as_advertised(url.as_ref())).collect();
        // Where one base continues another, the longer is tried first.
        upstream.sort_by(|a, b| b.len().cmp(&a.len()).then_with(|| a.cmp(b)));
        upstream.dedup();
        Self {
            upstream,
            public: utf8_percent_encode(public.trim_end_matches('/'), MARKUP).to_string(),
            query: form_urlencoded::Serializer::new(String::new()).extend_pairs(parameters).finish(),
            has_namespaces: true,
        }
    }

    /// For bases below which every URL is a link, such as that of the REST API.
    pub fn exact(upstream: impl IntoIterator<Item = impl AsRef<str>>, public: &str) -> Self {
        Self { has_namespaces: false, ..Self::new(upstream, public, &[]) }
    }

    /// A header such as `Location`, with its links rewritten.
    pub fn in_header(&self, value: &HeaderValue) -> HeaderValue {
        HeaderValue::from_bytes(&self.in_text(value.as_bytes())).unwrap_or_else(|_| value.clone())
    }

    /// A whole text with its links rewritten, and no parameter added to them.
    pub fn in_text(&self, text: &[u8]) -> Vec<u8> {
        let (mut relink, mut out) = (self.relink(Syntax::Plain), Vec::new());
        relink.pending.extend_from_slice(text);
        relink.advance(text.len(), 0, &mut out);
        out
    }

    /// The public URL of a path that we have written.
    pub fn bare(&self, path: &str) -> String {
        format!("{}{path}", self.public)
    }

    /// The same for the client to follow, with these parameters.
    pub fn to(&self, path: &str, parameters: &[(String, String)]) -> String {
        let query = form_urlencoded::Serializer::new(self.query.clone()).extend_pairs(parameters).finish();
        if query.is_empty() { self.bare(path) } else { format!("{}?{query}", self.bare(path)) }
    }

    /// The filter for a reply of this media type. For one that is not text there is none, and no links are made.
    pub fn rewrite(content_type: &str, links: impl FnOnce() -> Self) -> Option<Relink> {
        Syntax::of(content_type).map(|syntax| links().relink(syntax))
    }

    fn relink(&self, syntax: Syntax) -> Relink {
        // Where one base continues another, both must be found by the same mark.
        let by_word = self.upstream.iter().all(|url| first_word(url).is_some());
        let hosts: Vec<_> =
            self.upstream.iter().filter_map(|url| Host::new(url, &self.public, by_word)).collect();
        let longest = hosts.iter().flat_map(|host| &host.spellings).map(|s| s.upstream.len()).max();
        let separator = if syntax == Syntax::Markup { "&amp;" } else { "&" };
        Relink {
            hosts,
            longest: longest.unwrap_or(0),
            pending: Vec::new(),
            place: Place { syntax, in_tag: false, last: [0; 2] },
            query: self.query.replace('&', separator),
            separator,
            has_namespaces: self.has_namespaces,
        }
    }
}

/// GeoServer leaves out a default port.
fn as_advertised(url: &str) -> String {
    let normal = url::Url::parse(url).map_or_else(|_| url.to_owned(), String::from);
    normal.trim_end_matches('/').to_owned()
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Syntax {
    Markup,
    Json,
    Plain,
}

impl Syntax {
    fn of(content_type: &str) -> Option<Self> {
        let kind = content_type.split(';').next().unwrap_or_default().trim().to_ascii_lowercase_smolstr();
        let markup = ["xml", "html", "gml"].iter().any(|word| kind.contains(word));
        if kind.starts_with("multipart/") || kind.contains("openxmlformats") {
            None
        } else if markup {
            Some(Self::Markup)
        } else if kind.ends_with("json") || kind.ends_with("javascript") {
            Some(Self::Json)
        } else {
            kind.starts_with("text/").then_some(Self::Plain)
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Form {
    Plain,
    /// `//host/path`, as in the OpenLayers preview.
    Schemeless,
    /// `http:\/\/host\/path`
    Slashed,
    /// Inside the query of another link.
    Encoded,
}

struct Spelling {
    form: Form,
    upstream: String,
    /// Where the mark starts in `upstream`.
    lead: usize,
    public: String,
}

/// One upstream base.
struct Host {
    /// A part that is the same in all spellings, so that one search finds them all.
    mark: Finder<'static>,
    spellings: Vec<Spelling>,
}

/// Where the first part with a letter starts, after the scheme. Searching coordinates for an IP address is slow.
fn first_word(url: &str) -> Option<usize> {
    let (_, rest) = url.split_once("://")?;
    let before = rest.get(..rest.find(char::is_alphabetic)?)?;
    Some(before.rfind([':', '/']).map_or(0, |at| at + 1))
}

impl Host {
    fn new(url: &str, public: &str, by_word: bool) -> Option<Self> {
        let (scheme, rest) = url.split_once("://")?;
        let (before, rest) = rest.split_at_checked(first_word(url).filter(|_| by_word).unwrap_or(0))?;
        let mark = rest.split([':', '/']).next().filter(|mark| !mark.is_empty())?;
        let spell = |form, text: &str| match form {
            Form::Plain | Form::Schemeless => text.to_owned(),
            Form::Slashed => text.replace('/', "\\/"),
            Form::Encoded => text.replace(':', "%3A").replace('/', "%2F"),
        };
        let spellings = [Form::Plain, Form::Schemeless, Form::Slashed, Form::Encoded].map(|form| {
            let start = if form == Form::Schemeless { "//".into() } else { format!("{scheme}://") };
            let start = spell(form, &(start + before));
            Spelling {
                form,
                lead: start.len(),
                upstream: start + &spell(form, rest),
                public: spell(form, public),
            }
        });
        Some(Self { mark: Finder::new(mark).into_owned(), spellings: spellings.into() })
    }
}

/// What is known about the text just before the next byte.
struct Place {
    syntax: Syntax,
    in_tag: bool,
    last: [u8; 2],
}

impl Place {
    fn pass(&mut self, bytes: &[u8], out: &mut Vec<u8>) {
        self.note(bytes);
        out.extend_from_slice(bytes);
    }

    fn note(&mut self, bytes: &[u8]) {
        if self.syntax == Syntax::Markup
            && let Some(at) = memchr::memrchr2(b'<', b'>', bytes)
        {
            self.in_tag = bytes.get(at) == Some(&b'<');
        }
        self.last = match (self.last, bytes) {
            (_, &[.., a, b]) | ([_, a], &[b]) => [a, b],
            (last, []) => last,
        };
    }

    /// Whether a link here stands alone. One inside other text may be the tail of a stranger's URL,
    /// and must not be given the caller's key.
    fn starts_value(&self) -> bool {
        match (self.syntax, self.last) {
            (Syntax::Markup, [_, b'"' | b' ']) => self.in_tag,
            (Syntax::Markup, [_, b'>']) => true,
            (Syntax::Json, [before, b'"']) => before != b'\\',
            _ => false,
        }
    }
}

/// Rewrites the links of one reply.
pub struct Relink {
    hosts: Vec<Host>,
    /// The length of the longest spelling. So much is needed on either side of a mark, and a path after it.
    longest: usize,
    pending: Vec<u8>,
    place: Place,
    query: String,
    separator: &'static str,
    has_namespaces: bool,
}

impl Relink {
    /// Rewrites the links whose mark starts before `limit`, and keeps what the next one may need.
    fn advance(&mut self, limit: usize, keep: usize, out: &mut Vec<u8>) {
        let text = self.pending.as_slice();
        let mut found: Vec<(usize, &Host)> = Vec::new();
        for host in &self.hosts {
            found.extend(host.mark.find_iter(text).take_while(|at| *at < limit).map(|at| (at, host)));
        }
        found.sort_by_key(|(at, _)| *at);

        let mut done = 0;
        for (at, host) in found {
            let Some((start, spelling, rest)) = host.spellings.iter().find_map(|spelling| {
                let start = at.checked_sub(spelling.lead).filter(|start| *start >= done)?;
                let rest = text.get(start..)?.strip_prefix(spelling.upstream.as_bytes())?;
                ends_base(rest, spelling.form).then_some((start, spelling, rest))
            }) else {
                continue;
            };
            self.place.pass(text.get(done..start).unwrap_or_default(), out);
            done = start;
            let (path, after) = split_path(rest);
            let other_scheme = spelling.form == Form::Schemeless && matches!(self.place.last, [_, b':']);
            if other_scheme
                || (self.has_namespaces && spelling.form == Form::Plain && is_namespace(path, after))
            {
                continue;
            }
            let followed = spelling.form == Form::Plain && self.place.starts_value() && takes_query(path);
            self.place.pass(spelling.public.as_bytes(), out);
            done += spelling.upstream.len();
            if followed && !self.query.is_empty() {
                let has_query = after == Some(b'?');
                let separator = if has_query { self.separator } else { "" };
                for part in [path, b"?", self.query.as_bytes(), separator.as_bytes()] {
                    self.place.pass(part, out);
                }
                done += path.len() + usize::from(has_query);
            }
        }
        let end = limit.saturating_sub(keep).max(done);
        self.place.pass(text.get(done..end).unwrap_or_default(), out);
        self.pending.drain(..end);
    }
}

impl Rewrite for Relink {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.pending.extend_from_slice(chunk);
        self.advance(self.pending.len().saturating_sub(self.longest + MAX_PATH), self.longest, out);
        Ok(())
    }

    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.advance(self.pending.len(), 0, out);
        Ok(())
    }

    /// Most chunks of a large reply have no link. Only their ends, where one may have been split, are copied.
    fn skim(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<Range<usize>, ReplyError> {
        let reach = self.longest + MAX_PATH;
        let middle = 2 * reach..chunk.len().saturating_sub(self.longest);
        let has_no_mark = |rest| self.hosts.iter().all(|host| host.mark.find(rest).is_none());
        let Some(unchanged) =
            chunk.get(middle.clone()).filter(|_| chunk.get(reach..).is_some_and(has_no_mark))
        else {
            return self.push(chunk, out).map(|()| 0..0);
        };
        self.pending.extend(chunk.iter().take(middle.start));
        self.finish(out)?;
        self.place.note(unchanged);
        self.pending.extend(chunk.iter().skip(middle.end));
        Ok(middle)
    }
}

/// `/geoserver2` and port `80801` belong to somebody else.
fn ends_base(rest: &[u8], form: Form) -> bool {
    match rest.first() {
        Some(b'%') => form == Form::Encoded,
        Some(next) => !next.is_ascii_alphanumeric() && !b"-_.~:@".contains(next),
        None => true,
    }
}

fn split_path(rest: &[u8]) -> (&[u8], Option<u8>) {
    let in_path = |byte: &&u8| **byte > b' ' && !b"?#\"'<>\\&".contains(byte);
    let length = rest.iter().take(MAX_PATH - 1).take_while(in_path).count();
    (rest.get(..length).unwrap_or_default(), rest.get(length).copied())
}

/// Workspaces are often given the URI `BASE/name`. That is a name, which clients send back, not a link.
fn is_namespace(path: &[u8], after: Option<u8>) -> bool {
    let Some(name) = path.strip_prefix(b"/") else { return false };
    let name = name.strip_suffix(b"/").unwrap_or(name);
    let served: [&[u8]; 9] = [b"", b"ows", b"wms", b"wfs", b"wcs", b"wps", b"gwc", b"web", b"options.png"];
    after != Some(b'?') && !name.contains(&b'/') && !served.contains(&name)
}

/// Schemas are public, and clients append to the link of a TMS tile set (`layer@grid@png/level`).
fn takes_query(path: &[u8]) -> bool {
    let mut segments = path.rsplit(|byte| *byte == b'/');
    let is_tile_set = segments.nth(1).is_some_and(|parent| parent.contains(&b'@'));
    path.len() > 1 && path.len() < MAX_PATH - 1 && !path.starts_with(b"/schemas/") && !is_tile_set
}

#[cfg(test)]
mod tests {
    use super::*;

    const UPSTREAM: [&str; 2] = ["http://gs:8080/geoserver/", "https://old.example:443/maps"];

    /// Rewrites whole and in pieces of every small size, which must not matter.
    fn relink(content_type: &str, parameters: &[(&str, String)], text: &str) -> String {
        let padding = " ".repeat(700);
        let text = format!("{padding}{text}{padding}{text}");
        let links = Links::new(UPSTREAM, "https://public.example/geo", parameters);
        let results = [text.len(), 1, 2, 7, 64].map(|size| {
            let (mut rewrite, mut out) =
                (Links::rewrite(content_type, || links.clone()).unwrap(), Vec::new());
            text.as_bytes().chunks(size).for_each(|chunk| rewrite.push(chunk, &mut out).unwrap());
            rewrite.finish(&mut out).unwrap();
            String::from_utf8(out).unwrap()
        });
        assert!(results.iter().all(|result| *result == results[0]));
        let (first, second) = results[0].trim_start().split_once(&padding).unwrap();
        assert_eq!(first, second);
        first.to_owned()
    }

    fn keyed(content_type: &str, text: &str) -> String {
        relink(content_type, &[("authkey", "a&b".into()), ("REQUIREAUTH", "1".into())], text)
    }

    #[test]
    fn every_spelling_of_every_base_is_replaced() {
        for (from, to) in [
            ("http://gs:8080/geoserver/wms?a=1", "https://public.example/geo/wms?a=1"),
            ("https://old.example/maps", "https://public.example/geo"),
            ("src=\"//gs:8080/geoserver/ol/ol.js\"", "src=\"https://public.example/geo/ol/ol.js\""),
            (r"http:\/\/gs:8080\/geoserver\/wfs", r"https:\/\/public.example\/geo\/wfs"),
            ("x=http%3A%2F%2Fgs%3A8080%2Fgeoserver%2Fwfs", "x=https%3A%2F%2Fpublic.example%2Fgeo%2Fwfs"),
        ] {
            assert_eq!(relink("text/plain", &[], from), to);
        }
    }

    #[test]
    fn other_servers_and_namespace_uris_stay() {
        for text in [
            "http://gs:8080/geoserver2/wms",
            "ftp://gs:8080/geoserver/wms",
            "http://gs:80801/geoserver/wms",
            "<a xmlns:coast=\"http://gs:8080/geoserver/coast\"/>",
        ] {
            assert_eq!(keyed("text/xml", text), text);
        }
    }

    #[test]
    fn parameters_get_the_separator_of_the_syntax() {
        let query = "?authkey=a%26b&amp;REQUIREAUTH=1";
        for (from, to) in [
            ("/wfs", format!("/wfs{query}")),
            ("/wcs?", format!("/wcs{query}&amp;")),
            ("/ows?SERVICE=WMS&amp;", format!("/ows{query}&amp;SERVICE=WMS&amp;")),
            ("/schemas/wfs.xsd", "/schemas/wfs.xsd".into()),
            ("/gwc/service/tms/1.0.0/a@b@png/3", "/gwc/service/tms/1.0.0/a@b@png/3".into()),
        ] {
            let got = keyed("application/gml+xml", &format!("<a href=\"http://gs:8080/geoserver{from}\"/>"));
            assert_eq!(got, format!("<a href=\"https://public.example/geo{to}\"/>"));
        }
        assert_eq!(
            keyed("application/json", r#"{"href":"http://gs:8080/geoserver/wfs?a=1"}"#),
            r#"{"href":"https://public.example/geo/wfs?authkey=a%26b&REQUIREAUTH=1&a=1"}"#
        );
    }

    #[test]
    fn a_key_is_not_added_to_the_tail_of_another_url() {
        for (kind, text) in [
            ("text/xml", "<a>http://other.example/?x=\"http://gs:8080/geoserver/wfs</a>"),
            ("text/xml", "<a href=\"http://other.example/?x=http://gs:8080/geoserver/wfs\"/>"),
            ("application/json", r#"["http://other.example/?x=\"http://gs:8080/geoserver/wfs"]"#),
        ] {
            assert!(!keyed(kind, text).contains("authkey"), "{text}");
        }
    }

    #[test]
    fn a_host_header_cannot_add_markup() {
        let mut rewrite =
            Links::rewrite("text/html", || Links::new(UPSTREAM, "http://a\"><b&'", &[])).unwrap();
        let mut out = Vec::new();
        rewrite.push(b"http://gs:8080/geoserver/wms", &mut out).unwrap();
        rewrite.finish(&mut out).unwrap();
        assert_eq!(out, b"http://a%22%3E%3Cb%26%27/wms");
    }

    #[test]
    fn a_link_is_found_wherever_a_long_chunk_ends() {
        for base in ["http://gs:8080/geoserver", "http://10.0.0.1:8080/geoserver", "http://10.0.0.1"] {
            let links = Links::new([base], "https://public.example", &[("authkey", "k".into())]);
            let padding = "10.0 ".repeat(600);
            let text = format!("<a {padding}href=\"{base}/wfs\" {padding}/>");
            for split in padding.len() - 10..padding.len() + 60 {
                let (mut rewrite, mut out, mut skimmed) =
                    (Links::rewrite("text/xml", || links.clone()).unwrap(), Vec::new(), 0);
                for chunk in <[_; 2]>::from(text.as_bytes().split_at(split)) {
                    let part = rewrite.skim(chunk, &mut out).unwrap();
                    skimmed += part.len();
                    out.extend_from_slice(&chunk[part]);
                }
                rewrite.finish(&mut out).unwrap();
                let expected = text.replace(&format!("{base}/wfs"), "https://public.example/wfs?authkey=k");
                assert!(out == expected.as_bytes() && skimmed > 0, "{base} split at {split}");
            }
        }
    }

    #[test]
    fn binary_replies_are_left_alone() {
        let links = Links::new(UPSTREAM, "http://a", &[]);
        for kind in ["image/png", "application/zip", "application/vnd.google-earth.kmz", "multipart/related"]
        {
            assert!(Links::rewrite(kind, || links.clone()).is_none(), "{kind}");
        }
    }
}
